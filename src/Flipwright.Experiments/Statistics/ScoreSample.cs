using MathNet.Numerics.Statistics;

namespace Flipwright.Experiments.Statistics;

/// <summary>The costs that some runs on one instance ended with, and the MaxSAT Evaluation's scores for them.</summary>
internal sealed class ScoreSample
{
    /// <summary>What stands for a run that was never feasible. No cost is so high.</summary>
    private const ulong Infeasible = ulong.MaxValue;

    private readonly ulong[] costs;

    /// <param name="runs">Each run's cost, or null if it was never feasible.</param>
    /// <param name="bestKnown">In the units of the file.</param>
    /// <param name="decimals">The runs' costs are the file's times 10 to this power.</param>
    public ScoreSample(IEnumerable<ulong?> runs, decimal? bestKnown, int decimals)
    {
        costs = [.. runs.Select(cost => cost ?? Infeasible).Order()];
        double[] scores = [.. costs.Select(cost => ScoreOf(cost == Infeasible ? null : cost, bestKnown, decimals))];

        // Equal runs must have equal means, however many there are.
        Mean = costs[0] == costs[^1] ? scores[0] : scores.Average();
        Variance = Runs < 2 ? double.PositiveInfinity : costs[0] == costs[^1] ? 0 : scores.Variance();
    }

    public int Runs => costs.Length;

    public double Mean { get; }

    public double Variance { get; }

    public static double ScoreOf(ulong? cost, decimal? bestKnown, int decimals) =>
        cost is { } known ? (1 + (double)bestKnown!.Value) / (1 + (double)CostTally.InFileUnits(known, decimals)) : 0;

    /// <summary>The rank-sum test, on exact costs: scores can round two of them to one.</summary>
    public RankSum RanksAgainst(ScoreSample other)
    {
        (int own, int others, double lead, double squares) = (0, 0, 0, 0);
        double all = Runs + other.Runs;
        while (own + others < all)
        {
            (int ownBefore, int lower) = (own, own + others);
            ulong cost = Math.Min(CostAt(own), other.CostAt(others));
            (own, others) = (PlaceAfter(cost, own), other.PlaceAfter(cost, others));

            // The runs that cost more, less those that cost less.
            double surplus = all - (own + others) - lower;
            lead += (own - ownBefore) * surplus;
            squares += (own + others - lower) * surplus * surplus;
        }

        double pairs = (double)Runs * other.Runs;
        return new(lead, pairs * squares / (all * (all - 1)), pairs);
    }

    private ulong CostAt(int place) => place < Runs ? costs[place] : Infeasible;

    private int PlaceAfter(ulong cost, int place)
    {
        while (place < Runs && costs[place] == cost)
        {
            place++;
        }

        return place;
    }
}
