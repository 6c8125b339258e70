using System.IO.Compression;
using System.Text;
using Flipwright.Algorithms;
using Flipwright.Experiments.Reporting;

namespace Flipwright.Experiments.Tests.Running;

/// <summary>Rows that a spreadsheet or an editor has saved again.</summary>
public sealed class SavedAgainTests : ExperimentBench
{
    private static readonly string Fixtures =
        Path.Combine(TestData.Repository, "tests/Flipwright.Experiments.Tests/Fixtures/stored");

    private string Rows => Folder.PathOf("out/runs.csv");

    private Experiment Short => Small with { Algorithms = [Small.Algorithms[0]], Runs = 3 };

    [Theory]
    [InlineData("cr")]
    [InlineData("crlf, no last line end")]
    [InlineData("bom")]
    [InlineData("utf-16 with tabs")]
    [InlineData("semicolons and decimal commas")]
    [InlineData("title, capitals and empty rows")]
    [InlineData("all quoted")]
    [InlineData("padded")]
    [InlineData("a padded name")]
    [InlineData("headings as words")]
    [InlineData("columns reversed")]
    [InlineData("joined to itself")]
    public void They_are_read_alike_and_can_be_extended(string form)
    {
        Short.Run(Into("out"));
        RunRow[] before = [.. StoredExperiment.Open(Folder.PathOf("out")).ReadRows()];
        string[][] table = [.. File.ReadLines(Rows).Select(line => line.Split(','))];
        string Join(string separator, string end, Func<string, string> field) =>
            string.Concat(table.Select(row => string.Join(separator, row.Select(field)) + end));
        string text = form switch
        {
            "cr" => Join(",", "\r", field => field),
            "crlf, no last line end" => Join(",", "\r\n", field => field).TrimEnd(),
            "bom" => "\ufeff" + File.ReadAllText(Rows),
            "utf-16 with tabs" => "\ufeff" + Join("\t", "\r\n", field => field),
            "semicolons and decimal commas" => Join(
                ";", "\n", field => field.StartsWith("0.", StringComparison.Ordinal) ? field.Replace('.', ',') : field),
            "title, capitals and empty rows" =>
                "My runs\n\n" + File.ReadAllText(Rows).Replace("steps", "Steps") + ",,,,,,,,,,\n",
            "all quoted" => Join(",", "\n", field => $"\"{field}\""),
            "padded" => Join(", ", " \n", field => field),
            "a padded name" => File.ReadAllText(Rows).Replace("1.cnf,walksat", "1.cnf, walksat"),
            "headings as words" => File.ReadAllText(Rows).Replace("cpu_seconds", "CPU Seconds"),
            "columns reversed" => string.Concat(table.Select(row => string.Join(',', Enumerable.Reverse(row)) + "\n")),
            _ => File.ReadAllText(Rows) + File.ReadAllText(Rows),
        };
        File.WriteAllBytes(
            Rows,
            (form.StartsWith("utf-16", StringComparison.Ordinal) ? Encoding.Unicode : Encoding.UTF8).GetBytes(text));

        Assert.Equal(before, StoredExperiment.Open(Folder.PathOf("out")).ReadRows());
        Assert.All(RowsOf("out"), row => Assert.NotNull(row.CpuSeconds));
        Assert.Equal(new ExperimentProgress(15, 9, 15), (Short with { Runs = 5 }).Run(Into("out")).Progress);
        Assert.Equal(before, StoredExperiment.Open(Folder.PathOf("out")).ReadRows().Where(row => row.Run <= 3));
        Assert.Equal(Unbroken(Short with { Runs = 5 }), RowsOf("out"));
    }

    [Theory]
    [InlineData("1.cnf,walksat,noise=0.5,4,7,1,1.23E+06,5,0,0.1,0.1", "'1.23E+06' in the column 'steps'")]
    [InlineData("1.cnf,walksat,noise=0.5,4,7,1,\"1,234\",5,0,0.1,0.1", "as if a spreadsheet had formatted it")]
    [InlineData("1.cnf,walksat,noise=0.5,4,7,1,5,5,0,\"1,234\",0.1", "'1,234' in the column 'seconds'")]
    [InlineData("1.cnf,walksat,noise=0.5,1,7,1,99999,5,0,0.1,0.1", "twice, with different results")]
    [InlineData(",walksat,noise=0.5,4,7,1,5,5,0,0.1,0.1", "'' in the column 'instance'")]
    [InlineData("é.cnf,walksat,noise=0.5,4,7,1,5,5,0,0.1,0.1", "legacy code page")]
    public void What_is_ambiguous_is_refused_with_its_cause_and_nothing_changes(string line, string cause)
    {
        Short.Run(Into("out"));
        File.AppendAllBytes(Rows, Encoding.Latin1.GetBytes(line + "\n"));

        Assert.Contains(cause, Assert.Throws<FlipwrightException>(() => ResultSet.Load(Folder.PathOf("out"))).Message);
        Assert.Contains("runs.csv:11: ", Refusal(Short with { Runs = 9 }, "out"));
    }

