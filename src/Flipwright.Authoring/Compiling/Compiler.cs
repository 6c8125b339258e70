using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Text;
using Flipwright.Algorithms;
using Flipwright.Experiments;
using Flipwright.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Text;

namespace Flipwright.Authoring;

/// <summary>Compiles declarations as a project would, but against the running runtime, so it needs no SDK.</summary>
internal static class Compiler
{
    // The package's build properties show a project's internals to this name.
    private const string AssemblyName = "Flipwright.Declarations";

    // What the SDK would choose for .NET 10.
    private const int WarningLevel = 10;

    private static readonly string[] ImplicitUsings =
    [
        "System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Threading",
        "System.Threading.Tasks", "Flipwright", "Flipwright.Algorithms",
    ];

    // The feature admits the #:package lines of a file that "dotnet run" also takes.
    private static readonly CSharpParseOptions Language =
        new CSharpParseOptions(LanguageVersion.CSharp14).WithFeatures([new("FileBasedProgram", "true")]);

    private static readonly Lazy<Dictionary<string, MetadataReference>> StandardReferences = new(FindReferences);

    /// <summary>For code whose warnings nobody reads. It compiles sooner, and to the same.</summary>
    public static CSharpParseOptions Hasty { get; } =
        new CSharpParseOptions(Language.LanguageVersion, DocumentationMode.None)
            .WithFeatures([new("run-nullable-analysis", "never")]);

    public static SyntaxTree Parse(SourceFile file, CSharpParseOptions? language = null) =>
        CSharpSyntaxTree.ParseText(SourceText.From(file.Text, Encoding.UTF8), language ?? Language, file.Name);

    /// <summary>The files as they stand, before the generator has added to them. The usings come last.</summary>
    public static CSharpCompilation Prepare(
        IReadOnlyList<SourceFile> files,
        BuildKind kind = BuildKind.Optimised,
        IReadOnlyList<Assembly>? references = null,
        CSharpParseOptions? language = null)
    {
        string usings = string.Concat(ImplicitUsings.Select(name => $"global using global::{name};\n"));
        SyntaxTree[] trees = [.. files.Append(new("Usings.g.cs", usings)).Select(file => Parse(file, language))];

        // A file may be a program as well. Its statements are compiled, but nothing here runs them.
        bool isProgram = trees.Any(tree => tree.GetRoot().ChildNodes().Any(node => node is GlobalStatementSyntax));
        var options = new CSharpCompilationOptions(
            isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: kind == BuildKind.Optimised ? OptimizationLevel.Release : OptimizationLevel.Debug,
            warningLevel: WarningLevel,
            deterministic: true,
            nullableContextOptions: NullableContextOptions.Enable);
        return CSharpCompilation.Create(AssemblyName, trees, ReferencesWith(references ?? []), options);
    }

    public static Build Compile(
        IReadOnlyList<SourceFile> files, BuildKind kind, IReadOnlyList<Assembly>? references = null)
    {
        CSharpCompilation written = Prepare(files, kind, references);

        // A file that cannot be parsed would add a cascade of errors to its first.
        if (written.GetParseDiagnostics() is var unparsed && unparsed.Any(each => SeverityOf(each) == Severity.Error))
        {
            return new Build(Describe(unparsed, written), [], []);
        }

        CSharpGeneratorDriver.Create([new AlgorithmGenerator().AsSourceGenerator()], parseOptions: Language)
            .RunGeneratorsAndUpdateCompilation(written, out Compilation whole, out var ofGenerator);
        Task<ImmutableArray<Diagnostic>> ofAnalyzers =
            Task.Run(() => whole.WithAnalyzers(CreateAnalyzers()).GetAnalyzerDiagnosticsAsync());
        using MemoryStream image = new(), symbols = new();
        EmitResult emitted = Inlining.Apply(whole, written.SyntaxTrees).Emit(
            image,
            symbols,
            options: new EmitOptions(debugInformationFormat: DebugInformationFormat.PortablePdb),
            embeddedTexts: whole.SyntaxTrees.Except(written.SyntaxTrees)
                .Select(tree => EmbeddedText.FromSource(tree.FilePath, tree.GetText())));
        Finding[] findings = Describe([.. ofGenerator, .. ofAnalyzers.Result, .. emitted.Diagnostics], written);
        return findings.Any(finding => finding.IsError)
            ? new Build([.. written.SyntaxTrees.SelectMany(IgnoredPackages), .. findings], [], [])
            : new Build(findings, image.ToArray(), symbols.ToArray());
    }

