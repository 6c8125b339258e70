using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Flipwright.Runtime;

/// <summary>
/// For each literal, the number of its clauses in which no other literal is true. That is its variable's break while
/// it is true, and the make while it is false. A flip moves the counts of its partners in binary clauses by a vector
/// for each block of them; only longer clauses have tallies, which name a literal's slot in place of a variable.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract partial class BlockKernel<TShape, TMode> : Kernel<TShape, TMode>
    where TShape : struct, IShape
    where TMode : struct, IMode
{
    private readonly PartnerBlocks blocks;
    private readonly OtherClauses others;
    private readonly Tallies<TShape> tallies;
    private readonly Buffer<ushort> counts;
    private readonly Buffer<int> trueSlots;
    private readonly Buffer<int> falseSlots;

    /// <summary>For each block, a mask of the false literals.</summary>
    private readonly Buffer<uint> falseMasks;

    protected BlockKernel(SearchSetup setup, History history)
        : base(setup, history, setup.Index.Others)
    {
        (blocks, others) = (Index.Blocks, Index.Others);
        (listed, places) = (Memory.Reserve<int>(ClauseCount), Memory.Reserve<int>(ClauseCount));
        links = Memory.Reserve<Link>(2L * ClauseCount + SlotCount).From(SlotCount);
        freed = Memory.Reserve<int>(Index.BinaryCount);
        tallies = new Tallies<TShape>(Memory, others.Count, SlotCount);
        counts = Memory.Allocate<ushort>(SlotCount);
        falseMasks = Memory.Allocate<uint>(SlotCount >> PartnerBlocks.BlockBits);
        (trueSlots, falseSlots) = (PerVariable<int>(), PerVariable<int>());
    }

    protected LiteralCounts KeptBreaks => new(counts, trueSlots);

    protected LiteralCounts KeptMakes => new(counts, falseSlots);

    protected LiteralScores KeptScores => new(counts, trueSlots, falseSlots);

    /// <summary>Whether a false clause that is not binary counts for its literals, which only a make needs.</summary>
    protected abstract bool CountsMakes { get; }

    private int SlotCount => 2 * Index.VariableSlots;

    public override void CheckState()
    {
        base.CheckState();
        CheckList();
        for (int variable = 1; variable <= VariableCount; variable++)
        {
            Effect effect = Recount(variable);
            Expect("the Break of variable", KeptBreaks[variable], effect.Break, variable);
            Expect("the Make of variable", CountsMakes ? KeptMakes[variable] : effect.Make, effect.Make, variable);
        }
    }

    [MethodImpl(Optimised)]
    protected override void Rebuild()
    {
        ClearList();
        tallies.Clear(others.Count);
        counts.AsSpan(0, SlotCount).Clear();
        falseMasks.AsSpan(0, SlotCount >> PartnerBlocks.BlockBits).Clear();

        // Literals are made false one by one, so a false binary clause is met once: at its second literal.
        for (long variable = 1; variable <= VariableCount; variable++)
        {
            long falling = FalseLiteralOf(variable), rising = falling ^ 1;
            (trueSlots[variable], falseSlots[variable]) = (blocks.Slots[rising], blocks.Slots[falling]);
            ToggleFalse(falseSlots[variable]);
            RaisePartners(falling);
            for (long at = others.OccurrenceStarts[rising]; at < others.OccurrenceStarts[rising + 1]; at++)
            {
                tallies.Add(others.Occurrences[at], tallies.KeyOf(trueSlots[variable]));
            }
        }

        for (long clause = 0; clause < others.Count; clause++)
        {
            Tally<TShape> tally = tallies[clause];
            counts[tally.Variable] += (ushort)tally.IsCritical;
            if (tally.IsFalse != 0)
            {
                List(clause);
                CountMakes(clause, CountsMakes ? 1 : 0);
            }
        }
    }

    [MethodImpl(Inline)]
    protected void FlipClauses(long variable, bool countsMakes)
    {
        long rising = FalseLiteralOf(variable), falling = rising ^ 1;
        int risingSlot = falseSlots[variable], fallingSlot = trueSlots[variable];
        values[variable] ^= 1;
        (trueSlots[variable], falseSlots[variable]) = (risingSlot, fallingSlot);
        ToggleFalse(risingSlot);
        ToggleFalse(fallingSlot);
        LowerPartners(rising);
        RaisePartners(falling);
        UnlistPairsOf(rising);
        (Buffer<int> starts, Buffer<int> clauses) = (others.OccurrenceStarts, others.Occurrences);
        for (long at = starts[rising], end = starts[rising + 1]; at < end; at++)
        {
            Tally<TShape> tally = tallies.Add(clauses[at], tallies.KeyOf(risingSlot));
            counts[tally.Variable] -= (ushort)tally.IsCritical;
            if (tally.IsFalse != 0)
            {
                Unlist(clauses[at]);
                CountChange(clauses[at], risingSlot, -1, countsMakes);
            }
        }

        for (long at = starts[falling], end = starts[falling + 1]; at < end; at++)
        {
            Tally<TShape> tally = tallies.Remove(clauses[at], tallies.KeyOf(fallingSlot));
            counts[tally.Variable] += (ushort)tally.IsCritical;
            if (tally.IsFalse != 0)
            {
                List(clauses[at]);
                CountChange(clauses[at], fallingSlot, +1, countsMakes);
            }
        }
    }

    /// <summary>All ones in the lanes of a group's partners.</summary>
    [MethodImpl(Inline)]
    private static Vector512<ushort> LanesOf(uint mask)
    {
        Vector512<ushort> bits = Vector512.Create(
            0x1_0001u, 0x2_0002, 0x4_0004, 0x8_0008, 0x10_0010, 0x20_0020, 0x40_0040, 0x80_0080, 0x100_0100, 0x200_0200,
            0x400_0400, 0x800_0800, 0x1000_1000, 0x2000_2000, 0x4000_4000, 0x8000_8000).AsUInt16();
        return Vector512.Equals(Vector512.Create(mask).AsUInt16() & bits, bits);
    }

    [MethodImpl(Inline)]
    private void ToggleFalse(int slot) =>
        falseMasks[slot >> PartnerBlocks.BlockBits] ^= 1u << PartnerBlocks.BitOf(slot);

    /// <summary>
    /// A clause has become false (+1) or true (−1), and so stops or starts being critical for a slot.
    /// </summary>
    [MethodImpl(Inline)]
    private void CountChange(long clause, int slot, int change, bool countsMakes)
    {
        counts[slot] -= (ushort)change;
        if (countsMakes)
        {
            CountMakes(clause, change);
        }
    }

    [MethodImpl(Inline)]
    private void CountMakes(long clause, int change)
    {
        (Buffer<ushort> kept, Buffer<int> slots, Buffer<int> members) = (counts, blocks.Slots, literals);
        for (long at = StartOf(clause), end = at + LengthOf(clause); at < end; at++)
        {
            kept[slots[members[at]]] += (ushort)change;
        }
    }

    [MethodImpl(Inline)]
    private void LowerPartners(long literal)
    {
        (Buffer<PartnerBlocks.Group> groups, Buffer<ushort> kept) = (blocks.Groups, counts);
        for (long at = blocks.Starts[literal], end = blocks.Starts[literal + 1]; at < end; at++)
        {
            ref ushort first = ref kept[(long)groups[at].Block << PartnerBlocks.BlockBits];
            (Vector512.LoadUnsafe(ref first) + LanesOf(groups[at].Mask)).StoreUnsafe(ref first);
        }
    }

    /// <summary>Raises the counts of a false literal's partners, and lists its clauses with the false ones.</summary>
    [MethodImpl(Inline)]
    private void RaisePartners(long literal)
    {
        (Buffer<PartnerBlocks.Group> groups, Buffer<ushort> kept) = (blocks.Groups, counts);
        for (long at = blocks.Starts[literal], end = blocks.Starts[literal + 1]; at < end; at++)
        {
            ref PartnerBlocks.Group group = ref groups[at];
            long block = (long)group.Block << PartnerBlocks.BlockBits;
            (Vector512.LoadUnsafe(ref kept[block]) - LanesOf(group.Mask)).StoreUnsafe(ref kept[block]);
            for (uint hits = group.Mask & falseMasks[group.Block]; hits != 0; hits &= hits - 1)
            {
                int bit = BitOperations.TrailingZeroCount(hits), partner = blocks.LiteralsOfBits[block + bit];
                int swap = (partner ^ (int)literal) & -(int)((group.Leading >> bit) & 1);
                ListPair((int)literal ^ swap, partner ^ swap);
            }
        }
    }
}
