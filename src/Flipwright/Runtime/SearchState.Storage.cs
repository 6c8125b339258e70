using System.Runtime.CompilerServices;
using Flipwright.Runtime;

namespace Flipwright;

// The state that generated loops write and the views read, whatever the layout.
public abstract partial class SearchState
{
    internal const long Certain = LoopConstants.Certain;

    protected readonly Buffer<byte> values;
    protected long steps;
    protected long flips;
    protected long falseCount;
    protected Buffer<int> falseClauses;
    protected Buffer<long> lastFlips;
    protected Buffer<long> flipCounts;

    /// <summary>
    /// A clause weighs (weights[clause] + weightOffset) · weightUnit. Whole numbers keep every sum exact.
    /// </summary>
    protected Buffer<long> weights;
    protected long weightOffset;

    /// <summary>
    /// Where there are tallies, tallySigns[clause · tallyStride] is negative just if the clause is false.
    /// </summary>
    private protected Buffer<int> tallySigns;
    private protected long tallyStride;

    private protected double weightUnit = 1;
    private protected WeightTotal totalWeight;
    private protected long fewestFalse;
    private protected FastRandom random;
    private protected RandomAudit? audit;

    private protected Activity activity;

    /// <summary>Whose code the search is running.</summary>
    private protected enum Activity
    {
        None,
        Rules,
        Observers,
    }

    internal ClauseIndex Index { get; }

    protected Arena Memory { get; } = new();

    /// <summary>
    /// Whether there can be no audit. In a method inlined into a loop it is a constant, which removes the audit's
    /// calls.
    /// </summary>
    private protected abstract bool IsPlain { get; }

    /// <summary>A probability as a bound on a draw.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static long Odds(double probability) =>
        double.ConvertToIntegerNative<long>(double.MinNative(probability, 1) * Certain);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double WeightOf(int clause) => RawWeightOf(clause) * weightUnit;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool IsSatisfied(int clause) =>
        tallyStride != 0 ? tallySigns[clause * tallyStride] >= 0 : HasTrueLiteral(clause);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool HasTrueLiteral(int clause)
    {
        for (int at = Index.Starts[clause], end = Index.Starts[clause + 1]; at < end; at++)
        {
            if (Truth(Index.Literals[at]) != 0)
            {
                return true;
            }
        }

        return false;
    }

    internal int CountTrueLiterals(int clause)
    {
        int count = 0;
        for (int at = Index.Starts[clause], end = Index.Starts[clause + 1]; at < end; at++)
        {
            count += Truth(Index.Literals[at]);
        }

        return count;
    }

    /// <summary>1 for a true literal, 0 for a false one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected int Truth(long literal) => values[literal >> 1] ^ ((int)literal & 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private protected long RawWeightOf(int clause) => weights.Exists ? weights[clause] + weightOffset : 1;

    /// <summary>What flipping a variable would do, from the assignment and the weights alone.</summary>
    private protected Effect Recount(int variable)
    {
        Effect effect = default;
        int falseLiteral = 2 * variable + values[variable];
        foreach (Clause clause in ClauseSequence.Holding(this, falseLiteral))
        {
            if (!HasTrueLiteral(clause.Index))
            {
                effect.Make++;
                effect.WeightedMake += RawWeightOf(clause.Index);
            }
        }

        foreach (Clause clause in ClauseSequence.Holding(this, falseLiteral ^ 1))
        {
            if (clause.TrueLiterals == 1)
            {
                effect.Break++;
                effect.WeightedBreak += RawWeightOf(clause.Index);
            }
        }

        return effect;
    }

    private protected virtual int FindFalseClause(int place)
    {
        int clause = 0;
        while (IsSatisfied(clause) || place-- > 0)
        {
            clause++;
        }

        return clause;
    }

    private protected record struct Effect(int Break, int Make, long WeightedBreak, long WeightedMake);
}
