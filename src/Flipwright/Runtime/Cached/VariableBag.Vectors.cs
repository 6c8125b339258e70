using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Flipwright.Runtime;

// Fills the bag from all scores. Those of the slots of no variable must be zero, and no floor is negative.
public partial struct VariableBag
{
    private const int Width = 16;

    /// <summary>Lists the variables whose score exceeds the floor, in a bag to which nothing is ever added.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ListAbove(long variables, Buffer<int> scores, long floor)
    {
        (Buffer<int> list, Vector512<int> numbers, long found) = (members, Vector512<int>.Indices, 0);
        for (long first = 0; first <= variables; first += Width, numbers += Vector512.Create(Width))
        {
            found += ListNegative(
                Vector512.Create((int)floor) - Vector512.LoadUnsafe(ref scores[first]), numbers, list, found);
        }

        count = found;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ListAbove(long variables, Buffer<long> scores, long floor)
    {
        (Buffer<int> list, Vector512<int> numbers, long found) = (members, Vector512<int>.Indices, 0);

        // No score comes near this, and a higher floor would overflow the subtraction.
        Vector512<long> floors = Vector512.Create(Math.Min(floor, 1L << 62));
        for (long first = 0; first <= variables; first += Width, numbers += Vector512.Create(Width))
        {
            Vector512<int> margins = HighHalves(
                floors - Vector512.LoadUnsafe(ref scores[first]), floors - Vector512.LoadUnsafe(ref scores[first], 8));
            found += ListNegative(margins, numbers, list, found);
        }

        count = found;
    }

    /// <summary>The same where a variable's gain is its score plus a multiple of its soft score.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ListAbove(long variables, Buffer<long> scores, Buffer<long> softScores, double factor, long floor)
    {
        // Below 2^53 a whole number is exact as a real one, so both ways list the same.
        if (factor == 0 && floor < 1L << 53)
        {
            ListAbove(variables, scores, floor);
            return;
        }

        (Buffer<int> list, Vector512<int> numbers, long found) = (members, Vector512<int>.Indices, 0);
        (Vector512<double> factors, Vector512<double> floors) =
            (Vector512.Create(factor), Vector512.Create((double)floor));
        for (long first = 0; first <= variables; first += Width, numbers += Vector512.Create(Width))
        {
            Vector512<int> margins = HighHalves(
                (floors - Gains(ref scores[first], ref softScores[first], factors)).AsInt64(),
                (floors - Gains(ref scores[first + 8], ref softScores[first + 8], factors)).AsInt64());
            found += ListNegative(margins, numbers, list, found);
        }

        count = found;
    }

    /// <summary>The same for a bag that is added to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Refill(long variables, Buffer<long> scores, long floor)
    {
        Count = 0;
        ListAbove(variables, scores, floor);
        MarkMembers();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Refill(long variables, Buffer<long> scores, Buffer<long> softScores, double factor, long floor)
    {
        Count = 0;
        ListAbove(variables, scores, softScores, factor, floor);
        MarkMembers();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Gains(ref long scores, ref long softScores, Vector512<double> factors) =>
        Vector512.ConvertToDouble(Vector512.LoadUnsafe(ref scores))
        + factors * Vector512.ConvertToDouble(Vector512.LoadUnsafe(ref softScores));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<int> HighHalves(Vector512<long> first, Vector512<long> second) => Avx512F.IsSupported
        ? Avx512F.PermuteVar16x32x2(first.AsInt32(), Vector512.CreateSequence(1, 2), second.AsInt32())
        : Vector512.Narrow(first >>> 32, second >>> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long ListNegative(Vector512<int> margins, Vector512<int> numbers, Buffer<int> list, long from)
    {
        ulong bits = margins.ExtractMostSignificantBits();
        if (Avx512F.IsSupported)
        {
            Avx512F.Compress(numbers, Vector512.LessThan(margins, Vector512<int>.Zero), numbers)
                .StoreUnsafe(ref list[from]);
        }

        for (ulong left = bits; left != 0 && !Avx512F.IsSupported; left &= left - 1)
        {
            list[from++] = numbers.ToScalar() + (int)ulong.TrailingZeroCount(left);
        }

        return (long)ulong.PopCount(bits);
    }

    private readonly void MarkMembers()
    {
        for (long place = 0; place < count; place++)
        {
            isMember[members[place]] = 1;
        }
    }
}
