using Flipwright.Algorithms;

namespace Flipwright.Tests.Searching;

/// <summary>What must hold for every shipped algorithm, in each of its layouts.</summary>
public class EveryAlgorithmTests
{
    public static TheoryData<string, Layout> Loops()
    {
        TheoryData<string, Layout> loops = [];
        foreach (AlgorithmInfo info in Shipped.Catalog.All)
        {
            foreach (Layout layout in info.Layouts)
            {
                loops.Add(info.Name, layout);
            }
        }

        return loops;
    }

    [Theory]
    [MemberData(nameof(Loops))]
    public void State_equals_a_recount_after_every_step(string name, Layout layout)
    {
        Formula[] formulas =
        [
            RandomFormulas.Ternary(1, 20, 120),
            RandomFormulas.Ternary(2, 70, 530),
            RandomFormulas.Mixed(3, 12, 70, longest: 4).WithPairsApart(),
            RandomFormulas.Mixed(4, 30, 700, longest: 7),
            RandomFormulas.Mixed(5, 90, 400, longest: 12),
        ];
        long checkedSteps = 0;
        foreach (Formula formula in formulas.Where(formula => LayoutChoice.Holds(layout, formula)))
        {
            Search search = Create(name).CreateSearch(formula, new() { Seed = 7, Layout = layout, Restarts = new() { Every = 250 } });
            for (search.CheckState(); search.Steps < 300 && !search.IsSolved; search.CheckState())
            {
                search.Advance();
                checkedSteps++;
            }
        }

        Assert.InRange(checkedSteps, 900, 1500);
    }

    [Theory]
    [MemberData(nameof(Loops))]
    public void A_million_steps_allocate_nothing(string name, Layout layout)
    {
        Search search = Create(name).CreateSearch(Unsatisfiable, new() { Seed = 1, Layout = layout });
        search.Advance(20_000);
        long before = GC.GetAllocatedBytesForCurrentThread();
        search.Advance(1_000_000);
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal(1_020_000, search.Steps);
        Assert.Equal(0, allocated);
        search.CheckState();
    }

    [Theory]
    [MemberData(nameof(Loops))]
    public void A_seed_gives_the_same_run_alone_in_a_batch_and_observed(string name, Layout layout)
    {
        Algorithm algorithm = Create(name);
        ulong[] seeds = [.. Enumerable.Range(1, 20).Select(run => Seeds.OfRun(5, run))];
        foreach (Formula formula in new[] { RandomFormulas.Ternary(6, 30, 110), RandomFormulas.Mixed(7, 40, 110, longest: 5) })
        {
            var options = new SearchOptions { MaxSteps = 400, Layout = layout, Restarts = new() { LubyUnit = 60 } };
            Dictionary<ulong, string> batch = [];
            algorithm.SolveMany(formula, options, seeds, result => batch.Add(result.Seed, Fingerprint(result)));
            foreach (ulong seed in seeds)
            {
                RunResult alone = algorithm.Solve(formula, options with { Seed = seed });
                RunResult observed = algorithm.Solve(formula, options with { Seed = seed, Observers = [new Idle()], CountRandomDecisions = true });

                Assert.Equal(batch[seed], Fingerprint(alone));
                Assert.Equal(batch[seed], Fingerprint(observed));
                Assert.True(!alone.Solved || formula.IsSatisfiedBy(alone.Model!));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Loops))]
    public void Formulas_with_nothing_to_search_end_at_once(string name, Layout layout)
    {
        Outcome Solve(int variables, params int[][] clauses) => Create(name).Solve(Formula.FromClauses(variables, clauses), new() { Layout = layout }).Outcome;

        Assert.Equal(Outcome.Solved, Solve(0));
        Assert.Equal(Outcome.Solved, Solve(2, [1, -1]));
        Assert.Equal(Outcome.Unsatisfiable, Solve(2, [1, 2], []));
    }

    /// <summary>All eight clauses over three variables, and a few more.</summary>
    private static Formula Unsatisfiable { get; } = Formula.FromClauses(6,
    [
        .. Enumerable.Range(0, 8).Select(signs => new[] { 1, 2, 3 }.Select(variable => (signs >> (variable - 1) & 1) == 0 ? variable : -variable)),
        [1, 4, 5], [-4, 5, 6], [-2, -5, -6],
    ]);

    private static Algorithm Create(string name) => Shipped.Catalog.Find(name).Create();

    private static string Fingerprint(RunResult result) => $"{result.Outcome} {result.Steps} {result.Flips} {result.Best} {result.Restarts} {result.Model}";

    private sealed class Idle : SearchObserver;
}
