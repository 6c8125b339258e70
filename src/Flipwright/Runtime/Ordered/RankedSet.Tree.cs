using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Flipwright.Runtime;

// The tree over the slots. A node holds the best rank below it, which children have it, and how many candidates do.
public sealed partial class RankedSet
{
    private const int ChildBits = 6;
    private const int Lanes = 8;

    /// <summary>The slots, then the blocks of 64 of them, and so on up to a single node.</summary>
    private readonly Level[] levels;
    private readonly Level leaves;
    private readonly Level blocks;
    private readonly int tallest;

    /// <summary>The level whose first node covers all members, as of the last <see cref="Settle"/>.</summary>
    private int height = 1;

    /// <summary>How many candidates are level with the best, as of the last <see cref="Settle"/>.</summary>
    public long Ties { get; private set; }

    /// <summary>Whether the best's packed key was too large to be exact, as of the last <see cref="Settle"/>.</summary>
    public bool IsKeyCutOff => Rank.IsKeyCutOff(levels[height].First[0]);

    /// <summary>Brings the tree up to date, and says whether there is a candidate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Settle()
    {
        if (count >> ChildBits != 0)
        {
            return SettleTall();
        }

        height = 1;
        if (blocks.Best[0] == 0)
        {
            SummariseBlock(0);
        }

        Ties = blocks.Counts[0];
        return blocks.First[0] != Rank.Absent;
    }

    /// <summary>One of the best candidates, by its number from 0 to <see cref="Ties"/> − 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Find(long number)
    {
        long node = 0;
        for (int level = height; level > 1; level--)
        {
            node = Descend(level, node, ref number);
        }

        ulong best = blocks.Best[node];
        node <<= ChildBits;
        if ((ownShape & RankShape.Copies) == 0)
        {
            long slot = node + Bits.PlaceOfSetBit(best, number);
            return (ownShape & RankShape.AllVariables) != 0 ? slot : members[slot];
        }

        while ((number -= leaves.Counts[node + BitOperations.TrailingZeroCount(best)]) >= 0)
        {
            best &= best - 1;
        }

        return members[node + BitOperations.TrailingZeroCount(best)];
    }

    /// <summary>Lists the best candidates, each as often as it counts, and gives their number.</summary>
    public long ListBest(Buffer<int> list) => ListBest(height, 0, list, 0);

    /// <summary>Lists, once each, all that have the best merit, whatever their keys, and gives their number.</summary>
    public long ListLevel(Buffer<int> list)
    {
        long best = levels[height].First[0];
        return ListLevel(height, 0, (ownShape & RankShape.Packed) != 0 ? Rank.WithLeastKey(best) : best, list, 0);
    }

    private static Level[] NewLevels(Arena memory, int variables, RankShape shape)
    {
        List<Level> all = [new Level(memory, variables, shape, isLeaves: true)];
        for (long last = variables; all.Count == 1 || last > 0;)
        {
            all.Add(new Level(memory, last >>= ChildBits, shape, isLeaves: false));
        }

        return [.. all];
    }

