#if GENERATOR
namespace Flipwright.Generators.Model;
#else
namespace Flipwright;
#endif

/// <summary>A set of variables that a step may flip.</summary>
public enum Candidates
{
    AllVariables,

    /// <summary>The variables of one false clause.</summary>
    OneFalseClause,

    /// <summary>The variables of all false clauses.</summary>
    AllFalseClauses,

    /// <summary>Variables drawn uniformly, with replacement.</summary>
    Sample,

    /// <summary>Variables whose flip lowers the number of false clauses, or their weight where there are weights.</summary>
    Improving,

    /// <summary>Improving variables, but not those that became so by their own flip.</summary>
    Promising,

    /// <summary>Improving variables that share a clause with a variable flipped since their own last flip.</summary>
    ConfigurationChanged,

    /// <summary>The one variable that has gone longest without a flip.</summary>
    OldestVariable,

    /// <summary>One variable a step, in order: 1, 2, … and after the last 1 again.</summary>
    NextVariable,
}

/// <summary>How <see cref="Candidates.OneFalseClause"/> picks its clause.</summary>
public enum ClausePick
{
    /// <summary>Any false clause. On costs, an algorithm without a weighting draws in proportion to them.</summary>
    Random,

    /// <summary>The clause at place (step mod false clauses) of the false list.</summary>
    RoundRobin,

    /// <summary>The clause with the least (times picked) / (steps it has been false); ties to the lowest index.</summary>
    LeastPicked,

    /// <summary>The clause that has been false the longest.</summary>
    Oldest,

    /// <summary>The clause that became false last.</summary>
    Newest,

    /// <summary>Any false hard clause; any false soft one if there is none.</summary>
    HardFirst,
}

/// <summary>The variables that a step chooses from.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class NeighbourhoodAttribute(Candidates candidates) : Attribute
{
    public Candidates Candidates { get; } = candidates;

    [Usual(With = Candidates.OneFalseClause)]
    public ClausePick Clause { get; set; }

    /// <summary>For all false clauses: a variable is a candidate once for each false clause that it is in.</summary>
    [Usual(With = Candidates.AllFalseClauses)]
    public bool MultipleInclusion { get; set; }

    /// <summary>For a sample: how many variables to draw. A number or the name of a member; 1 by default.</summary>
    [Usual(2, 200, With = Candidates.Sample, IsRequired = true)]
    public object? Size { get; set; }
}

/// <summary>
/// Marks a method <c>Clause ()</c> that picks the false clause for <see cref="Candidates.OneFalseClause"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class ClauseChoiceAttribute : Attribute;

/// <summary>
/// A tier tried before the neighbourhood: if its trigger fires and it holds a variable, the step flips its best.
/// Tiers are tried in the order written.
/// </summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
public sealed class PreferAttribute(Candidates candidates) : TriggeredRuleAttribute
{
    public Candidates Candidates { get; } = candidates;

    /// <summary>The name of a method <c>bool (Candidate)</c> that narrows the tier.</summary>
    public string? Filter { get; set; }

    /// <summary>
    /// The name of a method <c>number (Candidate)</c>; by default make − break, weighted if there are weights.
    /// </summary>
    public string? Score { get; set; }

    /// <summary>
    /// The name of a method <c>number (Candidate)</c> whose highest key breaks ties, before <see cref="Tie"/>.
    /// </summary>
    public string? TieBreak { get; set; }

    public Tie Tie { get; set; } = Tie.Oldest;

    /// <summary>
    /// A tier of at least so many variables gives the best of so many draws. A number or a member's name.
    /// </summary>
    [Usual(1, 200)]
    public object? Sample { get; set; }
}

/// <summary>Marks a method <c>bool (Candidate)</c> that says which variables of the neighbourhood are candidates.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class FilterAttribute : Attribute;

/// <summary>When a tabu variable is a candidate all the same.</summary>
public enum Aspiration
{
    None,

    /// <summary>Its flip makes no clause false.</summary>
    FreeMove,

    /// <summary>Its flip leaves fewer clauses false than any assignment of this try did.</summary>
    NewBest,
}

/// <summary>Bars variables: on a class those flipped lately, on a method <c>bool (Candidate)</c> those it accepts.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class TabuAttribute : Attribute
{
    /// <summary>For how many steps after its flip a variable is barred. A number or the name of a member.</summary>
    [Usual(1, 100, IsRequired = true)]
    public object? Tenure { get; set; }

    /// <summary>If given, each flip draws its tenure uniformly from <see cref="Tenure"/> to this.</summary>
    [Usual(2, 200)]
    public object? MaxTenure { get; set; }

    public Aspiration Aspiration { get; set; }
}
