using Flipwright.Algorithms;
using Flipwright.Benchmarks.Solvers;

namespace Flipwright.Tests.Searching;

public class AlgorithmChoiceTests
{
    /// <summary>Four colours reach only to 44, and simplification does not show it.</summary>
    private static Formula Unsatisfiable { get; } = Problems.Schur(numbers: 46, colours: 4);

    [Fact]
    public void The_shape_picks_the_first_algorithm()
    {
        Assert.Equal("probsat", AlgorithmChoice.For(RandomFormulas.Ternary(1, 100, 400)).Spec.Info.Name);
        AlgorithmChoice tiny = AlgorithmChoice.For(RandomFormulas.Mixed(3, 12, 200, longest: 3));
        Assert.Equal(("probsat", "paws"), (tiny.Spec.Info.Name, tiny.Partners[0].Info.Name));
        Assert.Equal("paws", AlgorithmChoice.For(Unsatisfiable).Spec.Info.Name);
        Assert.Contains("structured", AlgorithmChoice.For(Problems.VanDerWaerden(60, 5, 5)).Reason);
    }

    [Fact]
    public void The_step_limit_is_shared_and_the_seed_fixes_the_run()
    {
        AlgorithmChoice choice = AlgorithmChoice.For(Unsatisfiable);
        RunResult Run(ulong seed) =>
            choice.Solve(Unsatisfiable, new() { Seed = seed, MaxSteps = 1_100_001 }) with { Seconds = 0 };
        RunResult first = Run(1);

        Assert.Equal((Outcome.StepLimit, 1_100_001), (first.Outcome, first.Steps));
        Assert.Equal(first, Run(1));
        Assert.NotEqual(first.Flips, Run(2).Flips);
    }

    [Fact]
    public void A_partner_solves_what_the_first_algorithm_cannot()
    {
        Formula formula = RandomFormulas.Ternary(1, 120, 400);
        AlgorithmChoice choice = AlgorithmChoice.For(Unsatisfiable) with { Spec = Shipped.Catalog.Parse("urwalk") };
        RunResult result = choice.Solve(formula, new() { MaxSteps = 2_000_000 });

        Assert.True(formula.IsSatisfiedBy(result.Model!));
        Assert.InRange(result.Steps, 20_000, 2_000_000);
        Assert.False(choice.Solve(formula, new() { MaxSteps = result.Steps, CountRandomDecisions = true }).Solved);
    }

    [Fact]
    public void A_timeout_a_cancellation_an_empty_clause_and_a_refutation_each_end_the_run()
    {
        AlgorithmChoice choice = AlgorithmChoice.For(Unsatisfiable);
        var cancelled = new CancellationToken(canceled: true);

        Assert.Equal(
            Outcome.Timeout, choice.Solve(Unsatisfiable, new() { Timeout = TimeSpan.FromSeconds(0.02) }).Outcome);
        Assert.Equal(Outcome.Cancelled, choice.Solve(Unsatisfiable, cancellation: cancelled).Outcome);
        Assert.Equal(Outcome.Unsatisfiable, choice.Solve(Formula.FromClauses(1, [[]])).Outcome);
        Assert.Equal(Outcome.Unsatisfiable, choice.Solve(Formula.Parse("1 2 0 1 -2 0 -1 2 0 -1 -2 0")).Outcome);
        Member[] simplifying = [new("paws", 1, isSimplified: true)];
        Assert.Equal(Outcome.Cancelled, new Portfolio(simplifying, new(Unsatisfiable), new(), cancelled).Run().Outcome);
    }

    [Fact]
    public void Every_member_gives_a_model_of_the_formula_as_given()
    {
        Formula[] formulas = [Problems.Circuit(inputs: 30, gates: 200, outputs: 20), Formula.Parse("1 2 0")];
        foreach (Formula formula in formulas)
        {
            var forms = new FormulaForms(formula);
            Assert.All(Lineups.Structured().Where(member => member.IsSimplified), member =>
                Assert.True(formula.IsSatisfiedBy(new Portfolio([member], forms, new(), default).Run().Model!)));
        }
    }

