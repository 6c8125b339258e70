using MathNet.Numerics;

namespace Flipwright.Experiments.Statistics;

/// <summary>Two configurations compared by the costs that their MaxSAT runs ended with.</summary>
public sealed class ScoreComparison
{
    // Two tests share the 5%. A mean score hangs on the few instances with the widest range of costs, and ranks do not.
    private const double MeanShare = 0.4;

    // Even if all instances agree, the sign flips of fewer give p > 0.05.
    private const int FewestInstances = 7;

    private ScoreComparison(MeanEstimate gap, double gapPValue, MeanEstimate lead, double leadPValue)
    {
        (Gap, GapPValue, Lead, LeadPValue) = (gap, gapPValue, lead, leadPValue);
        AdjustedPValue = OwnPValue;
    }

    /// <summary>The first's mean score less the second's, so above 0 the first is better.</summary>
    public double Difference => Gap.Value;

    /// <summary>On one instance it reflects the spread of the runs, and on a set that of the instances.</summary>
    public Interval DifferenceInterval => Gap.Within(-1, 1);

    /// <summary>The chance that a run of the first ends cheaper than the second's, a tie counting half.</summary>
    public double Superiority => 0.5 + Lead.Value;

    /// <summary>What the verdict goes by. It allows for both tests, and for any comparisons made together.</summary>
    public double AdjustedPValue { get; private set; }

    public Verdict Verdict =>
        AdjustedPValue >= Comparison.Significance ? InstancesDisagree ? Verdict.Mixed : Verdict.NoDifference
        : Leader > 0 ? Verdict.FirstWins
        : Leader < 0 ? Verdict.SecondWins
        : Verdict.Mixed;

    /// <summary>The superiority less one half.</summary>
    internal MeanEstimate Lead { get; }

    internal Interval SuperiorityInterval => (Lead with { Value = Superiority }).Within(0, 1);

    internal double GapPValue { get; }

    internal double LeadPValue { get; }

    /// <summary>On how many instances of a set the first is ahead in most pairs of runs, by chance or not.</summary>
    internal int AheadOn { get; private init; }

    internal int BehindOn { get; private init; }

    /// <summary>Whether it is on a set that is too small for anyone to win.</summary>
    internal bool HasTooFewInstances { get; private init; }

    /// <summary>Whether each wins on some instance, after correction for their number.</summary>
    private bool InstancesDisagree { get; init; }

    private MeanEstimate Gap { get; }

    private double OwnPValue => Math.Min(1, Math.Min(LeadPValue / (1 - MeanShare), GapPValue / MeanShare));

    /// <summary>The one with the higher mean, unless the ranks are significantly on the other side.</summary>
    private int Leader =>
        Gap.Value == 0 ? Math.Sign(Lead.Value)
        : Gap.Value * Lead.Value < 0 && LeadPValue < Comparison.Significance ? 0
        : Math.Sign(Gap.Value);

    internal static ScoreComparison Of(ScoreSample first, ScoreSample second)
    {
        (double left, double right) = (first.Runs, second.Runs);
        int freedom = Math.Min(first.Runs, second.Runs) - 1;
        double variance = (Spread(first, second) / left) + (Spread(second, first) / right);
        MeanEstimate gap = new(first.Mean - second.Mean, variance, freedom);
        RankSum ranks = first.RanksAgainst(second);
        MeanEstimate lead = new(ranks.Superiority - 0.5, ranks.Variance / (4 * ranks.Pairs * ranks.Pairs), freedom);

        // The variance if the same runs were dealt out at random. With few runs no deal is rare.
        double squares = ((left - 1) * first.Variance) + ((right - 1) * second.Variance)
            + (gap.Value * gap.Value * left * right / (left + right));
        double dealt = squares / (left + right - 1) * ((1 / left) + (1 / right));
        double rarest = Math.Min(1, 2 * Math.Exp(-SpecialFunctions.BinomialLn(first.Runs + second.Runs, first.Runs)));
        double byDealing = dealt > 0 ? SpecialFunctions.Erfc(Math.Abs(gap.Value) / Math.Sqrt(2 * dealt)) : 1;
        return new(gap, Math.Max(gap.PValue, Math.Max(byDealing, rarest)), lead, Math.Max(ranks.PValue, rarest));
    }

    /// <summary>One comparison on one instance, from one in each of several contexts.</summary>
    internal static ScoreComparison Average(IReadOnlyList<ScoreComparison> contexts)
    {
        MeanEstimate gap = MeanEstimate.OfThese([.. contexts.Select(each => each.Gap)]);
        MeanEstimate lead = MeanEstimate.OfThese([.. contexts.Select(each => each.Lead)]);
        return contexts.Count == 1 ? contexts[0] : new(gap, gap.PValue, lead, lead.PValue);
    }

    /// <summary>A comparison on a set, from one on each of its instances, each of which counts once.</summary>
    internal static ScoreComparison Combine(IReadOnlyList<ScoreComparison> instances)
    {
        if (instances.Count == 1)
        {
            return instances[0];
        }

        int[] clearLeaders =
        [
            .. instances.Where(each => each.OwnPValue * instances.Count < Comparison.Significance)
                .Select(each => each.Leader),
        ];
        MeanEstimate gap = MeanEstimate.OverInstances([.. instances.Select(each => each.Gap)]);
        return new(
            gap,
            Math.Max(gap.PValue, SignFlips.PValue(instances.Select(each => each.Gap.Value))),
            MeanEstimate.OverInstances([.. instances.Select(each => each.Lead)]),
            SignFlips.PValue(instances.Select(each => each.Lead.Value)))
        {
            AheadOn = instances.Count(each => each.Lead.Value > 0),
            BehindOn = instances.Count(each => each.Lead.Value < 0),
            HasTooFewInstances = instances.Count < FewestInstances,
            InstancesDisagree = clearLeaders.Contains(1) && clearLeaders.Contains(-1),
        };
    }

    /// <summary>
    /// The comparisons with their p-values corrected as one family. One that cannot find a winner cannot find a false
    /// one, and so does not count.
    /// </summary>
    internal static ScoreComparison[] Adjust(
        IReadOnlyList<ScoreComparison> comparisons, Func<double[], double[]> correction)
    {
        var corrected = new Queue<double>(
            correction([.. comparisons.Where(each => !each.HasTooFewInstances).Select(each => each.OwnPValue)]));
        return [.. comparisons.Select(each => each.HasTooFewInstances ? each : each.With(corrected.Dequeue()))];
    }

    /// <summary>A few runs may miss the rare poor scores, and so the spread, which more runs show.</summary>
    private static double Spread(ScoreSample runs, ScoreSample other) =>
        other.Runs <= 2 * runs.Runs ? runs.Variance
        : runs.Runs == 1 ? other.Variance
        : Math.Max(runs.Variance, other.Variance);

    private ScoreComparison With(double adjustedPValue)
    {
        var copy = (ScoreComparison)MemberwiseClone();
        copy.AdjustedPValue = adjustedPValue;
        return copy;
    }
}
