using System.Globalization;

namespace Flipwright.Cli.Ubcsat;

/// <summary>A number for each run.</summary>
/// <param name="Name">As a report's list names it.</param>
/// <param name="Width">The least characters in a row.</param>
/// <param name="Decimals">The digits after the point.</param>
/// <param name="Label">What begins its lines among the statistics; null if it has none.</param>
/// <param name="Meaning">For the header.</param>
/// <param name="Read">Gives its value; null for the two that are known only when all runs have ended.</param>
internal sealed record Column(
    string Name, int Width, int Decimals, string? Label, string Meaning, Func<RunRecord, double>? Read)
{
    /// <summary>The measurement that has to be on.</summary>
    public string? Measurement { get; init; }

    /// <summary>Whether it goes by the costs under <c>-w</c>, though its name does not say so.</summary>
    public bool FollowsWeights { get; init; }

    /// <summary>Gives a cost in full, which may have more digits than a double.</summary>
    public Func<RunRecord, ulong>? ReadCost { get; init; }

    public bool NeedsWeights => Name.EndsWith(Columns.OfCosts, StringComparison.Ordinal);

    public string Format(RunRecord run) => ReadCost is null
        ? Format(Read!(run))
        : ReadCost(run).ToString(CultureInfo.InvariantCulture).PadLeft(Width);

    public string Format(double value) => Numerals.Fixed(value, Decimals).PadLeft(Width);
}
