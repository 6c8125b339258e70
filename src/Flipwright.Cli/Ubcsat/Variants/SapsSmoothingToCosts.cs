using Flipwright.Algorithms;

namespace Flipwright.Cli.Ubcsat;

/// <remarks>
/// Its weights are never divided, and so outgrow any bound. They are therefore held in a unit that grows with them,
/// and the costs and the least gain are converted to that unit.
/// </remarks>
[Algorithm("saps-wsmooth", Summary = "SAPS whose weights begin as the clauses' costs, and are smoothed back to them.")]
[Weighting(
    Increase.Multiply, By = nameof(Alpha), Initial = nameof(FirstScale), RescaleAbove = double.PositiveInfinity)]
internal sealed partial class SapsSmoothingToCosts : Saps
{
    private const double LeastGain = 0.1;
    private const double MostMeanWeight = 1024;
    private const int WeightFractionBits = 30;

    /// <summary>The weight that stands for a cost of 1.</summary>
    private double scale;
    private double shrinkage;

    private static double FirstScale(SearchState state) => Math.ScaleB(
        1, Math.Clamp(Math.ILogB(MostMeanWeight / state.Formula.MeanCost), -WeightFractionBits, 0));

    [Score]
    private double Merit(Candidate v) => v.WeightedScore - LeastGain * scale;

    [Smoothing(Probability = nameof(Ps), Timing = Timing.BeforeIncrease)]
    private double Smooth(Clause clause, SearchState state)
    {
        shrinkage = Math.Min(1, MostMeanWeight / state.MeanWeight);
        return shrinkage * (Rho * clause.Weight + (1 - Rho) * scale * clause.Cost);
    }

    [OnStart]
    private void Reset(SearchState state) => scale = FirstScale(state);

    [OnSmooth]
    private void Rescale() => scale *= shrinkage;
}