    /// <summary>
    /// Gives a slot its rank and updates its block. A block that loses its last best member keeps its rank as a bound,
    /// and is summed up anew when that is needed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Write(long slot, Rank rank, RankShape shape)
    {
        if ((shape & RankShape.First) == 0)
        {
            return;
        }

        // Most changes are far from the best, before and after.
        long block = slot >> ChildBits, first = blocks.First[block];
        ulong before = blocks.Best[block];
        long oldCopies = (shape & RankShape.Copies) != 0 ? leaves.Counts[slot] : 1;
        leaves.Store(slot, rank, shape);
        long isNear = (shape & RankShape.Second) != 0
            ? Bits.Of(rank.First > first)
                | (Bits.Of(rank.First == first) & Bits.Of(rank.Second >= blocks.Second[block]))
            : Bits.Of(rank.First >= first);
        if ((((long)(before >> (int)slot) & 1) | isNear) == 0)
        {
            return;
        }

        long isAbove = Bits.Of(rank.First > first), isLevel = Bits.Of(rank.First == first);
        blocks.First[block] = first ^ ((first ^ rank.First) & -isAbove);
        if ((shape & RankShape.Second) != 0)
        {
            long second = blocks.Second[block];
            isAbove |= isLevel & Bits.Of(rank.Second > second);
            isLevel &= Bits.Of(rank.Second == second);
            blocks.Second[block] = second ^ ((second ^ rank.Second) & -isAbove);
        }

        if ((shape & RankShape.Third) != 0)
        {
            long third = blocks.Third[block];
            isAbove |= isLevel & Bits.Of(rank.Third > third);
            isLevel &= Bits.Of(rank.Third == third);
            blocks.Third[block] = third ^ ((third ^ rank.Third) & -isAbove);
        }

        long wasBest = (long)(before >> (int)slot) & 1, isBest = isAbove | isLevel;
        ulong leaders = (before & (ulong)(isAbove - 1) & ~(1UL << (int)slot)) | ((ulong)isBest << (int)slot);
        blocks.Best[block] = leaders;
        if ((shape & RankShape.Copies) != 0)
        {
            long others = blocks.Counts[block] - (oldCopies & -wasBest);
            blocks.Counts[block] = (others & (isAbove - 1)) + (rank.Copies & -isBest);
        }
        else
        {
            blocks.Counts[block] = BitOperations.PopCount(leaders);
        }

        blocks.Stale[block >> ChildBits] |= (ulong)Bits.Of(leaders == 0) << (int)block;
        for (int level = 2; level < tallest; level++)
        {
            // A node needs no new summary for what stays below its best.
            block >>= ChildBits;
            long best = levels[level].First[block];
            levels[level].Stale[block >> ChildBits] |= (ulong)Bits.Of(first >= best | rank.First >= best) << (int)block;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool SettleTall()
    {
        height = BitOperations.Log2((ulong)count) / ChildBits + 1;
        SettleNode(height, 0);
        Ties = levels[height].Counts[0];
        return levels[height].First[0] != Rank.Absent;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SettleNode(int level, long node)
    {
        ref readonly Level children = ref levels[level - 1];
        for (ulong stale = children.Stale[node]; stale != 0; stale &= stale - 1)
        {
            long child = (node << ChildBits) + BitOperations.TrailingZeroCount(stale);
            if (level == 2)
            {
                SummariseBlock(child);
            }
            else
            {
                SettleNode(level - 1, child);
            }
        }

        children.Stale[node] = 0;
        ref readonly Level parents = ref levels[level];
        long first = node << ChildBits, length = ChildrenOf(level, node);
        ulong best = Summarise(parents, node, children, length);

        // Each lane's share of the best candidates, as running sums, lets Descend find its way without a search.
        Vector512<long> inLanes = Children.SumsByLane(ref children.Counts[first], length, best);
        Vector512<long> upTo = Bits.RunningSums(inLanes.AsUInt64()).AsInt64();
        upTo.StoreUnsafe(ref parents.UpToLane[2 * Lanes * node + Lanes]);
        parents.Counts[node] = upTo[Lanes - 1];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SummariseBlock(long block)
    {
        ulong best = Summarise(blocks, block, leaves, ChildrenOf(1, block));
        long candidates = BitOperations.PopCount(best);
        if ((ownShape & RankShape.Copies) != 0)
        {
            for (candidates = 0; best != 0; best &= best - 1)
            {
                candidates += leaves.Counts[(block << ChildBits) + BitOperations.TrailingZeroCount(best)];
            }
        }

        blocks.Counts[block] = candidates;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Summarise(in Level parents, long node, in Level children, long length)
    {
        long first = node << ChildBits;
        ulong best = Children.Highest(ref children.First[first], length, out parents.First[node]);
        if ((ownShape & RankShape.Second) != 0)
        {
            best = Children.Highest(ref children.Second[first], length, best, out parents.Second[node]);
        }

        if ((ownShape & RankShape.Third) != 0)
        {
            best = Children.Highest(ref children.Third[first], length, best, out parents.Third[node]);
        }

        return parents.Best[node] = best;
    }

    /// <summary>How many of a node's children may hold members; at least one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long ChildrenOf(int level, long node) =>
        Bits.Max(1, Bits.Min(1 << ChildBits, (count >> (ChildBits * (level - 1))) - (node << ChildBits) + 1));

    /// <summary>The child that holds a node's best candidate of this number, and its number there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Descend(int level, long node, ref long number)
    {
        ref readonly Level parents = ref levels[level];
        Buffer<long> upTo = parents.UpToLane.From(2 * Lanes * node + Lanes), counts = levels[level - 1].Counts;
        Vector512<long> isBefore =
            Vector512.LessThanOrEqual(Vector512.LoadUnsafe(ref upTo[0]), Vector512.Create(number));
        long lane = BitOperations.PopCount(isBefore.ExtractMostSignificantBits());
        long first = (node << ChildBits) + lane, child = first, left = number - upTo[lane - 1], beyond = ~left;
        ulong best = parents.Best[node] >> (int)lane;
        for (long at = 0, last = ChildrenOf(level, node) - Lanes; at < last; at += Lanes)
        {
            long share = counts[first + at] & -(long)((best >> (int)at) & 1);
            long isPassed = (beyond += share) >> 63;
            left -= share & isPassed;
            child += Lanes & isPassed;
        }

        number = left;
        return child;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long ListBest(int level, long node, Buffer<int> list, long length)
    {
        for (ulong best = levels[level].Best[node]; best != 0; best &= best - 1)
        {
            long child = (node << ChildBits) + BitOperations.TrailingZeroCount(best);
            length = level > 1
                ? ListBest(level - 1, child, list, length)
                : length + Leaders.Repeat(list, length, members[child], leaves.RankAt(child, ownShape).Copies);
        }

        return length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long ListLevel(int level, long node, long least, Buffer<int> list, long length)
    {
        Buffer<long> firsts = levels[level - 1].First;
        for (long child = node << ChildBits, end = child + ChildrenOf(level, node); child < end; child++)
        {
            if (level == 1)
            {
                list[length] = members[child];
                length += Bits.Of(firsts[child] >= least);
            }
            else if (firsts[child] >= least)
            {
                length = ListLevel(level - 1, child, least, list, length);
            }
        }

        return length;
    }

    /// <summary>Whether each block that has not lost its best knows just which of its members those are.</summary>
    private bool BlocksAreSound()
    {
        (long, long, long) Key(in Level level, long at) =>
            level.RankAt(at, ownShape) is var rank ? (rank.First, rank.Second, rank.Third) : default;

        for (long slot = 1; slot <= variables; slot++)
        {
            long block = slot >> ChildBits;
            int order = Key(leaves, slot).CompareTo(Key(blocks, block));
            bool isMarked = ((blocks.Best[block] >> (int)slot) & 1) != 0;
            if (leaves.First[slot] != Rank.Absent && (slot > count || order > 0 || isMarked != (order == 0)))
            {
                return false;
            }
        }

        return true;
    }
}
