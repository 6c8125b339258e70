using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Flipwright.Runtime;

/// <summary>The layouts in which the generated flip keeps scores up to date from the clauses' tallies.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract unsafe partial class CachedKernel<TShape, TMode> : ListKernel<TShape, TMode>
    where TShape : struct, IShape
    where TMode : struct, IMode
{
    protected readonly Tallies<TShape> tallies;

    /// <summary>
    /// Where each literal's clauses begin among the occurrences; they end where the next literal's begin.
    /// </summary>
    private readonly Buffer<int> occurrenceStarts;
    private readonly void* occurrences;

    protected CachedKernel(SearchSetup setup, History history, Weights weighting = Weights.None)
        : base(setup, history)
    {
        NarrowOccurrences? narrow = !TShape.IsSmall
            ? null
            : HasPaddedLists && setup.Layout is Layout.Cached or Layout.Ordered ? Index.Padded : Index.Narrow;
        PartnerLists? apart = TShape.KeepsPairsApart ? Index.Partners : null;
        occurrences = narrow is null ? (apart?.OtherClauses ?? Index.Occurrences).First : narrow.Clauses.First;
        occurrenceStarts = narrow?.Starts ?? apart?.OtherStarts ?? Index.OccurrenceStarts;
        tallies = new Tallies<TShape>(Memory, ClauseCount, Index.VariableSlots);
        (tallySigns, tallyStride) = TShape.KeepsPairsApart ? default : tallies.Signs(ClauseCount);
        weights = weighting == Weights.None ? default : PerClause<long>();
        weightUnit = weighting == Weights.Real ? RealWeightUnit : 1;
        heaviest = (1L << 60) / (MostOccurrences + 1);
        if (TShape.KeepsPairsApart)
        {
            PreparePairs();
        }
    }

    /// <summary>
    /// About as many as fit in the nearest cache; beyond three, mispredicted branches leave nothing to gain.
    /// </summary>
    internal override int RunsTogether => !Interleaves || ClauseCount > 4000 ? 1 : ClauseCount > 600 ? 2 : 3;

    /// <summary>Whether the loop can step several runs phase by phase.</summary>
    protected virtual bool Interleaves => false;

    /// <summary>
    /// Whether the cached and ordered layouts take a literal's clauses in rounds. The others do more for each, so
    /// fillers would cost too much.
    /// </summary>
    private static bool HasPaddedLists
    {
        [MethodImpl(Inline)]
        get => typeof(TShape) == typeof(SmallTernaryShape);
    }

    public override void CheckState()
    {
        base.CheckState();
        for (int clause = 0; clause < ClauseCount; clause++)
        {
            Expect("the tally of clause", TallyOf(clause).Value, CountTally(clause), clause);
        }

        CheckWeights();
    }

    [MethodImpl(Inline)]
    protected Occurrences<TShape> ClausesOf(long literal) =>
        new(occurrences, occurrenceStarts[literal], occurrenceStarts[literal + 1]);

    /// <summary>Undoes what a flip has done to the fillers of padded lists.</summary>
    [MethodImpl(Inline)]
    protected void ResetFillers()
    {
        if (HasPaddedLists)
        {
            tallies.ResetFillers(ClauseCount);
        }
    }

    /// <summary>Works out the tallies and the false list from the assignment.</summary>
    [MethodImpl(Optimised)]
    protected void RebuildTallies()
    {
        (Tallies<TShape> counts, Buffer<int> list, long length) = (tallies, falseClauses, 0);
        counts.Clear(ClauseCount);
        for (long variable = 1; variable <= VariableCount; variable++)
        {
            if (TShape.KeepsPairsApart)
            {
                NoteTrueLiteral(FalseLiteralOf(variable) ^ 1);
            }

            long key = counts.KeyOf(variable);
            foreach (long clause in ClausesOf(FalseLiteralOf(variable) ^ 1))
            {
                counts.Add(clause, key);
            }
        }

        for (long clause = 0, clauses = ClauseCount; clause < clauses; clause++)
        {
            list[length] = (int)clause;
            length += (TShape.KeepsPairsApart ? TallyOf(clause) : counts[clause]).IsFalse;
        }

        falseCount = 0;
        NotePlaces(length);
        falseCount = length;
        ResetFillers();
    }

    protected VariableBag NewVariableBag() => new(Memory, Index.VariableSlots);

    protected IndexSet NewClauseSet() => new(Memory, ClauseCount);

    protected ScoreBuckets NewScoreBuckets() => new(Memory, VariableCount);

    protected BestGains NewBestGains() => new(Memory, VariableCount);

    protected Tournament NewTournament() => new(Memory, Index.VariableSlots);

    protected AgeOrder NewAgeOrder() => new(Memory, VariableCount);

    /// <summary>
    /// A per-variable array that any <see cref="Tally{TShape}.Slot"/> may index; the slots of no variable hold rubbish.
    /// </summary>
    protected Buffer<T> PerSlot<T>()
        where T : unmanaged =>
        TShape.HasFewTallies ? Memory.Reserve<T>(Index.TallyRange).From(Index.VariableSlots) : PerVariable<T>();

    /// <summary>Keeps the slots of no variable out of <see cref="Leaders.Below"/>.</summary>
    protected void BarUnusedSlots(Buffer<int> scores)
    {
        scores[0] = Leaders.NoScore;
        scores.AsSpan(VariableCount + 1, Index.VariableSlots - VariableCount - 1).Fill(Leaders.NoScore);
    }

    protected void CheckImproving<T>(in VariableBag improving, Buffer<T> gains, long tolerance)
        where T : unmanaged, System.Numerics.IBinaryInteger<T> =>
        CheckImproving(improving, variable => long.CreateChecked(gains[variable]) > tolerance);

    protected void CheckImproving(in VariableBag improving, Func<long, bool> improves)
    {
        HashSet<int> listed = [.. improving.Listed];
        for (int variable = 1; variable <= VariableCount; variable++)
        {
            bool isMissing = improves(variable) && !listed.Contains(variable);
            Expect("the improving set's lack of variable", Bit(isMissing), 0, variable);
        }
    }

    protected void CheckBuckets(in ScoreBuckets buckets, Buffer<int> scores) =>
        Expect("whether the score buckets are sound", Bit(buckets.IsSound(scores)), 1);

    protected void CheckTournament(in Tournament tournament, Buffer<long> gains, Buffer<int> copies, long tolerance)
    {
        Expect("whether the tournament is sound", Bit(tournament.IsSound()), 1);
        for (long variable = 1; variable <= VariableCount; variable++)
        {
            Expect("whether the tournament is up to date on variable",
                Bit(tournament.Holds(variable, gains[variable], copies.Exists ? copies[variable] : 1, tolerance)), 1,
                variable);
        }
    }

    protected void CheckOldest(long oldest)
    {
        for (long variable = 1; variable <= VariableCount; variable++)
        {
            Expect("whether the oldest variable is younger than", Bit(lastFlips[variable] < lastFlips[oldest]), 0,
                variable);
        }
    }

    private long CountTally(int clause)
    {
        long tally = -Index.VariableSlots;
        for (long at = StartOf(clause), end = at + LengthOf(clause); at < end; at++)
        {
            tally += tallies.KeyOf(VariableAt(at)) & -Truth(literals[at]);
        }

        return tally;
    }
}
