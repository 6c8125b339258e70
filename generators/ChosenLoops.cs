using Flipwright.Generators.Reading;
using Microsoft.CodeAnalysis;

namespace Flipwright.Generators;

/// <summary>
/// Generates only some of a declaration's loops, for a program that compiles very many declarations and knows their
/// formulas. Layouts are given by name, since this assembly has its own copy of the language.
/// </summary>
public sealed class ChosenLoops
{
    private readonly HostType? host;
    private readonly Plan? plan;
    private readonly Declaration? declaration;

    public ChosenLoops(INamedTypeSymbol type, Compilation compilation)
    {
        ReadResult read = DeclarationReader.Read(type, compilation, CancellationToken.None);
        (host, declaration) = (read.Host, read.Declaration);
        plan = host is null || declaration is null ? null : Planner.Make(Objectives.ForSat(declaration));
        Diagnostics = [.. read.Problems.Select(problem => problem.ToDiagnostic(compilation))];
    }

    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>The other members may be used only if it is.</summary>
    public bool IsValid => plan is not null;

    public IEnumerable<string> Layouts => plan!.Layouts.Select(option => option.Kind.ToString());

    public IEnumerable<string> SlowLayouts => plan!.SlowLayouts.Select(layout => layout.ToString());

    public int OrderedAbove => OrderedLayout.PaysAbove(plan!.Declaration);

    public string? CostObstacle => Objectives.CostObstacle(plan!.Rules);

    /// <summary>The generated files, with the loops for SAT in these layouts.</summary>
    public string[] ForSat(ICollection<string> layouts) =>
        Emit([.. plan!.Layouts.Where(option => layouts.Contains(option.Kind.ToString()))], null);

    /// <summary>The generated files, with the loop for costs alone.</summary>
    public string[] ForCosts() => Emit([], Planner.Make(Objectives.ForCosts(declaration!)));

    private string[] Emit(LayoutOption[] layouts, Plan? forCosts)
    {
        Plan chosen = plan! with { Layouts = layouts };
        return [InfoEmitter.Emit(host!, chosen, forCosts is not null), SearchEmitter.Emit(host!, chosen, forCosts)];
    }
}
