namespace Flipwright.Experiments.Reporting;

/// <summary>How the best cost of one run fell.</summary>
/// <param name="Improvements">None if it was never feasible.</param>
/// <param name="End">The steps and times at which the run ended.</param>
internal sealed record History(IReadOnlyList<Improvement> Improvements, Improvement End)
{
    public static double MomentOf(Improvement improvement, Measure measure) => measure switch
    {
        Measure.Seconds => improvement.Seconds,
        Measure.CpuSeconds => improvement.CpuSeconds,
        _ => improvement.Step,
    };

    /// <summary>The best cost at each of these ascending moments. After its end a run keeps its last.</summary>
    public ulong?[] CostsAt(double[] moments, Measure measure)
    {
        ulong?[] costs = new ulong?[moments.Length];
        for (int place = 0, reached = 0; place < moments.Length; place++)
        {
            // Stored times are rounded, so the last improvement can seem to follow the end.
            bool hasEnded = moments[place] >= MomentOf(End, measure);
            while (reached < Improvements.Count
                && (hasEnded || MomentOf(Improvements[reached], measure) <= moments[place]))
            {
                reached++;
            }

            costs[place] = reached == 0 ? null : Improvements[reached - 1].Cost;
        }

        return costs;
    }
}
