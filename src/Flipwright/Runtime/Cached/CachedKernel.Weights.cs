using System.ComponentModel;
using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Flipwright.Runtime;

/// <summary>What kind of clause weights a loop keeps.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Weights
{
    None,
    Whole,

    /// <summary>Multiples of 2^−30. Sums of them are exact, so no score drifts however long the run.</summary>
    Real,
}

// Weights as raw whole numbers. The generated loop carries each change over to the scores that it keeps.
public abstract partial class CachedKernel<TShape, TMode>
{
    protected const double RealWeightUnit = 1.0 / RawPerRealWeight;
    private const long RawPerRealWeight = 1L << 30;

    /// <summary>The weight at which increases stop, so that no score overflows.</summary>
    private readonly long heaviest;

    private bool keepsOldWeights;

    /// <summary>A weight in raw units, rounded, and within the bounds of a weight.</summary>
    [MethodImpl(Inline)]
    protected long Raw(double weight) => double.ConvertToIntegerNative<long>(
        double.MinNative(double.MaxNative(weight * (weightUnit == 1 ? 1 : RawPerRealWeight) + 0.5, 0), heaviest));

    /// <summary>A raw weight multiplied. It is rounded up, so that the lightest weight can still grow.</summary>
    [MethodImpl(Inline)]
    protected long Multiplied(long weight, double factor) =>
        double.ConvertToIntegerNative<long>(
            double.MinNative(double.MaxNative(Math.Ceiling(weight * factor), 0), heaviest));

    [MethodImpl(Inline)]
    protected long Added(long weight, long amount) => weight + amount <= heaviest ? weight + amount : heaviest;

    /// <summary>Counts a change of the weights' sum.</summary>
    [MethodImpl(Inline)]
    protected void AddToTotal(long change)
    {
        totalWeight.Add(change);
        Debug.Assert(totalWeight.Exact >= 0, "No weight is negative.");
    }

    /// <summary>Sets every weight for a new try, unless the last try's are to be kept.</summary>
    protected void ResetWeights(long initial)
    {
        if (!keepsOldWeights)
        {
            weights.AsSpan(0, ClauseCount).Fill(initial);
            weightOffset = 0;
            totalWeight = new((Int128)initial * ClauseCount);
        }
    }

    /// <summary>Adds a share of the mean to every weight, by the shared offset, and gives the amount.</summary>
    protected long AddShareOfMean(double share)
    {
        long amount = Math.Min(Raw(share * MeanWeight), heaviest - weightOffset);
        weightOffset += amount;
        totalWeight = new(totalWeight.Exact + (Int128)amount * ClauseCount);
        return amount;
    }

    /// <summary>Carries a rise of every weight over to a weighted quantity, from its unweighted twin.</summary>
    [MethodImpl(Optimised)]
    protected void AddMultiple(Buffer<long> weighted, Buffer<int> plain, long amount)
    {
        // The slots come in multiples of 64, and those of no variable hold zeros.
        for (long first = 0, last = VariableCount; first <= last; first += Vector<int>.Count)
        {
            Vector.Widen(Vector.LoadUnsafe(ref plain[first]), out Vector<long> lower, out Vector<long> upper);
            (Vector.LoadUnsafe(ref weighted[first]) + lower * amount).StoreUnsafe(ref weighted[first]);
            (Vector.LoadUnsafe(ref weighted[first + Vector<long>.Count]) + upper * amount)
                .StoreUnsafe(ref weighted[first + Vector<long>.Count]);
        }
    }

    /// <summary>Divides all weights by the limit if a false clause weighs more, and says whether it did.</summary>
    [MethodImpl(Inline)]
    protected bool RescaleIfAbove(long rawLimit)
    {
        for (long place = 0; place < falseCount; place++)
        {
            if (weights[falseClauses[place]] + weightOffset > rawLimit)
            {
                MapWeights(1 / (rawLimit * weightUnit), 0, satisfiedOnly: false);
                return true;
            }
        }

        return false;
    }

    protected void PullToMean(double keep, bool satisfiedOnly) =>
        MapWeights(keep, Raw((1 - keep) * MeanWeight), satisfiedOnly);

