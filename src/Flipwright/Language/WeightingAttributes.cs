#if GENERATOR
namespace Flipwright.Generators.Model;
#else
namespace Flipwright;
#endif

/// <summary>How the false clauses' weights grow.</summary>
public enum Increase
{
    Add,
    Multiply,
}

/// <summary>
/// Gives clauses weights and raises those of the false ones. As a method, <c>number (Clause)</c> gives a false
/// clause's new weight, and <c>Transfer (Clause)</c> moves weight to it from another clause. Each number may be
/// written in place or be the name of a member.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class WeightingAttribute(Increase increase = Increase.Add) : TriggeredRuleAttribute
{
    public Increase Increase { get; } = increase;

    /// <summary>What to add (1 by default) or to multiply by.</summary>
    [Usual(1, 100, With = Increase.Add)]
    [Usual(1.01, 2, IsReal = true, With = Increase.Multiply, IsRequired = true)]
    public object? By { get; set; }

    /// <summary>Every clause's first weight; 1 by default.</summary>
    [Usual(1, 100)]
    public object? Initial { get; set; }

    /// <summary>At a local minimum (the default) the update takes the place of the flip; elsewhere it goes with it.</summary>
    public Condition When { get; set; } = Condition.LocalMinimum;

    /// <summary>
    /// For Always and NoPreferredMove: the update comes before the choice, which then sees the new weights.
    /// </summary>
    public bool BeforeChoice { get; set; }

    /// <summary>A score must exceed this to improve, and is flat within it; 0 by default.</summary>
    [Usual(0.01, 2, IsReal = true)]
    public object? Tolerance { get; set; }

    /// <summary>If a false clause weighs more than this, all weights are first divided by it; 1,000 by default for Multiply.</summary>
    [Usual(10, 1e4, With = Increase.Multiply)]
    public object? RescaleAbove { get; set; }
}

/// <summary>How weights are evened out.</summary>
public enum Decay
{
    /// <summary>Subtract from every weight, down to the initial weight.</summary>
    Subtract,

    /// <summary>w ← w + (1 − keep) · mean.</summary>
    AddMean,

    /// <summary>w ← keep · w + (1 − keep) · mean.</summary>
    PullToMean,
}

/// <summary>Where in a weight update the smoothing falls.</summary>
public enum Timing
{
    AfterIncrease,
    BeforeIncrease,
    InsteadOfIncrease,
}

/// <summary>Evens the weights out at some weight updates. As a method, <c>number (Clause)</c> gives any clause's new weight.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class SmoothingAttribute(Decay decay = Decay.Subtract) : TriggeredRuleAttribute
{
    public Decay Decay { get; } = decay;

    /// <summary>What to subtract; 1 by default.</summary>
    [Usual(1, 30, With = Decay.Subtract)]
    public object? By { get; set; }

    /// <summary>For the decays by the mean: 1 changes nothing, 0 smooths hardest.</summary>
    [Usual(0.1, 1, IsReal = true, With = Decay.AddMean, IsRequired = true)]
    [Usual(0.1, 1, IsReal = true, With = Decay.PullToMean, IsRequired = true)]
    public object? Keep { get; set; }

    public Timing Timing { get; set; }

    /// <summary>Leaves the false clauses' weights alone.</summary>
    public bool SatisfiedOnly { get; set; }
}
