using Flipwright.Algorithms;
using Flipwright.Cli.Ubcsat;

namespace Flipwright.Cli.Tests.Ubcsat;

/// <summary>What <c>-w</c> changes: how files are read, when runs end, and what is printed.</summary>
public sealed class UbcsatWeightTests : IDisposable
{
    private readonly UbcsatBench bench = new();

    public void Dispose() => bench.Dispose();

    [Theory]
    [InlineData("walksat", "-cutoff 300", false)]
    [InlineData("walksat", "-cutoff 300", true)]
    [InlineData("walksat", "-cutoff 300 -wtarget 1500", false)]
    [InlineData("walksat", "-cutoff 300 -wtarget 1300 -target 31", true)]
    [InlineData("gsat-tabu", "-noimprove 9", true)]
    [InlineData("walksat", "-cutoff 99 -earlysteps 20 -earlywqual 1700", false)]
    [InlineData("rgsat", "-cutoff 200", true)]
    [InlineData("irots", "-cutoff 1500", false)]
    public void A_run_ends_and_is_counted_as_in_UBCSAT(string name, string options, bool showsBestStep)
    {
        var limits = new Limits(new Call($"-alg gsat -w -runs 30 {options}".Split(' ')))
        {
            ShowsBestStep = showsBestStep,
        };
        Algorithm algorithm = Shipped.Catalog.Find(name).Create();
        List<RunRecord> records = MakeRuns(algorithm, new() { Seed = 5, TargetCost = limits.TargetCost }, limits);

        Assert.Equal(30, records.Count);
        Assert.All(records, record =>
        {
            var trace = new Trace();
            algorithm.Solve(
                UbcsatBench.Weighted, new() { Seed = record.Seed, MaxSteps = record.Steps, Observers = [trace] });
            int steps = Enumerable.Range(1, trace.Costs.Count).First(step => trace.EndsAt(step, limits));
            (int least, int fewest) = (BestStepOf(trace.Costs, steps), BestStepOf(trace.Counts, steps));

            Assert.Equal((steps, trace.IsFoundAt(steps, limits)), (record.Steps, record.Found));
            Assert.Equal(new RunCosts(trace.Costs[least - 1], least, trace.Costs[steps - 1]), record.Costs);
            Assert.Equal(trace.Counts[fewest - 1], (ulong)record.Best);
            Assert.True(!showsBestStep || fewest == record.BestStep);
            Assert.Equal(trace.Assignments[least - 1], record.BestAssignment!.ToString());
            Assert.Equal(trace.Assignments[steps - 1], record.Final.ToString());
        });
    }

    [Fact]
    public void A_try_ends_when_either_the_count_or_the_cost_stagnates()
    {
        const int Patience = 6;
        var limits = new Limits(new Call($"-alg gsat -w -cutoff 900 -drestart {Patience}".Split(' ')));
        var trace = new Trace();
        MakeRuns(
            new WalkSat(), new() { Restarts = new() { WithoutImprovement = Patience }, Observers = [trace] }, limits);

        Assert.InRange(trace.Starts.Count, 30, 900 / (Patience + 1) + 1);
        Assert.All(trace.Starts.Zip(trace.Starts.Skip(1)), each =>
        {
            (List<ulong> costs, List<ulong> counts) = (trace.Costs[each.First..], trace.Counts[each.First..]);
            Assert.Equal(
                Enumerable.Range(1, 900).First(
                    step => step - Math.Min(BestStepOf(costs, step), BestStepOf(counts, step)) == Patience),
                each.Second - each.First);
        });
    }

    [Theory]
    [InlineData("p wcnf 1 3 5\n5 1 0\n3 -1 0\n4 -1 0\n", "5 0", "")]
    [InlineData("h 1 0\n3 -1 0\n4 -1 0\n", "7 1", "")]
    [InlineData("h 1 0\nh -1 0\n4 -1 0\n", "5 0", "")]
    [InlineData("p wcnf 1 2\n9007199254740993 1 0\n9007199254740995 -1 0\n", "9007199254740993 0", "")]
    [InlineData("p wcnf 1 3\n2 0\n0 1 0\n3 -1 0\n", "2 0", "")]
    [InlineData("p cnf 1 3\n1 0\n1 0\n-1 0\n", "1 1", "every clause weighs 1")]
    public void No_clause_is_hard_and_costs_are_exact(string formula, string best, string warning)
    {
        bench.Write("given", formula);
        ToolResult result = bench.Ours(
            "-alg urwalk -w -i given -cutoff 9 -rclean -r stats null -r out stdout best_w -r bestsol");

        Assert.Equal($"  {best.Split(' ')[0],20}\n1 0 {best}\n", result.Output);
        Assert.Equal(warning == "", result.Error == "");
        Assert.Contains(warning, result.Error);
    }

