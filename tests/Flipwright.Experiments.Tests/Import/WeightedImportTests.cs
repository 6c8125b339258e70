using Flipwright.Experiments.Import;

namespace Flipwright.Experiments.Tests.Import;

public sealed class WeightedImportTests : IDisposable
{
    private const string Header = "# UBCSAT version 1\n#  -alg walksat -w\n#  -cutoff 60\n#  -wtarget 3\n#  -wp 0.5\n"
        + "# Output Columns: |run|found|best_w|beststep_w|steps|\n";

    private const string Partial = "p wcnf 2 4 9\n9 1 2 0\n9 -1 -2 0\n3 -1 0\n5 -2 0\n";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_quality_that_includes_a_hard_clause_is_no_cost()
    {
        StoredExperiment stored = Import(Header + "1 1 3 8 8\n2 0 5 1 60\n3 0 9 4 60\n", Partial);

        Assert.Equal(
            [(true, 3, 7), (false, 5, 0), (false, null, null)],
            stored.ReadRows().Select(row => (row.Solved, row.Cost, row.CostStep)));
        Assert.Equal((2, 3m), (stored.Manifest.FormatVersion, stored.Manifest.Instances[0].Target));
        Assert.Equal("ubcsat-walksat:wp=0.5", $"{stored.Manifest.Algorithms[0]}");
    }

    [Theory]
    [InlineData("p wcnf 1 2\n4.25 1 0\n5 -1 0\n", "4.250000", 425)]
    [InlineData("p cnf 1 2\n1 0\n-1 0\n", "1", 1)]
    public void Costs_are_in_the_units_of_the_rows(string formula, string quality, ulong cost) =>
        Assert.Equal(cost, Import($"{Header}1 0 {quality} 1 60\n", formula).ReadRows().Single().Cost);

    [Theory]
    [InlineData(Header + "1 0 5 1 60\n", null, "give --instance")]
    [InlineData(Header + "1 0 6 1 60\n", "p wcnf 2 3 6\n6 1 2 0\n3 -1 0\n5 -2 0\n", "may or may not")]
    [InlineData("1 0 1 1 60\n", Partial, "had no weights")]
    [InlineData("# UBCSAT version 1\n# -alg gsat -w\n# Output Columns: |found|steps|\n0 60\n", Partial, "best_w")]
    public void What_leaves_a_cost_in_doubt_is_refused(string output, string? formula, string message)
    {
        Assert.Contains(message, Assert.Throws<FlipwrightException>(() => Import(output, formula)).Message);
        Assert.False(Directory.Exists(folder.PathOf("out")));
    }

    private StoredExperiment Import(string output, string? formula) =>
        new UbcsatImport { Instance = formula is null ? null : folder.Write("a.txt", formula) }
            .Import([folder.Write("output.txt", output)], folder.PathOf("out"));
}
