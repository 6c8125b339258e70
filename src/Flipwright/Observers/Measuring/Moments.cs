using System.Numerics;

namespace Flipwright.Measuring;

/// <summary>The mean and spread of whole numbers. The sums are exact, so a constant series has no spread.</summary>
internal struct Moments
{
    private Int128 squares;

    public long Count { get; private set; }

    public Int128 Sum { get; private set; }

    /// <summary>NaN if there are no numbers.</summary>
    public readonly double Mean => (double)Sum / Count;

    /// <summary>The sample deviation; 0 for one number.</summary>
    public readonly double Deviation => Count == 1 ? 0 : Math.Sqrt(Scatter / Count / (Count - 1));

    public readonly double Variation => Deviation == 0 ? 0 : Deviation / Mean;

    /// <summary>The count times the sum of squared distances from the mean.</summary>
    private readonly double Scatter => Scattered(Count, squares, Sum, Sum);

    /// <summary>Pearson's correlation of two series of one length; NaN if either is constant.</summary>
    public static double Correlation(Moments first, Moments second, Int128 products)
    {
        double scatter = first.Scatter * second.Scatter;
        double shared = Scattered(first.Count, products, first.Sum, second.Sum);
        return scatter == 0 ? double.NaN : Math.Clamp(shared / Math.Sqrt(scatter), -1, 1);
    }

    public void Add(long value) =>
        (Count, Sum, squares) = (Count + 1, Sum + value, squares + Math.BigMul(value, value));

    public void Remove(long value) =>
        (Count, Sum, squares) = (Count - 1, Sum - value, squares - Math.BigMul(value, value));

    private static double Scattered(long count, Int128 products, Int128 firstSum, Int128 secondSum) =>
        (double)(count * (BigInteger)products - (BigInteger)firstSum * secondSum);
}
