using System.Globalization;
using Flipwright.Algorithms;
using Flipwright.Experiments.Generation;
using Flipwright.Experiments.Reporting;
using Flipwright.Experiments.Statistics;
using Flipwright.Experiments.Tuning;

namespace Flipwright.Experiments.Tests.Running;

public sealed class CostExperimentTests : ExperimentBench
{
    private const ulong HugeOptimum = (1UL << 63) + 1;

    private readonly Experiment costs;

    public CostExperimentTests()
    {
        // The optima are 3, 0.25, none and 2^63 + 1.
        Folder.Write("costs/a.wcnf", "h 1 2 0\nh -1 -2 0\n3 -1 0\n5 -2 0\n");
        Folder.Write("costs/b.wcnf", "p wcnf 1 2\n0.25 1 0\n1.5 -1 0\n");
        Folder.Write("costs/c.wcnf", "h 1 0\nh -1 0\n1 2 0\n");
        Folder.Write("costs/d.wcnf", $"h 1 0\n{long.MaxValue} -1 0\n2 -1 0\n");
        costs = Small with
        {
            Instances = [Folder.PathOf("costs")],
            Algorithms = [Shipped.Catalog.Parse("nuwls"), Shipped.Catalog.Parse("walksat")],
            Runs = 4,
            Targets = Table("file\tnote\tbest_known\ncosts/a.wcnf.xz\t5\" disk\t3\nb\t\t0.25\nc.wcnf\nd.wcnf\t\t\n"),
        };
    }

    [Fact]
    public void Rows_have_exact_costs_and_are_solved_at_the_target()
    {
        RunRow[] rows = Unbroken(costs);

        Assert.Equal(
            [("a.wcnf", 3, true), ("b.wcnf", 25, true), ("c.wcnf", null, false), ("d.wcnf", HugeOptimum, false)],
            rows.Select(row => (row.Instance, row.Cost, row.Solved)).Distinct());
        Assert.All(rows, row => Assert.Equal(row.Cost is null, row.CostStep is null));
        Assert.All(rows.Where(row => row.Solved), row => Assert.Equal(row.Steps, row.CostStep));
        ExperimentManifest manifest = StoredExperiment.Open(Folder.PathOf("unbroken")).Manifest;
        Assert.Equal(2, manifest.FormatVersion);
        Assert.Equal([3, 0.25m, null, null], manifest.Instances.Select(instance => instance.Target));
    }

    [Fact]
    public void Resumed_shards_have_the_rows_of_one_call()
    {
        foreach (long runs in new[] { 2, 4 })
        {
            (costs with { Runs = runs }).Run(Into("shards") with { Shard = new(0, 2) });
            (costs with { Runs = runs }).Run(Into("shards") with { Shard = new(1, 2) });
        }

        Assert.Equal(Unbroken(costs).ToHashSet(), RowsOf("shards").ToHashSet());
    }

