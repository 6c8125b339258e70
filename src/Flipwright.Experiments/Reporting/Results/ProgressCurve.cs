using Flipwright.Experiments.Statistics;

namespace Flipwright.Experiments.Reporting;

/// <summary>Where one configuration's runs on one instance stood at each of some moments.</summary>
/// <param name="MeanScores">A run that is not yet feasible scores 0.</param>
/// <param name="MedianCosts">In the units of the file; null while most runs are not feasible.</param>
internal sealed record ProgressCurve(double[] MeanScores, double?[] MedianCosts)
{
    private const int TimesPerDoubling = 4;
    private const int EarlierTimes = 14 * TimesPerDoubling;

    public static bool Exists(CostSample sample) => sample.Runs is { LacksHistories: false, Histories.Count: > 0 };

    /// <summary>Moments until the last of these runs ends. Steps are those at which the histories are exact.</summary>
    public static double[] Moments(IEnumerable<CostSample> samples, Measure measure)
    {
        double end = samples.SelectMany(sample => sample.Runs.Histories)
            .Select(history => History.MomentOf(history.End, measure))
            .Append(measure.IsTime() ? 1e-6 : 1)
            .Max();
        if (measure.IsTime())
        {
            return
            [
                .. Enumerable.Range(-EarlierTimes, EarlierTimes + 1)
                    .Select(place => end * Math.Pow(2, (double)place / TimesPerDoubling)),
            ];
        }

        List<double> steps = [];
        for (long mark = 1; mark < Math.Min(end, 1e18); mark = ImprovementLog.MarkFrom(mark + 1))
        {
            steps.Add(mark);
        }

        return [.. steps, end];
    }

    public static ProgressCurve Of(CostSample sample, double[] moments, Measure measure)
    {
        ulong?[][] runs = [.. sample.Runs.Histories.Select(history => history.CostsAt(moments, measure))];
        double MeanScore(int moment) =>
            runs.Average(run => ScoreSample.ScoreOf(run[moment], sample.BestKnown, sample.Decimals));

        double? MedianCost(int moment)
        {
            double[] costs = [.. runs.Select(run => run[moment] ?? double.PositiveInfinity).Order()];
            double median = Sorted.Quantile(costs, 0.5) / Math.Pow(10, sample.Decimals);
            return double.IsFinite(median) ? median : null;
        }

        IEnumerable<int> places = Enumerable.Range(0, moments.Length);
        return new([.. places.Select(MeanScore)], [.. places.Select(MedianCost)]);
    }
}
