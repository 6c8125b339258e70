using System.ComponentModel;

namespace Flipwright;

/// <summary>One rule in force.</summary>
/// <param name="Kind">The kind of rule.</param>
/// <param name="Code">The attribute as C#, without brackets, such as <c>Score(Scoring.Break)</c>.</param>
/// <param name="Method">The name of the method that it marks, if any.</param>
/// <param name="DeclaredIn">The class that states it.</param>
public sealed record DeclaredRule(Rule Kind, string Code, string? Method, Type DeclaredIn);

/// <summary>Something that the loop keeps up to date, and the rules that need it.</summary>
public sealed record MaintainedState(string Name, string Reason);

/// <summary>What the generator worked out about a declaration.</summary>
public sealed class AlgorithmInfo
{
    public required string Name { get; init; }

    public required Type Type { get; init; }

    public string? Summary { get; init; }

    /// <summary>The class's own, or else its nearest base's.</summary>
    public string? Citation { get; init; }

    public string? Departures { get; init; }

    /// <summary>The parameters that a rule in force reads, the base's first.</summary>
    public required IReadOnlyList<AlgorithmParameter> Parameters { get; init; }

    /// <summary>The rules in force, inherited ones too.</summary>
    public required IReadOnlyList<DeclaredRule> Rules { get; init; }

    public required IReadOnlyList<MaintainedState> State { get; init; }

    /// <summary>What a step costs, a sentence for each rule that adds to it.</summary>
    public IReadOnlyList<string> Costs { get; init; } = [];

    /// <summary>The layouts that were emitted.</summary>
    public required IReadOnlyList<Layout> Layouts { get; init; }

    /// <summary>The layouts that can hold the rules but would be slow, so that no formula's shape picks them.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IReadOnlyList<Layout> SlowLayouts { get; init; } = [];

    /// <summary>The variables, for each occurrence of one, above which keeping order beats scanning.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public int OrderedAbove { get; init; }

    /// <summary>The layout of its loop for formulas with costs.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Layout CostLayout { get; init; }

    /// <summary>Whether its loops with tallies can do without those of the binary clauses.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool CanKeepPairsApart { get; init; }

    /// <summary>Why it cannot search a formula with costs; null if it can.</summary>
    public string? CostObstacle { get; init; } = "it was compiled by a release without MaxSAT, so compile it again";

    /// <summary>The layout that a hint asks for.</summary>
    public Layout HintedLayout { get; init; }

    /// <summary>The clause length that a hint promises, or 0.</summary>
    public int HintedClauseLength { get; init; }

    /// <summary>Why the rules make it probabilistically approximately complete; null if they do not show that.</summary>
    public string? PacReason { get; init; }

    public bool IsPac => PacReason is not null;

    /// <summary>The class as written, after its file's using directives. It leaves out the bases.</summary>
    public required string Source { get; init; }

    /// <summary>The declaration that it derives from, if any.</summary>
    public AlgorithmInfo? Base =>
        Type.BaseType is { IsAbstract: false } type ? ((Algorithm)Activator.CreateInstance(type)!).Info : null;

    /// <summary>An instance with the default parameters.</summary>
    public Algorithm Create() => (Algorithm)Activator.CreateInstance(Type)!;

    public AlgorithmParameter FindParameter(string name) =>
        Parameters.FirstOrDefault(parameter => parameter.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new FlipwrightException(Parameters.Count == 0
            ? $"{Name} has no parameter '{name}': it takes none"
            : $"{Name} has no parameter '{name}': {Spelling.Suggest(name, Parameters.Select(parameter => parameter.Name))}");

    public override string ToString() => Name;

    internal void Validate(Algorithm algorithm)
    {
        foreach (AlgorithmParameter parameter in Parameters)
        {
            parameter.CheckRange(parameter.Read(algorithm), Name);
        }
    }
}
