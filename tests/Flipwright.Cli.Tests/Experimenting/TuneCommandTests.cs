using System.Text.RegularExpressions;
using Flipwright.Algorithms;
using Flipwright.Experiments.Tuning;

namespace Flipwright.Cli.Tests.Experimenting;

public sealed class TuneCommandTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [LongFact]
    public void It_prints_the_best_setting_and_its_gain_and_writes_a_subclass_that_makes_the_same_runs()
    {
        string set = PlantedInstances.WriteSet(folder, 8);

        ToolResult result = Tool.Run("tune", "paws", set, "--budget", "1e6steps", "--write", folder.PathOf("Tuned.cs"));

        result.AssertSuccess();
        Assert.Contains("On 2 held-out instances, with fresh seeds", result.Output);
        Assert.Contains("times the expected steps of the defaults", result.Output);
        AlgorithmSpec best = Shipped.Catalog.Parse(Regex.Match(result.Output, @"Best: (\S+)").Groups[1].Value);
        Assert.Contains($"[Fixed(nameof(MaxInc), {best.ValueOf("maxinc")})]", File.ReadAllText(folder.PathOf("Tuned.cs")));
        Tool.Run("tune", "paws", set, "--write", folder.PathOf("Tuned.cs")).AssertError("a new .cs file");

        string[] run = ["run", set, "-a", folder.PathOf("Tuned.cs"), "-a", $"{best}", "--runs", "5", "--max-steps", "1e4", "--out", folder.PathOf("out")];
        Tool.Run(run).AssertSuccess();
        ILookup<string, long> steps = Programs.RowsIn(folder.PathOf("out")).ToLookup(row => row.Algorithm, row => row.Steps);
        Assert.Equal(40, steps["paws-tuned"].Count());
        Assert.Equal(steps["paws"], steps["paws-tuned"]);
        File.AppendAllText(folder.PathOf("Tuned.cs"), "internal static class Helper;\n");
        Tool.Run(run).AssertError("the source of paws-tuned has changed");
    }

    [Theory]
    [InlineData("paramils", "ParamILS")]
    [InlineData("smac", "SMAC")]
    public void The_reply_line_reports_the_run_that_was_asked_for(string caller, string name)
    {
        string text = PlantedInstances.Satisfiable(1);
        RunResult run = new WalkSat { Noise = 0.3 }.Solve(Formula.Parse(text), new SearchOptions { Seed = 12 });

        ToolResult solved = Tool.Run("target", caller, "walksat", "--", folder.Write("a.cnf", text), "0", "60.0", "2147483647", "12", "-noise", "'0.3'");
        ToolResult cut = Tool.Run("target", caller, "walksat", "--", folder.Write("b.cnf", PlantedInstances.Unsatisfiable), "0", "60", "500", "-1");

        Assert.Equal((0, 0), (solved.ExitCode, cut.ExitCode));
        Assert.Matches($@"^Result for {name}: SAT, \d+\.\d+, {run.Steps}, 0, 12\s*$", solved.Output);
        Assert.Matches($@"^Result for {name}: TIMEOUT, \d+\.\d+, 500, 1, -1\s*$", cut.Output);
    }

    [UnixFact]
    public void The_target_runner_exits_0_and_charges_an_unsolved_run_tenfold()
    {
        string instance = folder.Write("it's $(exit) a.cnf", PlantedInstances.Unsatisfiable);
        Tool.Run("tune", "walksat", instance, "--irace", folder.PathOf("scenario"), "--max-steps", "70").AssertSuccess();

        ToolResult result = Programs.Shell("\"$1\" 1 1 99 1 --noise 0.3", folder.PathOf("scenario/target-runner"));

        Assert.Equal((0, "700\n", ""), (result.ExitCode, result.Output, result.Error));
    }

    [UnixFact]
    public void The_runners_of_smac3_and_paramils_answer_the_calls_that_those_make()
    {
        string instance = folder.Write("it's a.cnf", PlantedInstances.Unsatisfiable);
        string[] tune = ["tune", "paws:flat=0.1|0.2", instance, "--max-steps", "70"];
        Tool.Run([.. tune, "--smac3", folder.PathOf("smac3")]).AssertSuccess();
        Tool.Run([.. tune, "--paramils", folder.PathOf("ils")]).AssertSuccess();

        ToolResult smac3 = Programs.Shell(
            "\"$1\" --seed=3 --instance=1 '--instance_features=[]' --flat=0.2 --maxinc=7",
            folder.PathOf("smac3/target-runner"));
        ToolResult paramIls =
            Programs.Shell("\"$1\" 1 '' 3600.0 70 3 -flat 0.2 -maxinc 7", folder.PathOf("ils/target-runner"));

        Assert.Matches(@"^cost=700; runtime=[\d.]+; status=SUCCESS\n$", smac3.Output);
        Assert.Matches(@"^Result for ParamILS: TIMEOUT, [\d.]+, 70, 1, 3\n$", paramIls.Output);
        Assert.Equal(
            ["maxinc [2, 500] [10]il", "flat {0.1, 0.2} [0.2]"],
            File.ReadAllLines(folder.PathOf("smac3/parameters.pcs")));
        Assert.Matches(
            @"^maxinc \{2, 5, 10, (\d+, ){4}500\} \[10\]\n", File.ReadAllText(folder.PathOf("ils/parameters.pcs")));
    }

    [IraceFact]
    public void Irace_reads_the_scenario_of_every_shipped_algorithm()
    {
        AlgorithmInfo[] tunable =
        [
            .. Shipped.Catalog.Names.Select(Shipped.Catalog.Find)
                .Where(info => info.Parameters.Any(parameter => Dimension.Declared(parameter) is not null)),
        ];
        foreach (AlgorithmInfo info in tunable)
        {
            var scenario = new Scenario(ParameterSpace.Parse(info.Name, Shipped.Catalog.Find), ["a.cnf"], ["true"]);
            IraceScenario.Write(scenario, folder.PathOf(info.Name), CostKind.Steps, runs: 1000, seed: 1, threads: 1);
        }

        const string Read = """
            for (folder in list.dirs(recursive = FALSE)) {
              s <- irace::readScenario(file.path(folder, "scenario.txt"))
              p <- irace::readParameters(s$parameterFile, digits = c(s$digits, 4)[1])
              cat("read", nrow(irace::readConfigurationsFile(s$configurationsFile, p)), "\n")
            }
            """;
        ToolResult result = Programs.Shell("cd \"$1\" && Rscript \"$2\"", folder.Root, folder.Write("read.R", Read));

        result.AssertSuccess();
        Assert.Equal(tunable.Length, result.OutputLines.Count(line => line == "read 1"));
        Assert.EndsWith("[global]\ndigits = 8\n", File.ReadAllText(folder.PathOf("vw2/parameters.txt")));
    }

    [IraceFact(IsLong = true)]
    public void Irace_tunes_the_tiny_values_of_vw2_with_capping()
    {
        string set = PlantedInstances.WriteSet(folder, 4);
        Tool.Run(
            "tune", "vw2:noise=0.5", set, "--irace", folder.PathOf("scenario"), "--irace-runs", "96", "--seed", "1")
            .AssertSuccess();
        File.AppendAllLines(folder.PathOf("scenario/scenario.txt"), ["capping = 1", "boundMax = 5000"]);

        ToolResult result =
            Programs.Shell("cd \"$1\" && Rscript -e 'irace::irace.cmdline()'", folder.PathOf("scenario"));

        result.AssertSuccess();
        Assert.Matches(@"# Best configurations as commandlines.*\n\d+ +--s [\d.e-]+ --c [\d.e-]+", result.Output);
    }

    [IraceFact]
    public void Irace_runs_a_written_scenario_to_its_end()
    {
        string set = PlantedInstances.WriteSet(folder, 4);
        folder.Write("set/it's a #5.cnf", PlantedInstances.Satisfiable(5));
        ToolResult written = Tool.Run("tune", "paws:flat=0.2", set, "--irace", folder.PathOf("scenario"), "--irace-runs", "48", "--seed", "1");
        written.AssertSuccess();

        ToolResult result = Programs.Shell(written.OutputLines[^1]);

        result.AssertSuccess();
        Assert.Matches(@"# Best configurations as commandlines.*\n\d+ +--maxinc \d+", result.Output);
    }

    private sealed class IraceFactAttribute : ProgramFactAttribute
    {
        public IraceFactAttribute()
            : base("Rscript") => Skip ??= Programs.Shell("Rscript -e 'library(irace)'").ExitCode == 0 ? null : "needs the R package irace";
    }
}
