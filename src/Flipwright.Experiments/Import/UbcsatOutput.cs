using System.Globalization;

namespace Flipwright.Experiments.Import;

/// <summary>The runs of one call of UBCSAT, and what its output says about them.</summary>
internal sealed class UbcsatCall
{
    /// <summary>The options that its header lists, without their dashes.</summary>
    public OrderedDictionary<string, string> Options { get; } = [];

    /// <summary>The lines such as <c>Variables = 50</c> that follow the runs.</summary>
    public Dictionary<string, double> Statistics { get; } = [];

    /// <summary>Each run's values, by column.</summary>
    public List<decimal[]> Runs { get; } = [];

    public string[] Columns { get; set; } = [];

    /// <summary>The formula's size as the statistics give it; 0 where they do not.</summary>
    public (int Variables, int Clauses, int Literals) Size =>
        (Whole("Variables"), Whole("Clauses"), Whole("TotalLiterals"));

    public bool IsWeighted => Options.ContainsKey("w") || Columns.Contains("best_w");

    /// <summary>Null if the header does not give the option a number above 0.</summary>
    public decimal? Positive(string option) =>
        TargetTable.ParseCost(Options.GetValueOrDefault(option, "")) is > 0 and var value ? value : null;

    public decimal? Value(decimal[] run, string column) => Array.IndexOf(Columns, column) is >= 0 and int place ? run[place] : null;

    private int Whole(string statistic) => Math.Max(0, (int)Statistics.GetValueOrDefault(statistic));
}

/// <summary>Reads what UBCSAT's <c>out</c> report prints. A file may hold several calls, and other reports around them.</summary>
internal sealed class UbcsatOutput(string path, string[] headerlessColumns)
{
    private const string ColumnsMark = "Output Columns:";
    private const string VersionMark = "UBCSAT version";

    private static readonly string[] Counts =
        ["found", "steps", "best", "beststep", "beststep_w", "seed", "nullflips", "rand"];

    private static readonly string[] Reals = ["time", "timesteps", "best_w"];

    private readonly List<UbcsatCall> calls = [new()];
    private string[]? columns = headerlessColumns;
    private string commentMark = "#";
    private bool hasHeader;
    private int number;

    private UbcsatCall Call => calls[^1];

    public IReadOnlyList<UbcsatCall> Read(Action<string> warn)
    {
        string? last = null;
        foreach (string line in UserFile.Lines(path))
        {
            if (last is not null)
            {
                ReadLine(last);
            }

            last = line.Trim();
        }

        if (last is [>= '0' and <= '9', ..])
        {
            warn($"{path}:{number + 1}: the last line is cut off, and is left out");
        }
        else
        {
            ReadLine(last!);
        }

        calls.RemoveAll(call => call.Runs.Count == 0);
        return calls.Count > 0 ? calls : throw new FlipwrightException(
            $"{path}: it holds no runs: give the output of UBCSAT's 'out' report "
            + "(the 'rtd' report leaves out unsolved runs)");
    }

    private void ReadLine(string text)
    {
        number++;

        // -rcomment replaces the # of every comment.
        if (!hasHeader && text.IndexOf(VersionMark, StringComparison.Ordinal) is > 0 and int end)
        {
            commentMark = text[..end].Trim();
        }

        // With -rcsv, commas replace the spaces of a run and the = of a statistic, and the columns' names come first.
        string[] fields = text.Contains(',') || text.Contains('=')
            ? text.Split([',', '='], StringSplitOptions.TrimEntries)
            : text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (text.StartsWith(commentMark, StringComparison.Ordinal) && !IsColumnNames(text, fields))
        {
            ReadComment(text[commentMark.Length..].Trim());
        }
        else if (text.Length == 0)
        {
            // Under a header, a blank line ends the runs, and what follows is another report.
            columns = hasHeader && Call.Runs.Count > 0 ? null : columns;
        }
        else if (IsColumnNames(text, fields))
        {
            SetColumns(fields);
        }
        else if (fields is [[>= 'A' and <= 'Z', ..] name, string value])
        {
            Call.Statistics[name] = double.TryParse(value, CultureInfo.InvariantCulture, out double read) ? read : 0;
        }
        else if (columns is not null && !text.Contains('=') && !IsLoneComment(text))
        {
            ReadRun(fields, columns);
        }
    }