    /// <summary>Room for weights that are worked out from the old ones before any of those is replaced.</summary>
    protected Buffer<long> ReserveWeights() => Memory.Reserve<long>(ClauseCount);

    [MethodImpl(Optimised)]
    protected void ReplaceWeights(Buffer<long> newWeights)
    {
        Int128 total = 0;
        for (long clause = 0; clause < ClauseCount; clause++)
        {
            total += weights[clause] = newWeights[clause];
        }

        (totalWeight, weightOffset) = (new(total), 0);
    }

    /// <summary>How much a transfer to a false clause moves.</summary>
    [MethodImpl(Inline)]
    protected long RawAmountOf(Transfer transfer, long receiver) => transfer.From.State == this
        ? Math.Min(
            Raw(transfer.Amount), Math.Min(RawWeightOf(transfer.From.Index), heaviest - RawWeightOf((int)receiver)))
        : 0;

    /// <summary>The clause that a transfer lowers. One that names no clause of this search moves nothing.</summary>
    [MethodImpl(Inline)]
    protected long DonorOf(Transfer transfer, long receiver) =>
        transfer.From.State == this ? transfer.From.Index : receiver;

    /// <summary>Lists the clauses that weigh more than they did at first.</summary>
    [MethodImpl(Optimised)]
    protected void ListHeavy(ref IndexSet heavy, long initial)
    {
        heavy.Clear();
        for (long clause = 0; clause < ClauseCount; clause++)
        {
            if (weights[clause] > initial)
            {
                heavy.AddIf(clause, true);
            }
        }
    }

    protected void CheckHeavy(in IndexSet heavy, long initial)
    {
        Expect("whether the set of heavy clauses is sound", Bit(heavy.IsSound()), 1);
        for (int clause = 0; clause < ClauseCount; clause++)
        {
            Expect("the heavy set's lack of clause", Bit(RawWeightOf(clause) > initial && !heavy.Holds(clause)), 0,
                clause);
        }
    }

    private protected override void ResetHistory(bool keepWeights)
    {
        base.ResetHistory(keepWeights);
        keepsOldWeights = keepWeights;
    }

    [MethodImpl(Optimised)]
    private void MapWeights(double factor, long addition, bool satisfiedOnly)
    {
        // The sum is kept in two halves, neither of which can overflow.
        (Vector<long> low, Vector<long> high) = (default, default);
        (Vector<long> offset, Vector<long> limit, Vector<long> extra) =
            (new(weightOffset), new(heaviest), new(addition));
        int clause = 0;
        for (int last = satisfiedOnly
            ? -1
            : ClauseCount - Vector<long>.Count; clause <= last; clause += Vector<long>.Count)
        {
            Vector<double> product =
                Vector.Ceiling(Vector.ConvertToDouble(Vector.LoadUnsafe(ref weights[clause]) + offset) * factor);
            Vector<double> bounded =
                Vector.MinNative(Vector.MaxNative(product, Vector<double>.Zero), new Vector<double>(heaviest));
            Vector<long> mapped = Vector.Min(Vector.ConvertToInt64Native(bounded) + extra, limit);
            mapped.StoreUnsafe(ref weights[clause]);
            (low, high) = (low + (mapped & new Vector<long>(uint.MaxValue)), high + (mapped >>> 32));
        }

        Int128 total = ((Int128)Vector.Sum(high) << 32) + Vector.Sum(low);
        for (; clause < ClauseCount; clause++)
        {
            long weight = weights[clause] + weightOffset;
            total += weights[clause] = satisfiedOnly && TallyOf(clause).IsFalse != 0
                ? weight
                : Added(Multiplied(weight, factor), addition);
        }

        (totalWeight, weightOffset) = (new(total), 0);
    }

    private void CheckWeights()
    {
        Int128 total = 0;
        for (int clause = 0; weights.Exists && clause < ClauseCount; clause++)
        {
            total += RawWeightOf(clause);
            Expect("whether the weight is out of bounds for clause",
                Bit((ulong)RawWeightOf(clause) > 3 * (ulong)heaviest), 0, clause);
        }

        Expect("the error in the sum of the weights", long.CreateSaturating(totalWeight.Exact - total), 0);
    }
}
