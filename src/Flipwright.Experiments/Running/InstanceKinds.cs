namespace Flipwright.Experiments;

/// <summary>Keeps SAT and MaxSAT apart, and sees that the targets suit the instances. Threads may share it.</summary>
/// <param name="needsTargets">Whether run lengths are all that will be measured.</param>
internal sealed class InstanceKinds(bool needsTargets)
{
    private InstanceEntry? first;

    public static InstanceEntry[] WithTargets(IEnumerable<InstanceEntry> instances, Func<string, decimal?>? targets) =>
    [
        .. instances.Select(instance => instance with { Target = targets?.Invoke(instance.Path!) })
            .Select(instance => instance.Target < 0
                ? throw new FlipwrightException($"{instance.Path}: its target is negative: give a cost of 0 or more")
                : instance),
    ];

    /// <summary>The entry with what only the formula tells.</summary>
    public static InstanceEntry Describe(InstanceEntry instance, Formula formula) => instance with
    {
        Variables = formula.VariableCount,
        Clauses = formula.ClauseCount,
        CostDecimals = formula.HasCosts ? formula.CostDecimals : null,
    };

    public static SearchOptions Aimed(SearchOptions search, InstanceEntry instance, Formula formula) =>
        instance.Target is { } target ? search with { TargetCost = CostText.AtMost(target, formula) } : search;

    /// <param name="instance">As <see cref="Describe"/> gives it.</param>
    public void Admit(InstanceEntry instance)
    {
        InstanceEntry other = Interlocked.CompareExchange(ref first, instance, null) ?? instance;
        string? fault =
            instance.HasCosts != other.HasCosts
                ? $"it is {KindOf(instance)}, and {other.Name} is {KindOf(other)}: give instances of one kind"
            : instance is { HasCosts: false, Target: not null } ? "it is SAT, which has no costs: give it no target"
            : instance is { HasCosts: true, Target: null } && needsTargets
                ? "it is MaxSAT and has no target, so no run has a length: give it one by --target COST or "
                    + "--targets TABLE, or go by the score"
            : null;
        if (fault is not null)
        {
            throw new FlipwrightException($"{instance.Path}: {fault}");
        }
    }

    private static string KindOf(InstanceEntry instance) => instance.HasCosts ? "MaxSAT" : "SAT";
}
