using Flipwright.Experiments.Statistics;

namespace Flipwright.Authoring;

/// <summary>
/// Decides how many runs an ablation needs. It reads spreads and the steps spent, never a ratio or a p, so looking
/// after each round does not make a false verdict more likely.
/// </summary>
/// <param name="stepBudget">For all runs together.</param>
/// <param name="mostGrowth">How many times the runs so far the next round may plan for.</param>
internal sealed class StoppingRule(double stepBudget, double mostGrowth)
{
    /// <summary>Enough to show what a run costs.</summary>
    public const long PilotRuns = 10;

    /// <summary>Fewer would often miss the long runs, and so understate the spread.</summary>
    public const long FewestRuns = 100;

    /// <summary>Runs without a target all go to the limit, so a few show what they cost.</summary>
    public const long PilotRunsForScores = 3;

    // Ranks have no long tail to miss.
    private const long FewestRunsForScores = 10;

    // A round plans for a little more than seems needed, so that it is usually the last.
    private const double Margin = 1.15;

    // The least growth that is worth a round as the budget runs out.
    private const double LeastGrowth = 1.05;

    // Where the runs give less of the variance than this, endless runs would narrow an interval by only 5% of it.
    private const double NegligibleShare = 0.1;

    private static readonly double WantedHalfWidth = Math.Log(1.05);

    public static bool IsPrecise(IContrast contrast) => contrast.HalfWidth <= WantedHalfWidth;

    /// <summary>The runs to go on to, or else why to stop.</summary>
    public (long Runs, AblationEnding? Ending) Next(IEnumerable<IContrast> contrasts, long runs, double stepsSpent)
    {
        IContrast[] measured = [.. contrasts.Where(contrast => contrast.InstanceCount > 0)];
        long fewest = contrasts.Any(contrast => contrast is ScoreContrast) ? FewestRunsForScores : FewestRuns;
        double growth = measured.Select(GrowthNeeded).DefaultIfEmpty().Max();
        double wanted = runs < fewest ? fewest
            : growth > 1 ? Math.Ceiling(runs * Math.Min(growth * Margin, mostGrowth))
            : runs;
        double affordable = Math.Floor(runs * stepBudget / Math.Max(1, stepsSpent));
        if (wanted > runs && affordable >= Math.Min(wanted, runs * LeastGrowth))
        {
            return ((long)Math.Min(wanted, affordable), null);
        }

        return (runs, measured.Length > 0 && measured.All(IsPrecise) ? AblationEnding.Precise
            : wanted > runs ? AblationEnding.BudgetSpent
            : AblationEnding.MoreRunsWouldNotHelp);
    }

    /// <summary>By what factor the runs must grow; at most 1 if there are enough.</summary>
    private static double GrowthNeeded(IContrast contrast)
    {
        if (contrast.InstanceCount == 1)
        {
            return double.IsFinite(contrast.HalfWidth) ? Math.Pow(contrast.HalfWidth / WantedHalfWidth, 2) : 0;
        }

        // Stopping as soon as a set's interval is narrow would pick the rounds in which the instances happen to agree.
        // So runs are added until their own share of it is half the wanted width, or is lost in that of the instances.
        double fromRuns = contrast.VarianceFromRuns * Math.Pow(Interval.StudentQuantile(contrast.InstanceCount - 1), 2);
        double whole = double.IsNaN(contrast.HalfWidth) ? double.PositiveInfinity : Math.Pow(contrast.HalfWidth, 2);
        return fromRuns / Math.Max(Math.Pow(WantedHalfWidth / 2, 2), NegligibleShare * whole);
    }
}
