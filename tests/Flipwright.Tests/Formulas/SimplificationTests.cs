using System.Diagnostics;
using Flipwright.Algorithms;
using Flipwright.Benchmarks.Solvers;
using Flipwright.Experiments.Generation;

namespace Flipwright.Tests.Formulas;

public class SimplificationTests
{
    [Fact]
    public void Satisfiability_is_kept_and_every_model_completes_to_one_of_the_original()
    {
        (int satisfiable, int left, int fixedVariables, int merged, int eliminated) = (0, 0, 0, 0, 0);
        for (int seed = 0; seed < 3000; seed++)
        {
            Formula formula = Draw(seed, variables: 4 + seed % 7);
            bool expected = Models(formula).Any();
            satisfiable += expected ? 1 : 0;

            // The small efforts stop each technique half way.
            foreach (double effort in (double[])[0, 1e-6, 4e-6, 2e-5, 1])
            {
                var simplification = new Simplification(formula, eliminate: seed % 3 > 0, effort);
                Assignment[] models = [.. Models(simplification.Simplified)];
                Assert.True(expected == models.Length > 0, $"seed {seed}, effort {effort}");
                Assert.True(models.Select(simplification.Complete).All(formula.IsSatisfiedBy), $"seed {seed}");
                left += effort > 0 && simplification.Variables.Count > 0 ? 1 : 0;
                fixedVariables += simplification.FixedVariables;
                merged += simplification.MergedVariables;
                eliminated += simplification.EliminatedVariables;
            }
        }

        Assert.InRange(satisfiable, 600, 2400);
        Assert.All([left, fixedVariables, merged, eliminated], count => Assert.True(count > 500));
    }

    [CadicalFact]
    public void Cadical_agrees_on_larger_formulas_and_its_models_complete()
    {
        (int satisfiable, int undecided) = (0, 0);
        for (int seed = 0; seed < 150; seed++)
        {
            Formula formula = Draw(seed, variables: 100 + 2 * seed);
            var simplification = new Simplification(formula, eliminate: seed % 4 > 0, effort: seed % 3 > 0 ? 1 : 1e-3);
            Assignment? model = Cadical(simplification.Simplified);
            Assert.True(Cadical(formula) is null == model is null, $"seed {seed}");
            Assert.True(model is null || formula.IsSatisfiedBy(simplification.Complete(model)), $"seed {seed}");
            satisfiable += model is null ? 0 : 1;
            undecided += simplification.Variables.Count > 0 ? 1 : 0;
        }

        Assert.InRange(satisfiable, 20, 130);
        Assert.True(undecided > 30);
    }

    [Theory]
    [InlineData("1 2 0 1 2 3 0 1 2 0", "1 2")] // Subsumption by a binary clause, and a duplicate
    [InlineData("1 2 3 0 4 3 2 1 0", "1 2 3")]
    [InlineData("1 2 3 0 1 2 -3 4 0", "1 2 3|1 2 4")] // Strengthening
    [InlineData("-1 2 0 -1 3 0 -1 -2 -3 0 1 4 5 0", "4 5")] // A failed literal
    [InlineData("-1 2 0 -2 3 0 -3 1 0 3 4 5 0", "1 4 5")] // A cycle
    [InlineData("1 2 0 -2 3 0 1 -3 4 0", "-2 3|1 2|1 4")] // Vivification
    public void Each_technique_does_its_work(string clauses, string expected)
    {
        var simplification = new Simplification(Formula.Parse(clauses), eliminate: false);
        IEnumerable<string> left = Enumerable.Range(0, simplification.Simplified.ClauseCount).Select(clause =>
            string.Join(' ', simplification.Simplified[clause].ToArray().OrderBy(Math.Abs)
                .Select(literal => Math.Sign(literal) * simplification.Variables[Math.Abs(literal) - 1])));
        Assert.Equal(expected, string.Join('|', left.Order(StringComparer.Ordinal)));
    }