    [Fact]
    public void Compressed_files_are_read_but_not_extended()
    {
        Short.Run(Into("out"));
        RunRow[] before = RowsOf("out");
        foreach (string path in new[] { Rows, Folder.PathOf("out/manifest.json") })
        {
            using (var packed = new GZipStream(File.Create(path + ".gz"), CompressionLevel.Fastest))
            {
                packed.Write(File.ReadAllBytes(path));
            }

            File.Delete(path);
            Assert.Equal(before, RowsOf("out"));
            Assert.Contains(".gz: it is compressed", Refusal(Short, "out"));
        }
    }

    [Fact]
    public void A_file_without_a_header_is_not_overwritten()
    {
        Short.Run(Into("out"));
        File.WriteAllText(Rows, "someone's data");

        Assert.Contains("there is no header", Refusal(Short, "out"));
    }

    [Theory]
    [InlineData("cr-line-ends", null)]
    [InlineData("spreadsheet-seed", null)]
    [InlineData("duplicate-row", "runs.csv:4: run 2 of walksat on small.cnf is there twice, and is counted once")]
    public void A_report_finds_both_runs_of_an_older_release(string name, string? warning)
    {
        ResultSet results = ResultSet.Load(Path.Combine(Fixtures, name));

        Assert.Equal([0, 1], results.Distribution(results.Configurations[0], results.Instances[0])!.SolvedCosts);
        Assert.Equal(warning is null ? [] : [Path.Combine(Fixtures, name, warning)], results.Warnings);
        Assert.Equal([1ul, 415287759940838], results.Experiments[0].ReadRows().Select(row => row.Seed));
    }

    [Theory]
    [InlineData("cr-line-ends")]
    [InlineData("duplicate-row")]
    public void Its_experiment_goes_on_in_its_own_columns(string name)
    {
        Assert.Equal(new ExperimentProgress(4, 2, 4), CopyOf(name).Run(Into("out")).Progress);

        string[] lines = File.ReadAllLines(Rows);
        Assert.Equal([RowFormat.Columns, "small.cnf,walksat,noise=0.5,1,1,1,1,1,0,0.000005310"], lines[..2]);
        Assert.Equal([10, 10, 10, 10, 10], lines.Select(line => line.Split(',').Length));
        Assert.Equal(
            ["0.1.0", ExperimentManifest.CurrentProduct],
            StoredExperiment.Open(Folder.PathOf("out")).ReadOrigins().Select(each => each.ProductVersion));
    }

    [Fact]
    public void A_rounded_seed_stops_only_new_runs() =>
        Assert.Contains(
            "runs.csv:3: '4.15288E+14' in the column 'seed' is not a whole number, as if a spreadsheet",
            Refusal(CopyOf("spreadsheet-seed"), "out"));

    [Fact]
    public void A_rounded_seed_in_a_row_numbered_0_is_not_worked_out()
    {
        CopyOf("spreadsheet-seed");
        string path = Folder.PathOf("out/runs.csv");
        File.WriteAllText(path, File.ReadAllText(path).Replace(",2,4.15288E+14,", ",0,4.15288E+14,"));

        Assert.Equal(0ul, Assert.Single(RowsOf("out"), row => row.Run == 0).Seed);
    }

    private Experiment CopyOf(string name)
    {
        foreach (string file in Directory.GetFiles(Path.Combine(Fixtures, name)))
        {
            Folder.Write($"out/{Path.GetFileName(file)}", File.ReadAllText(file));
        }

        string instance = Path.Combine(Fixtures, "small.cnf");
        return new() { Instances = [instance], Algorithms = [Shipped.Catalog.Parse("walksat")], Runs = 4 };
    }
}
