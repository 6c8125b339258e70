using Flipwright.Authoring;
using Flipwright.Experiments.Tuning;

namespace Flipwright.Cli.Tests;

public sealed class StandingTests
{
    private static readonly Standing Proven = new(LogCost: 0, Runs: 1000);

    [Fact]
    public void A_small_gain_in_one_race_counts_for_little_and_a_large_one_for_much()
    {
        Assert.InRange(Standings.OfChild(Proven, new(-0.15, 60), shift: 0).LogCost, -0.05, 0);
        Assert.InRange(Standings.OfChild(Proven, new(-1, 60), shift: 0).LogCost, -1, -0.8);
    }

    [Fact]
    public void A_lucky_child_does_not_pass_a_proven_parent_but_a_gain_that_is_repeated_does()
    {
        Standing child = Standings.OfChild(Proven, new(-0.05, 60), shift: 0);
        Assert.True(Standings.Cautious(child) > Standings.Cautious(Proven));

        for (int race = 0; race < 5; race++)
        {
            child = Standings.After(child, new(-0.05, 60), shift: 0);
        }

        Assert.True(Standings.Cautious(child) < Standings.Cautious(Proven));
    }

    [Fact]
    public void A_design_that_was_misjudged_is_corrected_at_once() =>
        Assert.InRange(Standings.After(Proven, new(0.7, 200), shift: 0).LogCost, 0.65, 0.7);

    [Fact]
    public void A_race_is_put_on_the_scale_of_those_that_are_known_best()
    {
        double shift = Standings.ShiftOf([(new(-1, 1000), new(0.2, 100)), (new(3, 4), new(0.2, 100))]);

        Assert.InRange(shift, -1.2, -1);
    }

    [Fact]
    public void A_race_without_a_solved_run_favours_no_newcomer()
    {
        Assert.Equal(0, Standings.ShiftOf([(Proven, default)]));
        Assert.Equal(Proven, Standings.After(Proven, default, shift: 0));
        Assert.True(Standings.OfChild(Proven, default, shift: 0) is { LogCost: > 0, Runs: < 20 });
    }

    [Fact]
    public void A_stall_is_remembered_and_inherited()
    {
        Standing stalled = Standings.After(Proven, new(0, 100) { Stalls = 1, Watched = 100 }, shift: 0);
        Standing clean = new(-0.3, 100) { Watched = 100 };

        Assert.True(Standings.Cautious(Standings.After(stalled, clean, shift: 0)) > Standings.Cautious(Proven));
        Assert.True(Standings.Cautious(Standings.OfChild(stalled, clean, shift: 0)) > Standings.Cautious(Proven));
    }
}
