namespace Flipwright;

/// <summary>How a DIMACS file is read.</summary>
public sealed record DimacsOptions
{
    /// <summary>Refuse whatever would be read with a warning.</summary>
    public bool Strict { get; init; }

    /// <summary>Makes every clause of a CNF soft, with cost 1. A file without a header is WCNF if it can be.</summary>
    internal bool AsMaxSat { get; init; }

    /// <summary>
    /// Leaves no clause hard, as in UBCSAT: the header's top means nothing, and h weighs more than all soft clauses.
    /// </summary>
    internal bool HardIsHeavy { get; init; }

    /// <summary>Tests lower it, to reach the limit without a billion literals.</summary>
    internal int MaxLiterals { get; init; } = Formula.MaxLiterals;
}
