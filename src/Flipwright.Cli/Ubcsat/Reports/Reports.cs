namespace Flipwright.Cli.Ubcsat;

/// <summary>The reports of a call, in UBCSAT's order. Their lists are checked before any work is done.</summary>
internal sealed class Reports
{
    private readonly Call call;
    private readonly Column[] rowColumns;
    private readonly Column[] distributionColumns;
    private readonly Column[] shown;
    private readonly StatisticsReport statistics;
    private readonly RunTable table = new();
    private Output? output;

    public Reports(Call call)
    {
        this.call = call;
        rowColumns = Columns.Parse(ListOf("out", call.IsWeighted ? "default_w" : "default"));
        distributionColumns = Columns.Parse(ListOf("rtd", "rtd"));
        statistics = new StatisticsReport(ListOf("stats", "default"));
        if (Array.Find(rowColumns, column => column.Read is null) is { } late)
        {
            throw new FlipwrightException(
                $"{late.Name} is known only when all runs have ended: ask -r rtd for it, not -r out");
        }

        if (call.Report("unsatclauses")?.List is not (null or "0" or "1") and var wrong)
        {
            throw new FlipwrightException(
                $"-r unsatclauses cannot take '{wrong}': after its file, 1 asks for solved runs only");
        }

        Column[] kept = [.. statistics.ColumnsRead, .. distributionColumns];
        Array.ForEach(kept.Length == 0 ? kept : [Columns.Steps, Columns.Found, .. kept], table.Keep);
        shown = [.. rowColumns, .. kept];
        foreach (Column column in shown)
        {
            if (column.NeedsWeights && !call.IsWeighted)
            {
                throw new FlipwrightException($"{column.Name} is for weighted formulas: add -w");
            }

            bool isOfCosts = call.IsWeighted && (column.NeedsWeights || column.FollowsWeights);
            (isOfCosts ? CostMeasurements : Measurements).AddRange(column.Measurement is { } name ? [name] : []);
        }

        string ListOf(string report, string byDefault) => call.Report(report) is { } on ? on.List ?? byDefault : "";
    }

    /// <summary>The measurements that the columns need of the false clauses.</summary>
    public List<string> Measurements { get; } = [];

    public List<string> CostMeasurements { get; } = [];

    public bool NeedModels => statistics.CountsModels || call.Report("uniquesol") is not null;

    public bool Shows(Column column) => Array.Exists(shown, each => each.Name == column.Name);

    public void Begin(Sheets sheets, Totals totals)
    {
        output = new Output(sheets, totals, call.IsOn(Options.Flush));
        if (output.Rows is { HasComments: true } sheet)
        {
            Header.Banner(sheet);
            sheet.Comments(call.Has(Options.Instance)
                ? []
                : ["The formula came from standard input", "-i FILE names a file instead", ""]);
            sheet.Comments(" " + call.AlgorithmText);
            Header.Settings(sheet, totals);
            sheet.Comments("A row follows for each run", "-r out FILE LIST chooses their file and columns", "");
            Header.Columns(sheet, rowColumns);
        }

        sheets.Flush();
    }

    public void Add(RunRecord run)
    {
        table.Add(run);
        if (output!.Rows is { } sheet)
        {
            for (int place = 0; place < rowColumns.Length; place++)
            {
                sheet.Write(SpaceBefore(place));
                rowColumns[place].Write(sheet, run);
            }

            sheet.Write(rowColumns.Length == 0 ? "" : "\n");
        }

        output.Assignments.Add(run);
        if (output.FlushesEachRun)
        {
            output.Sheets.Flush();
        }
    }

    /// <summary>Gives the exit code.</summary>
    public int End()
    {
        Totals totals = output!.Totals;
        bool isModelFirst = call.Has(Options.Solve);
        if (isModelFirst && totals.Runs > 0)
        {
            output.Assignments.WriteModel();
        }

        if (output.Statistics is { } sheet)
        {
            statistics.Write(sheet, totals, table);
        }

        if (output.Distribution is { } distribution)
        {
            WriteDistribution(distribution, totals);
        }

        if (!isModelFirst && totals.Runs > 0)
        {
            output.Assignments.WriteModel();
        }

        if (totals.Last is { } run)
        {
            string status = run.Found ? "SAT" : "TIMEOUT";
            output.Tuner?.Line($"Result for ParamILS: {status}, {Numerals.General(run.Seconds, 6)}, "
                + $"{run.Steps}, {run.Quality}, {call[Options.Seed]}");
        }

        return output.Assignments.WriteAnswer();
    }

    private static string SpaceBefore(int place) => place == 0 ? "  " : " ";

    // The solved runs, in the order of their steps.
    private void WriteDistribution(Sheet sheet, Totals totals)
    {
        Header.Columns(sheet, distributionColumns);
        if (distributionColumns.Length == 0)
        {
            return;
        }

        double[] steps = table.ValuesOf(Columns.Steps, totals);
        double[] found = table.ValuesOf(Columns.Found, totals);
        double[]?[] values = Array.ConvertAll(
            distributionColumns,
            column => ReferenceEquals(column, Columns.Probability) ? null : table.ValuesOf(column, totals));
        double rank = 0;
        foreach (int run in Enumerable.Range(0, steps.Length).Where(run => found[run] == 1).OrderBy(run => steps[run]))
        {
            rank++;
            for (int place = 0; place < values.Length; place++)
            {
                sheet.Write(SpaceBefore(place));
                distributionColumns[place].Write(sheet, values[place]?[run] ?? rank / totals.Runs);
            }

            sheet.Write("\n");
        }
    }

    /// <summary>All files are opened before the first run, so that a wrong path loses no work.</summary>
    private sealed record Output(Sheets Sheets, Totals Totals, bool FlushesEachRun)
    {
        public Sheet? Rows { get; } = Sheets.Open("out");

        public Sheet? Statistics { get; } = Sheets.Open("stats");

        public Sheet? Distribution { get; } = Sheets.Open("rtd");

        public Sheet? Tuner { get; } = Sheets.Open("paramils");

        public AssignmentReports Assignments { get; } = new(Sheets, Totals);
    }
}
