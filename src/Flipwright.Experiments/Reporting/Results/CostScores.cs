using Flipwright.Experiments.Statistics;

namespace Flipwright.Experiments.Reporting;

/// <summary>The costs that one configuration reached on one instance, in the units of the file.</summary>
/// <param name="Instance">Where.</param>
/// <param name="Configuration">Whose.</param>
/// <param name="Runs">Its runs there.</param>
/// <param name="BestKnown">The least of the target and the costs of every configuration's runs.</param>
internal sealed record CostSample(Instance Instance, Configuration Configuration, RunList Runs, decimal? BestKnown)
{
    public int Decimals => Instance.Entry.CostDecimals ?? 0;

    public decimal? Best => Runs.Tally.Best(Decimals);

    public double FeasibleShare => (double)Runs.Tally.Feasible / Runs.Runs;

    public ScoreSample Scores { get; } = new(
        [.. Runs.BestCosts.Cast<ulong?>(), .. new ulong?[Runs.Runs - Runs.BestCosts.Count]],
        BestKnown,
        Instance.Entry.CostDecimals ?? 0);

    /// <summary>The MaxSAT Evaluation's score, as a mean over the runs. One without a model scores 0.</summary>
    public double Score => Scores.Mean;

    /// <summary>Whether every run went on to its limit or target, so that a verdict may rest on them.</summary>
    public bool IsWhole => !Runs.IsBiased && !Runs.HasCutShort;
}

/// <summary>A configuration's means over the instances on which all have runs.</summary>
internal sealed record CostStanding(
    Configuration Configuration, int Instances, double FeasibleShare, double Score, int BestKnownReached);

/// <summary>How good the assignments were that the runs of MaxSAT experiments ended with.</summary>
internal sealed class CostScores
{
    private readonly Dictionary<(Configuration, Instance), CostSample> byPair;

    public CostScores(ResultSet results)
    {
        Results = results;
        CostSample[][] byInstance = [.. results.Instances.Select(instance => SamplesOn(instance, results))];
        Samples = [.. byInstance.SelectMany(samples => samples)];
        byPair = Samples.ToDictionary(sample => (sample.Configuration, sample.Instance));
        Standings =
        [
            .. byInstance.Where(samples => samples.Length == results.Configurations.Count)
                .SelectMany(samples => samples)
                .GroupBy(sample => sample.Configuration)
                .Select(own => new CostStanding(
                    own.Key,
                    own.Count(),
                    own.Average(sample => sample.FeasibleShare),
                    own.Average(sample => sample.Score),
                    own.Count(sample => sample.Best is not null && sample.Best == sample.BestKnown)))
                .OrderByDescending(standing => standing.Score),
        ];
    }

    public ResultSet Results { get; }

    public IReadOnlyList<CostSample> Samples { get; }

    /// <summary>The highest score first. It is empty if no instance has runs of every configuration.</summary>
    public IReadOnlyList<CostStanding> Standings { get; }

    /// <summary>Null if the configuration has no run on the instance.</summary>
    public CostSample? Find(Configuration configuration, Instance instance) =>
        byPair.GetValueOrDefault((configuration, instance));

    /// <summary>Null unless both have runs there, none of them unfinished.</summary>
    public ScoreComparison? Compare(Configuration first, Configuration second, Instance instance) =>
        (Find(first, instance), Find(second, instance)) is ({ IsWhole: true } left, { IsWhole: true } right)
            ? ScoreComparison.Of(left.Scores, right.Scores)
            : null;

    private static CostSample[] SamplesOn(Instance instance, ResultSet results)
    {
        (Configuration Configuration, RunList Runs)[] present =
        [
            .. from configuration in results.Configurations
               let runs = results.Runs(configuration, instance)
               where runs is not null
               select (configuration, runs),
        ];
        decimal? bestKnown = present.Select(each => each.Runs.Tally.Best(instance.Entry.CostDecimals ?? 0))
            .Append(instance.Entry.Target).Min();
        return [.. present.Select(each => new CostSample(instance, each.Configuration, each.Runs, bestKnown))];
    }
}
