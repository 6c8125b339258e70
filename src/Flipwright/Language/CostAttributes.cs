#if GENERATOR
namespace Flipwright.Generators.Model;
#else
namespace Flipwright;
#endif

/// <summary>
/// Gives the soft clauses of a MaxSAT formula weights of their own, which rise at each weight update at which the
/// trigger fires. The <see cref="WeightingAttribute"/> and its smoothing then apply to the hard clauses alone.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class SoftWeightingAttribute : TriggeredRuleAttribute
{
    /// <summary>What a false soft clause gains; 1 by default. A number or the name of a member.</summary>
    [Usual(1, 200)]
    public object? By { get; set; }

    /// <summary>Its first weight; by default its cost. It may also name a method <c>number (Clause)</c>.</summary>
    [Usual(1, 1000)]
    public object? Initial { get; set; }

    /// <summary>
    /// It gains only while it weighs less than this. It may also name a method <c>number (Clause)</c>.
    /// </summary>
    [Usual(2, 1e4)]
    public object? Limit { get; set; }
}

/// <summary>
/// At some weight updates, lowers the satisfied soft clauses' weights in place of raising the false ones'.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class SoftSmoothingAttribute : TriggeredRuleAttribute
{
    /// <summary>What each loses; 1 by default. A number or the name of a member.</summary>
    [Usual(1, 200)]
    public object? By { get; set; }

    /// <summary>The weight below which none is lowered; 1 by default.</summary>
    [Usual(1, 200)]
    public object? Floor { get; set; }
}
