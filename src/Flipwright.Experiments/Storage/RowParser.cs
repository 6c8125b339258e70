using System.Globalization;
using System.Numerics;
using nietras.SeparatedValues;

namespace Flipwright.Experiments;

/// <summary>
/// Makes rows of fields. What it cannot read, it refuses with a <see cref="FormatException"/> that names the cause.
/// </summary>
internal sealed class RowParser
{
    private const string Remake = "correct it, or delete the line and 'flipwright run' makes that run again";

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private readonly string[] headings;
    private readonly char separator;
    private readonly RowNames names;
    private readonly int[] required;
    private readonly int decisions;
    private readonly int cpuSeconds;
    private readonly int cost;
    private readonly int costStep;
    private readonly int improvements;
    private readonly int[] extras;

    public RowParser(string[] header, char separator, RowNames names)
    {
        (this.separator, this.names) = (separator, names);
        headings = [.. header.Select(RowDialect.ColumnName)];
        if (headings.Where(name => name.Length > 0).CountBy(name => name)
            .FirstOrDefault(each => each.Value > 1).Key is { } twice)
        {
            throw new FormatException($"the column '{twice}' is there twice: delete or rename one");
        }

        required = [.. RowFormat.Required.Select(name => Array.IndexOf(headings, name) is >= 0 and int place
            ? place
            : throw new FormatException($"there is no column '{name}': the header must have {RowFormat.Columns}"))];
        decisions = Array.IndexOf(headings, RowFormat.DecisionsColumn);
        cpuSeconds = Array.IndexOf(headings, RowFormat.CpuColumn);
        (cost, costStep) = (CostColumn(RowFormat.CostColumn), CostColumn(RowFormat.CostStepColumn));
        improvements = names.HasCosts ? Array.IndexOf(headings, RowFormat.ImprovementsColumn) : -1;
        int[] others =
            [.. Enumerable.Range(0, headings.Length).Except(required).Where(place => headings[place].Length > 0)];
        extras = [.. others.Except([decisions, cpuSeconds, cost, costStep, improvements])];
        Layout = new(
            [.. others.Select(place => extras.Contains(place) ? header[place].Trim().Trim('"') : headings[place])],
            names.HasCosts);
    }

    public RowLayout Layout { get; }

    /// <summary>
    /// The latest row's seed as it stands in the file, if that is no whole number. The row then has 0.
    /// </summary>
    public string? DamagedSeed { get; private set; }

    /// <summary>An empty row, or the header again where files were joined.</summary>
    public bool IsBlank(SepReader.Row row)
    {
        int run = required[3];
        bool hasRun = row.ColCount > run && row[run].Span is [>= '0' and <= '9', ..];
        return !hasRun && (RowDialect.Trim(row.Span).Trim([separator, '"', ' ']).IsEmpty
            || (row.ColCount > run && RowDialect.ColumnName(row[run].ToString()) == headings[run]));
    }

    public RunRow Parse(SepReader.Row row)
    {
        CheckCount(row);
        ReadOnlySpan<char> seedText = row[required[4]].Span;
        bool hasSeed = ulong.TryParse(RowDialect.Trim(seedText), NumberStyles.None, Invariant, out ulong seed);
        DamagedSeed = hasSeed ? null : seedText.ToString();
        string[] values = extras.Length == 0 ? [] : new string[extras.Length];
        for (int extra = 0; extra < extras.Length; extra++)
        {
            ReadOnlySpan<char> text = Optional(row, extras[extra]);
            values[extra] = text.Contains(',') && TryReal(text, out double value)
                ? value.ToString(Invariant)
                : text.ToString();
        }

        ulong? bestCost = Optional(row, cost).IsEmpty ? null : Whole<ulong>(row, cost);
        long? bestStep = Optional(row, costStep).IsEmpty ? null : Whole(row, costStep);
        return new()
        {
            Instance = Name(row, required[0]),
            Algorithm = Name(row, required[1]),
            Parameters = names.Find(row[required[2]].ToString()),
            Run = Whole(row, required[3]),
            Seed = seed,
            Solved = Truth(row, required[5]),
            Steps = Whole(row, required[6]),
            Flips = Whole(row, required[7]),
            Best = Whole(row, required[8]) is <= int.MaxValue and var best
                ? (int)best
                : throw Refuse(row, required[8], "a count"),
            Seconds = Seconds(row, required[9]),
            RandomDecisions = Optional(row, decisions).IsEmpty ? null : Whole(row, decisions),
            CpuSeconds = Optional(row, cpuSeconds).IsEmpty ? null : Seconds(row, cpuSeconds),
            Cost = bestCost,
            CostStep = bestStep,
            Improvements = Optional(row, improvements).IsEmpty ? [] : Improvements(row, bestCost, bestStep),
            Extras = new(Layout.Extras, values),
        };
    }

