namespace Flipwright.Cli.Ubcsat;

/// <summary>A finished run, in UBCSAT's terms.</summary>
internal sealed record RunRecord
{
    public required long Run { get; init; }

    public required uint Seed { get; init; }

    public required bool Found { get; init; }

    /// <summary>Starts and restarts included.</summary>
    public required long Steps { get; init; }

    public required long NullFlips { get; init; }

    public required long Restarts { get; init; }

    /// <summary>The fewest false clauses.</summary>
    public required long Best { get; init; }

    public required long BestStep { get; init; }

    public required long Last { get; init; }

    /// <summary>Null without weights.</summary>
    public required RunCosts? Costs { get; init; }

    /// <summary>The least of what the search lowers.</summary>
    public ulong Quality => Costs?.Best ?? (ulong)Best;

    public required double Seconds { get; init; }

    /// <summary>The assignment as the run ended.</summary>
    public required Assignment Final { get; init; }

    /// <summary>Given where a report wants it.</summary>
    public Assignment? BestAssignment { get; init; }

    /// <summary>The measurements that are on, by the names of their columns; those of costs end in _w.</summary>
    public Dictionary<string, double>? Measured { get; init; }
}

/// <summary>The least cost, the step that first reached it, and the cost at the end.</summary>
internal sealed record RunCosts(ulong Best, long BestStep, ulong Last);
