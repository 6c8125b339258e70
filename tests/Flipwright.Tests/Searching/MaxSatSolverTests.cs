using Flipwright.Algorithms;

namespace Flipwright.Tests.Searching;

public class MaxSatSolverTests
{
    [Fact]
    public void On_small_formulas_the_bound_and_the_cost_are_those_of_brute_force()
    {
        ulong?[] optima = [.. Enumerable.Range(1, 150).Select(seed =>
        {
            Formula formula = Draw(seed, variables: 7, clauses: 24, shortest: seed % 10 == 0 ? 0 : 1);
            ulong? optimum = Enumerable.Range(0, 128).Min(bits =>
                formula.CostOf(new Assignment([.. Enumerable.Range(0, 7).Select(at => (bits >> at & 1) == 1)])));
            var solver = new MaxSatSolver(formula);

            RunResult result = solver.Solve(new SearchOptions { Seed = (ulong)seed, MaxSteps = 1_000_000 });

            Assert.Equal((optimum, optimum), (solver.LowerBound, result.Cost));
            Assert.Equal(optimum is null ? Outcome.Unsatisfiable : Outcome.Solved, result.Outcome);
            Assert.Equal(optimum, result.Model is null ? null : formula.CostOf(result.Model));
            return optimum;
        })];
        Assert.InRange(optima.Count(optimum => optimum is null), 1, 100);
    }

    [Fact]
    public void Hard_units_bound_the_cost_of_a_larger_formula()
    {
        Formula formula = Formula.Parse("h 1 0\nh -1 40 0\n5 -40 0\n7 0\n9 -40 2 0\n");
        RunResult result = new MaxSatSolver(formula).Solve(new SearchOptions { MaxSteps = 1000 });
        Assert.Equal((Outcome.Solved, 12UL, 12UL), (result.Outcome, result.Cost, formula.CostOf(result.Model!)));
    }

    [Fact]
    public void Simplification_keeps_just_the_costs_that_feasible_assignments_have()
    {
        int shrunk = 0;
        foreach (int seed in Enumerable.Range(1, 400))
        {
            var random = new Random(seed);
            Formula clauses = RandomFormulas.Mixed(seed, 8, random.Next(8, 30), longest: 2 + seed % 2);
            Formula formula = clauses.WithCosts(
                [.. Enumerable.Range(0, clauses.ClauseCount)
                    .Select(clause => clause < 4 ? 1L << clause : (long?)null)]);

            var simplification = new Simplification(formula);

            (Assignment Model, ulong Cost)[] feasible = [.. Feasible(simplification.Simplified)];
            Assert.Equal(
                Feasible(formula).Select(each => each.Cost).ToHashSet(),
                feasible.Select(each => each.Cost).ToHashSet());
            Assert.All(
                feasible, each => Assert.Equal(each.Cost, formula.CostOf(simplification.Complete(each.Model))));
            shrunk += feasible.Length > 0 && simplification is { EliminatedVariables: > 0, MergedVariables: > 0 }
                ? 1
                : 0;
        }

        Assert.InRange(shrunk, 10, 400);
    }

    [Fact]
    public void A_bound_that_only_simplification_shows_ends_the_run()
    {
        // No clause is a unit, but either value of 2 makes 1 true.
        var solver = new MaxSatSolver(Formula.Parse("h 1 2 0\nh 1 -2 0\nh 3 40 0\n5 -1 0\n1 -3 0\n"));
        Assert.Equal(0UL, solver.LowerBound);

        RunResult result = solver.Solve(new SearchOptions { MaxSteps = 2_000_000 });

        Assert.Equal((Outcome.Solved, 5UL, 5UL), (result.Outcome, result.Cost, solver.LowerBound));
    }

    [Fact]
    public void The_seed_fixes_a_run_and_each_improvement_is_true()
    {
        Formula formula = Draw(seed: 1, variables: 300, clauses: 1500, shortest: 2);
        var options = new SearchOptions { Seed = 5, MaxSteps = 220_000 };
        List<ulong> costs = [];

        RunResult first = new MaxSatSolver(formula).Solve(options, (cost, model) =>
        {
            Assert.Equal(cost, formula.CostOf(model));
            costs.Add(cost);
        });
        RunResult second = new MaxSatSolver(formula).Solve(options);

        Assert.Equal(costs.Distinct().OrderDescending(), costs);
        Assert.Equal((Outcome.StepLimit, 220_000, costs[^1]), (first.Outcome, first.Steps, first.Cost));
        Assert.Equal((first.Flips, first.Model!.ToString()), (second.Flips, second.Model!.ToString()));
    }

    [Fact]
    public void One_algorithm_makes_the_run_that_it_makes_by_itself()
    {
        Formula formula = Draw(seed: 2, variables: 300, clauses: 1500, shortest: 2);
        AlgorithmSpec spec = Shipped.Catalog.Parse("nuwls");
        var options = new SearchOptions { Seed = 5, MaxSteps = 120_000 };
        Assert.Equal(
            spec.Create(formula).Solve(formula, options).Model!.ToString(),
            new MaxSatSolver(formula, spec).Solve(options).Model!.ToString());
    }

    [Fact]
    public void What_is_for_sat_refuses_costs_and_the_reverse()
    {
        (Formula costs, Formula plain) = (Formula.Parse("h 1 0\n2 -1 0\n"), Formula.Parse("p cnf 1 1\n1 0\n"));
        Func<object>[] calls =
        [
            () => new UnitPropagation(costs), () => new Equivalences(costs),
            () => AlgorithmChoice.For(costs), () => AlgorithmChoice.For(plain).Solve(costs),
            () => new MaxSatSolver(plain),
        ];
        Assert.All(calls, call => Assert.Contains("costs", Assert.Throws<FlipwrightException>(call).Message));
    }

    private static IEnumerable<(Assignment Model, ulong Cost)> Feasible(Formula formula) =>
        from bits in Enumerable.Range(0, 1 << formula.VariableCount)
        let model = new Assignment([.. Enumerable.Range(0, formula.VariableCount).Select(at => (bits >> at & 1) == 1)])
        where formula.CostOf(model) is not null
        select (model, formula.CostOf(model)!.Value);

    private static Formula Draw(int seed, int variables, int clauses, int shortest)
    {
        var random = new Random(seed);
        int Literal() => random.Next(1, variables + 1) * (2 * random.Next(2) - 1);
        return Formula
            .FromClauses(variables, Enumerable.Range(0, clauses).Select(
                _ => Enumerable.Range(0, random.Next(shortest, 4)).Select(_ => Literal())))
            .WithCosts(Enumerable.Range(0, clauses).Select(_ => random.Next(6) == 0 ? (long?)null : random.Next(20)));
    }
}