    [Fact]
    public void Without_the_switch_the_weights_are_ignored_with_a_warning()
    {
        const string Line = "-alg saps -seed 1 -runs 5 -cutoff 200 -rclean -r stats null -i ";
        ToolResult result = bench.Ours(Line + "partial.wcnf -wtarget 5");

        Assert.Equal(bench.Ours(Line + "unsat.cnf").Output, result.Output);
        Assert.Matches("weights are ignored: add -w.*\n.*-wtarget has no effect", result.Error);
    }

    [Theory]
    [InlineData("p wcnf 1 1\n1.25 1 0\n", "", "multiply them by 1e2")]
    [InlineData("h 1 0\n9223372036854775807 -1 0\n", "", "the weight that stands for h is not below")]
    [InlineData("p wcnf 1 1\n100000000000000 1 0\n", "-r stats stdout qualmean_w", "sum to less than 1e14")]
    public void Weights_that_cannot_be_held_are_refused(string formula, string options, string message)
    {
        bench.Write("given", formula);
        bench.Ours($"-alg gsat -w -i given {options}").AssertError(message);
    }

    [LongFact]
    public void Every_algorithm_runs_with_weights_and_prints_an_assignment_of_its_best_cost() => Assert.All(
        AlgorithmTable.Entries.Select(entry => $"{entry}").Append("nuwls"),
        name =>
        {
            var call = new Call($"-alg {name} -w -cutoff 300".Split(' ')) { VariableCount = 40 };
            call.Algorithm.Prepare?.Invoke(call);
            RunRecord run = MakeRuns(call.Algorithm.Create(call, UbcsatBench.Weighted), new(), new Limits(call))[0];
            Assert.Equal(UbcsatBench.Weighted.CostOf(run.BestAssignment!), run.Quality);
        });

    private static List<RunRecord> MakeRuns(Algorithm algorithm, SearchOptions options, Limits limits)
    {
        List<RunRecord> records = [];
        new RunSeries(algorithm, UbcsatBench.Weighted, options, limits).Run(
            record =>
            {
                records.Add(record);
                return true;
            },
            _ => { });
        return records;
    }

    private static int BestStepOf(List<ulong> values, int steps) => 1 + values.IndexOf(values.Take(steps).Min());

    /// <summary>The latest run's every assignment, with its cost and false clauses counted from the formula.</summary>
    private sealed class Trace : SearchObserver
    {
        public List<string> Assignments { get; private set; } = [];

        public List<ulong> Costs { get; private set; } = [];

        public List<ulong> Counts { get; private set; } = [];

        public List<int> Starts { get; private set; } = [];

        public override void OnStart(SearchState state)
        {
            if (state.Restarts == 0)
            {
                (Assignments, Costs, Counts, Starts) = ([], [], [], []);
            }

            Starts.Add(Costs.Count);
            OnStep(state, default);
        }

        public override void OnStep(SearchState state, StepInfo info)
        {
            Assignment now = state.CurrentAssignment();
            Assignments.Add(now.ToString());
            Costs.Add(state.Formula.CostOf(now)!.Value);
            Counts.Add((ulong)state.Formula.CountFalseClauses(now));
        }

        public bool IsFoundAt(int step, Limits limits) =>
            Costs[step - 1] <= limits.TargetCost || Counts[step - 1] <= (ulong)limits.Target;

        public bool EndsAt(int step, Limits limits) => IsFoundAt(step, limits) || step == limits.Cutoff
            || (limits.NoImprove < step
                && step - Math.Min(BestStepOf(Costs, step), BestStepOf(Counts, step)) > limits.NoImprove)
            || (step == limits.EarlyStep && Costs.Take(step).Min() > limits.EarlyCost);
    }
}
