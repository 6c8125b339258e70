namespace Flipwright.Cli.Ubcsat;

/// <summary>The <c>stats</c> report: lines of the form <c>Name = value</c>, in the order of its list.</summary>
internal sealed class StatisticsReport
{
    private static readonly Fact[] Facts =
    [
        new("numvars", "Variables", all => Whole(all.Formula.VariableCount)),
        new("numclauses", "Clauses", all => Whole(all.Formula.ClauseCount)),
        new("numlits", "TotalLiterals", all => Whole(all.Formula.LiteralCount)),
        new("totaltime", "TotalCPUTimeElapsed", all => Numerals.Fixed(all.Seconds, 3).PadRight(10)),
        new("fps", "FlipsPerSecond", all => Whole(all.Steps / all.Seconds).PadRight(7)),
        new("runs", "RunsExecuted", all => Whole(all.Runs)),
        new("numsolve", "SuccessfulRuns", all => Whole(all.Solved)),
        new("percentsolve", "PercentSuccess", all => Numerals.Fixed(100.0 * all.Solved / all.Runs, 2).PadRight(6)),
        new("numunique", "UniqueSolutions", all => Whole(all.DistinctModels)),
        new("instname", "InstFileName", all => Messages.OneLine(all.Call.Text(Options.Instance) ?? "")),
        new("version", "UBCSATVersion", _ => Header.Version),
        new("alginfo", "AlgParameters", all =>
            all.Call.AlgorithmText
            + string.Concat(all.Call.Algorithm.Options.Select(each => Header.Setting(each, all)))),
    ];

    private readonly List<Item> items = [];

    public StatisticsReport(string list) => Read(list);

    public static IEnumerable<string> Names => Facts.Select(fact => fact.Name)
        .Concat(Columns.All.Where(column => column.Label is not null).Select(column => column.Name));

    public List<Column> ColumnsRead { get; } = [];

    public bool CountsModels => items.Exists(item => item.Name == "numunique");

    public void Write(Sheet sheet, Totals totals, RunTable table)
    {
        sheet.Write("\n\n");
        foreach (Item item in items)
        {
            if (item is Fact fact)
            {
                sheet.Line($"{fact.Label} = {fact.Value(totals)}");
            }
            else if (item is OfColumn(Column column, string[] codes) && totals.Runs > 0)
            {
                var summary = new Summary(table.ValuesOf(column, totals));
                bool wantsAll = codes.Contains("all");
                foreach (string[] code in Array.FindAll(Summary.Codes, code => wantsAll || codes.Contains(code[0])))
                {
                    double value = summary.Of(code[0], other => table.ValuesOf(other, totals));
                    sheet.Line($"{column.Label}_{code[1]} = {Numerals.General(value, 12)}");
                }
            }
        }

        sheet.Write("\n\n");
    }

    private static string Whole(double number) => Numerals.Fixed(number, 0);

    private static string[] ReadCodes(string item, int bracket)
    {
        string[] codes = item.EndsWith(']')
            ? item[(bracket + 1)..^1].Split('+', StringSplitOptions.RemoveEmptyEntries)
            : throw new FlipwrightException($"'{item}' has no closing bracket: write such as best[min+mean]");
        string[] known = [.. Array.ConvertAll(Summary.Codes, code => code[0]), "all"];
        return Array.Find(codes, code => !known.Contains(code)) is { } wrong
            ? throw new FlipwrightException(
                $"there is no statistic '{wrong}' in '{item}': {Spelling.Suggest(wrong, known)}")
            : codes;
    }

    private void Read(string list)
    {
        foreach (string item in list.Split(',', StringSplitOptions.RemoveEmptyEntries))
        {
            int bracket = item.IndexOf('[');
            string name = bracket < 0 ? item : item[..bracket];
            if (name is "default" or "instinfo")
            {
                Read(name == "instinfo"
                    ? "numvars,numclauses,numlits"
                    : "instinfo,totaltime,fps,runs,numsolve,percentsolve,steps,timesteps");
            }
            else if (!items.Exists(earlier => earlier.Name == name))
            {
                Item? fact = Array.Find(Facts, fact => fact.Name == name);
                items.Add(fact ?? ReadColumn(name, bracket < 0 ? null : ReadCodes(item, bracket)));
            }
        }
    }

    private OfColumn ReadColumn(string name, string[]? codes)
    {
        Column column = Columns.Find(name) is { Label: not null } found
            ? found
            : throw Columns.Refuse(name, "statistic", Names);
        ColumnsRead.Add(column);
        return new OfColumn(column, codes ?? (name is "steps" or "timesteps" ? ["mean", "cv", "median"] : ["mean"]));
    }

    private abstract record Item(string Name);

    private sealed record Fact(string Name, string Label, Func<Totals, string> Value) : Item(Name);

    private sealed record OfColumn(Column Column, string[] Codes) : Item(Column.Name);
}
