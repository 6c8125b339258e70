using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Flipwright.Runtime;

/// <summary>
/// A list of variables that is cheap to add to. It holds none twice, so no number of additions can overfill it.
/// Members that no longer belong go at the next sweep.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public partial struct VariableBag
{
    private readonly Buffer<int> members;
    private readonly Buffer<byte> isMember;
    private long count;

    internal VariableBag(Arena memory, int variableSlots)
    {
        members = memory.Reserve<int>(variableSlots + 16L);
        isMember = memory.Allocate<byte>(variableSlots);
    }

    /// <summary>Lowering it drops the last members.</summary>
    public long Count
    {
        readonly get => count;
        set
        {
            while (count > value)
            {
                isMember[members[--count]] = 0;
            }
        }
    }

    public readonly Buffer<int> Members => members;

    internal readonly ReadOnlySpan<int> Listed => members.AsSpan(0, count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddIf(long variable, bool belongs)
    {
        (long length, long was) = (count, isMember[variable]);
        long isNow = was | Bits.Of(belongs);
        isMember[variable] = (byte)isNow;
        members[length] = (int)variable;
        count = length + isNow - was;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long variable) => AddIf(variable, true);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddAll(Buffer<int> variables, long length)
    {
        (Buffer<int> list, Buffer<byte> marks, long end) = (members, isMember, count);
        for (long place = 0; place < length; place++)
        {
            int variable = list[end] = variables[place];
            end += marks[variable] ^ 1;
            marks[variable] = 1;
        }

        count = end;
    }

    /// <summary>
    /// Takes out the member at a place, in a pass that takes out all and ends with <see cref="Emptied"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly long Take(long place)
    {
        int variable = members[place];
        isMember[variable] = 0;
        return variable;
    }

    public void Emptied() => count = 0;

    /// <summary>
    /// In a sweep that has kept so many and ends with <see cref="Swept"/>, keeps or drops the next member, and gives
    /// the new number kept.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly long KeepIf(long kept, long variable, bool belongs)
    {
        (members[kept], isMember[variable]) = ((int)variable, (byte)Bits.Of(belongs));
        return kept + Bits.Of(belongs);
    }

    public void Swept(long kept) => count = kept;

    /// <summary>The last member takes the place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RemoveAt(long place)
    {
        isMember[members[place]] = 0;
        members[place] = members[--count];
    }

    /// <summary>Keeps the members whose score exceeds the floor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Sweep<T>(Buffer<T> scores, long floor)
        where T : unmanaged, System.Numerics.IBinaryInteger<T>
    {
        (Buffer<int> list, Buffer<byte> marks, long kept) = (members, isMember, 0);
        for (long place = 0, length = count; place < length; place++)
        {
            long variable = list[place];
            long score = typeof(T) == typeof(int)
                ? Unsafe.BitCast<T, int>(scores[variable])
                : Unsafe.BitCast<T, long>(scores[variable]);
            long stays = (floor - score) >>> 63;
            list[kept] = (int)variable;
            marks[variable] = (byte)stays;
            kept += stays;
        }

        count = kept;
    }
}
