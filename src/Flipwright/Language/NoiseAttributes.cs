#if GENERATOR
namespace Flipwright.Generators.Model;
#else
namespace Flipwright;
#endif

/// <summary>The point of a step at which a rule applies.</summary>
public enum Condition
{
    /// <summary>For noise, before anything else; for weighting, after each step.</summary>
    Always,

    /// <summary>No candidate has a positive score.</summary>
    LocalMinimum,

    /// <summary>Every candidate would make some clause false.</summary>
    NoFreeMove,

    /// <summary>Every <see cref="PreferAttribute"/> tier is empty.</summary>
    NoPreferredMove,

    /// <summary>For weighting only: as a try ends. The weights then carry over to the next try.</summary>
    Restart,
}

/// <summary>
/// A rule that fires on some of its occasions only; with no trigger it fires on all. Each number may be written
/// in place or be the name of a member. At most one of Probability, Every and Ratio is given.
/// </summary>
public abstract class TriggeredRuleAttribute : Attribute
{
    private protected TriggeredRuleAttribute()
    {
    }

    [Usual(0.002, 1, IsReal = true)]
    public object? Probability { get; set; }

    /// <summary>Fires on every n-th occasion.</summary>
    [Usual(2, 1000)]
    public object? Every { get; set; }

    /// <summary>Fires while the share of occasions on which it has fired is below this.</summary>
    [Usual(0.002, 1, IsReal = true)]
    public object? Ratio { get; set; }

    /// <summary>The name of a bool member. An occasion counts only while it is true.</summary>
    public string? If { get; set; }
}

/// <summary>What a noise rule does in place of the selection.</summary>
public enum Move
{
    /// <summary>Flip any variable of the formula.</summary>
    RandomVariable,

    /// <summary>Flip any candidate.</summary>
    RandomCandidate,

    /// <summary>Flip any variable of any false clause.</summary>
    RandomWalk,

    /// <summary>Flip a candidate whose score is zero, if there is one.</summary>
    Flat,

    OldestCandidate,

    /// <summary>Flip the picked clause's next variable, as <see cref="Pick.InTurn"/> does.</summary>
    InTurn,

    /// <summary>Draw a whole new assignment.</summary>
    RandomAssignment,
}

/// <summary>A move that sometimes replaces the selection. Several are tried in the order written.</summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
public sealed class NoiseAttribute(Move move) : TriggeredRuleAttribute
{
    public Move Move { get; } = move;

    /// <summary>By default a flat move applies at a local minimum, and any other move always.</summary>
    public Condition When { get; set; } = move == Move.Flat ? Condition.LocalMinimum : Condition.Always;

    /// <summary>For a flat move: the name of a method <c>bool (Candidate)</c> that narrows its candidates.</summary>
    public string? Filter { get; set; }
}
