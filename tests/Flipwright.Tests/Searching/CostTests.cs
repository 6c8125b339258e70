using Flipwright.Algorithms;

namespace Flipwright.Tests.Searching;

/// <summary>MaxSAT in the loops: exact costs, the best assignment, and what the rules count in.</summary>
public class CostTests
{
    private static readonly string[] Solvers =
        ["satlike", "nuwls", "usw", "spb", "deepdist", "ccls", "walksat", "gwsat"];

    public static TheoryData<string> ForMaxSat => [.. Solvers];

    public static TheoryData<string> All => [.. Shipped.Catalog.Names];

    [Theory]
    [MemberData(nameof(All))]
    public void The_cost_equals_a_recount_after_every_step(string name)
    {
        Algorithm algorithm = Shipped.Catalog.Find(name).Create();
        long steps = 0;
        foreach (Formula formula in Enumerable.Range(0, 5).Select(kind => Drawn(kind, 14, 90)))
        {
            Search search = algorithm.CreateSearch(formula, new() { Seed = 3, Restarts = new() { Every = 70 } });
            for (search.CheckState(); search.Steps < 150 && !search.IsSolved; search.CheckState())
            {
                search.Advance();
                steps++;
            }
        }

        Assert.InRange(steps, 450, 750);
    }

    [Theory]
    [MemberData(nameof(ForMaxSat))]
    public void The_optimum_equals_brute_force(string name)
    {
        HashSet<bool> feasibilities = [];
        foreach (Formula formula in Enumerable.Range(0, 30).Select(seed => Drawn(seed, 8, 45)))
        {
            ulong? optimum = Enumerable.Range(0, 1 << formula.VariableCount).Min(bits => formula.CostOf(
                new Assignment(
                    [.. Enumerable.Range(0, formula.VariableCount).Select(place => (bits >> place & 1) != 0)])));

            // With one weight for all soft clauses a run can stay in its first basin, so the best of several counts.
            List<RunResult> runs = [];
            Shipped.Catalog.Find(name).Create().SolveMany(
                formula, new() { MaxSteps = 500, TargetCost = optimum ?? 0 },
                Enumerable.Range(1, 60).Select(run => Seeds.OfRun(1, run)), runs.Add);
            RunResult result = runs.MinBy(run => run.Cost ?? ulong.MaxValue)!;

            Assert.Equal(optimum, result.Cost);
            Assert.Equal(optimum, result.Model is null ? null : formula.CostOf(result.Model));
            Assert.Equal(optimum is not null, result.Solved);
            feasibilities.Add(optimum is not null);
        }

        Assert.Equal(2, feasibilities.Count);
    }

    [Theory]
    [MemberData(nameof(ForMaxSat))]
    public void A_step_allocates_nothing_and_a_seed_gives_one_run(string name)
    {
        (Algorithm algorithm, Formula formula) = (Shipped.Catalog.Find(name).Create(), Drawn(1, 300, 2500));
        Search search = algorithm.CreateSearch(formula, new() { Seed = 1 });
        search.Advance(1000);
        long before = GC.GetAllocatedBytesForCurrentThread();
        search.Advance(30_000);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        search.CheckState();

        (ulong, long) first = (search.Cost, search.Flips);
        search.Start(2);
        search.Advance(500);
        search.Start(1);
        search.Advance(31_000);
        Assert.Equal(first, (search.Cost, search.Flips));
    }

    [Theory]
    [MemberData(nameof(ForMaxSat))]
    public void State_equals_a_recount_with_many_variables_and_hard_pairs_apart(string name)
    {
        Formula colouring = RandomFormulas.Colouring(2, 150, 0.06, colours: 3);
        Formula formula = colouring.WithCosts(
            [.. Enumerable.Range(0, colouring.ClauseCount)
                .Select(clause => clause < 150 ? 1L + clause % 7 : (long?)null)]);
        Search search = Shipped.Catalog.Find(name).Create().CreateSearch(formula.WithPairsApart(), new() { Seed = 1 });
        for (int look = 0; look < 150; look++)
        {
            search.Advance(1 + look);
            search.CheckState();
        }

        Assert.True(search.Flips > 5000);
    }

    [Fact]
    public void Scores_count_in_costs_and_a_hard_clause_for_more_than_all()
    {
        Formula formula = Formula.FromClauses(3, [[1], [1], [2], [3]]).WithCosts([3, 3, 7, null]);
        Search search = new Gsat().CreateSearch(formula, new() { Start = Initialisation.From([-1, -2, -3]) });
        List<(bool, ulong)> states = [];
        for (; !search.IsSolved; states.Add((search.IsFeasible, search.Cost)))
        {
            search.Advance();
        }

        Assert.Equal([(true, 13), (true, 6), (true, 0)], states);
    }

    [Theory]
    [InlineData(1L, 3L, 0.75)]
    [InlineData(1L, 999L, 0.999)]
    public void A_clause_is_drawn_in_proportion_to_its_cost(long light, long heavy, double share)
    {
        // The satisfied clause's cost is so high that the draws give up, and the scan decides.
        foreach (long other in new[] { 1L, 1L << 40 })
        {
            Formula formula = Formula.FromClauses(3, [[1], [2], [-3]]).WithCosts([light, heavy, other]);
            var options = new SearchOptions { Start = Initialisation.From([-1, -2, -3]), MaxSteps = 1 };
            int heavyFirst = 0;
            new WalkSat().SolveMany(
                formula, options, Enumerable.Range(1, 4000).Select(run => Seeds.OfRun(1, run)),
                result => heavyFirst += result.Cost == (ulong)light ? 1 : 0);

            Assert.InRange(heavyFirst - 4000 * share, -4 * Math.Sqrt(4000 * share * (1 - share)),
                4 * Math.Sqrt(4000 * share * (1 - share)));
        }
    }

    [Fact]
    public void Empty_clauses_always_cost_and_an_empty_hard_one_ends_the_search()
    {
        Formula clauses = Formula.FromClauses(1, [[], [1]]);

        RunResult soft = new NuWls().Solve(clauses.WithCosts([5, 2]));
        Assert.Equal((Outcome.Solved, 5UL), (soft.Outcome, soft.Cost));
        Assert.Equal(Outcome.Unsatisfiable, new NuWls().Solve(clauses.WithCosts([null, 2])).Outcome);
        Assert.Equal(0UL, new NuWls().Solve(Formula.FromClauses(0, []).WithCosts([])).Cost);
    }

    /// <summary>Five kinds: unweighted, weighted, all soft, with two costs near 2^63, and mostly hard.</summary>
    private static Formula Drawn(int seed, int variables, int clauses)
    {
        var random = new Random(seed);
        Formula drawn = RandomFormulas.Mixed(seed, variables, clauses, longest: 3);
        int[][] given = [.. Enumerable.Range(0, clauses).Select(clause => drawn[clause].ToArray())];
        double hardShare = (seed % 5) switch { 2 => 0, 4 => 0.8, _ => 0.12 };
        long? Cost(int clause) => seed % 5 == 3 && clause < 2 ? long.MaxValue - 10_000
            : random.NextDouble() < hardShare ? null
            : seed % 5 == 0 ? 1
            : random.Next(10);
        return Formula.FromClauses(drawn.VariableCount, [.. given, given[5], []])
            .WithCosts([.. Enumerable.Range(0, clauses).Select(Cost), 1, 1]);
    }
}
