using System.Globalization;
using System.Text;
using Flipwright.Algorithms;
using Flipwright.Cli.Tests.Ubcsat;
using Flipwright.Cli.Ubcsat;
using Flipwright.Experiments;
using Flipwright.Experiments.Clusters;
using Flipwright.Experiments.Generation;
using Flipwright.Experiments.Import;
using Flipwright.Experiments.Tuning;
using Xunit.Abstractions;

namespace Flipwright.Cli.Tests;

/// <summary>Whatever a parser is given, it reads it or refuses it with an error of ours, and it ends.</summary>
public sealed class MutationTests(ITestOutputHelper log) : IDisposable
{
    private const string Cnf = "c small\np cnf 3 3\n1 -2 0\n2 3 0\n-1 -3 2 0\n%\n0\n";

    private static readonly int Inputs = int.Parse(
        Environment.GetEnvironmentVariable("FLIPWRIGHT_MUTATIONS") ?? (LongTests.AreOn ? "2000" : "200"),
        CultureInfo.InvariantCulture);

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public Task Formulas() => Try(Samples("Flipwright.Tests/Fixtures/Inputs", "*.cnf"), LoadFormula);

    [Theory]
    [InlineData("input")]
    [InlineData("input.wcnf")]
    public Task Weighted_formulas(string name) => Try(
        Texts(
            "p wcnf 3 4 18446744073709551615\n18446744073709551615 1 -2 0\n9223372036854775807 3 0\n0 1 0\n2 0\n",
            "c new\n4 1 -3 0\n0 2 0\n7 0\nh 1 2 0\n12 -1 0\nh -2 3 0\n",
            "p wcnf 2 3\n1.25 1 2 0\n3 -1 0\n2e-3 -2 0\n"),
        bytes =>
        {
            var options = new DimacsOptions { HardIsHeavy = bytes.Length % 2 == 0 };
            Formula read = Formula.Load(new MemoryStream(bytes), name, options);
            using var written = new StringWriter();
            DimacsWriter.Write(read, written);
            Formula again = Formula.Parse(written.ToString());
            Assert.Equal((read.LiteralCount, read.TotalCost), (again.LiteralCount, again.TotalCost));
        });

    [Fact]
    public Task Compressed_formulas() => Try(
        [
            .. Samples("Flipwright.Tests/Fixtures/Archives", "*"),
            .. Samples("Flipwright.Tests/Fixtures/Inputs", "packed*"),
        ],
        LoadFormula,
        hasChecksums: true);

    [Fact]
    public Task Assignments() => Try(
        Texts("c seed 2\ns SATISFIABLE\nv 1 -3\nv 4 0\n", "# model\n 1 -2 3\n", "o 3\nv 0110\n"),
        bytes => Assignment.LoadLiterals(Save(bytes)));

    [Fact]
    public Task Graphs() =>
        Try(Texts("c graph\np edge 4 3\nn 1 5\ne 1 2\ne 2 2\ne 4 3 -7\n"), bytes => Graph.Load(Save(bytes)));

    [Fact]
    public Task Archives_of_instances() => Try(
        [.. new[] { "zip", "tgz", "Gnu", "V7" }.Select(
            kind => Archives.Pack(kind, ("set/a.cnf", Cnf), ("b", Cnf), ("c.cnf", "->b")))],
        bytes => InstanceArchive.Unpack(Save(bytes), InstanceArchive.MostMembers, InstanceArchive.MostBytes).Dispose());

    [Fact]
    public Task Output_of_ubcsat() => Try(
        Texts(
            "# UBCSAT version 1\n#  -alg saps -v a\n#  -t -0.1\n# Output Columns: "
            + "|found|best|steps|time|seed|nullflips|rand|\n"
                + " 0 2 60 0.25 7 21 9\n\nVariables = 7\nFlipsPerSecond = 100\n",
            "run,found,steps\n1,1,10\n\nClauses,3\n",
            "1 1 0 40 40\n2 0 1 5 90\n"),
        bytes =>
        {
            new UbcsatImport().Import([Save(bytes)], folder.PathOf("out"));
            Directory.Delete(folder.PathOf("out"), recursive: true);
        });

