using Flipwright.Experiments.Tuning;

namespace Flipwright.Authoring;

/// <summary>
/// Adds up the evidence of many races. One race cannot tell a tenth more or less, so designs chosen by the last race
/// alone would drift and not improve.
/// </summary>
internal static class Standings
{
    // Most changes make next to no difference, so a small gain in one race is mostly luck. A few make a large one,
    // more often for the worse.
    private const double SmallChange = 0.05;
    private const double LargeChange = 0.5;
    private const double HarmOfLargeChange = 0.25;
    private const double ChanceOfLargeChange = 0.3;
    private const double ChanceOfMisjudging = 0.03;

    private const double LeastRuns = 4;

    // A scale that is carried from race to race strays, so old runs must not outweigh new ones for ever.
    private const double MostRuns = 1000;

    // The pacers' own luck adds to that of a run.
    private const double VarianceOfRun = 1.4;
    private const double Caution = 0.5;

    // A run that stalls may never end. It is charged as so many runs, for as long as it is remembered.
    private const double RunsOfStall = 300;
    private const double MostWatchedInherited = 400;

    public static Standing OfRoot(Standing raced) =>
        raced with { Runs = Math.Clamp(raced.Runs / VarianceOfRun, LeastRuns, MostRuns) };

    /// <summary>The logarithm of its cost, stalls included.</summary>
    public static double Expected(Standing standing) =>
        standing.LogCost + Math.Log(1 + (RunsOfStall * standing.Stalls / Math.Max(1, standing.Watched)));

    /// <summary>The same, raised by what is unsure about it.</summary>
    public static double Cautious(Standing standing) => Expected(standing) + (Caution / Math.Sqrt(standing.Runs));

    /// <summary>What must be added to the standings in a race, to fit those that were known before it.</summary>
    public static double ShiftOf(IReadOnlyList<(Standing Known, Standing Raced)> field)
    {
        double WeightOf((Standing Known, Standing Raced) each) => 1 / ((1 / each.Known.Runs) + (1 / each.Raced.Runs));
        double total = field.Sum(WeightOf);
        return total > 0 ? field.Sum(each => WeightOf(each) * (each.Known.LogCost - each.Raced.LogCost)) / total : 0;
    }

    public static Standing After(Standing known, Standing raced, double shift)
    {
        Standing cost = raced.Runs == 0 ? known : Combine(
            raced with { LogCost = raced.LogCost + shift },
            new(1 - ChanceOfMisjudging, known.LogCost, 1 / known.Runs),
            new(ChanceOfMisjudging, known.LogCost, LargeChange * LargeChange));
        return cost with { Stalls = known.Stalls + raced.Stalls, Watched = known.Watched + raced.Watched };
    }

    /// <summary>A child stalls as often as its parent, until its own runs show otherwise.</summary>
    public static Standing OfChild(Standing parent, Standing raced, double shift)
    {
        Standing cost = Combine(
            raced with { LogCost = raced.LogCost + shift },
            new(1 - ChanceOfLargeChange, parent.LogCost, (1 / parent.Runs) + (SmallChange * SmallChange)),
            new(ChanceOfLargeChange, parent.LogCost + HarmOfLargeChange, LargeChange * LargeChange));
        double share = parent.Stalls == 0 ? 0 : Math.Min(1, MostWatchedInherited / parent.Watched);
        return cost with
        {
            Stalls = (share * parent.Stalls) + raced.Stalls,
            Watched = (share * parent.Watched) + raced.Watched,
        };
    }

    /// <summary>Bayes' rule for two cases, of which the mean and the variance together are kept.</summary>
    private static Standing Combine(Standing seen, Case near, Case far)
    {
        (near, far) = seen.Runs == 0 ? (near, far) : (near.Given(seen), far.Given(seen));
        double isFar = far.Weight + near.Weight > 0 ? far.Weight / (far.Weight + near.Weight) : 1;
        double between = isFar * (1 - isFar) * Math.Pow(far.Mean - near.Mean, 2);
        return new(
            double.Lerp(near.Mean, far.Mean, isFar),
            Math.Min(MostRuns, 1 / (double.Lerp(near.Variance, far.Variance, isFar) + between)));
    }

    /// <summary>A normal belief about a logarithm of cost, and how likely it is to be the right one.</summary>
    private readonly record struct Case(double Weight, double Mean, double Variance)
    {
        public Case Given(Standing seen)
        {
            (double surprise, double noise) = (seen.LogCost - Mean, VarianceOfRun / seen.Runs);
            double both = Variance + noise;
            return new(
                Weight * Math.Exp(-surprise * surprise / (2 * both)) / Math.Sqrt(both),
                Mean + (surprise * Variance / both),
                Variance * noise / both);
        }
    }
}
