namespace Flipwright.Experiments.Tuning;

/// <summary>What is known of a setting's cost.</summary>
/// <param name="LogCost">The logarithm of its ratio to some reference.</param>
/// <param name="Runs">How many runs that rests on. Run lengths vary so that its variance is about the inverse.</param>
internal readonly record struct Standing(double LogCost, double Runs)
{
    /// <summary>How many runs have stalled, of the <see cref="Watched"/>.</summary>
    public double Stalls { get; init; }

    public double Watched { get; init; }
}
