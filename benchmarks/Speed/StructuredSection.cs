namespace Flipwright.Benchmarks.Speed;

/// <summary>The step loop on encodings of real problems, most of whose clauses are binary.</summary>
internal sealed class StructuredSection(
    string data, Workbench workbench, Race race, IReadOnlyCollection<string> instanceNames,
    IReadOnlyCollection<string> algorithmNames)
{
    private const string CcAnr = "ccanr";

    private static readonly (string Name, string[] Paths)[] Groups =
    [
        ("Colouring", ["instances/gcp/g125.17.cnf", "instances/gcp/g250.29.cnf"]),
        ("Others", [
            "instances/blocksworld/bw_large.c.cnf", "instances/logistics/logistics.c.cnf", "instances/ais/ais10.cnf",
            "structured/hanoi5.cnf.xz", "structured/qg2-07.cnf.xz", "structured/bmc-ibm-3.cnf.xz"]),
    ];

    private readonly string[] algorithms = [.. new[] { "walksat", "novelty+", "saps", "paws", CcAnr }
        .Where(name => algorithmNames.Count == 0 || algorithmNames.Contains(name))];

    public void Measure()
    {
        Console.WriteLine("\nEach cell: our flips a second over the fastest peer's, and ours in millions.\n");
        Console.WriteLine(MarkdownTable.Header(["Instance", .. algorithms]));
        foreach ((string group, string[] paths) in Groups)
        {
            Standing?[][] rows = [.. paths
                .Where(path => instanceNames.Count == 0 || instanceNames.Contains(NameOf(path))).Select(MeasureRow)];
            IEnumerable<string> means = algorithms.Select((_, column) =>
                $"{Math.Exp(rows.Average(row => (double?)Math.Log(row[column]?.Ratio ?? double.NaN)) ?? 0):0.00}");
            if (rows.Length > 0)
            {
                Console.WriteLine($"| **{group}: geometric mean** | {string.Join(" | ", means)} |");
            }
        }
    }

    private static string NameOf(string path) => Path.GetFileName(path).Split(".cnf")[0];

    private Standing?[] MeasureRow(string path)
    {
        Instance instance = workbench.Add(NameOf(path), Formula.Load(Path.Combine(data, path)));

        // CCAnr propagates unit clauses before it searches, so both sides get what is left.
        Instance propagated = workbench.Add(instance.Name + "-units", new UnitPropagation(instance.Formula).Simplified);
        Standing?[] row = [.. algorithms.Select(name => race.OneRun(name, name == CcAnr ? propagated : instance))];
        IEnumerable<string> cells = row.Select(
            cell => cell is null ? "no peer" : $"{cell.Ratio:0.00} {cell.Peer[0]} ({cell.Ours / 1e6:0.00})");
        Console.WriteLine($"| {instance.Name} | {string.Join(" | ", cells)} |");
        return row;
    }
}
