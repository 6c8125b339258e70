namespace Flipwright.Experiments.Tuning;

/// <summary>A cap for a field of which many may be hopeless: a multiple of the median length of some runs.</summary>
/// <param name="Patience">The multiple.</param>
/// <param name="Pacers">How many of the heat's first settings give the median; 0 for all.</param>
/// <param name="MostPlace">A run of an earlier place stands for the median, if the median's is later.</param>
internal sealed record Capping(double Patience, int Pacers = 0, int MostPlace = int.MaxValue)
{
    // The pacers may be hopeless themselves.
    private const double MostOverShortest = 20;

    /// <param name="lengths">Infinite for a run that is not solved.</param>
    public double CapOf(double[] lengths)
    {
        double[] among = [.. (Pacers > 0 ? lengths[..Pacers] : lengths).Order()];
        double typical = among[Math.Min(MostPlace, (among.Length + 1) / 2) - 1];
        return Patience * Math.Min(typical + 1, MostOverShortest * (lengths.Min() + 1));
    }
}
