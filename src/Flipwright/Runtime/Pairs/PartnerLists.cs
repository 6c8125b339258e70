using System.Runtime.CompilerServices;

namespace Flipwright.Runtime;

/// <summary>
/// Each literal's clauses in two lists: the binary ones, each with its other literal, the partner; and the rest.
/// </summary>
internal sealed class PartnerLists
{
    /// <summary>Where each literal's entries begin.</summary>
    public readonly Buffer<int> Starts;
    public readonly Buffer<Entry> Entries;

    /// <summary>Each entry's partner, in 16 bits if the literals are so few, and else in 32.</summary>
    public readonly Buffer<ushort> NarrowPartners;
    public readonly Buffer<int> WidePartners;

    /// <summary>Two entries for each clause. Those of a clause that is not binary are the one past the last.</summary>
    public readonly Buffer<int> EntriesOfClause;

    public readonly Buffer<int> OtherStarts;
    public readonly Buffer<int> OtherClauses;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PartnerLists(ClauseIndex index, Arena memory)
    {
        int literals = 2 * index.VariableCount + 2;
        Count = 2 * index.BinaryCount;
        (Starts, OtherStarts) = (memory.Allocate<int>(literals + 1), memory.Allocate<int>(literals + 1));
        Entries = memory.Allocate<Entry>(Count);
        NarrowPartners = AreNarrow(index) ? memory.Allocate<ushort>(Count) : default;
        WidePartners = AreNarrow(index) ? default : memory.Allocate<int>(Count);
        OtherClauses = memory.Allocate<int>(index.LiteralCount - Count);
        EntriesOfClause = memory.Allocate<int>(2L * index.ClauseCount);
        EntriesOfClause.AsSpan(0, 2L * index.ClauseCount).Fill(Count);
        (int entry, int other) = (0, 0);
        for (int literal = 0; literal < literals; literal++)
        {
            foreach (int clause in index.ClausesOf(literal))
            {
                if (index.LiteralsOf(clause) is not [int first, int second])
                {
                    OtherClauses[other++] = clause;
                    continue;
                }

                if (NarrowPartners.Exists)
                {
                    NarrowPartners[entry] = (ushort)(first ^ second ^ literal);
                }
                else
                {
                    WidePartners[entry] = first ^ second ^ literal;
                }

                Entries[entry] = new Entry(clause, index.Starts[clause]);
                EntriesOfClause[2L * clause + Bits.Of(literal == second)] = entry++;
            }

            (Starts[literal + 1], OtherStarts[literal + 1]) = (entry, other);
        }
    }

    public int Count { get; }

    public static bool AreNarrow(ClauseIndex index) =>
        index.Shape != ShapeKind.Large && 2 * index.VariableCount < ushort.MaxValue;

    /// <summary>Gives each entry its clause's number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Copy(Buffer<long> perClause, Buffer<long> perEntry)
    {
        for (long entry = 0; entry < Count; entry++)
        {
            perEntry[entry] = perClause[Entries[entry].Clause];
        }
    }

    /// <summary>A clause, and where its literals begin.</summary>
    public readonly record struct Entry(int Clause, int Start);
}
