using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Flipwright.Runtime;

/// <summary>
/// One number for each clause that tells how many of its literals are true and, if one is, which. With N the number
/// of variable slots, it is −N plus N + v for each true literal's variable v: negative for a false clause, v itself
/// for a critical one, and N or more for the rest.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe struct Tallies<TShape>
    where TShape : struct, IShape
{
    private readonly void* first;
    private readonly long lastSlot;

    internal Tallies(Arena memory, long clauses, int variableSlots)
    {
        first = memory.Allocate<int>(TShape.HasWideTallies ? 2 * clauses : clauses + NarrowOccurrences.Fillers).First;
        lastSlot = variableSlots - 1;
    }

    public Tally<TShape> this[long clause]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Read(clause), lastSlot);
    }

    /// <summary>The words that hold the tallies' signs, and how far apart they are.</summary>
    internal (Buffer<int> Words, long Stride) Signs(long clauses) =>
        TShape.HasWideTallies
            ? (new((int*)first + (BitConverter.IsLittleEndian ? 1 : 0), 2 * clauses - 1), 2)
            : (new((int*)first, clauses), 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Tally<TShape> Of(long value) => new(value, lastSlot);

    /// <summary>What a true literal of this variable adds to a tally.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long KeyOf(long variable) => lastSlot + 1 + variable;

    /// <summary>Counts a literal that has become true, and gives the tally before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tally<TShape> Add(long clause, long key)
    {
        long before = Read(clause);
        Write(clause, before + key);
        return new(before, lastSlot);
    }

    /// <summary>Counts a literal that has become false, and gives the tally after.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tally<TShape> Remove(long clause, long key)
    {
        long after = Read(clause) - key;
        Write(clause, after);
        return new(after, lastSlot);
    }

    /// <summary>A clause's tally as it would be without a literal that is counted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tally<TShape> Without(long clause, long key) => new(Read(clause) - key, lastSlot);

    /// <summary>Counts no literal as true.</summary>
    internal void Clear(int clauses)
    {
        if (TShape.HasWideTallies)
        {
            new Span<long>(first, clauses).Fill(-KeyOf(0));
        }
        else
        {
            new Span<int>(first, clauses).Fill((int)-KeyOf(0));
        }
    }

    /// <summary>
    /// Gives the fillers tallies that one flip makes neither false nor critical, each with a slot of its own.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void ResetFillers(long firstFiller) =>
        (Vector512.Create(3 * (int)KeyOf(0)) + Vector512<int>.Indices).Store((int*)first + firstFiller);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal long Read(long clause) => TShape.HasWideTallies ? ((long*)first)[clause] : ((int*)first)[clause];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Write(long clause, long tally)
    {
        if (TShape.HasWideTallies)
        {
            ((long*)first)[clause] = tally;
        }
        else
        {
            ((int*)first)[clause] = (int)tally;
        }
    }
}

/// <summary>A clause's tally. Its tests give 1 or 0, to be used without a branch.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Tally<TShape>
    where TShape : struct, IShape
{
    private readonly long value;
    private readonly long lastSlot;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Tally(long value, long lastSlot) => (this.value, this.lastSlot) = (value, lastSlot);

    internal long Value => value;

    public long IsFalse => value >>> 63;

    /// <summary>Whether exactly one literal is true.</summary>
    public int IsCritical => Unsafe.BitCast<bool, byte>((ulong)value <= (ulong)lastSlot);

    /// <summary>
    /// A critical clause's true variable; for any other clause, some slot to which zero can be added.
    /// </summary>
    public long Variable => value & lastSlot;

    /// <summary>
    /// Where to add a <see cref="Share(int)"/>: a critical clause's true variable, or somewhere harmless. In a small
    /// shape that is the tally itself, in an array long enough for any, which saves testing it.
    /// </summary>
    public long Slot
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TShape.HasFewTallies ? value : Variable;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Share(int amount) => TShape.HasFewTallies ? amount : amount * IsCritical;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Share(long amount) => TShape.HasFewTallies ? amount : amount & -(long)IsCritical;
}
