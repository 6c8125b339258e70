namespace Flipwright.Generators.Planning;

/// <summary>Something to maintain, and a rule that needs it.</summary>
internal sealed record Demand(Reads Reads, string Reason, bool MayIdle = false);

internal enum WeightKind { None, Whole, Real }

/// <summary>What the loops of a declaration maintain, and in which layouts.</summary>
/// <param name="Declaration">The rules.</param>
/// <param name="Demands">What they need.</param>
/// <param name="OnlyForSmoothing">The unweighted sums that only a smoothing by the shared offset needs.</param>
/// <param name="Layouts">The first can hold any formula.</param>
/// <param name="Weights">What numbers the weights are.</param>
/// <param name="TableKeys">The small whole numbers by which the score is looked up in a table, if it is.</param>
internal sealed record Plan(
    Declaration Declaration,
    IReadOnlyList<Demand> Demands,
    Reads OnlyForSmoothing,
    IReadOnlyList<LayoutOption> Layouts,
    WeightKind Weights,
    IReadOnlyList<Reads> TableKeys)
{
    public Rulebook Rules => Declaration.Rules;

    public Reads Maintained { get; } = Demands.Select(demand => demand.Reads).Union();

    /// <summary>What the candidates handed to methods must hold.</summary>
    public Reads Described { get; } = Planner.Expand(Declaration.Reads, includeWeighted: true);

    /// <summary>All that the declaration's members read or ask for.</summary>
    public Reads Asked { get; } = Declaration.Reads;

    public IReadOnlyList<Stage> Tiers { get; } = [.. Stage.OfTiers(Declaration.Rules)];

    public Stage Neighbourhood { get; } = Stage.OfNeighbourhood(Declaration.Rules);

    /// <summary>The layouts that are there for those who ask, though another is faster.</summary>
    public IEnumerable<Layout> SlowLayouts => Layouts.Select(option => option.Kind).Where(kind => kind switch
    {
        // They would count from its clauses each variable that a rule asks about.
        Layout.OnDemand or Layout.Dense => Asked.HasAny(Reads.AnyVariable) && Described.HasAny(Reads.Quantities),
        Layout.Ordered => OrderedLayout.BucketsDoBetter(Declaration),
        _ => false,
    });

    /// <summary>The sums that only tiers need which may be idle.</summary>
    public Reads OnlyForIdleTiers => Reads.Quantities & Maintained
        & ~Demands.Where(demand => !demand.MayIdle).Select(demand => demand.Reads).Union();

    public IEnumerable<Quantity> Quantities => Quantity.Of(Maintained);

    /// <summary>What says whether a variable is improving.</summary>
    public ClauseSum Gain => ClauseSum.Of(Rules.Gain);

    /// <summary>The sum that stands for a plain one.</summary>
    public ClauseSum Counted(Reads kind) => ClauseSum.Of(Rules.AsCounted(kind));

    /// <summary>
    /// Trials, second-level counts and the search for a donor read the tally of every clause that they meet. The order
    /// of the false clauses, and that of the clause hooks, need a flip to meet its clauses in the order of the formula.
    /// </summary>
    public bool CanKeepPairsApart => Rules is { HintedClauseLength: 0 or 2, HasClauseHooks: false }
        && !Maintained.HasAny(Reads.FalseOrder)
        && Rules.Weighting?.Method?.Type != ValueKind.Transfer
        && !Asked.HasAny(Reads.Trial | ReadSets.SecondCounts | ReadSets.WeightedSecondSums);

    public bool UsesWeightOffset => Rules.RaisesAllWeightsAlike;

    public bool KeepsHeavyClauses => Rules.Smoothing is { Method: null, Decay: Decay.Subtract };
}
