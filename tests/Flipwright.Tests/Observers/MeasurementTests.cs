using System.Globalization;
using Flipwright.Algorithms;

namespace Flipwright.Tests.Observers;

public sealed class MeasurementTests
{
    private static readonly Formula Ternary = RandomFormulas.Ternary(seed: 3, variables: 25, clauses: 108);
    private static readonly Formula Mixed = RandomFormulas.Mixed(seed: 4, variables: 20, clauses: 110, longest: 5);

    [Theory]
    [InlineData("walksat", 400, 0)]
    [InlineData("saps", 400, 0)]
    [InlineData("gsat", 400, 37)]
    [InlineData("g2wsat", 400, 0)]
    [InlineData("irots", 600, 0)]
    [InlineData("rgsat", 200, 0)]
    [InlineData("random-picking", 60, 0)]
    [InlineData("walksat", 10, 0)]
    [InlineData("gsat", 2, 0)]
    [InlineData("gsat", 0, 0)]
    public void Each_measurement_equals_a_recomputation_from_the_trace(string name, int steps, int restartEvery) =>
        Compare(name, [Ternary, Mixed], steps, restartEvery, runs: 3);

    [Fact]
    public void They_still_do_in_a_run_longer_than_the_costs_that_are_kept() =>
        Compare("urwalk", [RandomFormulas.Ternary(seed: 5, variables: 8, clauses: 70)], 66_000, 0, runs: 1);

    [Theory]
    [InlineData("walksat", 0)]
    [InlineData("irots", 0)]
    [InlineData("walksat", 700_000_000_000)]
    public void They_do_on_costs_also_where_large_ones_differ_little(string name, long least)
    {
        Formula formula = RandomFormulas.Ternary(seed: 6, variables: 12, clauses: 140);
        Compare(name, [formula.WithCosts(Enumerable.Range(0, 140).Select(at => (long?)least + 1 + at % 9))], 300, 0, 2);
    }

    [LongFact]
    public void They_do_for_every_shipped_algorithm() =>
        Assert.All(Shipped.Catalog.Names, name => Compare(name, [Mixed], steps: 600, restartEvery: 0, runs: 1));

    [Fact]
    public void Runs_share_a_fingerprint_just_if_they_share_a_model()
    {
        Formula formula = Formula.FromClauses(5, [[1, 2], [-3, 4, 5]]);
        var observer = new MeasurementObserver(["models"]);
        HashSet<(string Model, double Id)> found = [];
        new WalkSat().SolveMany(
            formula,
            new SearchOptions { Observers = [observer] },
            Enumerable.Range(1, 500).Select(seed => (ulong)seed),
            result => found.Add((result.Model!.ToString(), observer.Values[0])));

        Assert.Equal(3 * 7, found.Count);
        Assert.Equal(3 * 7, found.DistinctBy(pair => pair.Id).Count());
    }

    [Fact]
    public void Wrong_names_and_models_are_refused()
    {
        Assert.Contains(
            "mobility?", Assert.Throws<FlipwrightException>(() => new MeasurementObserver(["mobil1ty"])).Message);
        Assert.Throws<FlipwrightException>(() => new MeasurementObserver(["fdc"]));
        var options = new SearchOptions { Observers = [new MeasurementObserver(["fdc"], [new Assignment([true])])] };
        Assert.Throws<FlipwrightException>(() => new WalkSat().Solve(Ternary, options));
    }

    private static void Compare(string name, Formula[] formulas, int steps, int restartEvery, int runs)
    {
        foreach (Formula formula in formulas)
        {
            var random = new Random(1);
            bool[][] known =
                [.. Enumerable.Range(0, 3).Select(_ => random.GetItems([false, true], formula.VariableCount))];
            Assignment[] models = [.. known.Select(bits => new Assignment(bits))];
            var together = new MeasurementObserver(MeasurementObserver.Names, models) { IsOnCosts = formula.HasCosts };

            // On their own the probes stop keeping gains at the first minimum.
            var probes = new MeasurementObserver(["probes"]) { IsOnCosts = formula.HasCosts };
            for (ulong seed = 1; seed <= (ulong)runs; seed++)
            {
                var trace = new Trace();
                var options = new SearchOptions
                {
                    Seed = seed,
                    MaxSteps = steps,
                    Restarts = restartEvery == 0 ? null : new Restarts { Every = restartEvery },
                    Observers = [together, probes, trace.Writer, trace],
                };
                RunResult result = Shipped.Catalog.Find(name).Create().Solve(formula, options);
                Dictionary<string, double> expected = Recomputation.Of(formula, trace.Replay(formula), known);
                expected["candidate_list"] = trace.ListLengths.DefaultIfEmpty(double.NaN).Average();

                double model = together.Values[together.Columns.ToList().IndexOf("model_id")];
                Assert.Equal(result.Solved, !double.IsNaN(model));
                Assert.Equal(expected.Keys.Append("model_id").Order(), together.Columns.Order());
                foreach ((string column, double value) in together.Columns.Concat(probes.Columns)
                    .Zip(together.Values.Concat(probes.Values)).Where(pair => pair.First != "model_id"))
                {
                    double right = expected[column];
                    Assert.True(
                        right.Equals(value) || Math.Abs(right - value) <= 1e-8 * Math.Max(1, Math.Abs(right)),
                        $"{name}, seed {seed}: {column} is {value}, not {right}");
                }
            }
        }
    }

    /// <summary>The written trace, and the assignments at those of its rows that name no literal.</summary>
    private sealed class Trace : SearchObserver
    {
        private readonly System.Text.StringBuilder text = new();
        private readonly Queue<Assignment> unnamed = [];

        public SearchObserver Writer => new StepTraceObserver(new StringWriter(text));

        /// <summary>Those of the rows that <see cref="Replay"/> has read.</summary>
        public List<double> ListLengths { get; } = [];

        public override void OnStart(SearchState state) => unnamed.Enqueue(state.CurrentAssignment());

        public override void OnStep(SearchState state, StepInfo info)
        {
            if (info.Variable == 0)
            {
                OnStart(state);
            }
        }

        public List<bool[]> Replay(Formula formula)
        {
            List<bool[]> assignments = [];
            foreach (string row in text.ToString().TrimEnd().Split('\n').Skip(1))
            {
                int[] fields = [.. row.Split(',').Select(field => int.Parse(field, CultureInfo.InvariantCulture))];
                int literal = fields[2];
                bool[] values =
                    literal == 0 ? [.. unnamed.Dequeue().Literals.Select(each => each > 0)] : [.. assignments[^1]];
                if (literal != 0)
                {
                    values[Math.Abs(literal) - 1] = literal > 0;
                }

                Assert.Equal(fields[3], formula.CountFalseClauses(new Assignment(values)));
                ListLengths.AddRange(fields[4] > 0 ? [fields[4]] : []);
                assignments.Add(values);
            }

            return assignments;
        }
    }
}