    [Fact]
    public Task Weighted_output_of_ubcsat()
    {
        string formula = folder.Write("a.wcnf", "p wcnf 2 4 9\n9 1 2 0\n9 -1 -2 0\n3 -1 0\n4.5 -2 0\n");
        return Try(
            Texts(
                "# UBCSAT version 1\n#  -alg walksat -w\n#  -wtarget 3\n"
                + "# Output Columns: |run|found|best_w|beststep_w|steps|\n1 1 3 8 8\n2 0 4.5 1 60\n3 0 9 4 60\n"),
            bytes =>
            {
                new UbcsatImport { Instance = formula }.Import([Save(bytes)], folder.PathOf("out"));
                Directory.Delete(folder.PathOf("out"), recursive: true);
            });
    }

    [Fact]
    public Task Rows_with_costs()
    {
        new Experiment
        {
            Instances = [Path.Combine(TestData.Repository, "examples", "party.wcnf")],
            Algorithms = [Shipped.Catalog.Parse("walksat")],
            Runs = 2,
            Seed = 1,
            Search = new SearchOptions { MaxSteps = 20 },
        }.Run(new RunnerOptions { Folder = folder.PathOf("out") });
        StoredExperiment stored = StoredExperiment.Open(folder.PathOf("out"));

        // Written out, as the times of the real rows would make the inputs differ from call to call.
        return Try(
            Texts(
                File.ReadLines(folder.PathOf("out/runs.csv")).First()
                + "\nparty.wcnf,walksat,noise=0.5,1,1,0,20,20,2,0.5,0.25,7,3,1:8:0.1:0.1 3:7:0.2:0.15"
                + "\nparty.wcnf,walksat,noise=0.5,2,415287759940838,0,20,20,2,0.5,0.25,,,\n"),
            bytes =>
            {
                Save(bytes, "out/runs.csv");
                _ = stored.ReadRows().Count();
            });
    }

    [Fact]
    public Task Tables_of_targets() => Try(
        Texts("# best\nfile\tbest_known\nset/a.wcnf\t12\nb\tNA\n", "sep=;\ninstance;cost\n\"a.wcnf\";3,5\nb.wcnf;\n"),
        bytes => new TargetTable(Save(bytes)).TargetOf("set/a.wcnf"));

    [Theory]
    [InlineData("manifest.json")]
    [InlineData("runs-0-of-3.csv")]
    public Task Stored_experiments(string name)
    {
        const string Stored = "Flipwright.Experiments.Tests/Fixtures/format-1";
        Array.ForEach(["manifest.json", "runs-0-of-3.csv"], each => Save(Samples(Stored, each)[0], each));
        return Try(Samples(Stored, name), bytes =>
        {
            Save(bytes, name);
            _ = StoredExperiment.Open(folder.Root).ReadRows().Count();
        });
    }

    [Fact]
    public Task Algorithms() =>
        TryText(text => Shipped.Catalog.Parse(text), "saps:alpha=1.2,rho=0.5", "paws:maxinc=inf");

    [Fact]
    public Task Sweeps() => TryText(
        text => _ = Sweep.Expand(text, Shipped.Catalog.Find), "walksat:noise=0.1..0.9/0.2",
        "paws:maxinc=10|50,flat=0.1");

    [Fact]
    public Task Ranges_to_tune() => TryText(
        text => _ = ParameterSpace.Parse(text, Shipped.Catalog.Find).Start, "saps:alpha=1.05..1.4,wp=0.01",
        "paws:maxinc=10|inf");

    [Fact]
    public Task Random_sources() =>
        TryText(text => RandomSourceSpec.Parse(text), "lcg:skew=1.25:1,cycle=4096", "mt19937");

    [Fact]
    public Task Counts() => TryText(text => Count.Parse(text).Resolve(100), "1e8", "4.2n", "1000");

    [Fact]
    public Task Budgets() => TryText(text => Budget.Parse(text), "90s", "1e9steps");

    [Fact]
    public Task Shards() => TryText(text => Shard.Parse(text), "3/16");

    [Fact]
    public Task Job_scripts() => TryText(
        text => _ = new JobScript(JobScript.Directive(text.Split('\n')[0]) + text) is { Throttle: "", Clusters: [] },
        "--time=1\n#SBATCH --array=0-9%2\n#SBATCH -M a,b\n");

