using System.Text.Json.Nodes;
using Flipwright.Algorithms;
using Flipwright.Authoring;
using Flipwright.Cli.Tests.Experimenting;
using Flipwright.Experiments;
using Flipwright.Experiments.Generation;
using Flipwright.Experiments.Reporting;

namespace Flipwright.Cli.Tests;

public sealed class DiscoveryTests : IDisposable
{
    private const string Budget = "6e6steps";

    private readonly Workbench bench = new();
    private readonly string set;

    public DiscoveryTests() => set = PlantedInstances.WriteSet(bench.Folder, count: 16, variables: 80);

    public void Dispose() => bench.Dispose();

    [LongFact]
    public void A_budget_of_steps_gives_the_same_file_on_any_threads_and_after_a_kill_or_an_interruption()
    {
        DiscoveryResult straight = Discover("straight", threads: 1).Run();

        using (Tool tool = bench.Start(
            "discover", set, "--from", "gsat", "--rival", "urwalk", "--cost", "steps", "--budget", Budget,
            "--seed", "1", "--threads", "2", "--out", "killed"))
        {
            string state = bench.Folder.PathOf("killed/discovery.json");
            Programs.WaitUntil(
                () => File.Exists(state) && (int)JsonNode.Parse(StoredFile.ReadText(state))!["round"]! >= 3,
                () => "the third round did not end");
            tool.Process.Kill();
            tool.Process.WaitForExit();
        }

        // What the kill left is resumed, and then interrupted as each further stage begins.
        List<DiscoveryStage> stops = [];
        DiscoveryResult resumed;
        do
        {
            using var interruption = new CancellationTokenSource();
            int stages = 0;
            resumed = Discover("killed", threads: 2, line =>
            {
                if (line.EndsWith("...", StringComparison.Ordinal) && ++stages == 2)
                {
                    interruption.Cancel();
                }
            }).Run(interruption.Token);
            Assert.Equal(resumed.Source, File.ReadAllText(bench.Folder.PathOf("killed/Best.cs")));
            stops.Add(resumed.State.Stage);
        }
        while (resumed.State.Stage != DiscoveryStage.Done);

        Assert.Contains(DiscoveryStage.Verdict, stops);
        Assert.Equal(File.ReadAllText(bench.Folder.PathOf("straight/Best.cs")), resumed.Source);
        Assert.Equal(straight.Findings, resumed.Findings);
        Assert.Equal(straight.State.Ancestors, resumed.State.Ancestors);

        // GSAT stagnates and a blind walk solves nothing, so there is much to gain.
        Assert.True(straight.IsBetter, string.Join('\n', straight.Findings));
        Assert.Contains("8 held-out instances", straight.Findings[1]);
        Assert.Contains(straight.State.Ancestors, ancestor => ancestor.Making == Making.Bred);
        Assert.NotEmpty(straight.State.Effects);
        string page = File.ReadAllText(bench.Folder.PathOf("straight/discovery.html"));
        Assert.All(["<svg", "start from gsat", "partial class Best"], part => Assert.Contains(part, page));
    }

    [LongFact]
    public void On_MaxSat_it_uses_the_methods_of_a_file_survives_their_faults_and_keeps_an_edited_winner()
    {
        DimacsWriter.Write(WeightedInstances.SetCover(60, 120, 4, 10, seed: 1), bench.Folder.Write("cover.wcnf", ""));
        AlgorithmSpec brittle = bench.Resolve("Brittle.cs", """
            [Algorithm]
            public partial class Brittle : WalkSat
            {
                [Parameter(0, 1)]
                public double Risk { get; init; } = 0.5;

                [OnStart]
                private void Dare() => ArgumentOutOfRangeException.ThrowIfGreaterThan(Risk, 0.5);
            }
            """);
        string best = bench.Folder.Write("costs/Best.cs", "// Mine.");
        List<string> warnings = [];

        DiscoveryResult result = new Discovery
        {
            Instances = [bench.Folder.PathOf("cover.wcnf")],
            Folder = bench.Folder.PathOf("costs"),
            Budget = "1.5e6steps",
            Measure = Measure.Steps,
            From = [brittle],
            Rival = Shipped.Catalog.Parse("urwalk"),
            Seed = 1,
            Warn = warnings.Add,
        }.Run();

        Assert.InRange(result.State.Threw, 1, int.MaxValue);
        Assert.True(result.IsBetter, string.Join('\n', result.Findings));
        Assert.Matches("the one instance.*mean score", result.Findings[1]);
        Assert.Equal(result.Source, File.ReadAllText(best));
        Assert.Equal("// Mine.", File.ReadAllText(bench.Folder.PathOf("costs/Edited1.cs")));
        Assert.Contains("Edited1.cs", Assert.Single(warnings));
    }