    // The comment that comes before the version's line, while the mark is not yet known.
    private bool IsLoneComment(string text) => number == 1 && !text.Any(char.IsAsciiDigit) && !text.Contains(' ');

    private static bool IsColumnNames(string text, string[] fields) =>
        text.Contains(',')
            && fields.All(field => field is [>= 'a' and <= 'z', ..] && field.All(IsOfName));

    private static bool IsOfName(char letter) => char.IsAsciiLetterOrDigit(letter) || letter == '_';

    private void SetColumns(string[] names) => (hasHeader, columns) = (true, names.Contains("prob") ? null : names);

    private void ReadComment(string text)
    {
        if (text.StartsWith(VersionMark, StringComparison.Ordinal))
        {
            calls.Add(new());
            (hasHeader, columns) = (true, null);
        }
        else if (text.StartsWith(ColumnsMark, StringComparison.Ordinal))
        {
            SetColumns(text[ColumnsMark.Length..].Split(['|', ' '], StringSplitOptions.RemoveEmptyEntries));
        }
        else if (text.StartsWith("Solution found", StringComparison.Ordinal))
        {
            columns = null;
        }
        else if (text.StartsWith('-') && Call.Runs.Count == 0)
        {
            foreach (string[] option in text[1..].Split(" -").Select(each => each.Split(' ', 2, StringSplitOptions.TrimEntries)))
            {
                // A negative value looks like one more option.
                bool isValue = char.IsAsciiDigit(option[0].FirstOrDefault()) && Call.Options.Count > 0;
                Call.Options[isValue ? Call.Options.Keys.Last() : option[0].Split(',')[0]] = isValue ? "-" + option[0] : option.ElementAtOrDefault(1) ?? "";
            }
        }
    }

    private void ReadRun(string[] fields, string[] names)
    {
        if (!names.Contains("found") || !names.Contains("steps"))
        {
            throw Error("the columns must include found and steps: run UBCSAT with '-r out FILE run,found,best,steps,time'");
        }

        // Without a header, only the statistics show that a call has ended.
        if (Call.Runs.Count > 0 && Call.Statistics.Count > 0 && Call.Options.Count == 0)
        {
            calls.Add(new());
        }

        if (fields.Length != names.Length || (Call.Runs.Count > 0 && !names.SequenceEqual(Call.Columns)))
        {
            throw Error($"expected a run with the columns {string.Join(',', names)}: give UBCSAT's 'out' report, and with -rclean name its columns with --columns");
        }

        Call.Columns = names;
        Call.Runs.Add([.. names.Zip(fields, Parse)]);
        if (!hasHeader && FindContradiction(Call.Runs[^1]) is { } contradiction)
        {
            throw Error($"{contradiction}, so the columns are not {string.Join(',', names)}: name them with --columns");
        }
    }

    // Where no header names the columns, only their values can show that they are others.
    private string? FindContradiction(decimal[] run)
    {
        bool isFound = Call.Value(run, "found") == 1;
        (decimal? best, decimal? bestStep) = (Call.Value(run, "best"), Call.Value(run, "beststep"));
        decimal? steps = Call.Value(run, "steps");
        return bestStep > steps ? $"the best step {bestStep} cannot follow the last, {steps}"
            : Call.IsWeighted ? null
            : isFound && bestStep < steps ? $"a solved run cannot go on from its best step {bestStep} to {steps}"
            : isFound && best > 0 ? $"a solved run cannot leave {best} clauses false"
            : !isFound && best == 0 ? "an unsolved run cannot leave no clause false"
            : Call.Value(run, "nullflips") > steps ? "a run cannot have more null flips than steps"
            : null;
    }

    private static decimal LargestIn(string column) => column switch
    {
        "found" => 1,
        "best" => int.MaxValue,
        "best_w" => decimal.MaxValue,
        "time" or "timesteps" => 1e9m,
        _ => long.MaxValue,
    };

    private decimal Parse(string column, string field) =>
        !Counts.Contains(column) && !Reals.Contains(column) ? 0
        : decimal.TryParse(field, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal value)
            && (Reals.Contains(column) || decimal.IsInteger(value))
            && value <= LargestIn(column) ? value
        : throw Error($"'{field}' cannot be the {column} of a run: give UBCSAT's 'out' report as it was written");

    private FlipwrightException Error(string message) => new($"{path}:{number}: {message}");
}
