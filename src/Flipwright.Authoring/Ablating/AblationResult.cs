using Flipwright.Experiments;
using Flipwright.Experiments.Statistics;

namespace Flipwright.Authoring;

/// <summary>Why an ablation made no more runs.</summary>
public enum AblationEnding
{
    /// <summary>The runs that were asked for are made.</summary>
    RunsMade,

    /// <summary>Each interval is within 5% of its ratio, or for scores within 5 points of its superiority.</summary>
    Precise,

    /// <summary>Some are wider, because the instances differ or a variant solves nothing.</summary>
    MoreRunsWouldNotHelp,

    BudgetSpent,

    /// <summary>Other shards have runs left to make.</summary>
    ShardsMissing,

    Cancelled,
}

/// <summary>What swapping one difference does.</summary>
public sealed class AblationEffect
{
    internal AblationEffect(string difference, string context, Comparison? comparison, ScoreComparison? scores) =>
        (Difference, Context, Comparison, Scores) = (difference, context, comparison, scores);

    public string Difference { get; }

    /// <summary>Whose the other rules are: a name, <c>every mix</c>, or <c>either</c> if none differ.</summary>
    public string Context { get; }

    /// <summary>
    /// The other algorithm's rule is first and the base's second. The p is corrected over all effects.
    /// Null if one side makes no sense or has no runs, or if scores are judged.
    /// </summary>
    public Comparison? Comparison { get; }

    /// <summary>It takes the place of <see cref="Comparison"/> where scores are judged.</summary>
    public ScoreComparison? Scores { get; }
}

/// <summary>What running an ablation came to.</summary>
public sealed class AblationResult
{
    internal AblationResult(
        ExperimentResult experiment, EffectEstimates? estimates, long runs, AblationEnding ending) =>
        (Experiment, Estimates, Runs, Ending) = (experiment, estimates, runs, ending);

    public IReadOnlyList<AblationEffect> Effects => Estimates?.Effects ?? [];

    public AblationEnding Ending { get; }

    /// <summary>The runs planned for each variant on each instance.</summary>
    public long Runs { get; }

    /// <summary>The seed, the instances that were left out, and each variant's runs in brief.</summary>
    public ExperimentResult Experiment { get; }

    /// <summary>Null if no run was made.</summary>
    internal EffectEstimates? Estimates { get; }
}
