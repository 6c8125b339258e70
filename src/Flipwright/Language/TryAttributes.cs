#if GENERATOR
namespace Flipwright.Generators.Model;
#else
namespace Flipwright;
#endif

/// <summary>A stock way to build a try's first assignment.</summary>
public enum Starting
{
    /// <summary>One variable at a time: a hard unit clause's first, else a soft one's, else any at random.</summary>
    Decimation,

    /// <summary>The same, but the hard clauses and the run's best assignment take the place of its coins.</summary>
    GuidedDecimation,
}

/// <summary>
/// How a try begins: a stock way on a class, or a method <c>bool (int variable)</c> that gives each value.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class StartAttribute(Starting starting = Starting.Decimation) : Attribute
{
    public Starting Starting { get; } = starting;
}

/// <summary>The assignment with which a try begins after a restart.</summary>
public enum Origin
{
    /// <summary>A new one, as for the first try.</summary>
    New,

    /// <summary>The one on which the last try ended.</summary>
    Current,

    /// <summary>The one last saved; a new one if none was.</summary>
    Saved,
}

/// <summary>
/// Restarts that belong to the algorithm: a try ends as soon as any argument says so. Each number may be written in
/// place or be the name of a member. <see cref="SearchOptions.Restarts"/> replaces the rule.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class RestartAttribute : Attribute
{
    /// <summary>The steps of a try.</summary>
    [Usual(1000, 1e7)]
    public object? Every { get; set; }

    /// <summary>So many steps in a row without a new best assignment of this try.</summary>
    [Usual(1000, 1e7)]
    public object? WithoutImprovement { get; set; }

    /// <summary>The name of a bool member. The try ends with the step in which it is true.</summary>
    public string? If { get; set; }

    /// <summary>
    /// By default <see cref="If"/> is asked after each step. At a local minimum the restart takes the place of the
    /// flip, and needs no <see cref="If"/>.
    /// </summary>
    public Condition When { get; set; }

    public Origin From { get; set; }
}