    [Fact]
    public void Other_targets_are_another_experiment()
    {
        costs.Run(Into("one"));
        Experiment other = costs with { Targets = _ => 4 };
        other.Run(Into("other"));

        Assert.Contains("the target of a.wcnf is 3, not 4", Refusal(other, "one"));
        Assert.Contains("the target of a.wcnf is 3, not none", Refusal(costs with { Targets = null }, "one"));
        AssertRefused("another target", () => ResultSet.Load(Folder.PathOf("one"), Folder.PathOf("other")));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Instances_and_targets_must_suit_each_other(bool isStored)
    {
        RunnerOptions options = isStored ? Into("out") : new();
        Experiment mixed = Small with { Instances = [.. Small.Instances, .. costs.Instances] };

        AssertRefused("of one kind", () => mixed.Run(options));
        AssertRefused("it is SAT", () => (Small with { Targets = _ => 1 }).Run(options));
        AssertRefused("has no target", () => (costs with { NeedsTargets = true }).Run(options));
        Assert.False(File.Exists(Folder.PathOf("out/manifest.json")));
    }

    [Fact]
    public void A_folder_of_both_kinds_stands_for_its_SAT_formulas()
    {
        Folder.Write("costs/e.cnf", "p cnf 1 1\n1 0\n");
        List<string> warnings = [];

        Assert.Equal("e.cnf", Assert.Single(InstanceFiles.Find(costs.Instances, warnings.Add)).Name);
        Assert.Contains(".wcnf files are left out", Assert.Single(warnings));
    }

    [Fact]
    public void SAT_stays_version_1_where_a_column_named_cost_is_the_users()
    {
        (Small with { Runs = 1 }).Run(Into("sat"));
        string[] lines = File.ReadAllLines(Folder.PathOf("sat/runs.csv"));
        Assert.Equal(RowFormat.Columns + ",cpu_seconds", lines[0]);
        Folder.Write("sat/runs.csv", lines[0] + ",cost\n" + string.Concat(lines[1..].Select(line => line + ",low\n")));

        (Small with { Runs = 2 }).Run(Into("sat"));

        Assert.Equal(["low", ""], RowsOf("sat").Select(row => row.Extras.Values.Single()).Distinct());
        string manifest = File.ReadAllText(Folder.PathOf("sat/manifest.json"));
        Assert.Contains("\"formatVersion\": 1,", manifest);
        Assert.DoesNotMatch("\"(costDecimals|target|hasCosts)\"", manifest);
    }

    [Theory]
    [InlineData("name,value\na,1\n", ":1: the header")]
    [InlineData("", ":1: the header")]
    [InlineData("file,cost\n\na,-1\n", ":3: '-1' is no cost")]
    [InlineData("file,cost\na,1,234\n", ":2: the row has more fields")]
    [InlineData("file;cost\na;51.870\n", ":2: '51.870' may have a mark for thousands")]
    [InlineData("file,cost\n\ufffd,1\n", ":2: this name is not UTF-8")]
    [InlineData("file,cost\nq\u0308,1\n", ":2: this name has its accents apart")]
    [InlineData("file,cost\nb,1\n", "no row for /x/a.wcnf")]
    [InlineData("file,cost\nu/a,1\nv/a,2\n", ":3: this row and line 2")]
    [InlineData("file,cost\nx/a,1\n", ":2: this row fits both")]
    public void A_table_that_leaves_a_doubt_is_refused(string text, string message) => AssertRefused(message, () =>
    {
        Func<string, decimal?> targets = Table(text);
        return (targets("/x/a.wcnf"), targets("/y/a.wcnf"));
    });

    [Fact]
    public void A_table_from_a_spreadsheet_is_read() =>
        Assert.Equal(3.5m, Table("sep=;\nBest costs\nfile;cost\na.wcnf;3,5\n")("/x/a.wcnf"));

    [Fact]
    public void Folders_tell_namesakes_apart()
    {
        Func<string, decimal?> targets = Table("\ufeff\"Instance\",\"Cost\"\r\n\"x/a.wcnf\",1\r\ny\\a.wcnf, 2\r\n");

        Assert.Equal((1m, 2m), (targets("/x/a.wcnf.gz"), targets("/y/a.wcnf")));
    }

    [Fact]
    public void Scores_are_the_Evaluations_and_unsolved_runs_have_no_lengths()
    {
        static RunRow Row(string instance, string algorithm, long run, ulong? cost) =>
            new() { Instance = instance, Algorithm = algorithm, Run = run, Solved = false, Steps = 9, Cost = cost };

        RunRow[] rows =
        [
            Row("i", "x", 1, 9), Row("i", "x", 2, null), Row("i", "y", 1, 19), Row("i", "y", 2, 4),
            Row("j", "x", 1, 30), Row("j", "y", 1, 70), Row("k", "x", 1, 1),
        ];
        StoredExperiment.Write(Folder.PathOf("rows"), rows, new()
        {
            Algorithms = [new("x"), new("y")],
            Instances = [new("i"), new("j") { CostDecimals = 1, Target = 1 }, new("k")],
        });
        ResultSet results = ResultSet.Load(Folder.PathOf("rows"));

        // On i the best known cost is 4, and on j it is 1, against 3 and 7. Only x ran on k.
        Assert.Equal(
            [("y", 1, (((0.25 + 1) / 2) + 0.25) / 2, 1), ("x", 0.75, ((0.5 / 2) + 0.5) / 2, 0)],
            new CostScores(results).Standings
                .Select(each => (each.Configuration.Label, each.FeasibleShare, each.Score, each.BestKnownReached)));
        var report = new Report(results);
        Assert.Equal(
            ["scores", "score-comparisons", "score-comparisons-by-instance", "costs", "algorithms", "experiments"],
            report.Exhibits.Select(each => each.Name));
        Assert.Contains(
            "y leads: its mean score is +0.0625 against x", File.ReadAllText(report.Save(Folder.PathOf("report"))));
    }

    [Fact]
    public void A_tuner_races_to_the_targets()
    {
        Formula formula = Formula.Load(Folder.PathOf("costs/a.wcnf"));
        ParameterSpace space = ParameterSpace.Parse("walksat", Shipped.Catalog.Find);
        TuningResult Tune(ulong target) => new Tuner(space, [formula], Budget.Parse("2e4steps"))
        {
            Targets = new Dictionary<Formula, ulong> { [formula] = target },
            Threads = 1,
        }.Run();

        Assert.NotNull(Tune(3).Gain);
        AssertRefused("too few runs were solved", () => Tune(2));
    }

    [Fact]
    public void A_tuner_by_score_needs_no_target_and_leaves_a_poor_default()
    {
        // At noise 1 nearly every move is random.
        Formula formula = WeightedInstances.KSat(100, 800, 3, hard: 0, maxWeight: 10, seed: 1);
        ParameterSpace all = ParameterSpace.Parse("walksat", Shipped.Catalog.Find);
        ParameterSpace space = all with { Defaults = all.Defaults.With("noise", "1") };

        TuningResult result = new Tuner(space, [formula], Budget.Parse("6e5steps"))
        {
            Cost = CostKind.Score,
            Search = new SearchOptions { MaxSteps = 2000 },
            Threads = 1,
        }.Run();

        Assert.InRange(double.Parse(result.Best.ValueOf("noise"), CultureInfo.InvariantCulture), 0, 0.4);
        Assert.Equal(Verdict.FirstWins, result.Gain!.CompareScores().Verdict);
        Assert.InRange(result.Gain.MeanScore(ofTuned: false), 0.3, result.Gain.MeanScore(ofTuned: true) - 0.1);
    }

    [Theory]
    [InlineData("a", "Irace", null, "^3$")]
    [InlineData("b", "Irace", null, "^0.25$")]
    [InlineData("c", "Irace", null, "^2$")]
    [InlineData("d", "Irace", null, "^9223372036854775809$")]
    [InlineData("a", "Irace", 1, "^0.5$")]
    [InlineData("c", "Irace", 1, "^1$")]
    [InlineData("a", "Smac3", null, "^cost=3; .*SUCCESS$")]
    [InlineData("a", "ParamIls", null, @"^Result for ParamILS: SAT, [\d.]+, 50, 3, 7$")]
    public void A_configurator_gets_the_cost_or_the_score(string file, string caller, int? target, string reply)
    {
        var call = new TargetCall(Enum.Parse<Configurator>(caller), file, Seed: 7, []) { Target = target };
        Formula formula = Formula.Load(Folder.PathOf($"costs/{file}.wcnf"));

        Assert.Matches(reply, call.Answer(costs.Algorithms[0], formula, new() { MaxSteps = 50 }, CostKind.Score));
        AssertRefused("give --max-steps", () => call.Answer(costs.Algorithms[0], formula, new(), CostKind.Score));
    }

    private static void AssertRefused(string message, Func<object> action) =>
        Assert.Contains(message, Assert.Throws<FlipwrightException>(action).Message);

    private Func<string, decimal?> Table(string text) => new TargetTable(Folder.Write("targets.txt", text)).TargetOf;
}
