namespace Flipwright.Generators.Emitting.Quantities;

/// <summary>
/// Something that a loop can keep up to date. Each method gives the statements for one event, in which
/// <c>variable</c> is the flipped variable and <c>clause</c> the clause in hand.
/// </summary>
internal abstract class Quantity
{
    public static IReadOnlyList<Quantity> All { get; } =
    [
        .. ClauseSum.Sums,
        new Age(),
        new FlipCount(),
        new SelfImprovement(),
        new Configuration(),
        new AgeOrder(),
        new SecondLevel(isWeighted: false),
        new SecondLevel(isWeighted: true),
        new FalseOrder(),
        new BrokenClauses(),
        new Costs(),
        SoftScoreSum.Instance,
        new RaisableClauses(),
    ];

    /// <summary>What a rule reads to need it.</summary>
    public abstract Reads Kind { get; }

    /// <summary>Its name in an explanation.</summary>
    public abstract string Title { get; }

    /// <summary>The member of the runtime's <c>History</c>, if the kernel keeps it itself.</summary>
    public virtual string? History => null;

    /// <summary>Whether a flip may change it for any variable that shares a clause with the flipped one.</summary>
    public virtual bool ChangesAllNeighbours => false;

    public static IEnumerable<Quantity> Of(Reads kinds) => All.Where(quantity => kinds.HasAny(quantity.Kind));

    /// <summary>Its argument to <c>NewCandidate</c>, if a candidate carries it.</summary>
    public virtual string? CandidateArgument(Loop loop) => null;

    /// <summary>In any layout, just before a flip.</summary>
    public virtual IEnumerable<string> BeforeFlip(Loop loop) => [];

    /// <summary>Before the passes over a flip's clauses, which call <see cref="OnCritical"/>.</summary>
    public virtual IEnumerable<string> BeforeCounting(Loop loop) => [];

    /// <summary>
    /// The clause of <c>tally</c> starts (+1) or stops (−1) having one true literal. It runs without a branch for
    /// every clause of the flip, so it must do nothing where the tally is not critical.
    /// </summary>
    public virtual IEnumerable<string> OnCritical(Loop loop, int direction) => [];

    /// <summary>
    /// The binary clause of <c>entry</c> starts (+1) or stops (−1) having <c>partner</c> as its one true variable.
    /// </summary>
    public virtual IEnumerable<string> OnCriticalPair(Loop loop, int direction) => [];

    /// <summary>Before the passes over the clauses that the flip has broken and made.</summary>
    public virtual IEnumerable<string> BeforeListing(Loop loop) => [];

    /// <summary>The clause has become false (+1) or true (−1).</summary>
    public virtual IEnumerable<string> OnFalse(Loop loop, int direction) => [];

    /// <summary>The same, for one of its variables.</summary>
    public virtual IEnumerable<string> OnFalseFor(Loop loop, string member, int direction) => [];

    /// <summary>When the flip's clauses and <c>made</c>, the number that it made true, are counted.</summary>
    public virtual IEnumerable<string> AfterFlip(Loop loop) => [];

    /// <summary>The same, for a flip that must add each variable that this changes to <c>changed</c>.</summary>
    public virtual IEnumerable<string> AfterFlipListing(Loop loop) => AfterFlip(loop);

    /// <summary>The weight of the clause has moved by <c>change</c>. The sums have their own, faster ways.</summary>
    public virtual IEnumerable<string> OnWeightChange(Loop loop) => [];

    /// <summary>All weights have changed at once.</summary>
    public virtual IEnumerable<string> OnAllWeightsChange(Loop loop) => [];

    /// <summary>When a whole new assignment has been counted.</summary>
    public virtual IEnumerable<string> Recount(Loop loop) => [];

    /// <summary>Compares it with a recount.</summary>
    public virtual IEnumerable<string> Check(Loop loop) => [];
}
