using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Flipwright.Runtime;

/// <summary>
/// Each literal's partners in binary clauses, as masks over blocks of 32 slots. Literals get their slots breadth-first
/// along those clauses, which puts those of one colour or one clique side by side.
/// </summary>
internal sealed class PartnerBlocks
{
    public const int BlockBits = 5;
    private const int InBlock = (1 << BlockBits) - 1;

    /// <summary>Each literal's slot.</summary>
    public readonly Buffer<int> Slots;

    /// <summary>The literal of each bit of each block's masks.</summary>
    public readonly Buffer<int> LiteralsOfBits;

    /// <summary>Where each literal's groups begin.</summary>
    public readonly Buffer<int> Starts;
    public readonly Buffer<Group> Groups;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PartnerBlocks(ClauseIndex index, Arena memory)
    {
        int literals = 2 * index.VariableCount + 2;
        (Slots, Starts) = (memory.Allocate<int>(literals), memory.Allocate<int>(literals + 1));
        LiteralsOfBits = memory.Allocate<int>(2L * index.VariableSlots);
        NumberBreadthFirst(index, literals);
        List<Group> groups = [];
        List<int> keys = [];
        for (int literal = 0; literal < literals; literal++)
        {
            keys.Clear();
            foreach (int clause in index.ClausesOf(literal))
            {
                if (index.LiteralsOf(clause) is [int first, int second])
                {
                    keys.Add(2 * BitOf(Slots[first ^ second ^ literal]) + (second == literal ? 1 : 0));
                }
            }

            keys.Sort();
            AddGroups(groups, CollectionsMarshal.AsSpan(keys));
            Starts[literal + 1] = groups.Count;
        }

        Groups = memory.Allocate<Group>(groups.Count);
        CollectionsMarshal.AsSpan(groups).CopyTo(Groups.AsSpan(0, groups.Count));
        PartnersPerGroup = 2.0 * index.BinaryCount / Math.Max(1, groups.Count);
    }

    public double PartnersPerGroup { get; }

    /// <summary>
    /// A slot's bit, counted through all blocks. A mask copied to every 32-bit lane of a vector has its low half in the
    /// even 16-bit lanes, and its high half in the odd ones.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int BitOf(int slot) => (slot & ~InBlock) | ((slot & InBlock) >> 1) | ((slot & 1) << (BlockBits - 1));

    /// <summary>A key is twice a partner's bit, plus 1 if it comes first in its clause.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddGroups(List<Group> groups, ReadOnlySpan<int> keys)
    {
        for (int place = 0; place < keys.Length;)
        {
            (int block, uint mask, uint leading) = (keys[place] >> (BlockBits + 1), 0, 0);

            // A repeated clause begins a group of its own.
            for (; place < keys.Length && keys[place] >> (BlockBits + 1) == block
                && mask >> (keys[place] >> 1) == 0; place++)
            {
                mask |= 1u << (keys[place] >> 1);
                leading |= (uint)(keys[place] & 1) << (keys[place] >> 1);
            }

            groups.Add(new Group(block, mask, leading));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void NumberBreadthFirst(ClauseIndex index, int literals)
    {
        (int numbered, int visited) = (0, 0);
        Slots.AsSpan(0, literals).Fill(-1);
        for (int root = 0; root < literals; root++)
        {
            for (Number(root); visited < numbered; visited++)
            {
                foreach (int clause in index.ClausesOf(LiteralsOfBits[BitOf(visited)]))
                {
                    if (index.LiteralsOf(clause) is [int first, int second])
                    {
                        Number(first);
                        Number(second);
                    }
                }
            }
        }

        void Number(int literal)
        {
            if (Slots[literal] < 0)
            {
                (Slots[literal], LiteralsOfBits[BitOf(numbered)]) = (numbered, literal);
                numbered++;
            }
        }
    }

    /// <summary>Some partners in one block, and those of them that stand first in their clauses.</summary>
    public readonly record struct Group(int Block, uint Mask, uint Leading);
}