    private static ImmutableArray<DiagnosticAnalyzer> CreateAnalyzers() =>
    [
        .. typeof(AlgorithmGenerator).Assembly.GetExportedTypes()
            .Where(type => type.IsSubclassOf(typeof(DiagnosticAnalyzer)))
            .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)!),
    ];

    // CS8785 says that the generator crashed, and is only a warning.
    private static Severity SeverityOf(Diagnostic diagnostic) =>
        diagnostic.Severity == DiagnosticSeverity.Error || diagnostic.Id == "CS8785" ? Severity.Error
        : diagnostic.Severity == DiagnosticSeverity.Warning ? Severity.Warning
        : Severity.Note;

    /// <summary>They are the likely cause of a file's errors.</summary>
    private static IEnumerable<Finding> IgnoredPackages(SyntaxTree tree) =>
        from trivia in tree.GetRoot().GetLeadingTrivia()
        let directive = trivia.ToString().Trim()
        where directive.Split(' ')[0] is "#:package" or "#:project"
        where !directive.Contains(nameof(Flipwright), StringComparison.OrdinalIgnoreCase)
        select new Finding(
            Severity.Note, directive, tree.FilePath, trivia.GetLocation().GetLineSpan().StartLinePosition.Line + 1,
            "it is ignored, as a .cs file gets only .NET and Flipwright: for other libraries, use a project");

    private static Finding[] Describe(IEnumerable<Diagnostic> diagnostics, Compilation written)
    {
        HashSet<string> names = [.. written.SyntaxTrees.Select(tree => tree.FilePath)];
        Finding[] findings =
        [
            .. from diagnostic in diagnostics
               where diagnostic is { Severity: > DiagnosticSeverity.Hidden, IsSuppressed: false }
               let place = diagnostic.Location.GetLineSpan()
               orderby place.Path, place.StartLinePosition
               select new Finding(
                   SeverityOf(diagnostic), diagnostic.Id, names.Contains(place.Path) ? place.Path : null,
                   place.StartLinePosition.Line + 1, diagnostic.GetMessage(CultureInfo.InvariantCulture)),
        ];

        // Generated code echoes a mistake in the code that it was made from.
        bool isUsersFault = findings.Any(finding => finding is { IsError: true, File: not null });
        return [.. findings.Where(finding => finding.File is not null || !isUsersFault).Distinct()];
    }

    /// <summary>The standard ones, the assemblies given, and the libraries beside them that they use.</summary>
    private static IEnumerable<MetadataReference> ReferencesWith(IReadOnlyList<Assembly> assemblies)
    {
        IEnumerable<string> used =
            from assembly in assemblies
            from name in assembly.GetReferencedAssemblies()
            select Path.Combine(Path.GetDirectoryName(FileOf(assembly))!, name.Name + ".dll");
        return StandardReferences.Value.Values.Concat(assemblies.Select(FileOf).Concat(used.Where(File.Exists))
            .DistinctBy(Path.GetFileName)
            .Where(path => !StandardReferences.Value.ContainsKey(Path.GetFileName(path)))
            .Select(path => MetadataReference.CreateFromFile(path)));
    }

    private static string FileOf(Assembly assembly) => assembly.Location is { Length: > 0 } path
        ? path
        : throw new FlipwrightException(
            $"{assembly.GetName().Name} has no file to compile against: do not publish the program as a single file");

    private static Dictionary<string, MetadataReference> FindReferences()
    {
        string runtime = RuntimeEnvironment.GetRuntimeDirectory();
        Type[] ofProduct = [typeof(Algorithm), typeof(Shipped), typeof(Experiment), typeof(Compiler)];
        return ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => path.StartsWith(runtime, StringComparison.Ordinal)
                && Path.GetFileName(path).Split('.') is ["System", ..] or ["netstandard", _] or [_, "CSharp", _])
            .Concat(ofProduct.Select(type => FileOf(type.Assembly)))
            .DistinctBy(Path.GetFileName)
            .ToDictionary(
                path => Path.GetFileName(path), MetadataReference (path) => MetadataReference.CreateFromFile(path));
    }
}
