namespace Flipwright.Experiments.Tuning;

/// <summary>How long the latest solved runs on one instance were.</summary>
/// <param name="Mean">In levels.</param>
/// <param name="Runs">How many it rests on.</param>
internal readonly record struct UsualLength(double Mean, int Runs)
{
    private const int MostRuns = 60;
    private const int LeastRunsForStall = 10;

    // A run whose length is exponential next to never takes so many times the mean, even if it is three times as slow.
    private const double StallOverMean = 40;

    // Giving up sooner would favour those that are quick when lucky, and hide how they do otherwise.
    private const double PatienceOverMean = 6;

    /// <summary>The level at which a run has stalled; 0 while too little is known.</summary>
    internal double Stall => Runs >= LeastRunsForStall ? Math.Ceiling(StallOverMean * Mean) : 0;

    /// <summary>The level up to which a heat waits for its first solution.</summary>
    internal double Patience => PatienceOverMean * Mean;

    public UsualLength After(Trial trial) => !trial.Solved ? this
        : new(Mean + ((trial.Level + 1 - Mean) / (Runs + 1)), Math.Min(MostRuns, Runs + 1));

    /// <summary>Marks the runs that have stalled. Where nothing is solved, the heat may just be a hard one.</summary>
    public Trial[] Mark(Trial[] trials)
    {
        double stall = Stall > 0 && trials.Any(trial => trial.Solved) ? Stall : double.PositiveInfinity;
        return [.. trials.Select(trial => trial with { HasStalled = !trial.Solved && trial.Level >= stall })];
    }
}
