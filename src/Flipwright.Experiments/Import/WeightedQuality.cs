using System.Globalization;
using Flipwright.Reading;

namespace Flipwright.Experiments.Import;

/// <summary>
/// Reads the quality of UBCSAT's weighted runs as a cost. UBCSAT takes a hard clause for a heavy one, so only the
/// formula can tell whether a run was feasible.
/// </summary>
internal sealed class WeightedQuality
{
    private readonly int decimals;
    private readonly decimal totalSoft;
    private readonly decimal top;

    /// <param name="formula">With costs, or else all soft with weight 1.</param>
    /// <param name="path">Its file, whose header may give the weight of a hard clause.</param>
    public WeightedQuality(Formula formula, string path)
    {
        decimals = formula.CostDecimals;
        totalSoft = formula.HasCosts ? CostTally.InFileUnits(formula.TotalCost, decimals) : formula.ClauseCount;
        top = (formula is { HasCosts: true, IsPartial: true } ? ReadTop(path) : null) ?? decimal.MaxValue;
    }

    /// <summary>In the units of the rows; null if a hard clause was false.</summary>
    public ulong? CostOf(decimal quality, string file)
    {
        if (quality > totalSoft)
        {
            return null;
        }

        return quality < top
            ? (ulong)decimal.Round(quality * (decimal)Math.Pow(10, decimals))
            : throw new FlipwrightException(FormattableString.Invariant(
                $"{file}: a run's best_w of {quality} may or may not include a hard clause, since the formula's top ")
                + "is not above the sum of its soft weights: raise the top and the hard weights, and run UBCSAT again");
    }

    private static decimal? ReadTop(string path)
    {
        using Stream file = InstanceFiles.Open(path);
        using var reader = new StreamReader(InputFile.Decode(file, path));
        while (reader.ReadLine() is { } line)
        {
            string[] words = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (words is ["p" or "P", _, _, _, string text, ..])
            {
                return decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal weight)
                    ? weight
                    : null;
            }
        }

        return null;
    }
}
