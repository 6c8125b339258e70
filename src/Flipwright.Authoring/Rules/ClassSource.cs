using System.Reflection;
using Flipwright.Algorithms;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Flipwright.Authoring;

/// <summary>
/// The source of an algorithm and its bases, bound by the compiler. Of a .cs file there is all; of a class in an
/// assembly there is the class alone, and what else it uses stays in that assembly.
/// </summary>
internal sealed class ClassSource
{
    private readonly Type[] inProjects;

    public ClassSource(AlgorithmInfo algorithm)
    {
        List<AlgorithmInfo> chain = [];
        for (AlgorithmInfo? info = algorithm; info is not null; info = info.Base)
        {
            chain.Add(info);
        }

        inProjects =
        [
            .. chain.Where(info => AlgorithmFile.Of(info) is null && info.Type.Assembly != typeof(Shipped).Assembly)
                .Select(info => info.Type),
        ];
        Compilation = Compiler.Prepare([.. chain.Select(FileOf).Distinct()], references: References);
        Classes = [.. chain.Select(info => SymbolOf(info.Type))];
    }

    public CSharpCompilation Compilation { get; }

    /// <summary>The algorithm first, and then its bases.</summary>
    public List<INamedTypeSymbol> Classes { get; }

    /// <summary>The user's own assemblies that hold any of the classes.</summary>
    public IReadOnlyList<Assembly> References => [.. inProjects.Select(type => type.Assembly).Distinct()];

    /// <summary>What a copy of the members needs in another file, where the source's own namespaces are not.</summary>
    public IEnumerable<string> Usings => field ??=
    [
        .. WrittenUsings,
        .. inProjects.SelectMany(type => NamespacesAround(type.Namespace)).Select(name => $"using {name};"),
    ];

    private IEnumerable<string> WrittenUsings =>
        from tree in Compilation.SyntaxTrees.SkipLast(1)
        from directive in tree.GetRoot().DescendantNodes(node => node is not TypeDeclarationSyntax)
            .OfType<UsingDirectiveSyntax>()
        let named = Compilation.GetSemanticModel(tree).GetSymbolInfo(directive.NamespaceOrType).Symbol
        where named?.Locations.All(location => location.IsInSource) != true
        select directive.WithGlobalKeyword(default).ToString();

    public INamedTypeSymbol SymbolOf(Type type) =>
        Compilation.Assembly.GetTypeByMetadataName(type.FullName!)
        ?? Compilation.Assembly.GetTypeByMetadataName($"{type.Namespace}.{type.Name}".TrimStart('.'))!;

    private static IEnumerable<string> NamespacesAround(string? name) =>
        name is null ? [] : name.Split('.').Select((_, last) => string.Join('.', name.Split('.')[..(last + 1)]));

    private static SourceFile FileOf(AlgorithmInfo info)
    {
        if (AlgorithmFile.Of(info) is { } file)
        {
            return file.Source;
        }

        // A nested class is set beside its outer one, whose static members it still sees.
        List<string> lines = info.Type.Namespace is { } space ? [$"namespace {space};"] : [];
        for (Type? outer = info.Type.DeclaringType; outer is not null; outer = outer.DeclaringType)
        {
            lines.Add($"using static {CSharpText.TypeName(outer)};");
        }

        return new(info.Type.FullName!, string.Join('\n', [.. lines, Inlining.Unmarked(info.Source)]));
    }
}
