namespace Flipwright.Cli.Ubcsat;

/// <summary>When a run ends, and when the runs do. A limit that is off is one that no run reaches.</summary>
internal sealed class Limits(Call call)
{
    /// <summary>So far off that no run gets there, yet a step can be added to it.</summary>
    public const long Never = long.MaxValue / 2;

    public long Runs { get; } = call[Options.Runs].Whole;

    public long Cutoff { get; } = call.IsOn(Options.Cutoff)
        ? call[Options.Cutoff].Whole
        : throw new FlipwrightException("-cutoff cannot be 0, as drawing the start is a step: give 1 or more, or max");

    public bool IsWeighted { get; } = call.IsWeighted;

    /// <summary>The false clauses at which a run is solved.</summary>
    public long Target { get; } = call[Options.Target].Whole;

    /// <summary>With weights, the cost at which it is solved too.</summary>
    public ulong TargetCost { get; } = call[Options.WeightedTarget].Cost;

    public long NoImprove { get; } = CountOf(call, Options.NoImprove);

    public long EarlyStep { get; } = CountOf(call, Options.EarlySteps);

    public long EarlyFalseClauses { get; } = CountOf(call, Options.EarlyQuality);

    public ulong EarlyCost { get; } =
        call.IsOn(Options.EarlyWeightedQuality) ? call[Options.EarlyWeightedQuality].Cost : ulong.MaxValue;

    /// <summary>With weights, the steps without fewer false clauses that end a try.</summary>
    public long RestartPatience { get; } = call.IsWeighted ? CountOf(call, Options.DynamicRestart) : Never;

    public long RestartPeriod { get; } = CountOf(call, Options.StaticRestart);

    public double Seconds { get; } = SecondsOf(call, Options.Timeout);

    public double TotalSeconds { get; } = SecondsOf(call, Options.GlobalTimeout);

    public long Solved { get; } = CountOf(call, Options.Find);

    public long Unsolved { get; } = CountOf(call, Options.Strikes);

    public long DistinctModels { get; } = CountOf(call, Options.FindUnique);

    /// <summary>Whether a report shows the step that first reached the fewest false clauses.</summary>
    public bool ShowsBestStep { get; init; }

    /// <summary>
    /// Whether the false clauses must be looked at after every step. No loop stops at a number of them above 0, and a
    /// loop for costs does not note when they were fewest.
    /// </summary>
    public bool WatchesEachStep =>
        Target > 0 || (IsWeighted && (ShowsBestStep || Math.Min(NoImprove, RestartPatience) < Never));

    /// <summary>Whether a run may turn out to be the last, so that work on later ones would be lost.</summary>
    public bool MayStopEarly =>
        double.IsFinite(TotalSeconds) || Math.Min(Solved, Math.Min(Unsolved, DistinctModels)) < Runs;

    private static long CountOf(Call call, Parameter option) =>
        call.IsOn(option) ? Math.Min(call[option].Whole, Never) : Never;

    private static double SecondsOf(Call call, Parameter option) =>
        call[option].Number > 0 ? (double)call[option].Number : double.PositiveInfinity;
}
