namespace Flipwright.Experiments;

/// <summary>One finished run: a line of <c>runs*.csv</c>.</summary>
public sealed record RunRow
{
    private readonly Incidental<double?> cpuSeconds;
    private readonly Incidental<ExtraFields> extras;
    private readonly Incidental<IReadOnlyList<Improvement>?> improvements;

    /// <summary>The <see cref="InstanceEntry.Name"/> of the instance.</summary>
    public required string Instance { get; init; }

    public required string Algorithm { get; init; }

    /// <summary>Every parameter with its value, as <see cref="AlgorithmSpec.Parameters"/> writes them.</summary>
    public string Parameters { get; init; } = "";

    /// <summary>Numbered from 1 for each instance, algorithm and parameters.</summary>
    public required long Run { get; init; }

    /// <summary>The seed that replays this run alone.</summary>
    public ulong Seed { get; init; }

    public required bool Solved { get; init; }

    public required long Steps { get; init; }

    public long Flips { get; init; }

    /// <summary>The fewest false clauses seen.</summary>
    public int Best { get; init; }

    /// <summary>The search time of this run alone.</summary>
    public double Seconds { get; init; }

    /// <summary>
    /// The part of <see cref="Seconds"/> in which the run had a processor. Imported and older rows lack it.
    /// </summary>
    public double? CpuSeconds { get => cpuSeconds.Value; init => cpuSeconds = new(value); }

    /// <summary>Given only where the experiment counted them.</summary>
    public long? RandomDecisions { get; init; }

    /// <summary>For MaxSAT, <see cref="RunResult.Cost"/>: null if the run was never feasible.</summary>
    public ulong? Cost { get; init; }

    /// <summary>The step that reached that cost.</summary>
    public long? CostStep { get; init; }

    /// <summary>
    /// As <see cref="RunResult.Improvements"/>. It is empty if the run was never feasible, and in imported rows.
    /// </summary>
    public IReadOnlyList<Improvement> Improvements
    {
        get => improvements.Value ?? [];
        init => improvements = new(value);
    }

    internal ExtraFields Extras { get => extras.Value; init => extras = new(value); }

    internal string Description => $"run {Run} of {Algorithm} on {Instance}";
}
