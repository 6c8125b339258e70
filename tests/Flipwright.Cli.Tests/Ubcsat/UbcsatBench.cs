using System.Globalization;
using Flipwright.Experiments.Generation;

namespace Flipwright.Cli.Tests.Ubcsat;

/// <summary>A folder of inputs in which a command line is given to us, or to the real UBCSAT.</summary>
internal sealed class UbcsatBench : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public UbcsatBench()
    {
        DimacsWriter.Write(Satisfiable, folder.PathOf("f.cnf"));
        DimacsWriter.Write(Unsatisfiable, folder.PathOf("unsat.cnf"));
        DimacsWriter.Write(Weighted, folder.PathOf("f.wcnf"));
        DimacsWriter.Write(WithCosts(clause => 1 + clause % 2), folder.PathOf("ties.wcnf"));
        DimacsWriter.Write(WithCosts(clause => clause < 120 ? null : 1 + clause), folder.PathOf("partial.wcnf"));
        folder.Write("start.txt", "# a part of a start\n1 -2 3\n-4\n");
        folder.Write("models.txt", $"# bits\n{new string('1', 53)}\n{new string('0', 20)}{new string('1', 33)}\n");
    }

    /// <summary>The path of the real program, if the environment gives one.</summary>
    public static string? Real { get; } =
        Environment.GetEnvironmentVariable("FLIPWRIGHT_UBCSAT") is { Length: > 0 } path ? Path.GetFullPath(path) : null;

    public static Formula Satisfiable { get; } = RandomFormulas.Ternary(seed: 1, variables: 53, clauses: 200);

    public static Formula Unsatisfiable { get; } = RandomFormulas.Ternary(seed: 2, variables: 40, clauses: 400);

    public static Formula Weighted { get; } = WithCosts(clause => 1 + clause * 37 % 100);

    /// <summary>The numbers of the rows of an output without comments or statistics.</summary>
    public static double[][] RowsOf(string output) =>
    [
        .. output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(row => row
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(field => double.Parse(field, CultureInfo.InvariantCulture)).ToArray()),
    ];

    public ToolResult Ours(string line) => Run(Tool.Executable, "ubcsat " + line);

    public ToolResult Theirs(string line) => Run(Real!, line);

    public string Write(string name, string text) => folder.Write(name, text);

    /// <summary>The text of a file, which is then deleted; empty if there is none.</summary>
    public string Take(string name)
    {
        string text = File.Exists(folder.PathOf(name)) ? File.ReadAllText(folder.PathOf(name)) : "";
        File.Delete(folder.PathOf(name));
        return text;
    }

    public void Dispose() => folder.Dispose();

    private static Formula WithCosts(Func<int, long?> costOf) =>
        Unsatisfiable.WithCosts(Enumerable.Range(0, Unsatisfiable.ClauseCount).Select(costOf));

    // A line without -i gets f.cnf on standard input.
    private ToolResult Run(string program, string line)
    {
        string[] words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        using Tool tool = Tool.Start(start => (start.FileName, start.WorkingDirectory) = (program, folder.Root), words);
        if (!words.Contains("-i") && !words.Contains("-inst") && words.Contains("-alg"))
        {
            tool.Process.StandardInput.Write(File.ReadAllText(folder.PathOf("f.cnf")));
        }

        tool.Process.StandardInput.Close();
        return tool.Wait();
    }
}

/// <summary>A theory that is skipped without the real UBCSAT.</summary>
internal sealed class UbcsatTheoryAttribute : TheoryAttribute
{
    public UbcsatTheoryAttribute() => Skip = UbcsatBench.Real is null ? "FLIPWRIGHT_UBCSAT is not set" : null;
}
