using Flipwright.Experiments.Reporting;
using Flipwright.Experiments.Statistics;
using Flipwright.Experiments.Tuning;

namespace Flipwright.Cli;

/// <summary>What <c>tune</c> prints at its end.</summary>
internal static class TuningPrinter
{
    private const int FewInstances = 6;

    public static void Print(TuningResult result, AlgorithmSpec defaults, CostKind cost)
    {
        Console.WriteLine($"Raced {Numbers.Counted(result.Settings, "setting")} in {Numbers.Counted(result.Runs, "run")}.");
        if (result.Gain is { Runs: > 0 } gain)
        {
            string where = result.HeldOut == 0 ? "the one instance (there is none to hold out)" : Numbers.Counted(gain.Instances, "held-out instance");
            Console.WriteLine($"\nOn {where}, with fresh seeds:");
            string[] headings = cost == CostKind.Score
                ? ["feasible", "mean score"]
                : ["solved", .. Shown(cost).Select(each => $"median {NameOf(each)}")];
            PlainTable.Print(
                2,
                [
                    ["", "setting", "runs", .. headings],
                    ["defaults", $"{defaults}", .. Describe(gain, ofTuned: false, cost)],
                    ["tuned", $"{result.Best}", .. Describe(gain, ofTuned: true, cost)],
                ]);
            Console.WriteLine($"\n{(cost == CostKind.Score ? JudgeScores(gain) : JudgeLengths(gain, cost))}");
        }
        else
        {
            Console.WriteLine("It was stopped before the gain was measured.");
        }

        Console.WriteLine($"Best: {result.Best}");
    }

    private static CostKind[] Shown(CostKind cost) =>
        [CostKind.Steps, CostKind.Flips, cost == CostKind.CpuSeconds ? cost : CostKind.Seconds];

    private static string NameOf(CostKind cost) =>
        cost == CostKind.CpuSeconds ? "CPU seconds" : cost.ToString().ToLowerInvariant();

    private static string[] Describe(Gain gain, bool ofTuned, CostKind cost) => cost == CostKind.Score
        ?
        [
            Numbers.Whole(gain.Runs),
            Numbers.Percent((double)gain.Feasible(ofTuned) / gain.Runs),
            Numbers.Score(gain.MeanScore(ofTuned)),
        ]
        :
        [
            Numbers.Whole(gain.Runs),
            Numbers.Percent((double)gain.Solved(ofTuned) / gain.Runs),
            .. Shown(cost).Select(each => Numbers.Show(gain.Median(ofTuned, each))),
        ];

    private static string JudgeScores(Gain gain)
    {
        ScoreComparison comparison = gain.CompareScores();
        return $"Gain: the tuned setting's mean score is {Numbers.ScoreGap(comparison.Difference)} against the "
            + $"defaults (95% interval {Numbers.ScoreGap(comparison.DifferenceInterval)}), and it is ahead in "
            + $"{Numbers.Percent(comparison.Superiority)} of pairs of runs (p "
            + $"{Numbers.PValue(comparison.AdjustedPValue)}): {Describe(comparison, gain.Instances)}.";
    }

    private static string JudgeLengths(Gain gain, CostKind cost)
    {
        Comparison comparison = gain.Compare(cost);
        return double.IsNaN(comparison.Ratio)
            ? "Gain: unknown, for neither solved a run: give a larger --budget."
            : $"Gain: the tuned setting takes {Numbers.ShowRatio(comparison)} times the expected {NameOf(cost)} of the "
                + $"defaults (95% interval {Numbers.Show(comparison.RatioInterval)}, p "
                + $"{Numbers.PValue(comparison.AdjustedPValue)}): {Describe(comparison.Verdict, gain.Instances)}.";
    }

    private static string Describe(ScoreComparison comparison, int instances) => comparison.HasTooFewInstances
        ? $"it is ahead on {comparison.AheadOn} and behind on {comparison.BehindOn} of the {instances} held-out "
            + "instances, which are too few for a verdict"
        : Describe(comparison.Verdict, instances);

    private static string Describe(Verdict verdict, int instances) => verdict switch
    {
        Verdict.FirstWins => "the tuned setting is better",
        Verdict.SecondWins => "the defaults are better, so keep them",
        Verdict.Mixed => "they differ, but neither is better throughout",
        _ when instances is > 1 and < FewInstances =>
            $"no difference was found, but {instances} held-out instances can show only a large one",
        _ => "no difference was found",
    };
}
