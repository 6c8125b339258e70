using System.Diagnostics;
using System.Reflection;

namespace Flipwright.Cli.Tests;

/// <summary>A long test that needs git, and a checkout that has its history.</summary>
internal sealed class GitFactAttribute : FactAttribute
{
    public GitFactAttribute()
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        bool hasGit = folders.Any(folder => File.Exists(Path.Combine(folder, OperatingSystem.IsWindows() ? "git.exe" : "git")));
        Skip = hasGit && Path.Exists(Path.Combine(TestData.Repository, ".git"))
            ? LongTests.SkipReason
            : "needs git and a repository";
    }
}

/// <summary>The packages, as a project outside the checkout meets them. Nothing is downloaded.</summary>
public sealed class PackageTests : IDisposable
{
    private const string Program = """
        using Flipwright;
        using Flipwright.Algorithms;

        Formula formula = Formula.Load(args[0]);
        var mine = new Mine { Alpha = 1.2 };
        RunResult result = mine.Solve(formula, new SearchOptions { Seed = 1 });
        Console.WriteLine($"{mine.Info.Name}: {mine.Info.Rules.Single(rule => rule.Kind == Rule.Noise).Code}: {formula.IsSatisfiedBy(result.Model!)}");

        [Algorithm("mine")]
        [Noise(Move.Flat, Probability = nameof(Wp))]
        public partial class Mine : Saps;
        """;

    // Its algorithm is nested and internal, and has a helper beside it that no variant's source holds.
    private const string AuthoringProgram = """
        using Flipwright.Authoring;

        AlgorithmSpec mine = new(new Lab.Ideas.Mine().Info);
        Console.WriteLine($"sound: {Checks.Run(mine).Count(check => !check.Passed)}");
        Console.WriteLine($"littering: {Checks.Run(new(new Lab.Littering().Info)).First(check => !check.Passed).Name}");
        Console.WriteLine($"loop: {Explanation.SourceOf(mine.Info).Contains("class CachedSearch<")}");

        var ablation = new Ablation(Shipped.Catalog.Parse("walksat"), mine);
        Console.WriteLine(string.Join(' ', ablation.Variants.Select(variant => variant.Objection ?? variant.Name)));
        AblationResult result = ablation.Run(
            new() { Instances = args, Runs = 60, Seed = 1, Search = new() { MaxSteps = 3000 } });
        Console.WriteLine($"{result.Effects[0].Difference}: {result.Effects[0].Comparison!.Verdict}");
        Console.WriteLine(
            $"file: {AlgorithmFile.Open("TabuPaws.cs").Find().Rules.Count == new TabuPaws().Info.Rules.Count}");

        namespace Lab
        {
            static class Sums { public static int Worst(int breaks) => breaks; }

            static partial class Ideas
            {
                [Algorithm] [TieBreak(Tie.Oldest)]
                internal partial class Mine : WalkSat
                {
                    [Score] int Rate(Candidate v) => Sums.Worst(v.Break);
                }
            }

            [Algorithm] partial class Littering : UrWalk
            {
                public int[]? Kept;
        #pragma warning disable FW014
                [OnStep] void Litter() => Kept = new int[4];
            }
        }
        """;

    private const string Solved = "mine: Noise(Move.Flat, Probability = nameof(Wp)): True";

    private static readonly string[] Core = ["src/Flipwright", "algorithms"];

    // Other tests are using this build, so it is packed as it stands.
    private static readonly string[] AsBuilt =
        ["--no-build", "-c",
            typeof(PackageTests).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration];

    private readonly Workbench bench = new();

    public void Dispose() => bench.Dispose();

    [Fact]
    public void A_project_that_references_only_the_algorithms_gets_the_generator_and_the_usings()
    {
        Pack(TestData.Repository, Core, AsBuilt);

        Assert.Equal([Solved], RunConsumer(Program, "Flipwright.Algorithms"));
    }

    [LongFact]
    public void A_project_checks_explains_and_ablates_its_own_declarations()
    {
        Pack(TestData.Repository, [.. Core, "src/Flipwright.Experiments", "src/Flipwright.Authoring"], AsBuilt);

        Assert.Equal(
            [
                "sound: 0", "littering: allocation", "loop: True", "walksat walksat.score walksat.tie-break mine",
                "score: SecondWins", "file: True",
            ],
            RunConsumer(AuthoringProgram, "Flipwright.Authoring"));
    }

    [GitFact]
    public void A_project_subclasses_saps_with_the_packages_of_a_clone()
    {
        Workbench.Execute(new("git", ["clone", "--quiet", "--depth", "1", new Uri(TestData.Repository).AbsoluteUri, bench.Folder.PathOf("clone")]));
        Pack(bench.Folder.PathOf("clone"), Core, "--source", GlobalPackages(), "-p:RunAnalyzers=false");

        Assert.Equal([Solved], RunConsumer(Program, "Flipwright", "Flipwright.Algorithms"));
    }

    private static string Dotnet(string folder, params string[] arguments)
    {
        var start = new ProcessStartInfo(Workbench.Dotnet, arguments) { WorkingDirectory = folder };

        // What the build that runs the tests has set must not steer this one, and its workers must not outlive it.
        foreach (string name in start.Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToArray())
        {
            start.Environment.Remove(name);
        }

        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        return Workbench.Execute(start);
    }

    private static string GlobalPackages() => Dotnet(TestData.Repository, "nuget", "locals", "global-packages", "--list", "--force-english-output")
        .Split("global-packages: ")[1].Trim();

    private void Pack(string checkout, string[] projects, params string[] options)
    {
        foreach (string project in projects)
        {
            Dotnet(checkout, ["pack", project, "--output", bench.Folder.PathOf("feed"), .. options]);
        }
    }

    private string[] RunConsumer(string program, params string[] packages)
    {
        // Our packages come from the feed alone, into a folder of their own, so that no older build of this version is used.
        bench.Folder.Write("app/nuget.config", $"""
            <configuration>
              <packageSources><clear /><add key="feed" value="../feed" /><add key="restored" value="{GlobalPackages()}" /></packageSources>
              <packageSourceMapping>
                <clear />
                <packageSource key="feed"><package pattern="Flipwright*" /></packageSource>
                <packageSource key="restored"><package pattern="*" /></packageSource>
              </packageSourceMapping>
            </configuration>
            """);
        string app = bench.Folder.PathOf("app");
        Dotnet(app, "new", "console", "--no-restore", "--no-update-check");
        string references = string.Concat(packages.Select(name => $"""<PackageReference Include="{name}" Version="{typeof(Algorithm).Assembly.GetName().Version!.ToString(3)}" />"""));
        bench.Folder.Write("app/app.csproj", File.ReadAllText(Path.Combine(app, "app.csproj")).Replace("</Project>", $"<ItemGroup>{references}</ItemGroup></Project>"));
        bench.Folder.Write("app/Program.cs", program);

        // A file that was written for the tool, and so has no usings.
        File.Copy(Path.Combine(TestData.Repository, "examples/TabuPaws.cs"), Path.Combine(app, "TabuPaws.cs"));

        Dotnet(app, "build", "-warnaserror", "--packages", bench.Folder.PathOf("packages"), "--output", "out");
        return Dotnet(app, "out/app.dll", bench.Folder.PathOf(bench.WriteFormula())).Trim().Split(Environment.NewLine);
    }
}