    [Fact]
    public void Elimination_removes_most_gates_of_a_circuit_and_adds_no_clauses()
    {
        Formula formula = Problems.Circuit(inputs: 60, gates: 600, outputs: 30);
        Formula kept = new Simplification(formula, eliminate: false).Simplified;
        var simplification = new Simplification(formula);

        Assert.True(simplification.Variables.Count < kept.VariableCount / 2);
        Assert.True(simplification.Simplified.ClauseCount <= kept.ClauseCount);
        RunResult result = new Paws().Solve(simplification.Simplified, new() { MaxSteps = 10_000_000 });
        Assert.True(formula.IsSatisfiedBy(simplification.Complete(result.Model!)));
    }

    [Theory]
    [InlineData("chain")]
    [InlineData("long clause")]
    [InlineData("hub")]
    public void The_work_is_bounded_on_shapes_that_would_make_it_quadratic(string shape)
    {
        const int Size = 50_000;
        IEnumerable<int> all = Enumerable.Range(2, Size - 2);
        Formula formula = Formula.FromClauses(Size, shape switch
        {
            "chain" => all.Select(variable => new[] { -variable, variable + 1 }),
            "long clause" => [all, .. all.Select(variable => new[] { -variable, 1 })],
            _ => all.SelectMany(variable => new[] { [1, variable, variable + 1], new[] { -1, -variable, 2 } }),
        });

        // An effort of a tenth allows 20 million, and 10 for each literal. Setting up costs a few more.
        Assert.InRange(new Simplification(formula, effort: 0.1).Work, 1, 20_000_000 + 20L * formula.LiteralCount);
    }

    [Fact]
    public void It_can_be_cancelled() => Assert.Throws<OperationCanceledException>(
        () => new Simplification(Draw(1, 100), cancellation: new CancellationToken(canceled: true)));

    [Fact]
    public void Real_costs_keep_their_unit() =>
        Assert.Equal(2, new Simplification(Formula.Parse("h 1 2 0\n0.25 -1 0\n")).Simplified.CostDecimals);

    /// <summary>Gates, equivalences and random clauses, with repeats, tautologies and a few units.</summary>
    private static Formula Draw(int seed, int variables)
    {
        var random = new Random(seed);
        int Literal() => random.Next(1, variables + 1) * (2 * random.Next(2) - 1);
        List<int[]> clauses = [];
        for (int part = (int)(variables * (0.6 + 2.2 * random.NextDouble())); part > 0; part--)
        {
            (int x, int a, int b, int c) = (Literal(), Literal(), Literal(), Literal());
            clauses.AddRange(random.Next(40) switch
            {
                0 => [[x]],
                1 => [[-x, a], [x, -a]],
                < 6 => [[-x, a], [-x, b], [x, -a, -b]],
                < 9 => [[-x, a, b], [-x, -a, -b], [x, -a, b], [x, a, -b]],
                < 12 => [[-x, -a, b], [-x, a, c], [x, -a, -b], [x, a, -c]],
                < 16 => [[x, a]],
                < 34 => [[x, a, b]],
                _ => [[x, a, b, c]],
            });
        }

        return Formula.FromClauses(variables, clauses);
    }

    private static IEnumerable<Assignment> Models(Formula formula) => Enumerable.Range(0, 1 << formula.VariableCount)
        .Select(bits => Enumerable.Range(0, formula.VariableCount).Select(at => (bits >> at & 1) > 0))
        .Select(values => new Assignment([.. values]))
        .Where(formula.IsSatisfiedBy);

    private static Assignment? Cadical(Formula formula)
    {
        var start = new ProcessStartInfo("cadical", "-q");
        start.RedirectStandardInput = start.RedirectStandardOutput = true;
        using Process process = Process.Start(start)!;
        DimacsWriter.Write(formula, process.StandardInput);
        process.StandardInput.Close();
        HashSet<string> words = [.. process.StandardOutput.ReadToEnd().Split()];
        process.WaitForExit();
        Assert.Contains(process.ExitCode, (int[])[10, 20]);
        return process.ExitCode == 20
            ? null
            : new Assignment([.. Enumerable.Range(1, formula.VariableCount).Select(at => words.Contains($"{at}"))]);
    }

    private sealed class CadicalFactAttribute : FactAttribute
    {
        public CadicalFactAttribute() => Skip = CompleteSolver.Find() is { Name: "cadical" } ? null : "needs cadical";
    }
}
