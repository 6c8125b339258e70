using Flipwright.Experiments.Reporting;
using Flipwright.Experiments.Statistics;
using Flipwright.Experiments.Tuning;

namespace Flipwright.Authoring;

/// <summary>Two algorithms compared on the held-out instances, in brief enough to be stored.</summary>
/// <param name="Label">What the first is.</param>
internal sealed record Duel(string Label)
{
    /// <summary>The first's expected cost over the second's, or its mean score less the second's.</summary>
    public double Value { get; init; } = double.NaN;

    public double Low { get; init; }

    public double High { get; init; }

    /// <summary>The value as text, marked where it is only a bound.</summary>
    public string Shown { get; init; } = Numbers.Unknown;

    public string ShownInterval { get; init; } = Numbers.Unknown;

    public double PValue { get; init; } = 1;

    public Verdict Verdict { get; init; }

    /// <summary>Of each of the two.</summary>
    public int Runs { get; init; }

    public int Instances { get; init; }

    public bool HasTooFewInstances { get; init; }

    public bool FirstThrew { get; init; }

    /// <summary>What each did by itself.</summary>
    public string Detail { get; init; } = "";

    /// <summary>For an earlier leader, what the search had spent.</summary>
    public double Spent { get; init; }

    /// <summary>Their p-values are corrected as one family. Where there are no runs, nothing is measured.</summary>
    public static Duel[] Together(IReadOnlyList<(string Label, Gain? Gain)> pairs, Course course)
    {
        Gain[] gains = [.. pairs.Select(pair => pair.Gain).OfType<Gain>().Where(gain => gain.Runs > 0)];
        IEnumerable<Duel> duels = course.IsByScore
            ? ScoreComparison.Adjust([.. gains.Select(gain => gain.CompareScores())], MultipleTests.Holm).Zip(gains, Of)
            : Comparison.CorrectTogether([.. gains.Select(gain => gain.Compare(course.Cost))])
                .Zip(gains, (comparison, gain) => Of(comparison, gain, course));
        Dictionary<Gain, Duel> measured = gains.Zip(duels).ToDictionary();
        return
        [
            .. pairs.Select(pair => pair.Gain is { Runs: > 0 } gain
                ? measured[gain] with
                {
                    Label = pair.Label,
                    Runs = gain.Runs,
                    Instances = gain.Instances,
                    FirstThrew = gain.HasFailed(ofTuned: true),
                }
                : new(pair.Label)),
        ];
    }

    private static Duel Of(Comparison comparison, Gain gain, Course course) => new("")
    {
        Value = comparison.Ratio,
        Low = comparison.RatioInterval.Low,
        High = comparison.RatioInterval.High,
        Shown = Numbers.ShowRatio(comparison),
        ShownInterval = Numbers.Show(comparison.RatioInterval),
        PValue = comparison.AdjustedPValue,
        Verdict = comparison.Verdict,
        Detail = $"Median {course.Unit}: {Both(isFirst => Numbers.Show(gain.Median(isFirst, course.Cost)))}. "
            + $"Solved: {Both(isFirst => Numbers.Percent((double)gain.Solved(isFirst) / gain.Runs))}.",
    };

    private static Duel Of(ScoreComparison comparison, Gain gain) => new("")
    {
        Value = comparison.Difference,
        Low = comparison.DifferenceInterval.Low,
        High = comparison.DifferenceInterval.High,
        Shown = Numbers.ScoreGap(comparison.Difference),
        ShownInterval = Numbers.ScoreGap(comparison.DifferenceInterval),
        PValue = comparison.AdjustedPValue,
        Verdict = comparison.Verdict,
        HasTooFewInstances = comparison.HasTooFewInstances,
        Detail = $"Mean score: {Both(isFirst => Numbers.Score(gain.MeanScore(isFirst)))}. "
            + $"It is ahead in {Numbers.Percent(comparison.Superiority)} of pairs of runs.",
    };

    private static string Both(Func<bool, string> show) => $"{show(true)} against {show(false)}";
}
