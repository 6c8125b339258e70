using Flipwright.Authoring;
using Flipwright.Experiments.Generation;
using Flipwright.Experiments.Statistics;

namespace Flipwright.Cli.Tests;

public sealed class CostAblationTests : IDisposable
{
    private readonly Workbench bench = new();

    public void Dispose() => bench.Dispose();

    [Theory]
    [InlineData(null, null, true)]
    [InlineData(0, null, true)]
    [InlineData(1_000_000, null, false)]
    [InlineData(1_000_000, true, true)]
    public void Scores_are_judged_unless_every_target_is_reached(int? target, bool? byScore, bool isByScore)
    {
        AblationEffect effect = Run(new()
        {
            Instances = WriteInstances(1),
            Runs = 3,
            Search = new() { MaxSteps = 100 },
            Targets = _ => target,
            ByScore = byScore,
        }).Effects.Single();

        Assert.Equal((isByScore, !isByScore), (effect.Scores is not null, effect.Comparison is not null));
    }

    [LongTheory]
    [InlineData(1)]
    [InlineData(8)]
    public void Less_noise_is_found_to_reach_lower_costs(int instances)
    {
        AblationResult result =
            Run(new() { Instances = WriteInstances(instances), Seed = 1, Search = new() { MaxSteps = 500 } });

        Assert.Equal(Verdict.FirstWins, result.Effects.Single().Scores!.Verdict);
        Assert.InRange(result.Effects.Single().Scores!.DifferenceInterval.Low, 0.1, 1);
        Assert.Equal(AblationEnding.Precise, result.Ending);
        Assert.True(File.Exists(bench.Folder.PathOf("out/effects-ahead.pdf")));
    }

    [Fact]
    public void Rules_that_read_alike_are_shown_by_the_code_that_differs()
    {
        AlgorithmPair pair = new(PartsOf("nuwls"), PartsOf("spb"));
        Difference tiers = pair.Differences.Single(difference => difference.Name == "prefer");

        Assert.Matches("Draws.*96, 25", Assert.Single(pair.DifferingCode(pair.Base, tiers)));
        Assert.Matches("Draws.*53, 97", Assert.Single(pair.DifferingCode(pair.Other, tiers)));
    }

    [FurtherTheory]
    [InlineData(0)]
    [InlineData(1)]
    public void No_difference_of_shipped_algorithms_reads_the_same_on_both_sides(int half)
    {
        AlgorithmParts[] all = [.. Algorithms.Shipped.Catalog.All.Select(info => PartsOf(info.Name))];
        static string Text(AlgorithmPair pair, AlgorithmParts side, Difference difference) =>
            pair.Describe(side, difference) + string.Concat(pair.DifferingCode(side, difference));

        Assert.Empty(
            from first in all.Index().Where(each => each.Index % 2 == half)
            from second in all.Skip(first.Index + 1)
            let pair = new AlgorithmPair(first.Item, second)
            from difference in pair.Differences
            where Text(pair, pair.Base, difference) == Text(pair, pair.Other, difference)
            select $"{first.Item.Label} {second.Label}: {Text(pair, pair.Base, difference)}");
    }

    private static AlgorithmParts PartsOf(string name) => new(AlgorithmResolver.Resolve(name), name);

    private AblationResult Run(AblationOptions options) =>
        new Ablation(AlgorithmResolver.Resolve("walksat:noise=1"), AlgorithmResolver.Resolve("walksat:noise=0.1"))
            .Run(options, new() { Folder = bench.Folder.PathOf("out"), Threads = 1 });

    private string[] WriteInstances(int count) =>
    [
        .. Enumerable.Range(1, count).Select(seed =>
        {
            string path = bench.Folder.PathOf($"{seed}.wcnf");
            DimacsWriter.Write(WeightedInstances.KSat(100, 800, 3, hard: 0, maxWeight: 10, (ulong)seed), path);
            return path;
        }),
    ];
}
