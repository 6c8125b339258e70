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

    public void Write(Sheet sheet, RunRecord run)
    {
        if (ReadCost is null)
        {
            Write(sheet, Read!(run));
        }
        else
        {
            sheet.WriteWhole(ReadCost(run), Width);
        }
    }

    public void Write(Sheet sheet, double value)
    {
        if (Decimals == 0 && value >= 0)
        {
            sheet.WriteWhole((ulong)Math.Round(value), Width);
        }
        else
        {
            sheet.Write(Numerals.Fixed(value, Decimals).PadLeft(Width));
        }
    }
}
