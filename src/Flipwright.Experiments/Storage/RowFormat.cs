using System.Buffers;

namespace Flipwright.Experiments;

/// <summary>The columns of the rows, and how names are written in them.</summary>
internal static class RowFormat
{
    public const string Columns = "instance,algorithm,parameters,run,seed,solved,steps,flips,best,seconds";
    public const string DecisionsColumn = "random_decisions";
    public const string CpuColumn = "cpu_seconds";
    public const string CostColumn = "cost";
    public const string CostStepColumn = "cost_step";
    public const string ImprovementsColumn = "improvements";

    // Spreadsheets take a field that begins with one of these for a formula, unless an apostrophe comes first.
    private const string Guarded = "=+-@\t\r'";

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    public static IReadOnlyList<string> Required { get; } = Columns.Split(',');

    /// <summary>Only version 2 defines them. In version 1 a column of such a name is the user's own.</summary>
    public static IReadOnlyList<string> CostColumns(bool hasCosts) =>
        hasCosts ? [CostColumn, CostStepColumn, ImprovementsColumn] : [];

    /// <summary>The first three fields, each with its comma.</summary>
    public static string Names(string instance, string algorithm, string parameters) => $"{Field(instance)},{Field(algorithm)},{Field(parameters)},";

    /// <summary>A name as a CSV field that stays text in a spreadsheet.</summary>
    public static string Field(string name) => Quoted(name.Length > 0 && Guarded.Contains(name[0]) ? "'" + name : name);

    public static string Quoted(string text) =>
        text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"")}\"" : text;

    public static string Unguard(string field) => field is ['\'', char next, ..] && Guarded.Contains(next) ? field[1..] : field;
}
