using Flipwright.Generators.Checking;
using Flipwright.Generators.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Flipwright.Generators;

/// <summary>Turns each <c>[Algorithm]</c> class into a model, the model into a plan, and the plan into C#.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class AlgorithmGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<ReadResult> results = context.SyntaxProvider.ForAttributeWithMetadataName(
            "Flipwright.AlgorithmAttribute",
            static (node, _) => node is TypeDeclarationSyntax,
            static (target, cancellation) =>
                DeclarationReader.Read((INamedTypeSymbol)target.TargetSymbol, target.SemanticModel.Compilation, cancellation));

        // Problems carry positions, which move with any edit above them, so they flow apart from the model.
        context.RegisterSourceOutput(
            results.Select(static (result, _) => (result.Host, result.Declaration)).WithTrackingName("Model"),
            static (output, model) => Emit(output, model.Host, model.Declaration));
        context.RegisterSourceOutput(
            results.SelectMany(static (result, _) => result.Problems).Combine(context.CompilationProvider),
            static (output, found) => output.ReportDiagnostic(found.Left.ToDiagnostic(found.Right)));
    }

    private static void Emit(SourceProductionContext output, HostType? host, Declaration? declaration)
    {
        if (host is null)
        {
            return;
        }

        if (declaration is null)
        {
            output.AddSource($"{host.FileStem}.Info.g.cs", InfoEmitter.EmitPlaceholder(host));
            return;
        }

        Plan plan = Planner.Make(Objectives.ForSat(declaration));
        Plan? forCosts = Objectives.CostObstacle(declaration.Rules) is null
            ? Planner.Make(Objectives.ForCosts(declaration))
            : null;
        output.AddSource($"{host.FileStem}.Info.g.cs", InfoEmitter.Emit(host, plan, forCosts is not null));
        output.AddSource($"{host.FileStem}.Search.g.cs", SearchEmitter.Emit(host, plan, forCosts));
    }
}
