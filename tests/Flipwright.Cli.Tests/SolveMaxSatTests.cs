using System.Globalization;
using Flipwright.Experiments.Generation;

namespace Flipwright.Cli.Tests;

public sealed class SolveMaxSatTests : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly Formula formula = WeightedInstances.KSat(80, 800, 3, hard: 100, maxWeight: 50, seed: 1);
    private readonly string path;

    public SolveMaxSatTests() => DimacsWriter.Write(formula, path = folder.PathOf("random.wcnf"));

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("h 1 2 0\n3 -1 0\n2.5 -2 0\n", "", 30, "o 2.5|s OPTIMUM FOUND|v 01")]
    [InlineData("p cnf 1 3\n1 0\n-1 0\n1 0\n", "--maxsat", 30, "o 1|s OPTIMUM FOUND|v 1")]
    [InlineData("h 1 0\nh -1 0\n3 50 0\n", "", 20, "s UNSATISFIABLE")]
    [InlineData("h 1 2 0\nh -1 2 0\nh 1 -2 0\nh -1 -2 0\n3 50 0\n", "-a nuwls --max-steps 100", 0, "s UNKNOWN")]
    public void The_answer_is_in_the_format_of_the_evaluation(string text, string flags, int exitCode, string ending)
    {
        ToolResult result = Tool.RunWithInput(
            System.Text.Encoding.ASCII.GetBytes(text),
            ["solve", .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
        Assert.Equal((exitCode, ""), (result.ExitCode, result.Error));
        Assert.EndsWith(ending, string.Join('|', result.OutputLines.Where(line => line[0] != 'c')));
    }

    [Fact]
    public void Threads_share_one_falling_series_and_the_model_starts_another_run()
    {
        ToolResult first = Tool.Run("solve", path, "--threads", "2", "--max-steps", "2e4", "--seed", "1");
        ulong cost = AssertModel(first, "stopped by the step limit");
        string start = folder.Write("start.txt", first.Output);

        ToolResult second = Tool.Run("solve", path, "--init", start, "--target", $"{cost}.5");

        Assert.Equal(cost, AssertModel(second, "c steps 0\n"));
        Assert.Contains("reached the target", second.Output);
    }

    [UnixFact]
    public void A_signal_gets_the_best_model()
    {
        using Tool tool = Tool.Start("solve", path, "-a", "nuwls");
        tool.WaitForLine("c algorithm");
        string first = tool.WaitForLine("o ");
        tool.Signal("TERM");
        ToolResult rest = tool.Wait();
        AssertModel(rest with { Output = $"{first}\n{rest.Output}" }, "stopped by a signal");
    }

    [Fact]
    public void Commands_that_know_no_costs_refuse_them() => Tool.Run("simplify", path).AssertError(path, "MaxSAT");

    [Fact]
    public void Tuning_on_costs_goes_by_the_score_unless_it_has_a_target()
    {
        Tool.Run("tune", "walksat", path, "--cost", "steps").AssertError(path, "--target");
        ToolResult result = Tool.Run("tune", "walksat", path, "--max-steps", "100", "--budget", "3e4steps");

        Assert.Equal(0, result.ExitCode);
        Assert.Contains("Gain: the tuned setting's mean score is", result.Output);
    }

    [Fact]
    public void A_target_needs_costs() =>
        Tool.Run("solve", folder.Write("a.cnf", "p cnf 1 1\n1 0\n"), "--target", "1").AssertError("--maxsat");

    private ulong AssertModel(ToolResult result, string comment)
    {
        Assert.Equal((10, "s SATISFIABLE", ""), (result.ExitCode, result.OutputLines[^2], result.Error));
        Assert.Contains(comment, result.Output);
        ulong[] costs = [.. result.OutputLines
            .Where(line => line[0] == 'o').Select(line => ulong.Parse(line[2..], CultureInfo.InvariantCulture))];
        Assert.Equal(costs.Distinct().OrderDescending(), costs);
        var model = new Assignment([.. result.OutputLines[^1][2..].Select(bit => bit == '1')]);
        Assert.Equal(costs[^1], formula.CostOf(model));
        return costs[^1];
    }

    [Fact]
    public void A_named_algorithm_is_observed_and_its_random_decisions_are_counted()
    {
        string[] watching = ["solve", path, "--max-steps", "500", "--observe", "flips", "--count-random"];
        ToolResult result = Tool.Run([.. watching, "-a", "nuwls"]);

        Assert.Equal(10, result.ExitCode);
        Assert.Contains("c flips variable,flips", result.OutputLines);
        Assert.Matches("(?s)\no [0-9]+\n.*c random decisions [1-9].*c cost recounted", result.Output);
        Tool.Run(watching).AssertError("name one with -a");
    }
}
