using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Flipwright.Runtime;

/// <summary>Branch-free primitives. Each gives the same result on every processor.</summary>
internal static class Bits
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Of(bool condition) => Unsafe.BitCast<bool, byte>(condition);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Either(bool condition, long then, long otherwise) => otherwise ^ ((then ^ otherwise) & -Of(condition));

    /// <summary>For numbers whose difference does not overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Max(long first, long second)
    {
        long difference = first - second;
        return first - (difference & (difference >> 63));
    }

    /// <summary>For numbers whose difference does not overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Min(long first, long second)
    {
        long difference = first - second;
        return second + (difference & (difference >> 63));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Max(Vector512<long> numbers)
    {
        Vector256<long> four = Vector256.Max(numbers.GetLower(), numbers.GetUpper());
        Vector128<long> two = Vector128.Max(four.GetLower(), four.GetUpper());
        return Vector128.Max(two, Vector128.Shuffle(two, Vector128.Create(1, 0))).ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<long> SpreadMax(Vector512<long> numbers)
    {
        if (!Avx512F.IsSupported)
        {
            return Vector512.Create(Max(numbers));
        }

        numbers = Vector512.Max(numbers, Avx512F.AlignRight64(numbers, numbers, 4));
        numbers = Vector512.Max(numbers, Avx512F.AlignRight64(numbers, numbers, 2));
        return Vector512.Max(numbers, Avx512F.Shuffle(numbers.AsInt32(), 0b01_00_11_10).AsInt64());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Max(Vector512<int> numbers)
    {
        Vector256<int> eight = Vector256.Max(numbers.GetLower(), numbers.GetUpper());
        Vector128<int> four = Vector128.Max(eight.GetLower(), eight.GetUpper());
        Vector128<int> two = Vector128.Max(four, Vector128.Shuffle(four, Vector128.Create(2, 3, 0, 1)));
        return Vector128.Max(two, Vector128.Shuffle(two, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }

    /// <summary>A bit for each of 64 numbers that equals the wanted one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Matches(ref long first, Vector512<long> wanted) =>
        (Matches(ref first, 0, wanted) | Matches(ref first, 8, wanted) | Matches(ref first, 16, wanted) | Matches(ref first, 24, wanted))
        | (Matches(ref first, 32, wanted) | Matches(ref first, 40, wanted) | Matches(ref first, 48, wanted) | Matches(ref first, 56, wanted));

    /// <summary>The same for 32 numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Matches32(ref long first, Vector512<long> wanted) =>
        Matches(ref first, 0, wanted) | Matches(ref first, 8, wanted) | Matches(ref first, 16, wanted)
            | Matches(ref first, 24, wanted);

    /// <summary>For each lane, the greatest of four vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<long> MaxOf32(ref long numbers, nuint from) => Vector512.Max(
        Vector512.Max(Vector512.LoadUnsafe(ref numbers, from), Vector512.LoadUnsafe(ref numbers, from + 8)),
        Vector512.Max(Vector512.LoadUnsafe(ref numbers, from + 16), Vector512.LoadUnsafe(ref numbers, from + 24)));

    /// <summary>
    /// How many of the numbers at some places are at least <paramref name="least"/> and less than that plus
    /// <paramref name="width"/>. It may read up to seven more places, which must be valid.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe long CountInRange(Buffer<int> numbers, Buffer<int> places, long length, int least, int width)
    {
        long count = 0;
        if (Avx2.IsSupported)
        {
            (Vector256<int> found, Vector256<int> left) = (default, Vector256.Create((int)length));
            (Vector256<int> lowest, Vector256<uint> widths) = (Vector256.Create(least), Vector256.Create((uint)width));
            for (long at = 0; at < length; at += Vector256<int>.Count, left -= Vector256.Create(Vector256<int>.Count))
            {
                Vector256<int> some =
                    Avx2.GatherVector256(numbers.First, Vector256.Load(places.First + at), sizeof(int));
                found -= Vector256.LessThan((some - lowest).AsUInt32(), widths).AsInt32()
                    & Vector256.LessThan(Vector256<int>.Indices, left);
            }

            count = Vector256.Sum(found);
        }

        for (long at = 0; at < length && !Avx2.IsSupported; at++)
        {
            count += Of((uint)(numbers[places[at]] - least) < (uint)width);
        }

        return count;
    }

    /// <summary>The place of the set bit that has so many set bits below it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long PlaceOfSetBit(ulong word, long rank)
    {
        if (Bmi2.X64.IsSupported)
        {
            return (long)ulong.TrailingZeroCount(Bmi2.X64.ParallelBitDeposit(1UL << (int)rank, word));
        }

        for (; rank > 0; rank--)
        {
            word &= word - 1;
        }

        return BitOperations.TrailingZeroCount(word);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<byte> CountPerByte(Vector512<ulong> words)
    {
        if (!Avx512BW.IsSupported)
        {
            return Vector512.Create(CountPerByte(words.GetLower()), CountPerByte(words.GetUpper()));
        }

        var counts = Vector512.Create(LowNibbleCounts, HighNibbleCounts, LowNibbleCounts, HighNibbleCounts,
            LowNibbleCounts, HighNibbleCounts, LowNibbleCounts, HighNibbleCounts).AsByte();
        var nibble = Vector512.Create((byte)15);
        return Avx512BW.Shuffle(counts, words.AsByte() & nibble) + Avx512BW.Shuffle(counts, (words >>> 4).AsByte() & nibble);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<ulong> SumPerWord(Vector512<byte> bytes) => Avx512BW.IsSupported
        ? Avx512BW.SumAbsoluteDifferences(bytes, Vector512<byte>.Zero).AsUInt64()
        : Vector512.Create(SumPerWord(bytes.GetLower()), SumPerWord(bytes.GetUpper()));

    /// <summary>Each word becomes the sum of itself and those below it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<ulong> RunningSums(Vector512<ulong> words)
    {
        if (!Avx512F.IsSupported)
        {
            Vector256<ulong> lower = RunningSums(words.GetLower());
            return Vector512.Create(lower, RunningSums(words.GetUpper()) + Vector256.Create(lower[3]));
        }

        words += Avx512F.AlignRight64(words, Vector512<ulong>.Zero, 7);
        words += Avx512F.AlignRight64(words, Vector512<ulong>.Zero, 6);
        return words + Avx512F.AlignRight64(words, Vector512<ulong>.Zero, 4);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CountZeroBytes(Vector512<ulong> words) =>
        BitOperations.PopCount(Vector512.Equals(words.AsByte(), Vector512<byte>.Zero).ExtractMostSignificantBits());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Matches(ref long first, int offset, Vector512<long> wanted) =>
        Vector512.Equals(Vector512.LoadUnsafe(ref first, (nuint)offset), wanted).ExtractMostSignificantBits() << offset;

    // The set bits of the numbers 0 to 7 and 8 to 15, a byte each.
    private const ulong LowNibbleCounts = 0x0302020102010100;
    private const ulong HighNibbleCounts = 0x0403030203020201;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> CountPerByte(Vector256<ulong> words)
    {
        if (!Avx2.IsSupported)
        {
            return Vector256.Create(CountPerByte(words.GetLower()), CountPerByte(words.GetUpper()));
        }

        var counts = Vector256.Create(LowNibbleCounts, HighNibbleCounts, LowNibbleCounts, HighNibbleCounts).AsByte();
        var nibble = Vector256.Create((byte)15);
        return Avx2.Shuffle(counts, words.AsByte() & nibble) + Avx2.Shuffle(counts, (words >>> 4).AsByte() & nibble);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> CountPerByte(Vector128<ulong> words)
    {
        if (AdvSimd.IsSupported)
        {
            return AdvSimd.PopCount(words.AsByte());
        }

        words -= (words >>> 1) & Vector128.Create(0x5555555555555555UL);
        words = (words & Vector128.Create(0x3333333333333333UL)) + ((words >>> 2) & Vector128.Create(0x3333333333333333UL));
        return ((words + (words >>> 4)) & Vector128.Create(0x0f0f0f0f0f0f0f0fUL)).AsByte();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> SumPerWord(Vector256<byte> bytes) => Avx2.IsSupported
        ? Avx2.SumAbsoluteDifferences(bytes, Vector256<byte>.Zero).AsUInt64()
        : Vector256.Create(SumPerWord(bytes.GetLower()), SumPerWord(bytes.GetUpper()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ulong> SumPerWord(Vector128<byte> bytes)
    {
        if (AdvSimd.IsSupported)
        {
            return AdvSimd.AddPairwiseWidening(AdvSimd.AddPairwiseWidening(AdvSimd.AddPairwiseWidening(bytes)));
        }

        Vector128<ulong> sums = ((bytes.AsUInt16() & Vector128.Create((ushort)0xff)) + (bytes.AsUInt16() >>> 8)).AsUInt64();
        sums += sums >>> 16;
        return (sums + (sums >>> 32)) & Vector128.Create(0xffffUL);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> RunningSums(Vector256<ulong> words)
    {
        // An index out of range shuffles in a zero.
        words += Vector256.Shuffle(words, Vector256.Create(4UL, 0, 1, 2));
        return words + Vector256.Shuffle(words, Vector256.Create(4UL, 4, 0, 1));
    }
}
