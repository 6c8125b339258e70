using Flipwright.Experiments.Reporting;

namespace Flipwright.Authoring;

/// <summary>What <c>flipwright discover</c> does: a search for a declaration that suits some instances.</summary>
public sealed class Discovery
{
    internal const string DefaultBudget = "10m";

    /// <summary>DIMACS files, and folders that stand for all those below them.</summary>
    public required IReadOnlyList<string> Instances { get; init; }

    /// <summary>It gets Best.cs, the page, and what an equal discovery needs to go on after an interruption.</summary>
    public required string Folder { get; init; }

    /// <summary>What to spend in all: a time, such as <c>90s</c> or <c>2h</c>, or steps, as <c>1e9steps</c>.</summary>
    public string Budget { get; init; } = DefaultBudget;

    /// <summary>What a run's length is counted in.</summary>
    public Measure Measure { get; init; } = Measure.CpuSeconds;

    /// <summary>The algorithms that it starts from and borrows rules of; by default the shipped ones.</summary>
    public IReadOnlyList<AlgorithmSpec> From { get; init; } = [];

    /// <summary>By default it is the one in the folder, or else drawn.</summary>
    public ulong? Seed { get; init; }

    /// <summary>It takes the place of the best shipped algorithm, and is tuned likewise.</summary>
    internal AlgorithmSpec? Rival { get; init; }

    /// <summary>Its seed is not used.</summary>
    internal SearchOptions Search { get; init; } = new();

    /// <summary>Equal texts mean equal options of <see cref="Search"/>, beyond its limits.</summary>
    internal string SearchText { get; init; } = "";

    internal Func<string, decimal?>? Targets { get; init; }

    /// <summary>For MaxSAT. By default scores are judged if any instance has no target.</summary>
    internal bool ByScore { get; init; }

    internal bool Strict { get; init; }

    internal int Threads { get; init; } = Environment.ProcessorCount;

    internal Action<string> Warn { get; init; } = _ => { };

    /// <summary>Is told of each stage and each new leader.</summary>
    internal Action<string> Log { get; init; } = _ => { };

    /// <summary>Cancelling gives the best so far, without a verdict.</summary>
    /// <exception cref="FlipwrightException">The folder holds another, or too few runs are solved.</exception>
    public DiscoveryResult Run(CancellationToken cancellation = default)
    {
        using var run = new DiscoveryRun(this, cancellation);
        return run.Finish();
    }
}

/// <summary>What a discovery came to.</summary>
public sealed class DiscoveryResult
{
    internal DiscoveryResult()
    {
    }

    /// <summary>The text of Best.cs; null if it was cancelled before it had any.</summary>
    public string? Source { get; internal init; }

    /// <summary>Whether it beat the tuned rival significantly, in runs that had no part in choosing either.</summary>
    public bool IsBetter { get; internal init; }

    /// <summary>The verdict with its interval, in sentences.</summary>
    public IReadOnlyList<string> Findings { get; internal init; } = [];

    internal IReadOnlyList<string> Warnings { get; init; } = [];

    internal string? Effort { get; init; }

    internal Table? Effects { get; init; }

    internal DiscoveryState State { get; init; } = new();
}
