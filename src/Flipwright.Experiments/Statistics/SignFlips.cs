using MathNet.Numerics;

namespace Flipwright.Experiments.Statistics;

/// <summary>
/// The paired permutation test: how often giving each difference a random sign makes a sum as far from 0. Unlike
/// Student's, it stays sound where most differences are 0, a few are huge, or all happen to be equal.
/// </summary>
internal static class SignFlips
{
    private const int MostCountedExactly = 40;
    private const int Grades = 64;

    /// <summary>Two-sided.</summary>
    public static double PValue(IEnumerable<double> differences)
    {
        double[] moved = [.. differences.Where(difference => difference != 0)];
        if (moved.Length == 0)
        {
            return 1;
        }

        if (moved.Length > MostCountedExactly)
        {
            return SpecialFunctions.Erfc(Math.Abs(moved.Sum()) / Math.Sqrt(2 * moved.Sum(each => each * each)));
        }

        // The test is exact for any sizes that ignore the signs, so they are rounded up to few enough to count.
        double largest = moved.Max(Math.Abs);
        int[] sizes = [.. moved.Select(each => (int)Math.Ceiling(Math.Abs(each) / largest * Grades))];
        int positive = sizes.Where((_, place) => moved[place] > 0).Sum();
        double[] ways = new double[Math.Min(positive, sizes.Sum() - positive) + 1];
        ways[0] = 1;
        foreach (int size in sizes)
        {
            for (int sum = ways.Length - 1; sum >= size; sum--)
            {
                ways[sum] += ways[sum - size];
            }
        }

        return Math.Min(1, Math.ScaleB(ways.Sum(), 1 - sizes.Length));
    }
}
