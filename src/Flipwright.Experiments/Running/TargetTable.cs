using System.Globalization;
using nietras.SeparatedValues;

namespace Flipwright.Experiments;

/// <summary>A user's table of a target cost for each file, as CSV or TSV.</summary>
internal sealed class TargetTable
{
    private const int MostLinesToHeader = 10;

    private static readonly string[] FileHeadings = ["file", "instance"];
    private static readonly string[] CostHeadings = ["target", "cost", "best_known"];

    private readonly string path;
    private readonly ILookup<string, Entry> byStem;
    private readonly Dictionary<Entry, string> takenBy = [];

    public TargetTable(string path)
    {
        this.path = path;
        (int Number, string Text)[] lines =
        [
            .. UserFile.Lines(path).Select((text, index) => (Number: index + 1, Text: text))
                .Where(line => line.Text.AsSpan().Trim(" \t,;") is not ([] or ['#', ..])),
        ];

        // A title, or a spreadsheet's sep= line, may come first.
        foreach ((int place, (_, string header)) in lines.Take(MostLinesToHeader).Index())
        {
            char separator = "\t;,".FirstOrDefault(header.Contains, ',');
            string[] headings = [.. Split(header, separator).Select(RowDialect.ColumnName)];
            int Column(string[] names) =>
                names.Select(name => Array.IndexOf(headings, name)).FirstOrDefault(column => column >= 0, -1);
            if ((Column(FileHeadings), Column(CostHeadings)) is ( >= 0 and int file, >= 0 and int cost))
            {
                byStem = lines.Skip(place + 1)
                    .Select(line => Read(line, separator, headings.Length, file, cost))
                    .ToLookup(entry => entry.Parts[0]);
                return;
            }
        }

        throw new FlipwrightException($"{path}:{lines.FirstOrDefault((1, "")).Item1}: the header must name a column "
            + "'file' or 'instance', and one 'target', 'cost' or 'best_known', between commas or tabs");
    }

    public static decimal? ParseCost(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal cost) && cost >= 0
            ? cost
            : null;

    /// <summary>The cost in the row whose path ends most like the instance's; null if that is empty.</summary>
    public decimal? TargetOf(string instance)
    {
        string[] parts = PartsOf(instance);
        Entry[] nearest =
        [
            .. byStem[parts[0]]
                .GroupBy(entry => entry.Parts.Zip(parts).TakeWhile(pair => pair.First == pair.Second).Count())
                .MaxBy(alike => alike.Key)
            ?? throw NoRowFor(instance),
        ];
        Entry found = nearest[0];
        if (Array.Find(nearest, entry => entry.Cost != found.Cost) is { } rival)
        {
            throw new FlipwrightException($"{path}:{rival.Line}: this row and line {found.Line} give {instance} "
                + "different costs: delete one, or write their folders too");
        }

        return takenBy.TryAdd(found, instance) || takenBy[found] == instance
            ? found.Cost
            : throw new FlipwrightException($"{path}:{found.Line}: this row fits both {takenBy[found]} and "
                + $"{instance}: give each a row with its folder, or leave one out");
    }

    // From the file's name backwards. Tables differ in whether they write the endings.
    private static string[] PartsOf(string file)
    {
        string[] parts = RowNames.Plain(file).Split('/', '\\');
        return [InstanceSieve.Stem(parts[^1]), .. Enumerable.Reverse(parts).Skip(1)];
    }

    private static string[] Split(string line, char separator)
    {
        // A stray quote in a note must not swallow the cost after it.
        if (separator == '\t' || line.AsSpan().Count('"') % 2 == 1)
        {
            return [.. line.Split(separator).Select(field => field.Trim('"'))];
        }

        using SepReader reader =
            Sep.New(separator).Reader(options => options with { HasHeader = false, Unescape = true }).FromText(line);
        return reader.MoveNext() ? reader.Current[..].ToStringsArray() : [];
    }

    private FlipwrightException NoRowFor(string instance)
    {
        // Without the system's Unicode data, which the tool does not load, the two forms of an accent stay apart.
        static bool IsAccent(char letter) => char.GetUnicodeCategory(letter) == UnicodeCategory.NonSpacingMark;
        Entry[] all = [.. byStem.SelectMany(entries => entries)];
        return new(
            Array.Find(all, entry => entry.Parts[0].Contains('\ufffd')) is { } garbled
                ? $"{path}:{garbled.Line}: this name is not UTF-8, as if it had been saved in a legacy code page, and "
                    + $"no other row is for {instance}: save the file as UTF-8"
            : Array.Find(all, entry => entry.Parts[0].Any(IsAccent)) is { } decomposed
                ? $"{path}:{decomposed.Line}: this name has its accents apart from their letters, as macOS writes "
                    + $"them, and no other row is for {instance}: type the name again, or add a row"
            : $"{path}: there is no row for {instance}: add one, with an empty cost if it is to have no target");
    }

    private Entry Read((int Number, string Text) row, char separator, int columns, int file, int cost)
    {
        (int line, string[] fields) = (row.Number, Split(row.Text, separator));

        // A cost such as 1,234 would otherwise pass for 1.
        if (fields.Skip(columns).Any(extra => !string.IsNullOrWhiteSpace(extra)))
        {
            throw new FlipwrightException(
                $"{path}:{line}: the row has more fields than the header: write numbers without commas");
        }

        string Field(int column) => RowDialect.Trim(fields.ElementAtOrDefault(column)).ToString();
        string number = Field(cost);

        // Where semicolons separate the fields, either mark may be the decimal one, and the other groups thousands.
        if (separator == ';')
        {
            number = number is [not '0', .., '.' or ',', _, _, _] and { Length: <= 7 }
                ? throw new FlipwrightException($"{path}:{line}: '{number}' may have a mark for thousands or for "
                    + "decimals: leave out the first, or add a 0 after the decimals")
                : number.Replace(',', '.');
        }

        return new(line, PartsOf(Field(file)), number is "" or "NA" ? null : ParseCost(number)
            ?? throw new FlipwrightException($"{path}:{line}: '{Field(cost)}' is no cost: write a number of 0 or "
                + "more, such as 120 or 3.5, or nothing"));
    }

    private sealed record Entry(int Line, string[] Parts, decimal? Cost);
}
