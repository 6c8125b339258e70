using System.Runtime.CompilerServices;

namespace Flipwright.Runtime;

// For a shape that keeps binary clauses apart. Without the flipped literal such a clause is its partner alone, so a
// tally for each literal serves them all, and a flip writes nothing for the clause itself.
public abstract partial class CachedKernel<TShape, TMode>
{
    protected Buffer<int> pairStarts;

    /// <summary>The weights again, in the order in which a flip reads them.</summary>
    protected Buffer<long> pairWeights;

    /// <summary>The tally that a clause of just this literal would have.</summary>
    private Buffer<int> literalTallies;
    private Buffer<ushort> narrowPartners;
    private Buffer<int> widePartners;
    private Buffer<PartnerLists.Entry> pairEntries;
    private Buffer<int> entriesOfClause;

    /// <summary>The partner's variable if the partner is true, and else a negative number.</summary>
    [MethodImpl(Inline)]
    protected long TruePartnerOf(long entry) =>
        literalTallies[TShape.HasFewTallies ? narrowPartners[entry] : widePartners[entry]];

    /// <summary>
    /// Where a literal's entries begin. It asks for all of them at once, so that their cache misses overlap.
    /// </summary>
    [MethodImpl(Inline)]
    protected long FetchPairsOf(long literal)
    {
        const int EntriesInLine = 8;
        for (long entry = pairStarts[literal], end = pairStarts[literal + 1]; entry < end; entry += EntriesInLine)
        {
            pairWeights.Prefetch(entry);
            pairEntries.Prefetch(entry);
        }

        return pairStarts[literal];
    }

    /// <summary>It fetches at once all that would otherwise be a chain of cache misses.</summary>
    [MethodImpl(Inline)]
    protected int ClauseOfPair(long entry)
    {
        (int clause, int start) = pairEntries[entry];
        literals.Prefetch(start);
        Index.Starts.Prefetch(clause);
        weights.Prefetch(clause);
        entriesOfClause.Prefetch(2L * clause);
        places.Prefetch(clause);
        return clause;
    }

    /// <summary>Any clause's tally, in any shape.</summary>
    [MethodImpl(Inline)]
    protected Tally<TShape> TallyOf(long clause) => !TShape.KeepsPairsApart || LengthOf(clause) != 2
        ? tallies[clause]
        : tallies.Of(
            tallies.KeyOf(0) + literalTallies[literals[StartOf(clause)]]
                + literalTallies[literals[StartOf(clause) + 1]]);

    [MethodImpl(Inline)]
    protected void NoteTrueLiteral(long literal) =>
        (literalTallies[literal], literalTallies[literal ^ 1]) = ((int)(literal >> 1), (int)-tallies.KeyOf(0));

    [MethodImpl(Inline)]
    protected void CopyPairWeight(long clause)
    {
        if (TShape.KeepsPairsApart)
        {
            pairWeights[entriesOfClause[2 * clause]] = pairWeights[entriesOfClause[2 * clause + 1]] = weights[clause];
        }
    }

    protected void CopyPairWeights()
    {
        if (TShape.KeepsPairsApart)
        {
            Index.Partners.Copy(weights, pairWeights);
        }
    }

    private void PreparePairs()
    {
        PartnerLists lists = Index.Partners;
        (pairStarts, pairEntries) = (lists.Starts, lists.Entries);
        (narrowPartners, widePartners) = (lists.NarrowPartners, lists.WidePartners);
        entriesOfClause = lists.EntriesOfClause;
        literalTallies = Memory.Allocate<int>(2L * VariableCount + 2);
        pairWeights = weights.Exists ? Memory.Allocate<long>(lists.Count + 1L) : default;
    }
}
