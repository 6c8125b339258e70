using Flipwright.Algorithms;

namespace Flipwright.Tests.Searching;

/// <summary>
/// A change that alters any run shows here. If that is meant, copy the received file over the recorded one.
/// </summary>
public class FingerprintTests
{
    [Fact]
    public void Every_algorithm_in_every_layout_makes_its_recorded_runs()
    {
        Formula[] formulas =
        [
            RandomFormulas.Ternary(6, 150, 800), RandomFormulas.Mixed(7, 60, 1200, longest: 7),
            RandomFormulas.Colouring(8, 90, 0.2, colours: 5).WithPairsApart(),
        ];
        string Line(AlgorithmInfo info, Layout layout) => $"{info.Name} {layout} " + string.Join(
            " | ", formulas.Select(formula => Fingerprint(info.Create(), formula, layout))) + "\n";
        string actual = string.Concat(Shipped.Catalog.All
            .OrderBy(info => info.Name, StringComparer.Ordinal)
            .SelectMany(info => info.Layouts.Select(layout => Line(info, layout))));

        AssertRecorded("every-loop.txt", actual);
    }

    [Fact]
    public void Every_algorithm_makes_its_recorded_runs_on_costs()
    {
        Formula Costing(Formula formula, Func<int, long?> cost) =>
            formula.WithCosts([.. Enumerable.Range(0, formula.ClauseCount).Select(cost)]);
        Formula[] formulas =
        [
            Costing(RandomFormulas.Mixed(9, 60, 500, longest: 4), clause => clause % 9 == 0 ? null : 1 + clause % 13),
            Costing(RandomFormulas.Mixed(10, 500, 2500, longest: 4), clause => clause % 4 == 0 ? null : 1),
            Costing(RandomFormulas.Mixed(11, 40, 300, longest: 4), _ => 1),
        ];

        AssertRecorded("every-cost-loop.txt", string.Concat(
            from info in Shipped.Catalog.All.OrderBy(info => info.Name, StringComparer.Ordinal)
            let runs = formulas.Select(formula => Fingerprint(info.Create(), formula, Layout.Automatic))
            select $"{info.Name} {string.Join(" | ", runs)}\n"));
    }

    private static void AssertRecorded(string name, string actual)
    {
        string recorded = Path.Combine(TestData.Repository, "tests/Flipwright.Tests/Searching/Fixtures", name);
        if (actual != File.ReadAllText(recorded))
        {
            File.WriteAllText(Path.ChangeExtension(recorded, "received.txt"), actual);
        }

        Assert.Equal(File.ReadAllText(recorded), actual);
    }

    private static string Fingerprint(Algorithm algorithm, Formula formula, Layout layout)
    {
        var options = new SearchOptions { Seed = 9, Layout = layout, Restarts = new() { Every = 2500 } };
        Search search = algorithm.CreateSearch(formula, options);
        uint hash = 0;
        for (int look = 0; look < 8; look++)
        {
            search.Advance(500);
            hash = search.CurrentAssignment().Literals.Aggregate(hash, (sum, literal) => 31 * sum + (uint)literal);
        }

        return $"{search.Flips} {search.Best} {hash}";
    }
}