    [Fact]
    public void A_start_is_carried_over_to_the_simplified_formula()
    {
        Formula formula = Problems.Circuit(inputs: 100, gates: 1500, outputs: 80);
        var forms = new FormulaForms(formula);
        RunResult Run(Initialisation start) =>
            new Portfolio([new("paws", 1, isSimplified: true)], forms, new() { Start = start }, default).Run();
        RunResult first = Run(Initialisation.Random);

        Assert.True(first.Steps > 0);
        Assert.Equal(0, Run(Initialisation.From(first.Model!.Literals)).Steps);
    }

    [Fact]
    public void Threads_share_the_members_out_and_none_is_idle()
    {
        Member[] members = Lineups.Structured();
        for (int threads = 1; threads <= 2 * members.Length; threads++)
        {
            Member[][] dealt = [.. Enumerable.Range(0, threads)
                .Select(thread => Lineups.Deal(members, thread, threads).OfType<Member>().ToArray())];
            Assert.All(dealt, Assert.NotEmpty);
            Assert.Equal(Math.Max(threads, members.Length), dealt.Sum(own => own.Length));
            Assert.Equal(members.Length, dealt.SelectMany(own => own).Distinct().Count());
        }
    }

    [Fact]
    public void A_flip_is_charged_for_the_clauses_of_the_variable_that_was_flipped()
    {
        // Variable 1 has 5,000 more clauses, which are never false for long. The mean variable has two.
        int[][] contradiction = [[1, 2], [1, -2], [-1, 2], [-1, -2]];
        IEnumerable<int[]> spokes = Enumerable.Range(3, 5000).Select(variable => new[] { 1, variable });
        Formula formula = Formula.FromClauses(5002, [.. contradiction, .. spokes]);
        Search search = new WalkSat().CreateSearch(formula, new() { Layout = Layout.Cached });
        var metered = new MeteredSearch(search, new SearchedFormula(formula), new Activity(0, Visits: 1, 0, 0, 0, 0));
        while (search.Steps < 40_000)
        {
            metered.TakeSlice(long.MaxValue);
        }

        var flips = new FlipCountObserver();
        new WalkSat().Solve(formula, new() { Layout = Layout.Cached, MaxSteps = search.Steps, Observers = [flips] });
        Assert.InRange(metered.Work / (5004.0 * flips.Counts[0]), 0.5, 2);
    }

    [Theory]
    [InlineData(3000)]
    [InlineData(30_000)]
    public void On_a_large_colouring_the_member_that_solves_it_has_a_good_part_of_the_work(int vertices)
    {
        Formula formula = Corpus.Flat(vertices).Load();
        var portfolio = new Portfolio(Lineups.Structured(), new(formula), new() { MaxSteps = 50_000_000 }, default);

        Assert.True(formula.IsSatisfiedBy(portfolio.Run().Model!));
        Assert.InRange(portfolio.Work.Sum() / portfolio.Work.Max(), 1, 3);
    }

    [DataFact]
    public void What_walksat_solves_at_once_is_solved()
    {
        Formula formula = Formula.Load(TestData.PathOf("structured/3bitadd_32.cnf.xz"));
        Assert.All(Enumerable.Range(1, 5), seed => Assert.True(
            AlgorithmChoice.For(formula).Solve(formula, new() { Seed = (ulong)seed, MaxSteps = 5_000_000 }).Solved));
    }

    [Fact]
    public void A_large_structured_formula_opens_with_a_weighting_member_and_is_solved()
    {
        Formula formula = RandomFormulas.Spread(RandomFormulas.Colouring(1, 300, 0.012, colours: 3), gap: 250);

        AlgorithmChoice choice = AlgorithmChoice.For(formula);

        Assert.Equal("saps+r", choice.Spec.Info.Name);
        Assert.True(formula.IsSatisfiedBy(choice.Solve(formula, new() { Seed = 1, MaxSteps = 10_000_000 }).Model!));
    }
}
