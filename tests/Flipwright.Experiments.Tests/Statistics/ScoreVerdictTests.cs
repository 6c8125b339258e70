using Flipwright.Experiments.Reporting;
using Flipwright.Experiments.Statistics;
using Flipwright.Experiments.Tests.Reporting;
using MathNet.Numerics.Distributions;

namespace Flipwright.Experiments.Tests.Statistics;

/// <summary>
/// Simulated runs cost 1,000 and an exponential excess, whose mean goes from 1 to 1,000 over the instances. One in
/// twenty is never feasible. The bounds allow for the trials' own error.
/// </summary>
public sealed class ScoreVerdictTests(Xunit.Abstractions.ITestOutputHelper output) : IDisposable
{
    private const int Optimum = 1000;

    private readonly TemporaryFolder folder = new();
    private readonly Random random = new(1);

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(new[] { 1.0, 1, 1 }, 2 / 8.0)]
    [InlineData(new[] { 1.0, 2, 0, 3, 4, 5 }, 2 / 32.0)]
    [InlineData(new[] { -1.0, 2, 3, 4 }, 4 / 16.0)]
    [InlineData(new[] { -1.0, 1 }, 1)]
    [InlineData(new[] { 0.0, 0 }, 1)]
    public void Sign_flips_are_counted(double[] differences, double p) =>
        Assert.Equal(p, SignFlips.PValue(differences), tolerance: 1e-12);

    [Fact]
    public void Ranks_are_those_of_run_lengths_and_see_costs_that_a_double_cannot()
    {
        RankSum expected = RankSum.Of(new([1, 2, 2, 5, 99]), new([2, 5, 7, 99, 99, 99]));
        const ulong Huge = 1UL << 63;

        Assert.Equal(expected, Sample(1, 2, 2, 5, null).RanksAgainst(Sample(2, 5, 7, null, null, null)));
        Assert.Equal(1, ScoreComparison.Of(Sample(Huge), Sample(Huge + 1)).Superiority);
    }

    [Theory]
    [InlineData(1, 3, Verdict.NoDifference)]
    [InlineData(1, 5, Verdict.FirstWins)]
    [InlineData(6, 50, Verdict.NoDifference)]
    [InlineData(7, 1, Verdict.FirstWins)]
    public void Few_runs_or_instances_decide_nothing_though_all_agree(int instances, int runs, Verdict verdict)
    {
        ScoreComparison one =
            ScoreComparison.Of(Sample([.. Enumerable.Repeat(5UL, runs)]), Sample([.. Enumerable.Repeat(9UL, runs)]));

        Assert.Equal(verdict, ScoreComparison.Combine([.. Enumerable.Repeat(one, instances)]).Verdict);
    }

    [Fact]
    public void One_that_is_mostly_ahead_but_often_infeasible_does_not_win()
    {
        ScoreSample risky = Sample([.. Enumerable.Range(0, 100).Select(run => run < 80 ? 100UL : (ulong?)null)]);
        ScoreSample steady = Sample([.. Enumerable.Repeat(101UL, 100)]);

        Assert.Equal(Verdict.Mixed, ScoreComparison.Of(risky, steady).Verdict);
    }

    [Theory]
    [InlineData(2, 20, 5, 0.5)]
    [InlineData(4, 12, 5, 0.5)]
    [InlineData(8, 1, 30, 0)]
    [InlineData(2, 8, 20, 0)]
    public void Few_reports_have_any_false_winner(int algorithms, int instances, int runs, double deviation)
    {
        const int Trials = 400;
        ResultSet frame = Frame(algorithms, instances);
        double share = Enumerable.Range(0, Trials).Average(_ =>
        {
            ScoreContest contest = Contest(frame, runs, _ => LogNormal.Sample(random, 0, deviation));
            return (deviation == 0 ? contest.Sets.Concat(contest.ByInstance) : contest.Sets)
                .SelectMany(standing => standing.Duels)
                .Any(duel => duel.Result.Verdict is Verdict.FirstWins or Verdict.SecondWins) ? 1 : 0;
        });

        output.WriteLine($"false winners, {algorithms} algorithms, {instances} instances: {share:0.0%}");
        Assert.InRange(share, 0.001, 0.05 + (2 * Math.Sqrt(0.05 * 0.95 / Trials)));
    }

    [FurtherTheory]
    [InlineData(8, 20, 5, 0.5)]
    [InlineData(12, 20, 5, 0.5)]
    [InlineData(4, 60, 1, 0.5)]
    public void Nor_do_larger_ones(int algorithms, int instances, int runs, double deviation) =>
        Few_reports_have_any_false_winner(algorithms, instances, runs, deviation);

    [Theory]
    [InlineData(20, 1)]
    [InlineData(20, 3)]
    [InlineData(1, 10)]
    public void Nor_does_one_win_by_having_fewer_runs(int instances, int runs)
    {
        double share = Enumerable.Range(0, 1000).Average(_ => ScoreComparison.Combine(
        [
            .. Enumerable.Range(0, instances).Select(_ => Math.Pow(1000, random.NextDouble())).Select(
                scale => ScoreComparison.Of(new(Draw(runs, scale), Optimum, 0), new(Draw(50, scale), Optimum, 0))),
        ]).Verdict is Verdict.FirstWins or Verdict.SecondWins ? 1 : 0);

        output.WriteLine($"false winners, {runs} runs against 50, {instances} instances: {share:0.0%}");
        Assert.InRange(share, 0.001, 0.05 + (2 * Math.Sqrt(0.05 * 0.95 / 1000)));
    }

    [Fact]
    public void Twice_the_excess_is_mostly_found_on_15_instances()
    {
        ResultSet frame = Frame(algorithms: 2, instances: 15);
        double share = Enumerable.Range(0, 300).Average(_ =>
            Contest(frame, runs: 10, index => (1 + index) * LogNormal.Sample(random, 0, 0.3)).Sets[0].Winner?.Index == 0
                ? 1
                : 0);

        output.WriteLine($"power: {share:0.0%}");
        Assert.InRange(share, 0.8, 1);
    }

    [LongTheory]
    [InlineData(1, 30, 30)]
    [InlineData(1, 30, 100)]
    [InlineData(15, 10, 10)]
    [InlineData(30, 1, 5)]
    public void Intervals_cover_the_true_difference(int instances, int firstRuns, int secondRuns)
    {
        ScoreComparison Compare(double scale, int left, int right) => ScoreComparison.Of(
            new(Draw(left, scale), Optimum, 0), new(Draw(right, 2 * scale), Optimum, 0));
        double Scale() => instances == 1 ? 300 : Math.Pow(1000, random.NextDouble());
        double truth = Enumerable.Range(0, 100_000).Average(_ => Compare(Scale(), 2, 2).Difference);

        double share = Enumerable.Range(0, 1000).Average(_ => ScoreComparison
            .Combine([.. Enumerable.Range(0, instances).Select(_ => Compare(Scale(), firstRuns, secondRuns))])
            .DifferenceInterval.Contains(truth) ? 1 : 0);

        output.WriteLine($"coverage, {instances} instances, {firstRuns} and {secondRuns} runs: {share:0.0%}");
        Assert.InRange(share, 0.93, 0.995);
    }

    [Fact]
    public void No_verdict_rests_on_a_run_that_was_cut_short()
    {
        ResultSet frame = Frame(algorithms: 2, instances: 1);
        frame.Runs(frame.Configurations[0], frame.Instances[0])!.HasCutShort = true;

        Assert.True(new ScoreContest(new(frame)).Sets[0] is { IsOpen: true, Duels: [] });
    }

    private static ScoreSample Sample(params ulong?[] costs) => new(costs, costs.Min(), decimals: 0);

    private ulong?[] Draw(int runs, double scale) =>
    [
        .. Enumerable.Range(0, runs).Select(_ =>
            random.Next(20) == 0 ? null : (ulong?)(Optimum + Exponential.Sample(random, 1 / scale))),
    ];

    private ResultSet Frame(int algorithms, int instances) => ResultSet.Load(folder.Store(
        "runs",
        [.. from instance in Enumerable.Range(0, instances) from algorithm in Enumerable.Range(0, algorithms)
            select Studies.Runs($"i{instance}", $"a{algorithm}", 1, runs: 1)]));

    /// <param name="frame">Gives the instances and configurations.</param>
    /// <param name="runs">Of each on each.</param>
    /// <param name="factorOf">Draws the factor of a configuration's excess on one instance.</param>
    private ScoreContest Contest(ResultSet frame, int runs, Func<int, double> factorOf)
    {
        Dictionary<(Configuration, Instance), RunList> cells = [];
        foreach (Instance instance in frame.Instances)
        {
            double scale = Math.Pow(1000, random.NextDouble());
            foreach (Configuration configuration in frame.Configurations)
            {
                RunList list = cells[(configuration, instance)] = new();
                foreach (ulong? cost in Draw(runs, scale * factorOf(configuration.Index)))
                {
                    list.Add(new() { Instance = "", Algorithm = "", Run = 1, Solved = false, Steps = 1, Cost = cost });
                }
            }
        }

        return new(new(new ResultSet(frame.Experiments, frame.Configurations, frame.Instances, cells, [])));
    }
}
