using Flipwright.Experiments.Statistics;

namespace Flipwright.Authoring;

/// <summary>The runs with and without one swap: on each instance, a pair for each mix of the other rules.</summary>
internal sealed class Contrast : IContrast
{
    private readonly (RunDistribution Swapped, RunDistribution Kept)[][] instances;

    public Contrast(IEnumerable<IEnumerable<(RunDistribution Swapped, RunDistribution Kept)>> instances)
    {
        this.instances = [.. instances.Select(mixes => mixes.ToArray()).Where(mixes => mixes.Length > 0)];

        // The mixes on one instance share its quirks, so they are averaged first, and the instance counts once.
        Comparison = InstanceCount == 0 ? null : Comparison.Combine([.. this.instances.Select(mixes =>
            Comparison.Average([.. mixes.Select(pair => Comparison.Of(pair.Swapped, pair.Kept))]))]);
    }

    public int InstanceCount => instances.Length;

    /// <summary>Without correction for other contrasts; null without runs.</summary>
    public Comparison? Comparison { get; }

    /// <summary>The logarithm of the factor by which the interval reaches to either side.</summary>
    public double HalfWidth => Math.Log(Comparison!.RatioInterval.High / Comparison.RatioInterval.Low) / 2;

    /// <summary>
    /// The part of the log ratio's variance that comes from the runs, and so falls as they are added.
    /// Runs of which none is solved give a bound and no variance.
    /// </summary>
    public double VarianceFromRuns => instances.Sum(mixes => mixes
        .SelectMany(pair => new[] { pair.Swapped.VarianceOfLogExpectedCost, pair.Kept.VarianceOfLogExpectedCost })
        .Where(double.IsFinite)
        .Sum() / mixes.Length / mixes.Length) / InstanceCount / InstanceCount;

    /// <summary>The comparisons, corrected so that the chance of any false verdict among them is at most 5%.</summary>
    public static Comparison?[] CompareTogether(IReadOnlyList<Contrast> contrasts)
    {
        var corrected = new Queue<Comparison>(
            Comparison.CorrectTogether([.. contrasts.Select(each => each.Comparison).OfType<Comparison>()]));
        return [.. contrasts.Select(each => each.Comparison is null ? null : corrected.Dequeue())];
    }
}
