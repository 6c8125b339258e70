#if GENERATOR
namespace Flipwright.Generators.Model;
#else
namespace Flipwright;
#endif

/// <summary>A stock score. Higher is better, so break counts negatively.</summary>
public enum Scoring
{
    MakeMinusBreak,
    Break,
    Make,

    /// <summary>Make − break, as sums of clause weights.</summary>
    Weighted,
    WeightedBreak,
    WeightedMake,
}

/// <summary>Rates a candidate, higher being better: a stock score on a class, or a method <c>number (Candidate)</c>.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class ScoreAttribute(Scoring scoring = Scoring.MakeMinusBreak) : Attribute
{
    public Scoring Scoring { get; } = scoring;

    /// <summary>
    /// For <see cref="Scoring.Weighted"/> on costs: the score, in tiers too, also counts the fall in cost times this.
    /// A number or the name of a member, which a hook may change.
    /// </summary>
    [Usual(0.01, 100, IsReal = true, With = Scoring.Weighted)]
    public object? SoftFactor { get; set; }
}

/// <summary>A stock way to choose among the candidates.</summary>
public enum Pick
{
    Best,

    /// <summary>Any candidate whose score is within a threshold of the best counts as best.</summary>
    WithinThreshold,

    /// <summary>A draw in proportion to the score, which must not be negative.</summary>
    Proportional,

    Random,

    Oldest,

    /// <summary>The clause's variables one after the other, by a counter for each clause.</summary>
    InTurn,
}

/// <summary>
/// Chooses among the candidates: a stock pick on a class, or a method that returns a <c>Candidate</c> and takes a
/// <c>Ranking</c>, the candidates' variables as a <c>ReadOnlySpan&lt;int&gt;</c>, or neither.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class SelectionAttribute(Pick pick = Pick.Best) : Attribute
{
    public Pick Pick { get; } = pick;

    /// <summary>For <see cref="Pick.WithinThreshold"/>: a number or the name of a member.</summary>
    [Usual(0.05, 5, IsReal = true, With = Pick.WithinThreshold, IsRequired = true)]
    public object? Threshold { get; set; }
}

/// <summary>A stock way to choose among candidates of equal score.</summary>
public enum Tie
{
    Random,
    Oldest,
    LowestIndex,

    /// <summary>In a clause the first written, of all variables the lowest, and elsewhere the first that the loop meets.</summary>
    First,
}

/// <summary>
/// Breaks ties by each criterion in turn, then by <see cref="Tie.First"/>. On a method <c>number (Candidate)</c>
/// the highest key wins, and the criteria given break what ties remain; by default they are broken at random.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class TieBreakAttribute(params Tie[] chain) : Attribute
{
    public IReadOnlyList<Tie> Chain { get; } = chain;
}

/// <summary>Marks a method <c>bool (Candidate)</c> that may refuse the selected candidate; the step then flips nothing.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class AcceptAttribute : Attribute;
