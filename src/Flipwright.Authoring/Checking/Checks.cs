namespace Flipwright.Authoring;

/// <summary>The outcome of one check of one of an algorithm's loops.</summary>
public sealed class CheckResult
{
    internal CheckResult(string name, Layout layout, bool passed, string detail) =>
        (Name, Layout, Passed, Detail) = (name, layout, passed, detail);

    /// <summary>state, memory, determinism or allocation.</summary>
    public string Name { get; }

    public Layout Layout { get; }

    /// <summary>Whether the loop is the one for MaxSAT. An algorithm that is only for SAT need not pass.</summary>
    public bool OnCosts { get; internal set; }

    public bool Passed { get; }

    /// <summary>What was tried, or what went wrong and its likely fix.</summary>
    public string Detail { get; }

    /// <summary>Whether it failed because a rule method threw.</summary>
    internal bool Threw { get; init; }

    public override string ToString() =>
        $"{Name} {(OnCosts ? "on costs" : $"in the {Layout} layout")}: {(Passed ? "ok" : "FAILED")}: {Detail}";
}

/// <summary>What <c>flipwright check</c> does. The seed names the formulas that are drawn.</summary>
public static class Checks
{
    /// <summary>Makes each check in each of the algorithm's layouts, and on costs if it has a loop for them.</summary>
    /// <exception cref="AlgorithmException">A rule method threw on an ordinary formula without costs.</exception>
    public static IReadOnlyList<CheckResult> Run(AlgorithmSpec algorithm, ulong seed = 1) =>
        [.. new LoopChecks(algorithm, seed).Run()];

    /// <summary>Hunts among up to 20,000 tiny formulas. Finding none is no proof that there is none.</summary>
    public static Trap? FindTrap(AlgorithmSpec algorithm, ulong seed = 1) => new TrapHunt(algorithm, seed).Run();
}
