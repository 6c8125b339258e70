using Flipwright.Experiments.Reporting;
using Flipwright.Experiments.Statistics;

namespace Flipwright.Authoring;

/// <summary>What the runs of an ablation say about each difference.</summary>
internal sealed class EffectEstimates
{
    private readonly Dictionary<int, AblationVariant> bySwapped;

    public EffectEstimates(Ablation ablation, ResultSet results, AblationOptions options)
    {
        (Ablation, Results, Measure) = (ablation, results, options.Measure);
        Scores = results.HasCosts && (options.ByScore ?? !results.Instances.All(HasLengths)) ? new(results) : null;
        bySwapped = ablation.Variants.ToDictionary(variant => variant.Swapped);
        (string Difference, string Context, (Configuration Swapped, Configuration Kept)[] Sides)[] found =
        [
            .. from difference in ablation.Differences.Index()
               let bit = 1 << difference.Index
               from context in ContextsOf(bit)
               select (difference.Item, context.Name, SidesOf(bit, context.Mixes)),
        ];
        Contrast[] ofLengths = Scores is null ? [.. found.Select(each => ContrastOf(each.Sides))] : [];
        ScoreContrast[] ofScores = Scores is null ? [] : [.. found.Select(each => ScoreContrastOf(each.Sides))];
        Comparison?[] lengths = Contrast.CompareTogether(ofLengths);
        ScoreComparison?[] scores = ScoreContrast.CompareTogether(ofScores);
        Contrasts = [.. ofLengths, .. ofScores];
        Effects =
        [
            .. found.Select((each, place) => new AblationEffect(
                each.Difference, each.Context, lengths.ElementAtOrDefault(place), scores.ElementAtOrDefault(place))),
        ];
    }

    public Ablation Ablation { get; }

    public ResultSet Results { get; }

    public Measure Measure { get; }

    /// <summary>Null where run lengths are judged.</summary>
    public CostScores? Scores { get; }

    /// <summary>The runs behind each of the effects.</summary>
    public IReadOnlyList<IContrast> Contrasts { get; }

    public IReadOnlyList<AblationEffect> Effects { get; }

    public double StepsSpent => Results.Configurations
        .SelectMany(configuration => Results.Distributions(configuration, Results.Instances, Measure.Steps))
        .Sum(runs => runs.TotalCost);

    /// <summary>Null if it has no runs.</summary>
    public Configuration? ConfigurationOf(AblationVariant variant) => Results.Configurations.FirstOrDefault(each =>
        each.Algorithm.Name == variant.Spec?.Info.Name && each.Algorithm.Parameters == variant.Spec.Parameters);

    /// <summary>Each end, and all mixes of the other differences if all were made.</summary>
    private (string Name, int[] Mixes)[] ContextsOf(int bit)
    {
        int all = Ablation.Variants[^1].Swapped;
        int[] mixes = [.. bySwapped.Keys.Where(swapped => (swapped & bit) == 0)];
        (string, int[])[] ends = [(Ablation.Pair.Base.Label, [0]), (Ablation.Pair.Other.Label, [all ^ bit])];
        return all == bit ? [("either", [0])]
            : bySwapped.Count > all && mixes.Length > ends.Length ? [.. ends, ("every mix", mixes)]
            : ends;
    }

    private bool HasLengths(Instance instance) => instance.Entry.Target is not null
        && Results.Configurations.Any(each => Results.Distribution(each, instance)?.Solved > 0);

    private (Configuration Swapped, Configuration Kept)[] SidesOf(int bit, int[] mixes) =>
    [
        .. from mix in mixes
           let swapped = ConfigurationOf(bySwapped[mix | bit])
           let kept = ConfigurationOf(bySwapped[mix])
           where swapped is not null && kept is not null
           select (swapped, kept),
    ];

    private Contrast ContrastOf((Configuration Swapped, Configuration Kept)[] sides) =>
        new(Results.Instances.Select(instance =>
            from side in sides
            let swapped = RunsOf(side.Swapped, instance)
            let kept = RunsOf(side.Kept, instance)
            where swapped is not null && kept is not null
            select (swapped, kept)));

    private ScoreContrast ScoreContrastOf((Configuration Swapped, Configuration Kept)[] sides) =>
        new(Results.Instances.Select(instance => sides
            .Select(side => Scores!.Compare(side.Swapped, side.Kept, instance)).OfType<ScoreComparison>().ToArray()));

    /// <summary>Runs still under way, or killed, lack their longest, so no effect rests on them.</summary>
    private RunDistribution? RunsOf(Configuration configuration, Instance instance) =>
        Results.IsBiased(configuration, instance) ? null : Results.Distribution(configuration, instance, Measure);
}
