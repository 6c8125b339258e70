using System.Globalization;
using System.Text;

namespace Flipwright.Experiments;

/// <summary>
/// A run's improvements as one field of its row: <c>STEP:COST:SECONDS:CPU-SECONDS</c> for each, between spaces. In the
/// row they are written, sorted and lost together with the run, which a second file could not promise.
/// </summary>
internal static class ImprovementsField
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static void Append(StringBuilder text, IReadOnlyList<Improvement> improvements)
    {
        for (int place = 0; place < improvements.Count; place++)
        {
            (long step, ulong cost, double seconds, double cpuSeconds) = improvements[place];
            text.Append(Invariant, $"{(place == 0 ? "" : " ")}{step}:{cost}:{seconds:F6}:{cpuSeconds:F6}");
        }
    }

    /// <summary>Null unless it is a whole history that ends with that cost at that step.</summary>
    public static Improvement[]? Parse(ReadOnlySpan<char> text, ulong? lastCost, long? lastStep)
    {
        List<Improvement> found = [];
        Span<Range> parts = stackalloc Range[5];
        foreach (Range range in text.SplitAny(' ', '\u00a0'))
        {
            ReadOnlySpan<char> item = text[range];
            if (item.IsEmpty)
            {
                continue;
            }

            if (item.Split(parts, ':') != 4
                || !long.TryParse(item[parts[0]], NumberStyles.None, Invariant, out long step)
                || !ulong.TryParse(item[parts[1]], NumberStyles.None, Invariant, out ulong cost)
                || (Seconds(item[parts[2]]), Seconds(item[parts[3]])) is not ({ } seconds, { } cpuSeconds)
                || (found is [.., var before] && (step < before.Step || cost >= before.Cost)))
            {
                return null;
            }

            found.Add(new(step, cost, seconds, cpuSeconds));
        }

        return found is [.., var last] && (last.Cost, last.Step) == (lastCost, lastStep ?? last.Step)
            ? [.. found]
            : null;
    }

    private static double? Seconds(ReadOnlySpan<char> text) =>
        double.TryParse(text, NumberStyles.AllowDecimalPoint, Invariant, out double value) && double.IsFinite(value)
            ? value
            : null;
}
