using MathNet.Numerics.Statistics;

namespace Flipwright.Experiments.Statistics;

/// <summary>An estimate that is about normal, with Student's interval and test against 0.</summary>
internal readonly record struct MeanEstimate(double Value, double Variance, int DegreesOfFreedom)
{
    public double HalfWidth => DegreesOfFreedom < 1 || !double.IsFinite(Variance)
        ? double.PositiveInfinity
        : Interval.StudentQuantile(DegreesOfFreedom) * Math.Sqrt(Variance);

    /// <summary>Two-sided.</summary>
    public double PValue => new LogRatio(Value, Variance, DegreesOfFreedom).PValue;

    /// <summary>The mean of just these, uncertain only by the spread of their runs.</summary>
    public static MeanEstimate OfThese(IReadOnlyList<MeanEstimate> parts) => new(
        parts.Average(part => part.Value),
        parts.Sum(part => part.Variance) / parts.Count / parts.Count,
        (int)Math.Min(int.MaxValue, parts.Sum(part => (long)part.DegreesOfFreedom)));

    /// <summary>The mean over all instances of the kind that these were drawn from: each counts once.</summary>
    public static MeanEstimate OverInstances(IReadOnlyList<MeanEstimate> instances)
    {
        (double mean, double variance) = instances.Select(instance => instance.Value).MeanVariance();
        MeanEstimate between = new(mean, variance / instances.Count, instances.Count - 1);

        // The spread of the instances includes that of the runs, unless the instances happen to agree.
        MeanEstimate within = OfThese(instances);
        within = within with { DegreesOfFreedom = Math.Max(within.DegreesOfFreedom, between.DegreesOfFreedom) };
        return double.IsFinite(within.HalfWidth) && within.HalfWidth > between.HalfWidth ? within : between;
    }

    /// <summary>The interval, within the values that the quantity can have.</summary>
    public Interval Within(double low, double high) =>
        new(Math.Max(low, Value - HalfWidth), Math.Min(high, Value + HalfWidth));
}
