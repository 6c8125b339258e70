using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Flipwright.Runtime;

/// <summary>What every generated loop builds on. Numbers are 64-bit throughout, which saves widening each index.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract partial class Kernel<TShape, TMode> : Search
    where TShape : struct, IShape
    where TMode : struct, IMode
{
    /// <summary>The variable of a step that flips none.</summary>
    protected const long NoVariable = 0;

    protected const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Compiled once, fully optimised, before the first step.</summary>
    protected const MethodImplOptions Optimised = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    protected readonly Buffer<int> literals;

    /// <summary>Room for the candidates that are level with the best.</summary>
    protected readonly Buffer<int> ties;

    private readonly Buffer<int> starts;

    /// <summary>For each variable, the last count of best candidates that met it. Slot 0 numbers the counts.</summary>
    private readonly Buffer<long> notedIn;
    private int bestCandidates;

    private protected Kernel(SearchSetup setup, History history, OtherClauses? numbering = null)
        : base(setup)
    {
        (literals, starts) = (Index.Literals, Index.Starts);
        if (numbering is not null)
        {
            (literals, starts) = (Memory.Reserve<int>(Index.LiteralCount), numbering.Starts);
            numbering.Literals.AsSpan(0, numbering.LiteralCount).CopyTo(literals.AsSpan(0, numbering.LiteralCount));
        }

        ties = ReserveCandidates();
        notedIn = TMode.IsInstrumented ? PerVariable<long>() : default;
        history |= TMode.IsInstrumented ? History.Ages | History.FlipCounts : History.None;
        lastFlips = history.HasFlag(History.Ages) ? PerVariable<long>() : default;
        flipCounts = history.HasFlag(History.FlipCounts) ? PerVariable<long>() : default;
    }

    /// <summary>The bound of any break and make.</summary>
    protected int MostOccurrences => Index.MostOccurrences;

    private protected sealed override bool IsPlain => !TMode.IsInstrumented;

    private long MostCandidates => Math.Max(1024, Math.Max(Index.LiteralCount, VariableCount));

    private long CandidateRoom => MostCandidates + 16;

    protected Buffer<T> PerVariable<T>()
        where T : unmanaged => Memory.Allocate<T>(Index.VariableSlots);

    /// <summary>With room for the fillers of padded lists.</summary>
    protected Buffer<T> PerClause<T>()
        where T : unmanaged => Memory.Allocate<T>(ClauseCount + (long)NarrowOccurrences.Fillers);

    /// <summary>Room for the longest list of candidates, and for what a branch-free append writes past it.</summary>
    protected Buffer<int> ReserveCandidates() => Memory.Reserve<int>(CandidateRoom);

    protected Buffer<double> ReserveShares() => Memory.Reserve<double>(CandidateRoom);

    protected long SampleSizeOf(double size) => size <= MostCandidates
        ? AtLeast(1, size)
        : throw new FlipwrightException($"a sample of {size} is too large for this formula: draw at most {MostCandidates} variables");

    protected void ClearPerVariable<T>(Buffer<T> buffer)
        where T : unmanaged => buffer.AsSpan(0, Index.VariableSlots).Clear();

    protected void ClearPerClause<T>(Buffer<T> buffer)
        where T : unmanaged => buffer.AsSpan(0, ClauseCount).Clear();

    /// <summary>Where a clause's literals begin.</summary>
    [MethodImpl(Inline)]
    protected long StartOf(long clause) => TShape.IsTernary ? 3 * clause : starts[clause];

    [MethodImpl(Inline)]
    protected long LengthOf(long clause) => TShape.IsTernary ? 3 : starts[clause + 1] - starts[clause];

    [MethodImpl(Inline)]
    protected long VariableAt(long at) => (uint)literals[at] >> 1;

    /// <summary>The variable's literal that is false now.</summary>
    [MethodImpl(Inline)]
    protected long FalseLiteralOf(long variable) => 2 * variable + values[variable];

    /// <summary>Notes a flip in whichever of the ages and flip counts are kept.</summary>
    [MethodImpl(Inline)]
    protected void Record(long variable, History history)
    {
        Debug.Assert(variable >= 1 && variable <= VariableCount, "Only a variable of the formula is flipped.");
        flips++;
        if (TMode.IsInstrumented || (history & History.Ages) != 0)
        {
            lastFlips[variable] = steps;
        }

        if (TMode.IsInstrumented || (history & History.FlipCounts) != 0)
        {
            flipCounts[variable]++;
        }
    }

    /// <summary>Tells observers how many candidates were level with the best.</summary>
    [MethodImpl(Inline)]
    protected void NoteBestCandidates(long count)
    {
        if (TMode.IsInstrumented)
        {
            bestCandidates = (int)count;
        }
    }

    /// <summary>The same for a list that may hold a variable several times. Each counts once.</summary>
    [MethodImpl(Inline)]
    protected void NoteBestCandidates(Buffer<int> list, long count)
    {
        if (TMode.IsInstrumented)
        {
            (long stamp, bestCandidates) = (++notedIn[0], 0);
            for (long place = 0; place < count; place++)
            {
                bestCandidates += (int)Bit(notedIn[list[place]] != stamp);
                notedIn[list[place]] = stamp;
            }
        }
    }

    [MethodImpl(Inline)]
    protected void NoteProgress()
    {
        if (falseCount < fewestFalse)
        {
            fewestFalse = falseCount;
            lastImprovement = steps;
        }
    }

    [MethodImpl(Inline)]
    protected void Observe(long variable)
    {
        if (TMode.IsInstrumented)
        {
            activity = Activity.Observers;
            foreach (SearchObserver observer in observers)
            {
                observer.OnStep(this, new StepInfo((int)variable, bestCandidates));
            }

            (activity, bestCandidates) = (Activity.Rules, 0);
        }
    }

    /// <summary>Whether a flip with this make − break would leave fewer clauses false than ever in this try.</summary>
    [MethodImpl(Inline)]
    protected bool LeadsToNewBest(long score) => falseCount - score < fewestFalse;

    /// <summary>A step that draws every variable anew; it counts as one flip.</summary>
    protected long Reassign()
    {
        DrawAssignment();
        Rebuild();
        flips++;
        return NoVariable;
    }

    [MethodImpl(Inline)]
    protected static Candidate NewCandidate(
        long variable, bool value = false, long breaks = 0, long makes = 0, long score = 0,
        double weightedBreak = 0, double weightedMake = 0, double weightedScore = 0, long age = 0, long flipCount = 0) =>
        new((int)variable, value, (int)breaks, (int)makes, (int)score, weightedBreak, weightedMake, weightedScore, age, flipCount);

    [MethodImpl(Inline)]
    protected static Ranking NewRanking(Candidate best, Candidate second, Candidate youngest, bool bestIsYoungest, double margin, long count) =>
        new(best, second, youngest, bestIsYoungest, margin, (int)count);

    [MethodImpl(Inline)]
    protected Clause ViewOf(long clause) => new(this, (int)clause);

    private protected override void ResetHistory(bool keepWeights)
    {
        if (lastFlips.Exists)
        {
            lastFlips.AsSpan(0, VariableCount + 1).Fill(steps - LoopConstants.NeverFlipped);
        }

        if (flipCounts.Exists)
        {
            ClearPerVariable(flipCounts);
        }
    }
}

/// <summary>What a loop remembers of past flips.</summary>
[Flags]
[EditorBrowsable(EditorBrowsableState.Never)]
public enum History
{
    None = 0,
    Ages = 1,
    FlipCounts = 2,
}