    [LongFact]
    public void Pruning_removes_only_the_idle_rule_and_a_winner_that_loses_is_not_called_better()
    {
        AlgorithmSpec padded = bench.Resolve("Padded.cs", """
            [Algorithm]
            [Neighbourhood(Candidates.AllVariables)]
            [Noise(Move.RandomWalk, Probability = 0.7)]
            [Restart(Every = 1_000_000_000)]
            public partial class Padded;
            """);
        var course = new Course(Discover("unused", threads: 2), InstanceFiles.Find([set]), seed: 1, default);
        var state = new DiscoveryState { Rivals = ["novelty+"] };
        var pedigree = new Pedigree([padded], state.Ancestors, onCosts: false);
        using var workshop = new Workshop(course.Training, new(), [], new());
        var evolution = new Evolution(course, workshop, pedigree, state, _ => { });
        Round Next() => new(course, state, new());

        evolution.Seed(Next(), share: 0);
        while (!evolution.Prune(Next(), share: 1e7, left: 3e6))
        {
            state.Round++;
        }

        new Judging(course, workshop, pedigree, state).Decide(Next(), Shipped.Catalog.Parse("novelty+"), share: 1e6);

        Assert.Equal([Rule.Neighbourhood, Rule.Noise], pedigree[state.Elites[0]].Parts.Select(part => part.Kind));
        var account = new DiscoveryAccount(course, new(1, false, false), pedigree, state);
        Assert.False(account.IsBetter);
        Assert.StartsWith("Nothing better was found: the tuned rival is better", account.Findings.First());
    }

    [LongFact]
    public void A_rule_that_only_ends_a_rare_stall_is_not_pruned()
    {
        // One try in 200 stands still for ever. With a cap of ten runs that would cost less than the restart's price.
        AlgorithmSpec rescued = bench.Resolve("Rescued.cs", """
            [Algorithm]
            [Neighbourhood(Candidates.OneFalseClause)]
            [Restart(If = nameof(IsStuck))]
            public partial class Rescued
            {
                private bool isStuck;

                private bool IsStuck => isStuck;

                [OnStart]
                private void Toss(SearchState state) => isStuck = state.Chance(0.005);

                [Selection]
                private Candidate Choose(Ranking ranking, SearchState state) =>
                    isStuck ? Candidate.None : ranking.SecondIf(state.Chance(0.3));
            }
            """);
        var course = new Course(Discover("unused", threads: 2), InstanceFiles.Find([set]), seed: 1, default);
        var state = new DiscoveryState();
        var pedigree = new Pedigree([rescued], state.Ancestors, onCosts: false);
        using var workshop = new Workshop(course.Training, new(), [], new());
        var evolution = new Evolution(course, workshop, pedigree, state, _ => { });
        Round Next() => new(course, state, new());

        evolution.Seed(Next(), share: 0);
        while (!evolution.Prune(Next(), share: 4e6, left: 4e6))
        {
            state.Round++;
        }

        evolution.Confirm(Next(), left: 2e7);

        Assert.True(pedigree[state.Elites[0]].Has(Rule.Restart));
    }

    [Fact]
    public void Each_side_gets_the_same_budget_and_the_rival_also_what_the_search_overspent()
    {
        foreach ((bool fromShipped, bool choosesRival) in new[] { (true, true), (true, false), (false, true) })
        {
            var stages = new Stages(1000, fromShipped, choosesRival);
            var state = new DiscoveryState { Stage = stages.First };
            for (; state.Stage != DiscoveryStage.Done; state.Stage = stages.After(state.Stage))
            {
                state.Spent[state.Stage] = stages.Left(state);
            }

            Assert.Equal(1000, state.Spent.Values.Sum(), precision: 6);
            Assert.Equal(stages.SpentBySearch(state), stages.SpentByRival(state), precision: 6);
            state.Spent[DiscoveryStage.Pruning] += 70;
            state.Stage = DiscoveryStage.TuningRival;
            Assert.Equal(70, stages.Left(state), precision: 6);
        }
    }

    [Fact]
    public void Breeding_has_nothing_left_once_its_share_is_spent()
    {
        var stages = new Stages(1000, startsFromShipped: false, choosesRival: false);
        var state = new DiscoveryState { Stage = DiscoveryStage.Breeding };

        state.Spent[DiscoveryStage.Breeding] = stages.Left(state);

        Assert.Equal(0, stages.Left(state), precision: 6);
    }

    [Theory]
    [InlineData("{ \"settings\": { \"instances\": \"1 0\" } }", "differs in its instances")]
    [InlineData("{}", "no discovery's")]
    [InlineData("{\n  \"seed\": ", "line 2 cannot be read")]
    public void A_folder_that_holds_something_else_is_refused_and_left_as_it_is(string stored, string message)
    {
        string path = bench.Folder.Write("other/discovery.json", stored);

        Assert.Contains(message, Assert.Throws<FlipwrightException>(() => Discover("other", 1).Run()).Message);
        Assert.Equal(stored, File.ReadAllText(path));
    }

    [Fact]
    public void Scores_are_refused_on_Sat() =>
        bench.Run("discover", set, "--cost", "score").AssertError("it is SAT, which has no scores");

    private Discovery Discover(string folder, int threads, Action<string>? log = null) => new()
    {
        Instances = [set],
        Folder = bench.Folder.PathOf(folder),
        Budget = Budget,
        Measure = Measure.Steps,
        From = [Shipped.Catalog.Parse("gsat")],
        Rival = Shipped.Catalog.Parse("urwalk"),
        Seed = 1,
        Threads = threads,
        Log = log ?? (_ => { }),
    };
}
