using Flipwright.Experiments.Statistics;

namespace Flipwright.Experiments.Reporting;

/// <summary>Builds a table column by column. A null heading gives only data, and a null key only something to read.</summary>
internal sealed class Table<TRow>(string name, string title, IReadOnlyList<TRow> rows) : Table(name, title, rows.Count)
{
    private int lastFields;

    public Table<TRow> Text(string? heading, string? key, Func<TRow, string?> text) =>
        Show(heading, row => text(row) ?? Numbers.Unknown, isNumeric: false).Store(key, text);

    public Table<TRow> Number(string? heading, string? key, Func<TRow, double?> number, Func<double, string>? format = null) =>
        Show(heading, row => number(row) is { } value && format is not null ? format(value) : Numbers.Show(number(row))).Store(key, row => number(row));

    public Table<TRow> Whole(string? heading, string key, Func<TRow, double?> count) => Number(heading, key, count, value => Numbers.Whole((long)value));

    public Table<TRow> Estimate(string? heading, string key, Func<TRow, Estimate?> estimate) =>
        Show(heading, row => Numbers.Show(estimate(row)))
            .Store(key, row => estimate(row)?.Value)
            .Store(key + "IsLowerBound", row => estimate(row)?.IsLowerBound);

    /// <summary>The interval of the column before it.</summary>
    public Table<TRow> Interval(string key, Func<TRow, Interval?> interval, Func<double, string>? format = null) =>
        Show("95% interval", row => interval(row) is not { } ends ? Numbers.Unknown : format is null ? Numbers.Show(ends) : $"{format(ends.Low)} to {format(ends.High)}")
            .Store(key + "Low", row => interval(row)?.Low)
            .Store(key + "High", row => interval(row)?.High);

    /// <summary>A ratio of costs, marked where it is a bound, and its interval.</summary>
    public Table<TRow> Ratio(string heading, string key, Func<TRow, Comparison?> comparison) =>
        Show(heading, row => Numbers.ShowRatio(comparison(row)))
            .Store(key, row => comparison(row)?.Ratio)
            .Interval(key, row => comparison(row)?.RatioInterval)
            .StoreLast(key + "IsLowerBound", row => comparison(row)?.RatioIsLowerBound)
            .StoreLast(key + "IsUpperBound", row => comparison(row)?.RatioIsUpperBound);

    /// <summary>A difference of mean scores, and how often the first is ahead, each with its interval.</summary>
    public Table<TRow> Scores(string heading, Func<TRow, ScoreComparison?> comparison) =>
        Number(heading, "scoreDifference", row => comparison(row)?.Difference, Numbers.ScoreGap)
            .Interval("scoreDifference", row => comparison(row)?.DifferenceInterval, Numbers.ScoreGap)
            .Number("Ahead", "superiority", row => comparison(row)?.Superiority, Numbers.Percent)
            .Interval("superiority", row => comparison(row)?.SuperiorityInterval, Numbers.Percent);

    /// <summary>Keeps the last few columns out of the terminal.</summary>
    public Table<TRow> Detail(int columns = 1)
    {
        for (int back = 1; back <= columns; back++)
        {
            Columns[^back] = Columns[^back] with { IsDetail = true };
        }

        return this;
    }

    public Table<TRow> Show(string? heading, Func<TRow, string> text, bool isNumeric = true)
    {
        if (heading is not null)
        {
            Columns.Add(new(heading, isNumeric, IsDetail: false, row => text(rows[row])));
        }

        return this;
    }

    public Table<TRow> Store(string? key, Func<TRow, object?> value)
    {
        if (key is not null)
        {
            Fields.Insert(Fields.Count - lastFields, new(key, row => Finite(value(rows[row]))));
        }

        return this;
    }

    /// <summary>
    /// Stores a field after all the others, so that scripts which go by position find those in their places.
    /// </summary>
    private Table<TRow> StoreLast(string key, Func<TRow, object?> value)
    {
        Fields.Add(new(key, row => value(rows[row])));
        lastFields++;
        return this;
    }

    private static object? Finite(object? value) => value is double number && !double.IsFinite(number) ? null : value;
}
