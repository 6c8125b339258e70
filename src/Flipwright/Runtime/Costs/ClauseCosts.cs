using System.Runtime.CompilerServices;

namespace Flipwright.Runtime;

/// <summary>
/// The costs of an index's clauses, twice over. The exact ones add up to an assignment's cost. The penalties guide the
/// search: they are the costs, halved as often as it takes for no score to overflow, and a hard clause's is above their
/// sum.
/// </summary>
internal sealed class ClauseCosts
{
    /// <summary>0 for a hard clause.</summary>
    public readonly Buffer<ulong> Exact;

    public readonly Buffer<long> Penalties;

    /// <summary>The penalties with 0 for a hard clause, and room for the fillers of padded lists.</summary>
    public readonly Buffer<long> SoftPenalties;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ClauseCosts(Formula formula, ClauseIndex index, Arena memory)
    {
        Exact = memory.Allocate<ulong>(index.ClauseCount);
        Penalties = memory.Allocate<long>(index.ClauseCount);
        SoftPenalties = memory.Allocate<long>(index.ClauseCount + (long)NarrowOccurrences.Fillers);
        for (int clause = 0; clause < formula.ClauseCount; clause++)
        {
            Unavoidable += formula[clause].IsEmpty ? (ulong)(formula.CostOf(clause) ?? 0) : 0;
        }

        // Both a variable's score and the sum over all false clauses must fit. Rounding up adds at most 1 for each
        // clause.
        long most = Math.Min((1L << 60) / (index.MostOccurrences + 1), (1L << 62) / (index.ClauseCount + 1L));
        int shift = 0;
        while (shift < 63 && (formula.TotalCost >> shift) + (shift == 0 ? 0 : (ulong)index.ClauseCount) >= (ulong)most)
        {
            shift++;
        }

        (CostPerPenalty, HardPenalty) = (Math.ScaleB(1, shift), 1);
        for (int clause = 0; clause < index.ClauseCount; clause++)
        {
            ulong cost = Exact[clause] = (ulong)(formula.CostOf(index.PlaceInFormula(clause)) ?? 0);
            long penalty = SoftPenalties[clause] = cost == 0 ? 0 : (long)((cost - 1) >> shift) + 1;
            HardPenalty += penalty;
            HasSoftPairs |= cost != 0 && index.LiteralsOf(clause).Length == 2;
            MostSoftPenalty = Math.Max(MostSoftPenalty, penalty);
        }

        for (int clause = 0; clause < index.ClauseCount; clause++)
        {
            Penalties[clause] = Exact[clause] == 0 ? HardPenalty : SoftPenalties[clause];
        }
    }

    /// <summary>What the empty soft clauses cost.</summary>
    public ulong Unavoidable { get; }

    /// <summary>Whether some binary clause is soft.</summary>
    public bool HasSoftPairs { get; }

    public long HardPenalty { get; }

    public long MostSoftPenalty { get; }

    public double CostPerPenalty { get; }
}
