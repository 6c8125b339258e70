using System.Globalization;
using Flipwright.Algorithms;
using Flipwright.Cli.Tests.Experimenting;
using Flipwright.Experiments.Generation;

namespace Flipwright.Cli.Tests;

public sealed class MeasurementColumnTests : IDisposable
{
    private static readonly Formula Formula = RandomFormulas.Ternary(seed: 1, variables: 30, clauses: 110);
    private static readonly Assignment Model = new WalkSat().Solve(Formula).Model!;

    private readonly TemporaryFolder folder = new();
    private readonly string instance;

    public MeasurementColumnTests()
    {
        DimacsWriter.Write(Formula, instance = folder.PathOf("f.cnf"));
        folder.Write("known/f.cnf.models", $"# a comment\r\n1 {KnownModels.BitsOf(Model)}\r\n");
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_rows_of_run_hold_what_the_observer_measures_with_their_seeds()
    {
        Tool.Run(
            "run", instance, "-a", "walksat", "--runs", "20", "--seed", "1", "--threads", "2", "--max-steps", "60",
            "--observe", string.Join(',', MeasurementObserver.Names), "--known-models", folder.PathOf("known"),
            "--out", folder.PathOf("out")).AssertSuccess();

        string[][] table = [.. File.ReadLines(folder.PathOf("out/runs.csv")).Select(line => line.Split(','))];
        var observer = new MeasurementObserver(MeasurementObserver.Names, [Model]);
        Assert.Equal(21, table.Length);
        Assert.All(table.Skip(1), row =>
        {
            string Field(string column) => row[Array.IndexOf(table[0], column)];
            ulong seed = ulong.Parse(Field("seed"), CultureInfo.InvariantCulture);
            new WalkSat().Solve(Formula, new SearchOptions { Seed = seed, MaxSteps = 60, Observers = [observer] });
            Assert.Equal(
                observer.Values,
                observer.Columns.Select(Field)
                    .Select(field => field == "" ? double.NaN : double.Parse(field, CultureInfo.InvariantCulture)));
        });
    }

    [Fact]
    public void The_observed_loop_is_compiled_before_the_first_run_that_is_timed()
    {
        string log = folder.PathOf("compiled.txt");
        using Tool tool = Tool.Start(
            start => (start.Environment["DOTNET_JitDisasmSummary"], start.Environment["DOTNET_JitStdOutFile"]) =
                ("1", log),
            "run", instance, "-a", "walksat", "--runs", "1", "--seed", "1", "--max-steps", "60",
            "--observe", "flips,local-minima", "--out", folder.PathOf("out"));
        tool.Wait().AssertSuccess();

        string[] compiled = File.ReadAllLines(log);
        int FirstWith(string text) => Array.FindIndex(compiled, line => line.Contains(text));
        Assert.InRange(FirstWith("InstrumentedMode]:Run("), 0, FirstWith("RunRecorder:OnStart("));
        Assert.InRange(FirstWith("Gains:Flip("), 0, FirstWith("RunRecorder:OnStart("));
    }

    [Fact]
    public void Solve_prints_them_as_comments()
    {
        var observer = new MeasurementObserver(["step-kinds"]);
        new WalkSat().Solve(Formula, new SearchOptions { Seed = 4, Observers = [observer] });

        Assert.Contains(
            $"c measurements up_steps,{observer.Values[0]}",
            Tool.Run("solve", instance, "-a", "walksat", "--seed", "4", "--observe", "step-kinds").OutputLines);
    }

    [Theory]
    [InlineData(null, "add --known-models")]
    [InlineData("0101", "m.txt:1: this is not a model of 30 variables")]
    [InlineData("000000000000000000000000000000", "not all of these are models")]
    public void Fdc_refuses_to_go_without_the_formula_s_own_models(string? text, string message)
    {
        string[] models = text is null ? [] : ["--known-models", folder.Write("m.txt", text)];
        Tool.Run(["solve", instance, "-a", "walksat", "--observe", "fdc", .. models]).AssertError(message);
    }
}
