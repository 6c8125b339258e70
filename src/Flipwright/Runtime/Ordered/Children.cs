using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Flipwright.Runtime;

/// <summary>
/// Vector passes over one number of each of a node's 64 children, of which only the first so many matter. They go by
/// halves, without a loop.
/// </summary>
internal static class Children
{
    private const int Half = 32;

    /// <summary>The greatest number, and a bit for each child that has it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Highest(ref long numbers, long length, out long highest)
    {
        if (length <= Vector512<long>.Count)
        {
            Vector512<long> all = Vector512.LoadUnsafe(ref numbers), greatest = Bits.SpreadMax(all);
            highest = greatest.ToScalar();
            return Vector512.Equals(all, greatest).ExtractMostSignificantBits();
        }

        Vector512<long> best = Bits.MaxOf32(ref numbers, 0);
        best = Bits.SpreadMax(length > Half ? Vector512.Max(best, Bits.MaxOf32(ref numbers, Half)) : best);
        highest = best.ToScalar();
        return Matching(ref numbers, length, best);
    }

    /// <summary>The same, among the children whose bits are set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Highest(ref long numbers, long length, ulong among, out long highest)
    {
        Vector512<long> best = MaxOfHalf(ref numbers, among);
        if (length > Half)
        {
            best = Vector512.Max(best, MaxOfHalf(ref Unsafe.Add(ref numbers, Half), among >> Half));
        }

        best = Bits.SpreadMax(best);
        highest = best.ToScalar();
        return Matching(ref numbers, length, best) & among;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Matching(ref long numbers, long length, Vector512<long> wanted)
    {
        ulong found = Bits.Matches32(ref numbers, wanted);
        return length > Half ? found | (Bits.Matches32(ref Unsafe.Add(ref numbers, Half), wanted) << Half) : found;
    }

    /// <summary>For each of eight lanes, the sum over its children whose bits are set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<long> SumsByLane(ref long numbers, long length, ulong among)
    {
        if (length <= Vector512<long>.Count)
        {
            return Eight(ref numbers, 0, Vector512.Create((long)among), Vector512<long>.Zero);
        }

        Vector512<long> sums = SumOfHalf(ref numbers, among);
        return length > Half ? sums + SumOfHalf(ref Unsafe.Add(ref numbers, Half), among >> Half) : sums;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<long> MaxOfHalf(ref long numbers, ulong among)
    {
        (Vector512<long> bits, Vector512<long> least) =
            (Vector512.Create((long)among), Vector512.Create(long.MinValue));
        return Vector512.Max(
            Vector512.Max(Eight(ref numbers, 0, bits, least), Eight(ref numbers, 8, bits, least)),
            Vector512.Max(Eight(ref numbers, 16, bits, least), Eight(ref numbers, 24, bits, least)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<long> SumOfHalf(ref long numbers, ulong among)
    {
        (Vector512<long> bits, Vector512<long> zero) = (Vector512.Create((long)among), Vector512<long>.Zero);
        return (Eight(ref numbers, 0, bits, zero) + Eight(ref numbers, 8, bits, zero))
            + (Eight(ref numbers, 16, bits, zero) + Eight(ref numbers, 24, bits, zero));
    }

    /// <summary>Eight children's numbers, with a stand-in for those whose bits are clear.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<long> Eight(ref long numbers, int from, Vector512<long> bits, Vector512<long> standIn)
    {
        Vector512<long> ownBits = bits & (Vector512.Create(1L, 2, 4, 8, 16, 32, 64, 128) << from);
        return Vector512.ConditionalSelect(
            Vector512.Equals(ownBits, Vector512<long>.Zero), standIn, Vector512.LoadUnsafe(ref numbers, (nuint)from));
    }
}
