using Flipwright.Algorithms;

namespace Flipwright.Tests.Searching;

public class LayoutChoiceTests
{
    private static readonly Formula Colouring = RandomFormulas.Colouring(1, 100, 0.5, colours: 12);

    [Fact]
    public void Binary_clauses_are_kept_apart_where_they_are_most_of_a_large_formula()
    {
        Formula planning = RandomFormulas.Mixed(2, 2000, 40_000, longest: 4);

        Assert.Equal(Layout.BinaryBlocks, LayoutOf(new WalkSat(), Colouring));
        Assert.Equal(Layout.Cached, LayoutOf(new WalkSat(), planning));
        Assert.True(KeepsPairsApart(new Paws(), Colouring));
        Assert.False(KeepsPairsApart(new Paws(), planning));
        Assert.False(KeepsPairsApart(new Paws(), RandomFormulas.Colouring(1, 30, 0.9, colours: 5)));
    }

    [Fact]
    public void Rules_that_read_every_tally_and_soft_pairs_keep_the_tallies()
    {
        Formula Costing(Func<int, long?> cost) =>
            Colouring.WithCosts([.. Enumerable.Range(0, Colouring.ClauseCount).Select(cost)]);

        Assert.False(KeepsPairsApart(new Ddfw(), Colouring));
        Assert.False(KeepsPairsApart(new NuWls(), Costing(_ => 1)));
        Assert.True(KeepsPairsApart(new NuWls(), Costing(clause => clause < 100 ? 1 : null)));
    }

    [Fact]
    public void One_very_frequent_variable_rules_out_counting_on_demand()
    {
        Formula even = RandomFormulas.Ternary(3, 100_000, 410_000);
        Formula withHub = Formula.FromClauses(even.VariableCount + 1, Enumerable.Range(0, even.ClauseCount)
            .Select(clause => clause % 20 == 0
                ? [even.VariableCount + 1, .. even[clause][1..]]
                : even[clause].ToArray()));

        Assert.Equal(Layout.OnDemand, LayoutOf(new WalkSat(), even));
        Assert.Equal(Layout.Cached, LayoutOf(new WalkSat(), withHub));
    }

    [Fact]
    public void One_very_frequent_variable_makes_bit_planes_pay()
    {
        Assert.Equal(Layout.Cached, LayoutOf(new WalkSat(), RandomFormulas.Ternary(4, 1000, 5000)));
        Assert.Equal(Layout.Dense, LayoutOf(new WalkSat(), RandomFormulas.WithHub(4, 1000, clausesOfHub: 2000)));
    }

    private static Layout LayoutOf(Algorithm algorithm, Formula formula) =>
        LayoutChoice.For(algorithm.Info, formula).Layout;

    private static bool KeepsPairsApart(Algorithm algorithm, Formula formula) =>
        LayoutChoice.KeepsPairsApart(algorithm.Info, formula.Index, LayoutOf(algorithm, formula));
}