    [Theory]
    [InlineData("Irace", "1 2 3 a.cnf 50 --noise 0.3")]
    [InlineData("ParamIls", "a.cnf 0 60.0 500 12 -noise '0.3'")]
    [InlineData("Smac3", "--instance=a.cnf --seed=1 --cutoff=9 --budget=5 --noise=0.3")]
    public Task Calls_of_configurators(string caller, string call)
    {
        (AlgorithmSpec spec, Formula formula) = (Shipped.Catalog.Parse("walksat"), Formula.Parse(Cnf));
        return TryText(
            text => TargetCall.Parse(Enum.Parse<Configurator>(caller), text.Split(' '), spec.Info)
                .Answer(spec, formula, new SearchOptions { MaxSteps = 9 }, (CostKind)(text.Length % 3)),
            call);
    }

    [Fact]
    public Task Command_lines() => TryText(
        text =>
        {
            var root = new System.CommandLine.Command("flipwright");
            var flags = new SearchFlags(root);
            flags.Read(CommandLineSyntax.Parse(root, text.Split(' ')));
        },
        "--seed 1 --max-steps 100n --timeout 0.5 --threads 2 --init greedy --init-flips 3 --layout dense",
        "--restart-luby 10 --restart-probability=0.1 --restart-every 1e3 --rng lcg:cycle=8");

    [Fact]
    public Task Command_lines_of_ubcsat() => TryText(
        text =>
        {
            var call = new Call(text.Split(' ')) { VariableCount = UbcsatBench.Weighted.VariableCount };
            call.Algorithm.Prepare?.Invoke(call);
            _ = (new Reports(call), new Limits(call), call.Algorithm.Create(call, UbcsatBench.Weighted));
        },
        [.. CommandLines.Common, .. CommandLines.Further]);

    [Fact]
    public Task Known_models() => Try(
        Texts("# bits\n010\n111\n"), bytes => KnownModels.Load(Save(bytes), Formula.Parse(Cnf)));

    private static byte[][] Texts(params string[] texts) => [.. texts.Select(Encoding.UTF8.GetBytes)];

    private static byte[][] Samples(string below, string pattern) =>
    [
        .. Directory.GetFiles(Path.Combine(TestData.Repository, "tests", below), pattern).Order(StringComparer.Ordinal)
            .Select(File.ReadAllBytes).Where(bytes => bytes.Length < 10_000),
    ];

    private static void LoadFormula(byte[] bytes) => Formula.Load(new MemoryStream(bytes));

    private string Save(byte[] bytes, string name = "input")
    {
        // Writing over a file makes some file systems wait for the disk.
        File.Delete(folder.PathOf(name));
        File.WriteAllBytes(folder.PathOf(name), bytes);
        return folder.PathOf(name);
    }

    // No argument of a process can hold a zero byte.
    private Task TryText(Action<string> parse, params string[] samples) =>
        Try(Texts(samples), bytes => parse(Encoding.UTF8.GetString(bytes).Replace("\0", "")));

    private async Task Try(byte[][] samples, Action<byte[]> parse, bool hasChecksums = false)
    {
        var mutator = new Mutator(seed: 1);
        Dictionary<string, string> crashes = [];
        (byte[] input, int read) = ([], 0);
        Task work = Task.Factory.StartNew(
            () =>
            {
                for (int made = 0; made < Inputs; made++)
                {
                    Volatile.Write(ref input, mutator.Mutate(samples));
                    Exception? fault = Record.Exception(() => parse(input));
                    read += fault is null ? 1 : 0;
                    if (fault is not (null or FlipwrightException))
                    {
                        crashes.TryAdd(
                            $"{fault.GetType()} {fault.TargetSite}", $"{Convert.ToBase64String(input)}\n{fault}");
                    }
                }
            },
            TaskCreationOptions.LongRunning);
        for (byte[] before = input; await Task.WhenAny(work, Task.Delay(Patience)) != work; before = input)
        {
            Assert.False(ReferenceEquals(before, input), $"It hangs on {Convert.ToBase64String(input)}");
        }

        await work;
        log.WriteLine($"{read} of {Inputs} inputs were read");
        Assert.True(crashes.Count == 0, string.Join('\n', crashes.Values));

        // A checksum lets next to no damage through, so there the samples themselves show that the reader is reached.
        read += hasChecksums ? samples.Count(sample => Record.Exception(() => parse(sample)) is null) : 0;
        Assert.InRange(read, 1, Inputs - 1);
    }
}
