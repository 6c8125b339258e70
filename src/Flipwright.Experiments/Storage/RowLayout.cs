using System.Globalization;
using System.Text;

namespace Flipwright.Experiments;

/// <summary>A row's fields that the format does not define: observers' measurements, or a user's own.</summary>
internal readonly record struct ExtraFields(IReadOnlyList<string> Names, IReadOnlyList<string> Values);

/// <summary>The columns of a file of rows, and how a row is written in them.</summary>
/// <param name="optional">Those after the columns that every file has.</param>
/// <param name="hasCosts">Whether they include the columns of costs.</param>
internal sealed class RowLayout(string[] optional, bool hasCosts)
{
    public IReadOnlyList<string> Extras { get; } =
        [.. optional.Except([RowFormat.DecisionsColumn, RowFormat.CpuColumn, .. RowFormat.CostColumns(hasCosts)])];

    public string Header => string.Join(',', RowFormat.Required.Concat(optional).Select(RowFormat.Quoted));

    public static RowLayout Of(bool withDecisions, bool withCpuTime, bool hasCosts, IEnumerable<string> extras)
    {
        string?[] own = [withDecisions ? RowFormat.DecisionsColumn : null, withCpuTime ? RowFormat.CpuColumn : null];
        return new([.. own.OfType<string>(), .. RowFormat.CostColumns(hasCosts), .. extras], hasCosts);
    }

    /// <summary>
    /// With the columns of another that it lacks. CPU time is of no use for only some rows, so it is never added.
    /// </summary>
    public RowLayout Widened(RowLayout other) =>
        new([.. optional.Union(other.Optional.Except([RowFormat.CpuColumn]))], hasCosts);

    private string[] Optional => optional;

    /// <summary>A run can take microseconds, so the names come quoted, from <see cref="RowFormat.Names"/>.</summary>
    public void Append(StringBuilder text, string names, RunRow row)
    {
        text.Append(
            CultureInfo.InvariantCulture,
            $"{names}{row.Run},{row.Seed},{(row.Solved ? 1 : 0)},{row.Steps},{row.Flips},{row.Best},");
        AppendSeconds(text, row.Seconds);
        foreach (string column in optional)
        {
            text.Append(',');
            if (column == RowFormat.DecisionsColumn)
            {
                text.Append(CultureInfo.InvariantCulture, $"{row.RandomDecisions}");
            }
            else if (hasCosts && column == RowFormat.CostColumn)
            {
                text.Append(CultureInfo.InvariantCulture, $"{row.Cost}");
            }
            else if (hasCosts && column == RowFormat.CostStepColumn)
            {
                text.Append(CultureInfo.InvariantCulture, $"{row.CostStep}");
            }
            else if (hasCosts && column == RowFormat.ImprovementsColumn)
            {
                ImprovementsField.Append(text, row.Improvements);
            }
            else if (column != RowFormat.CpuColumn)
            {
                text.Append(Extra(row.Extras, column));
            }
            else if (row.CpuSeconds is { } seconds)
            {
                AppendSeconds(text, seconds);
            }
        }

        text.Append('\n');
    }

    private static void AppendSeconds(StringBuilder text, double seconds)
    {
        long nanoseconds = (long)Math.Round(seconds * 1e9);
        text.Append(CultureInfo.InvariantCulture, $"{nanoseconds / 1_000_000_000}.{nanoseconds % 1_000_000_000:D9}");
    }

    private static string Extra(ExtraFields fields, string column)
    {
        for (int place = 0; place < fields.Names?.Count; place++)
        {
            if (fields.Names[place] == column)
            {
                return RowFormat.Quoted(fields.Values[place]);
            }
        }

        return "";
    }
}
