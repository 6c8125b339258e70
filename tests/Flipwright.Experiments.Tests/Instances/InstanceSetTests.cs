using Flipwright.Algorithms;

namespace Flipwright.Experiments.Tests.Instances;

/// <summary>Which files of a folder or archive are instances, and how they are run.</summary>
public sealed class InstanceSetTests : IDisposable
{
    private const string Small = "p cnf 2 1\n1 2 0\n";

    private readonly TemporaryFolder folder = new();
    private readonly List<string> warnings = [];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_folder_gives_its_formulas_and_nothing_else()
    {
        Array.ForEach(["a.cnf", "b.DIMACS", "d.cnf.zst", "e.cnf.lzma", "f.cnf.Z"], name => folder.Write(name, Small));
        folder.WriteGzip("0123abcd.gz", "c a comment\n" + Small);
        folder.WriteGzip("bare.gz", "1 -2 0\n");
        folder.WriteGzip("h.gz", "h 1 -2 0\n");
        folder.WriteGzip("README.gz", "Colouring instances\n\n100 of them\n");
        folder.Write("notes.txt", "p is the noise\n");
        folder.Write("._a.cnf", "\0\u0005\u0016\u0007");

        Assert.Equal(
            ["0123abcd.gz", "a.cnf", "b.DIMACS", "bare.gz", "d.cnf.zst", "e.cnf.lzma", "f.cnf.Z", "h.gz"],
            Names(folder.Root));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("b.txt", Small, "does not end in .cnf")]
    [InlineData("b", Small, "does not end in .cnf")]
    [InlineData(".b.cnf", Small, "hidden")]
    [InlineData(".old/b.cnf", Small, "hidden")]
    [InlineData("b.txt", "p wcnf 1 1\n2 1 0\n", "or .wcnf")]
    [InlineData("more.tar.gz", "", "archive")]
    [InlineData("b.bz2", "BZh91AY", "cannot be read")]
    public void What_may_be_an_instance_is_not_left_out_in_silence(string name, string text, string reason)
    {
        folder.Write("a.cnf", Small);
        folder.Write(name, text);

        Assert.Equal(["a.cnf"], Names(folder.Root));
        Assert.Contains(reason, Assert.Single(warnings));
    }

    [Theory]
    [InlineData("zip")]
    [InlineData("tgz")]
    [InlineData("Pax")]
    [InlineData("V7")]
    public void An_archive_in_shards_and_resumed_gives_the_rows_of_its_folder(string kind)
    {
        (string Name, string Text)[] members =
        [
            ("./uf/b.cnf", PlantedInstances.Satisfiable(1)),
            ("uf/README", "Two instances"),
            ("__MACOSX/uf/._b.cnf", "\0"),
            ("uf/more/a.cnf", PlantedInstances.Satisfiable(2)),
        ];
        Array.ForEach(members, member => folder.Write($"plain/{member.Name}", member.Text));
        string archive = Write(Archives.Pack(kind, members));

        Run(folder.PathOf("plain"), "whole", Shard.Whole, runs: 6);
        Run(archive, "parts", new Shard(1, 2), runs: 3);
        string moved = folder.PathOf("moved");
        File.Move(archive, moved);
        Run(moved, "parts", new Shard(0, 2), runs: 6);
        Run(moved, "parts", new Shard(1, 2), runs: 6);

        Assert.Equal(12, Rows("whole").Count);
        Assert.Equal(Rows("whole"), Rows("parts"));
        Assert.Equal(Hashes("whole"), Hashes("parts"));
        File.WriteAllBytes(moved, Archives.Pack(kind, members[0], (members[3].Name, Small)));
        Assert.Contains("more/a.cnf has changed", Refusal(() => Run(moved, "parts", new Shard(0, 2), runs: 7)));
    }

    [Theory]
    [InlineData("zip", "../a.cnf")]
    [InlineData("zip", "set\\..\\..\\a.cnf")]
    [InlineData("tgz", "set/../../a.cnf")]
    public void A_name_that_leaves_the_archive_is_refused(string kind, string name)
    {
        string archive = Write(Archives.Pack(kind, (name, Small)));
        Assert.Contains("not that of a file within the archive", Refusal(() => Names(archive)));
        Assert.Equal([archive], Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public void Links_and_full_paths_stay_within_the_archive()
    {
        string outside = folder.Write("outside.cnf", Small);
        string archive = Write(Archives.Pack(
            "Pax", ("/set/a.cnf", Small), ("set/b.cnf", "->a.cnf"), ("c.cnf", $"->{outside}"),
            ("d.cnf", "->../outside.cnf")));

        Assert.Equal(["a.cnf", "b.cnf"], Names(archive));
        Assert.Equal(2, warnings.Count(warning => warning.Contains("a link to no instance")));
        Assert.Equal(
            2, InstanceFiles.LoadSatOrMaxSat(Path.Combine(archive, "set/b.cnf"), strict: true, default).VariableCount);
    }

    [Fact]
    public void The_limits_of_an_archive_and_of_its_formulas_hold()
    {
        string archive =
            Write(Archives.Pack("zip", ("a.cnf", "p cnf 100000001 1\n"), ("b.txt", new string(' ', 1000))));
        void Unpack(int members, long bytes) => InstanceArchive.Unpack(archive, members, bytes).Dispose();

        Unpack(2, 1018);
        Assert.Contains("beyond the limit", Refusal(() => Unpack(1, 1018)));
        Assert.Contains("beyond the limit", Refusal(() => Unpack(2, 1017)));
        Assert.Contains("limit of 100000000 variables", Refusal(() => Run(archive, "out", Shard.Whole, runs: 1)));
    }

    [Theory]
    [InlineData("zip")]
    [InlineData("tgz")]
    [InlineData("Gnu")]
    public void A_cut_archive_never_passes_for_a_smaller_set(string kind)
    {
        byte[] whole = Archives.Pack(kind, ("a.cnf", Small), ("b.cnf", Small));
        int closingZeros = kind == "Gnu" ? 1024 : 0;
        IEnumerable<int> lengths = Enumerable.Range(0, whole.Length - closingZeros);
        Assert.All(lengths.Where(length => length < 400 || length % 64 == 0), length =>
            Refusal(() => InstanceArchive.Unpack(Write(whole[..length]), 9, 99).Dispose()));
    }

    [Fact]
    public void A_zip_archive_is_held_to_its_checksums()
    {
        byte[] zip = Archives.Pack("zip", ("a.cnf", Small));
        zip[zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + 16] ^= 1;
        Assert.Contains("damaged", Refusal(() => Names(Write(zip))));
    }

    private static string Refusal(Action action) => Assert.ThrowsAny<FlipwrightException>(action).Message;

    private string Write(byte[] archive)
    {
        File.WriteAllBytes(folder.PathOf("download"), archive);
        return folder.PathOf("download");
    }

    private string[] Names(string path) => [.. InstanceFiles.Find([path], warnings.Add).Select(entry => entry.Name)];

    private void Run(string set, string output, Shard shard, int runs) =>
        new Experiment { Instances = [set], Algorithms = [Shipped.Catalog.Parse("walksat")], Runs = runs, Seed = 1 }
            .Run(new RunnerOptions { Folder = folder.PathOf(output), Shard = shard });

    private HashSet<(string, long, long)> Rows(string output) =>
        [.. StoredExperiment.Open(folder.PathOf(output)).ReadRows().Select(row => (row.Instance, row.Run, row.Steps))];

    private string?[] Hashes(string output) =>
        [.. StoredExperiment.Open(folder.PathOf(output)).Manifest.Instances.Select(entry => entry.Sha256)];
}
