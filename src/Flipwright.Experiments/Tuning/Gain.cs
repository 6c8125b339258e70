using Flipwright.Experiments.Statistics;

namespace Flipwright.Experiments.Tuning;

/// <summary>A tuned setting against the defaults, on runs that had no part in choosing it.</summary>
internal sealed class Gain
{
    private const int MostHeats = 20_000;
    private const int LeastHeats = 16;

    private readonly ILookup<int, Trial[]> byInstance;
    private readonly Track track;

    private Gain(ILookup<int, Trial[]> byInstance, Track track) => (this.byInstance, this.track) = (byInstance, track);

    public int Instances => byInstance.Count;

    /// <summary>Of each of the two.</summary>
    public int Runs => byInstance.Sum(heats => heats.Count());

    /// <summary>No run is capped by another here: that would bias the quantiles.</summary>
    public static Gain Measure(Track track, AlgorithmSpec tuned, AlgorithmSpec defaults, double end)
    {
        Meter meter = track.Meter;
        double began = meter.Spent;
        List<(int Instance, Trial[] Trials)> heats = [];
        while (meter.Spent < end && heats.Count < MostHeats)
        {
            int count = heats.Count == 0 ? 2 : Math.Min(heats.Count, Track.Afford((end - meter.Spent) / 4, (meter.Spent - began) / heats.Count));
            double ceiling = (end - began) / LeastHeats;

            // The last heats are not begun if the end could cut them shorter than the others.
            if (end - meter.Spent < ceiling)
            {
                break;
            }

            // Heats that run together share the steps that are left, and each must be able to reach the ceiling.
            if (meter.Budget.IsSteps && !track.IsByScore)
            {
                count = Math.Min(count, (int)((end - meter.Spent) / ceiling));
            }

            heats.AddRange(track.Run([tuned, defaults], Math.Min(count, MostHeats - heats.Count), isCapped: false, ceiling, end));
        }

        return new Gain(heats.ToLookup(heat => heat.Instance, heat => heat.Trials), track);
    }

    /// <summary>The tuned setting is the first.</summary>
    public Comparison Compare(CostKind cost) =>
        Comparison.OfSet(byInstance.Select(heats => (DistributionOf(heats, ofTuned: true, cost), DistributionOf(heats, ofTuned: false, cost))));

    /// <summary>The tuned setting is the first.</summary>
    public ScoreComparison CompareScores() => ScoreComparison.Combine(
        [.. byInstance.Select(heats => ScoreComparison.Of(ScoresOf(heats, ofTuned: true), ScoresOf(heats, false)))]);

    public double MeanScore(bool ofTuned) => byInstance.Average(heats => ScoresOf(heats, ofTuned).Mean);

    public int Feasible(bool ofTuned) =>
        byInstance.Sum(heats => heats.Count(trials => trials[ofTuned ? 0 : 1].Reached is not null));

    public int Solved(bool ofTuned) => byInstance.Sum(heats => heats.Count(trials => trials[ofTuned ? 0 : 1].Solved));

    public bool HasFailed(bool ofTuned) =>
        byInstance.Any(heats => heats.Any(trials => trials[ofTuned ? 0 : 1].HasFailed));

    /// <summary>The median over instances of their medians.</summary>
    public Estimate Median(bool ofTuned, CostKind cost) => Estimates.Median(byInstance.Select(heats => DistributionOf(heats, ofTuned, cost).Median));

    private static RunDistribution DistributionOf(IEnumerable<Trial[]> heats, bool ofTuned, CostKind cost) =>
        RunDistribution.Of(heats.Select(trials => trials[ofTuned ? 0 : 1])
            .Select(trial => (trial.Cost(cost), (double)trial.Steps, trial.Solved)));

    /// <summary>The best known cost is the least of these runs.</summary>
    private ScoreSample ScoresOf(IGrouping<int, Trial[]> heats, bool ofTuned)
    {
        int decimals = track.FormulaOf(heats.Key).CostDecimals;
        ulong? least = heats.SelectMany(trials => trials).Min(trial => trial.Reached?.Cost);
        return new(
            heats.Select(trials => trials[ofTuned ? 0 : 1].Reached?.Cost),
            least is { } best ? CostTally.InFileUnits(best, decimals) : null,
            decimals);
    }
}