    private static ReadOnlySpan<char> Optional(SepReader.Row row, int column) =>
        column < 0 || column >= row.ColCount ? [] : RowDialect.Trim(row[column].Span);

    private Improvement[] Improvements(SepReader.Row row, ulong? bestCost, long? bestStep) =>
        ImprovementsField.Parse(Optional(row, improvements), bestCost, bestStep) ?? throw new FormatException(
            $"a row is damaged: the column '{RowFormat.ImprovementsColumn}' is not a list of STEP:COST:SECONDS:SECONDS "
            + $"that falls to the row's cost and cost_step: {Remake}");

    private int CostColumn(string name) =>
        !names.HasCosts ? -1
        : Array.IndexOf(headings, name) is >= 0 and int place ? place
        : throw new FormatException($"there is no column '{name}', which the rows of MaxSAT need: restore the file");

    // Spreadsheets add and drop empty fields at the end of a line.
    private void CheckCount(SepReader.Row row)
    {
        int count = row.ColCount;
        while (count > headings.Length && Optional(row, count - 1).IsEmpty)
        {
            count--;
        }

        if (count > headings.Length || (count < headings.Length && count <= required.Max()))
        {
            throw new FormatException(
                $"a row is damaged: it has {count} fields, and the header {headings.Length}: {Remake}");
        }
    }

    private string Name(SepReader.Row row, int column) =>
        row[column].Span.IsEmpty ? throw Refuse(row, column, "a name") : names.Find(row[column].ToString());

    private long Whole(SepReader.Row row, int column) => Whole<long>(row, column);

    private T Whole<T>(SepReader.Row row, int column)
        where T : struct, IBinaryInteger<T>
    {
        ReadOnlySpan<char> text = RowDialect.Trim(row[column].Span);

        // Three zeros could be a thousand.
        text = text is [.. var one, '.' or ',', '0'] ? one : text is [.. var two, '.' or ',', '0', '0'] ? two : text;
        return T.TryParse(text, NumberStyles.None, Invariant, out T value)
            ? value
            : throw Refuse(row, column, "a whole number in plain digits");
    }

    private bool Truth(SepReader.Row row, int column) => RowDialect.Trim(row[column].Span) switch
    {
        "1" or "1.0" or "1.00" => true,
        "0" or "0.0" or "0.00" => false,
        var word => bool.TryParse(word, out bool truth) ? truth : throw Refuse(row, column, "0 or 1"),
    };

    private double Seconds(SepReader.Row row, int column) =>
        TryReal(RowDialect.Trim(row[column].Span), out double seconds) && seconds is >= 0 and < double.PositiveInfinity
            ? seconds
            : throw Refuse(row, column, "a number of seconds such as 1.25");

    private bool TryReal(ReadOnlySpan<char> text, out double value)
    {
        // Where semicolons separate the fields, a comma is the decimal mark. Elsewhere 1,234 could be either.
        bool mayBeThousands = separator != ';' && text is [not '0', .., ',', _, _, _];
        text = text.Contains(',') && !mayBeThousands ? text.ToString().Replace(',', '.') : text;
        return double.TryParse(text, NumberStyles.Float, Invariant, out value);
    }

    private FormatException Refuse(SepReader.Row row, int column, string wanted)
    {
        string value = row[column].ToString();
        bool isFormatted = value is [>= '0' and <= '9', ..]
            && value.Any(letter => "E,.' \u00a0\u202f".Contains(letter));
        return new(
            $"a row is damaged: '{(value.Length > 40 ? value[..40] + "..." : value)}' in the column "
                + $"'{headings[column]}' is not {wanted}"
            + (isFormatted
                ? ", as if a spreadsheet had formatted it: save it with plain numbers, or restore the file"
                : $": {Remake}"));
    }
}
