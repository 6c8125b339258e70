using Flipwright.Experiments.Statistics;

namespace Flipwright.Authoring;

/// <summary>
/// As <see cref="Contrast"/>, for scores. Its precision is that of the superiority, whose scale is the same everywhere.
/// </summary>
internal sealed class ScoreContrast : IContrast
{
    private readonly ScoreComparison[] instances;

    /// <param name="instances">On each instance, a comparison for each mix of the other rules.</param>
    public ScoreContrast(IEnumerable<ScoreComparison[]> instances)
    {
        this.instances = [.. instances.Where(mixes => mixes.Length > 0).Select(ScoreComparison.Average)];
        Comparison = InstanceCount == 0 ? null : ScoreComparison.Combine(this.instances);
    }

    public int InstanceCount => instances.Length;

    /// <summary>Without correction for other contrasts; null without runs.</summary>
    public ScoreComparison? Comparison { get; }

    public double HalfWidth => Comparison!.Lead.HalfWidth;

    public double VarianceFromRuns => instances.Sum(each => each.Lead.Variance) / InstanceCount / InstanceCount;

    /// <summary>The comparisons, corrected so that the chance of any false verdict among them is at most 5%.</summary>
    public static ScoreComparison?[] CompareTogether(IReadOnlyList<ScoreContrast> contrasts)
    {
        var corrected = new Queue<ScoreComparison>(ScoreComparison.Adjust(
            [.. contrasts.Select(each => each.Comparison).OfType<ScoreComparison>()], MultipleTests.Holm));
        return [.. contrasts.Select(each => each.Comparison is null ? null : corrected.Dequeue())];
    }
}
