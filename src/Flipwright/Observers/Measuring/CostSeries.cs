using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Flipwright.Measuring;

/// <summary>A run's costs, in bounded memory, for their correlations at lags from 1 to the greatest.</summary>
/// <remarks>
/// Products are summed only when a block is full. Most runs end before that, and then only the lags that are asked for
/// cost anything.
/// </remarks>
internal sealed class CostSeries(int greatestLag, int blockLength)
{
    private readonly int greatestLag = greatestLag;
    private readonly List<long> head = [];
    private readonly Int128[] products = new Int128[greatestLag + 1];

    /// <summary>The block, after the earlier costs within the greatest lag. Before step 1 those are 0.</summary>
    private double[] recent = new double[greatestLag + Math.Min(blockLength, 1024)];
    private int end = greatestLag;
    private Moments all;
    private long greatest;

    public void Add(long cost)
    {
        if (end == recent.Length)
        {
            MakeRoom();
        }

        if (head.Count < greatestLag)
        {
            head.Add(cost);
        }

        recent[end++] = cost;
        all.Add(cost);
        greatest = Math.Max(greatest, cost);
    }

    /// <summary>r(1), r(2) and so on. It is 0 where the costs at either end of the lag are constant.</summary>
    public IEnumerable<double> Correlations()
    {
        (Moments earlier, Moments later) = (all, all);
        for (int lag = 1; lag <= greatestLag; lag++)
        {
            if (lag >= all.Count)
            {
                yield return 0;
                continue;
            }

            earlier.Remove((long)recent[end - lag]);
            later.Remove(head[lag - 1]);
            double correlation = Moments.Correlation(earlier, later, products[lag] + ProductsInBlock(lag));
            yield return double.IsNaN(correlation) ? 0 : correlation;
        }
    }

    private void MakeRoom()
    {
        int length = end - greatestLag;
        if (length < blockLength)
        {
            Array.Resize(ref recent, greatestLag + Math.Min(2 * length, blockLength));
            return;
        }

        for (int lag = 1; lag <= greatestLag; lag++)
        {
            products[lag] += ProductsInBlock(lag);
        }

        Array.Copy(recent, length, recent, 0, greatestLag);
        end = greatestLag;
    }

    // Vectors of a fixed width add in the same order on every processor.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Int128 ProductsInBlock(int lag)
    {
        const int Width = 8;
        ReadOnlySpan<double> later = recent.AsSpan(greatestLag..end);
        ReadOnlySpan<double> earlier = recent.AsSpan(greatestLag - lag, later.Length);

        // Doubles hold whole numbers exactly only up to 2^53.
        int vectorLength = (double)greatest * greatest * later.Length < 1L << 53 ? later.Length : 0;
        Vector512<double> sums = Vector512<double>.Zero;
        int at = 0;
        for (; at <= vectorLength - Width; at += Width)
        {
            sums += Vector512.Create(later[at..]) * Vector512.Create(earlier[at..]);
        }

        Int128 total = 0;
        for (int lane = 0; lane < Width; lane++)
        {
            total += (Int128)sums[lane];
        }

        for (; at < later.Length; at++)
        {
            total += Math.BigMul((long)later[at], (long)earlier[at]);
        }

        return total;
    }
}
