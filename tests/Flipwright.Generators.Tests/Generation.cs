using System.Collections.Immutable;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Flipwright.Generators.Tests;

/// <summary>Sources, compiled with the generator at the highest warning level.</summary>
internal sealed class Generation
{
    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path)
                    is "Flipwright.dll" or "Flipwright.Algorithms.dll" or "Flipwright.Generators.Tests.dll"
                || Path.GetFileName(path).StartsWith("System.", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly Compilation output;
    private readonly ImmutableArray<Diagnostic> ofGenerator;

    public Generation(params IEnumerable<string> sources)
    {
        Input = CSharpCompilation.Create(
            "Declarations",
            sources.Select((source, place) => Parse(source, $"{place}.cs")).Append(Parse("global using System; global using System.Linq; global using Flipwright; global using Flipwright.Algorithms;", "Usings.cs")),
            References,
            new CSharpCompilationOptions(
                OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release, warningLevel: 9999, nullableContextOptions: NullableContextOptions.Enable));
        Driver = CSharpGeneratorDriver
            .Create([new AlgorithmGenerator().AsSourceGenerator()], driverOptions: new(default, trackIncrementalGeneratorSteps: true))
            .RunGeneratorsAndUpdateCompilation(Input, out output, out ofGenerator);
    }

    public Compilation Input { get; }

    public GeneratorDriver Driver { get; }

    public IEnumerable<Diagnostic> OfGenerator => ofGenerator;

    public IEnumerable<Diagnostic> OfCompiler => output.GetDiagnostics().Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);

    public static SyntaxTree Parse(string source, string path) => CSharpSyntaxTree.ParseText(source, path: path);

    public async Task<IEnumerable<Diagnostic>> OfGeneratorAndAnalyzer() =>
        ofGenerator.Concat(await output.WithAnalyzers([new Checking.StrayRuleAnalyzer()]).GetAnalyzerDiagnosticsAsync());

    /// <summary>The declared algorithms; there must be no warning from the compiler.</summary>
    public AlgorithmCatalog Load()
    {
        using var image = new MemoryStream();
        Diagnostic[] faults = [.. output.Emit(image).Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)];
        Assert.True(faults.Length == 0, string.Join('\n', faults.Take(20).Select(fault =>
            $"{fault}: {fault.Location.SourceTree?.GetText().Lines[fault.Location.GetLineSpan().StartLinePosition.Line].ToString().Trim()}")));
        image.Position = 0;
        return new AlgorithmCatalog(new AssemblyLoadContext(null).LoadFromStream(image));
    }
}
