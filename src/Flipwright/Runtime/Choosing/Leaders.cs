using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Flipwright.Runtime;

/// <summary>
/// Collects, without a branch, the variables that are level with the best score. Scores lie within ±2^62.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public partial struct Leaders(Buffer<int> list)
{
    public long Best = -(1L << 62);
    public long Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer(long variable, long score)
    {
        Raise(score);
        list[Count] = (int)variable;
        Count += Bits.Of(score == Best);
    }

    /// <summary>Lists each leader as often as it counts, which is at least once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Multiply(Buffer<int> copies)
    {
        for (long place = 0, distinct = Count; place < distinct && distinct > 1; place++)
        {
            Count += Repeat(list, Count, list[place], copies[list[place]] - 1);
        }
    }

    /// <summary>Offers a variable that counts as several candidates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer(long variable, long score, long copies)
    {
        Raise(score);
        Count += Repeat(list, Count, variable, copies) & -Bits.Of(score == Best);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static long Repeat(Buffer<int> list, long from, long variable, long copies)
    {
        long written = 0;
        do
        {
            Vector256.Create((int)variable).StoreUnsafe(ref list[from + written]);
            written += Vector256<int>.Count;
        }
        while (written < copies);
        return copies;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Raise(long score)
    {
        long shortfall = Best - score;
        long isBetter = shortfall >> 63;
        Best -= shortfall & isBetter;
        Count &= ~isBetter;
    }
}

/// <summary>
/// Collects the variables that are level with the best score, for any long or double. It never takes a NaN.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Leaders<T>(Buffer<int> list)
    where T : struct, INumber<T>
{
    public T Best = T.CreateSaturating(double.NegativeInfinity);
    public long Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer(long variable, T score)
    {
        long isBetter = -Bits.Of(score > Best);
        long best = Unsafe.BitCast<T, long>(Best);
        Best = Unsafe.BitCast<long, T>(best ^ ((best ^ Unsafe.BitCast<T, long>(score)) & isBetter));
        Count &= ~isBetter;
        list[Count] = (int)variable;
        Count += Bits.Of(score == Best);
    }
}
