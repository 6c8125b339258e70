using Flipwright.Algorithms;
using Flipwright.Experiments.Generation;
using Flipwright.Experiments.Reporting;
using Flipwright.Experiments.Tests.Reporting;

namespace Flipwright.Experiments.Tests.Running;

public sealed class HistoryTests : ExperimentBench
{
    private const int Steps = 3000;

    private readonly Formula formula = WeightedInstances.KSat(200, 1200, 3, hard: 300, maxWeight: 100, seed: 1);
    private readonly Experiment costs;

    public HistoryTests()
    {
        DimacsWriter.Write(formula, Folder.PathOf("f.wcnf"));
        costs = Small with
        {
            Instances = [Folder.PathOf("f.wcnf")],
            Algorithms = [Shipped.Catalog.Parse("spb"), Shipped.Catalog.Parse("walksat")],
            Runs = 4,
            Search = new SearchOptions { MaxSteps = Steps },
        };
    }

    [Theory]
    [InlineData("spb", 100_000)]
    [InlineData("walksat", 100_000)]
    [InlineData("spb", 64)]
    public void It_has_the_best_cost_at_every_mark_and_only_true_improvements(string name, int restartEvery)
    {
        Algorithm algorithm = Shipped.Catalog.Parse(name).Create(formula);
        var options = new SearchOptions { MaxSteps = Steps, Restarts = new() { Every = restartEvery } };
        List<RunResult> results = [];
        algorithm.SolveMany(formula, options, [1, 2, 3], results.Add);

        foreach (RunResult result in results)
        {
            Search search = algorithm.CreateSearch(formula, options with { Seed = result.Seed });
            HashSet<ulong> seen = [];
            for (; search.Steps < Steps; search.Advance())
            {
                seen.Add(search.BestCost);
                if (IsMark(search.Steps) && search.Steps % restartEvery != 0)
                {
                    Assert.Equal(search.BestCost, result.Improvements.Where(each => each.Step <= search.Steps)
                        .Select(each => each.Cost).LastOrDefault(ulong.MaxValue));
                }
            }

            seen.Add(search.BestCost);
            Assert.All(result.Improvements, each => Assert.Contains(each.Cost, seen));
            Assert.Equal((result.CostStep, result.Cost), (result.Improvements[^1].Step, result.Improvements[^1].Cost));
            double[] times = [.. result.Improvements.Select(each => each.Seconds), result.Seconds + 1e-9];
            Assert.Equal(times.Order(), times);
        }
    }

    [Fact]
    public void It_survives_shards_a_torn_line_and_resuming()
    {
        (costs with { Runs = 2 }).Run(Into("parts") with { Shard = new(0, 2) });
        string path = Folder.PathOf("parts/runs-0-of-2.csv");
        File.WriteAllText(path, File.ReadAllText(path)[..^20]);
        costs.Run(Into("parts") with { Shard = new(0, 2) });
        costs.Run(Into("parts") with { Shard = new(1, 2) });

        string[] expected =
        [
            .. from spec in costs.Algorithms
               from run in Enumerable.Range(1, 4)
               let options = costs.Search with { Seed = Seeds.OfRun(costs.Seed!.Value, run) }
               select Text(spec.Create(formula).Solve(formula, options).Improvements),
        ];
        Assert.All(expected, history => Assert.Contains(' ', history));
        Assert.Equal(expected.Order(), RowsOf("parts").Select(row => Text(row.Improvements)).Order());
    }

    [Fact]
    public void Rows_without_it_open_and_go_on()
    {
        (costs with { Runs = 2 }).Run(Into("old"));
        string[] lines = File.ReadAllLines(Folder.PathOf("old/runs.csv"));
        Folder.Write("old/runs.csv", string.Concat(lines.Select(line => line[..line.LastIndexOf(',')] + "\n")));

        costs.Run(Into("old"));

        Assert.All(RowsOf("old"), row => Assert.Equal(row.Run > 2, row.Improvements.Count > 0));
        var report = new Report(ResultSet.Load(Folder.PathOf("old")));
        Assert.Contains("no improvements", Assert.Single(report.Warnings, line => !line.Contains("Debug")));
        Assert.Empty(report.Exhibits.OfType<Figure>());
    }

    [Theory]
    [InlineData("0:99999:0.1:0.1")]
    [InlineData("0:99999:0.1")]
    [InlineData("12:30:00")]
    public void A_damaged_one_is_refused_with_its_line(string field)
    {
        costs.Run(Into("damaged"));
        string[] lines = File.ReadAllLines(Folder.PathOf("damaged/runs.csv"));
        lines[2] = lines[2][..(lines[2].LastIndexOf(',') + 1)] + field;
        Folder.Write("damaged/runs.csv", string.Join('\n', lines) + "\n");

        Assert.Contains("runs.csv:3: a row is damaged: the column 'improvements'", Refusal(costs, "damaged"));
    }

    [Fact]
    public void The_report_draws_the_mean_score_and_the_median_cost()
    {
        static RunRow Row(long run, params (long Step, ulong Cost)[] history) => new()
        {
            Instance = "i",
            Algorithm = "x",
            Run = run,
            Solved = false,
            Steps = 4,
            Seconds = 4,
            Cost = history.Length == 0 ? null : history[^1].Cost,
            CostStep = history.Length == 0 ? null : history[^1].Step,
            Improvements = [.. history.Select(each => new Improvement(each.Step, each.Cost, each.Step, 0))],
        };

        var report = new Report(ResultSet.Load(Folder.Store("rows", [Row(1, (0, 7), (4, 1)), Row(2, (3, 3)), Row(3)])));

        // The best known cost is 1, so the costs 7, 3 and 1 score 0.25, 0.5 and 1.
        Assert.Equal([0.25 / 3, 0.25 / 3, 0.75 / 3, 1.5 / 3], report.Column("progress", "meanScore")[..4]);
        Assert.Equal([null, null, 7.0, 3.0], report.Column("progress", "medianCost")[..4]);
        Assert.Equal(0.5, report.Column("progress", "meanScore")[^1]);
        Assert.Equal(
            ["score-steps", "score-seconds", "cost-steps-1", "cost-seconds-1"],
            report.Exhibits.OfType<Figure>().Select(figure => figure.Name));
        report.Save(Folder.PathOf("report"));
    }

    private static bool IsMark(long step) => step >> (int)long.TrailingZeroCount(step) < 16;

    private static string Text(IEnumerable<Improvement> history) =>
        string.Join(' ', history.Select(each => $"{each.Step}:{each.Cost}"));
}
