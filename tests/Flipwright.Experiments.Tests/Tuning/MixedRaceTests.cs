using Flipwright.Algorithms;
using Flipwright.Experiments.Tuning;

namespace Flipwright.Experiments.Tests.Tuning;

/// <summary>Races among different algorithms.</summary>
public sealed class MixedRaceTests
{
    private const double Unsolved = double.PositiveInfinity;

    private static readonly Formula Planted = Formula.Parse(PlantedInstances.Satisfiable(1, variables: 60));

    [Theory]
    [InlineData(0, 2 * 30)]
    [InlineData(3, 2 * 100)]
    [InlineData(1, 50 * 10)]
    public void The_cap_goes_by_the_median_of_the_pacers_unless_they_are_hopeless(int pacers, double cap) =>
        Assert.Equal(cap, new Capping(Patience: 2, pacers).CapOf([Unsolved, 99, 29, 9, 19]));

    [Fact]
    public void A_heat_without_a_solved_run_is_given_up_by_what_earlier_heats_took()
    {
        static Trial[] Heat(bool isSolved, long level) => [new(isSolved, level, level, 0, 0) { Level = level }];
        var capping = new Capping(Patience: 2);

        Capping learnt = capping.After([Heat(true, 200), Heat(true, 9000), Heat(true, 500), Heat(false, 1000)]);

        Assert.Equal(10 * 500, learnt.CapOf([Unsolved]));
        Assert.Equal(3 * capping.GivingUp, capping.After([Heat(false, 1000), Heat(false, 1000)]).CapOf([Unsolved]));
    }

    [Fact]
    public void One_that_fails_is_left_out_and_the_others_are_all_ranked()
    {
        // PAWS has no such layout.
        Track track = TrackOn(new SearchOptions { Layout = Layout.OnDemand }, 1e6);
        Setting[] field =
            [.. Specs("crwalk", "paws", "walksat:noise=1", "walksat").Select(spec => new Setting(spec, []))];
        var race = new Race(track, CostKind.Steps, field, keep: 1) { Capping = new(Patience: 10) };

        race.Run(allowance: 3e5, end: 1e6);

        Assert.Equal([field[3], field[2], field[0]], race.Ranking);
    }

    [Fact]
    public void A_handicap_decides_between_equals()
    {
        Setting[] field = [.. Specs("walksat", "walksat").Select(spec => new Setting(spec, []))];
        var race = new Race(TrackOn(new(), 1e5), CostKind.Steps, field, keep: 1)
        {
            Handicap = spec => spec == field[0].Spec ? 1.05 : 1,
        };

        Assert.Equal([field[1]], race.Run(allowance: 2e4, end: 1e5));
    }

    [Fact]
    public void A_heat_in_time_makes_the_same_runs_as_one_in_steps()
    {
        long[] StepsBy(CostKind pace) =>
        [
            .. new Heat(Specs("walksat", "paws"), Planted, new() { Seed = 7 }, new(), pace)
                .Run(new(IsCapped: false, 1e8, double.PositiveInfinity))
                .Select(trial => trial.Solved ? trial.Steps : -1),
        ];

        Assert.Equal(StepsBy(CostKind.Steps), StepsBy(CostKind.CpuSeconds));
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 3)]
    public void Equal_algorithms_make_one_run_unless_their_seeds_differ(bool seedsDiffer, int runs)
    {
        var heat = new Heat(Specs("vw1", "vw1", "vw1"), Planted, new(), new()) { SeedsDiffer = seedsDiffer };

        Trial[] trials = heat.Run(new(IsCapped: false, 1e8, double.PositiveInfinity));

        Assert.Equal(runs, trials.DistinctBy(trial => trial.Steps).Count());
    }

    [Fact]
    public void Measuring_a_gain_stops_no_run_that_is_merely_long()
    {
        AlgorithmSpec[] specs = Specs("walksat", "probsat");

        Gain gain = Gain.Measure(TrackOn(new(), 3e6), specs[0], specs[1], end: 3e6);

        Assert.InRange(gain.Runs, 1000, int.MaxValue);
        Assert.Equal((gain.Runs, gain.Runs), (gain.Solved(ofTuned: true), gain.Solved(ofTuned: false)));
    }

    private static AlgorithmSpec[] Specs(params string[] texts) => [.. texts.Select(Shipped.Catalog.Parse)];

    private static Track TrackOn(SearchOptions options, double steps) =>
        new([Planted], options, new Dictionary<Formula, ulong>(), new(new(steps, IsSteps: true)), new())
        {
            MixedBy = CostKind.Steps,
        };
}
