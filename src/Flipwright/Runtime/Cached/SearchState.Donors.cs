using System.Runtime.CompilerServices;
using Flipwright.Runtime;

namespace Flipwright;

// The search for a donor, in which weight transfer spends most of its time.
public abstract partial class SearchState
{
    /// <summary>In a list this long a new heaviest clause is rare enough for a branch to pay.</summary>
    private const int LongOccurrenceList = 16;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Clause HeaviestSatisfiedNeighbour(int clause)
    {
        int heaviest = weights.Exists && tallyStride != 0 && !IsSatisfied(clause)
            ? HeaviestByTallies(clause)
            : HeaviestByViews(clause);
        return heaviest < 0 ? default : new Clause(this, heaviest);
    }

    // Going backwards, a tie changes nothing and the last clause still wins it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int HeaviestByTallies(int falseClause)
    {
        (Buffer<int> occurrences, Buffer<long> raw, Buffer<int> signs) = (Index.Occurrences, weights, tallySigns);
        long heaviest = -1, most = -1 - weightOffset, stride = tallyStride;
        for (long place = Index.Starts[falseClause + 1] - 1; place >= Index.Starts[falseClause]; place--)
        {
            long literal = Index.Literals[place];
            long first = Index.OccurrenceStarts[literal], at = Index.OccurrenceStarts[literal + 1] - 1;
            if (at - first < LongOccurrenceList)
            {
                for (; at >= first; at--)
                {
                    long neighbour = occurrences[at];
                    long shortfall = most - raw[neighbour];
                    long wins = (shortfall & ~(long)signs[neighbour * stride]) >> 63;
                    most -= shortfall & wins;
                    heaviest ^= (heaviest ^ neighbour) & wins;
                }
            }

            for (; at >= first; at--)
            {
                long neighbour = occurrences[at];
                if (raw[neighbour] > most && signs[neighbour * stride] >= 0)
                {
                    (heaviest, most) = (neighbour, raw[neighbour]);
                }
            }
        }

        return (int)heaviest;
    }

    private int HeaviestByViews(int clause)
    {
        (int heaviest, long most) = (-1, 0);
        foreach (Clause neighbour in ClauseSequence.NeighboursOf(this, clause))
        {
            if (RawWeightOf(neighbour.Index) >= most && neighbour.IsSatisfied)
            {
                (heaviest, most) = (neighbour.Index, RawWeightOf(neighbour.Index));
            }
        }

        return heaviest;
    }
}
