using Flipwright.Experiments;
using Flipwright.Experiments.Reporting;

namespace Flipwright.Authoring;

/// <summary>What an ablation is run on, and for how long.</summary>
public sealed class AblationOptions
{
    // A variant may well stall for ever.
    internal const long DefaultMaxSteps = 1_000_000;
    internal const long DefaultStepBudget = 1_000_000_000;

    /// <summary>DIMACS files, and folders that stand for all those below them.</summary>
    public required IReadOnlyList<string> Instances { get; init; }

    /// <summary>
    /// The runs of each variant on each instance. By default runs are added until each interval is within 5%, more
    /// would not narrow it, or <see cref="StepBudget"/> is spent.
    /// </summary>
    public long? Runs { get; init; }

    /// <summary>The steps of all runs together, where <see cref="Runs"/> is not given.</summary>
    public long StepBudget { get; init; } = DefaultStepBudget;

    /// <summary>By default it is the stored experiment's, or else drawn.</summary>
    public ulong? Seed { get; init; }

    /// <summary>The limits and the like. By default a run takes at most a million steps.</summary>
    public SearchOptions Search { get; init; } = new() { MaxSteps = DefaultMaxSteps };

    /// <summary>As <see cref="Experiment.Targets"/>.</summary>
    public Func<string, decimal?>? Targets { get; init; }

    /// <summary>
    /// For MaxSAT: whether effects are judged by the scores at the limit, and not by the run lengths to the targets.
    /// By default they are, unless every instance has a target that some run reaches.
    /// </summary>
    public bool? ByScore { get; init; }

    /// <summary>What run lengths are counted in.</summary>
    public Measure Measure { get; init; }

    /// <summary>Adds the settings that only the tool has.</summary>
    internal Func<Experiment, Experiment> Complete { get; init; } = experiment => experiment;
}
