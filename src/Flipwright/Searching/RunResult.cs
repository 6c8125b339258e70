namespace Flipwright;

/// <summary>Why a run ended.</summary>
public enum Outcome
{
    Solved,

    /// <summary>It reached the limit on steps or on flips.</summary>
    StepLimit,
    Timeout,
    Cancelled,

    /// <summary>The formula has an empty clause, so no step was taken.</summary>
    Unsatisfiable,
}

/// <summary>What a run came to.</summary>
public sealed record RunResult
{
    private readonly Incidental<double> cpuSeconds;
    private readonly Incidental<IReadOnlyList<Improvement>?> improvements;

    public required Outcome Outcome { get; init; }

    public bool Solved => Outcome == Outcome.Solved;

    /// <summary>A solved run's model. On costs it is the best feasible assignment, however the run ended.</summary>
    public Assignment? Model { get; init; }

    /// <summary>On costs, that assignment's cost; null if the run was never feasible.</summary>
    public ulong? Cost { get; init; }

    /// <summary>The step that reached that cost.</summary>
    public long CostStep { get; init; }

    /// <summary>
    /// How one algorithm's best cost fell, ending with <see cref="Cost"/>. Of several improvements within about a tenth
    /// of the steps so far, only the last may be kept.
    /// </summary>
    public IReadOnlyList<Improvement> Improvements
    {
        get => improvements.Value ?? [];
        init => improvements = new(value);
    }

    public required ulong Seed { get; init; }

    public long Steps { get; init; }

    public long Flips { get; init; }

    public long Restarts { get; init; }

    /// <summary>The fewest false clauses seen.</summary>
    public int Best { get; init; }

    /// <summary>The search time of this run alone; runs stepped together share their time equally.</summary>
    public double Seconds { get; init; }

    /// <summary>The part of <see cref="Seconds"/> in which the run's thread had a processor.</summary>
    public double CpuSeconds { get => cpuSeconds.Value; init => cpuSeconds = new(value); }

    /// <summary>Given where <see cref="SearchOptions.CountRandomDecisions"/> asks for it. The start's are included.</summary>
    public long? RandomDecisions { get; init; }
}
