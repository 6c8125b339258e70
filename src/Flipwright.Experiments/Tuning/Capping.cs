namespace Flipwright.Experiments.Tuning;

/// <summary>A cap for a field of which many may be hopeless: a multiple of the median length of some runs.</summary>
/// <param name="Patience">The multiple.</param>
/// <param name="Pacers">How many of the heat's first settings give the median; 0 for all.</param>
/// <param name="MostPlace">A run of an earlier place stands for the median, if the median's is later.</param>
internal sealed record Capping(double Patience, int Pacers = 0, int MostPlace = int.MaxValue)
{
    // The pacers may be hopeless themselves, so the shortest run sets a cap too. The more runs, the shorter it is.
    private const double OverShortest = 50;
    private const double OverShortestForEachRun = 3;

    // A heat that is hard for all tells no more than another, and may cost a hundred times as much.
    private const double GivingUpOverUsual = 10;

    /// <summary>The level at which a heat ends if no run is solved.</summary>
    public double GivingUp =>
        Math.Max(LeastGivingUp, GivingUpOverUsual * Shortest.ElementAtOrDefault(Shortest.Length / 2));

    /// <summary>Whether runs go on until they have <see cref="Trial.HasStalled"/>, where that can be told.</summary>
    public bool SeeksStalls { get; init; }

    /// <summary>On the instance of the heat in hand.</summary>
    public UsualLength Usual { get; init; }

    private double LeastGivingUp { get; init; } = 1000;

    /// <summary>The shortest solved run of each heat so far, in order.</summary>
    private long[] Shortest { get; init; } = [];

    /// <param name="lengths">Infinite for a run that is not solved.</param>
    public double CapOf(double[] lengths)
    {
        double[] among = [.. (Pacers > 0 ? lengths[..Pacers] : lengths).Order()];
        double typical = among[Math.Min(MostPlace, (among.Length + 1) / 2) - 1];
        double overShortest = Math.Max(OverShortest, OverShortestForEachRun * lengths.Length);

        // One lucky run must not cut the others short.
        double byShortest = Math.Max(overShortest * (lengths.Min() + 1), Usual.Patience);
        return double.IsFinite(lengths.Min())
            ? Math.Max(SeeksStalls ? Usual.Stall : 0, Math.Min(Patience * (typical + 1), byShortest))
            : Math.Max(GivingUp, Usual.Patience);
    }

    /// <summary>What it has learnt from these heats. It gives up later if most of them were not solved.</summary>
    public Capping After(IReadOnlyList<Trial[]> heats)
    {
        long[] found =
        [
            .. heats.Select(trials => trials.Where(trial => trial.Solved).Min(trial => (long?)trial.Level))
                .OfType<long>(),
        ];
        return this with
        {
            Shortest = [.. Shortest.Concat(found).Order()],
            LeastGivingUp = 2 * found.Length < heats.Count ? 3 * GivingUp : LeastGivingUp,
        };
    }
}
