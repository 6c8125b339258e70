using Flipwright.Algorithms;
using Flipwright.Cli.Ubcsat;

namespace Flipwright.Cli.Tests.Ubcsat;

/// <summary>The runs, which are made in slices and several at a time, against the rules applied step by step.</summary>
public sealed class UbcsatRunTests
{
    [Theory]
    [InlineData("walksat", "")]
    [InlineData("saps", "-cutoff 90")]
    [InlineData("walksat", "-cutoff 1")]
    [InlineData("walksat", "-target 3")]
    [InlineData("gsat", "-noimprove 0.2n")]
    [InlineData("walksat", "-noimprove 1")]
    [InlineData("walksat", "-earlysteps 20 -earlyqual 6")]
    [InlineData("rgsat", "-cutoff 200")]
    [InlineData("rgsat", "-cutoff 200 -target 2")]
    [InlineData("schoening", "-cutoff 500 -noimprove 200")]
    public void A_run_ends_and_is_counted_as_in_UBCSAT(string name, string options)
    {
        (List<RunRecord> records, Limits limits) = MakeRuns(name, options);

        Assert.Equal(Enumerable.Range(1, 40), records.Select(record => (int)record.Run));
        Assert.Equal((5u, 40), (records[0].Seed, records.DistinctBy(record => record.Seed).Count()));
        Assert.All(records, record =>
        {
            var referee = new Referee(limits);
            var watched = new SearchOptions { Seed = record.Seed, MaxSteps = record.Steps, Observers = [referee] };
            Shipped.Catalog.Find(name).Create().Solve(UbcsatBench.Satisfiable, watched);
            Assert.Equal(
                referee.End, (record.Steps, record.Best, record.BestStep, record.Found, record.Final.ToString()));
        });
    }

    [Theory]
    [InlineData(7, 69, 9)]
    [InlineData(7, 70, 10)]
    [InlineData(1, 9, 8)]
    public void Every_step_that_the_period_divides_is_a_restart(int period, int cutoff, long restarts) => Assert.All(
        MakeRuns("urwalk", $"-srestart {period} -cutoff {cutoff}").Records,
        record => Assert.Equal((cutoff, restarts), (record.Steps, record.Restarts)));

    [Fact]
    public void A_row_s_seed_repeats_its_run_and_reports_do_not_change_it()
    {
        using var bench = new UbcsatBench();
        const string Line = "-alg walksat -i f.cnf -rclean -r stats null -r out stdout seed,steps,beststep";
        double[] last = UbcsatBench.RowsOf(bench.Ours($"{Line} -runs 5000 -seed 0").Output)[4999];

        string observed = bench.Ours($"{Line},localmins -seed {last[0]} -r bestsol best.txt").Output;
        double[] again = UbcsatBench.RowsOf(observed).Single();

        Assert.Equal(last, again[..3]);
    }

    [Theory]
    [InlineData("-i f.cnf -runs 50 -find 3", 3)]
    [InlineData("-i f.cnf -runs 50 -findunique 1", 1)]
    [InlineData("-i unsat.cnf -runs 50 -strikes 2 -cutoff 100", 2)]
    [InlineData("-i unsat.cnf -runs 50 -cutoff max -gtimeout 0.02", 1)]
    [InlineData("-i unsat.cnf -runs 3 -cutoff max -timeout 0.01", 3)]
    public void The_runs_stop_when_asked(string options, int rows)
    {
        using var bench = new UbcsatBench();
        Assert.Equal(
            rows, UbcsatBench.RowsOf(bench.Ours($"-alg walksat -rclean -r stats null {options}").Output).Length);
    }

    [Fact]
    public void A_start_file_fixes_its_variables_and_a_printed_model_serves_as_one()
    {
        using var bench = new UbcsatBench();
        string starts =
            bench.Ours("-alg gsat -i f.cnf -varinitfile start.txt -cutoff 1 -runs 9 -q -rclean -r bestsol").Output;
        bench.Write("model.txt", bench.Ours("-alg saps -i f.cnf -solve -q").Output);

        Assert.Matches(@"\A(\d 0 \d+ 1010[01]{49}\n){9}\z", starts);
        Assert.Equal(
            [1, 1, 0, 1, 1],
            UbcsatBench.RowsOf(bench.Ours("-alg gsat -varinitfile model.txt -rclean -r stats null").Output).Single());
    }

    [LongFact]
    public void A_declared_algorithm_takes_its_parameters_as_options()
    {
        using var bench = new UbcsatBench();
        bench.Write("Mine.cs", "[Algorithm] public partial class Mine : WalkSat;");
        const string Rest = "-i f.cnf -runs 20 -seed 3 -rclean -r stats null";

        Assert.Equal(
            bench.Ours($"-alg walksat -wp 0.2 {Rest}").Output, bench.Ours($"-alg Mine.cs -noise 0.2 {Rest}").Output);
    }

    private static (List<RunRecord> Records, Limits Limits) MakeRuns(string name, string options)
    {
        var limits = new Limits(new Call($"-alg gsat -runs 40 {options}".TrimEnd().Split(' ')) { VariableCount = 53 });
        List<RunRecord> records = [];
        new RunSeries(Shipped.Catalog.Find(name).Create(), UbcsatBench.Satisfiable, new() { Seed = 5 }, limits).Run(
            record =>
            {
                records.Add(record);
                return true;
            },
            _ => { });
        return (records, limits);
    }

    /// <summary>Looks at every step, and notes the first at which a rule ends the run.</summary>
    private sealed class Referee(Limits limits) : SearchObserver
    {
        private long step;
        private (long Cost, long Step) best = (long.MaxValue, 0);

        public (long, long, long, bool, string)? End { get; private set; }

        public override void OnStart(SearchState state) => OnStep(state, default);

        public override void OnStep(SearchState state, StepInfo info)
        {
            step++;
            best = state.FalseClauses < best.Cost ? (state.FalseClauses, step) : best;
            bool isFound = state.FalseClauses <= limits.Target;
            if (isFound || step == limits.Cutoff || step - best.Step > limits.NoImprove
                || (step == limits.EarlyStep && best.Cost > limits.EarlyFalseClauses))
            {
                End ??= (step, best.Cost, best.Step, isFound, state.CurrentAssignment().ToString());
            }
        }
    }
}
