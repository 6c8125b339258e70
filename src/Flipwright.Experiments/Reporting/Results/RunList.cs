using Flipwright.Experiments.Statistics;

namespace Flipwright.Experiments.Reporting;

/// <summary>The runs of one configuration on one instance, at 32 bytes a run.</summary>
internal sealed class RunList
{
    // Enough for a smooth curve, and a bound on the memory.
    private const int MostHistories = 1000;

    private readonly List<Costs> solved = [];
    private readonly List<Costs> unsolved = [];
    private readonly RunDistribution?[] distributions = new RunDistribution?[4];
    private long longestSolved;
    private long shortestUnsolved = long.MaxValue;

    public int Runs => solved.Count + unsolved.Count;

    /// <summary>For MaxSAT, the best cost of each run that was feasible.</summary>
    public List<ulong> BestCosts { get; } = [];

    /// <summary>For MaxSAT, those of the first runs.</summary>
    public List<History> Histories { get; } = [];

    /// <summary>Whether some feasible run has none, so that the others are no fair sample.</summary>
    public bool LacksHistories { get; private set; }

    /// <summary>Whether a signal stopped some run before its limit.</summary>
    public bool HasCutShort { get; set; }

    public CostTally Tally { get; private set; }

    public bool HasTimes { get; private set; }

    public bool HasCpuTimes { get; private set; } = true;

    /// <summary>Whether runs may have been under way that no file records. Those are the long ones.</summary>
    public bool IsBiased { get; set; }

    /// <summary>Null if no observer saw these runs.</summary>
    public Observations? Observations { get; set; }

    public void Add(RunRow row)
    {
        (row.Solved ? solved : unsolved).Add(new(row.Steps, row.Flips, row.Seconds, row.CpuSeconds ?? 0));
        longestSolved = Math.Max(longestSolved, row.Solved ? row.Steps : 0);
        shortestUnsolved = Math.Min(shortestUnsolved, row.Solved ? long.MaxValue : row.Steps);
        HasTimes |= row.Seconds > 0;
        HasCpuTimes &= row.CpuSeconds is not null;
        if (row.Cost is { } cost)
        {
            BestCosts.Add(cost);
            Tally = Tally.With(row);
        }

        if (row.RandomDecisions is not null || row.Extras.Names is [_, ..])
        {
            (Observations ??= new()).Add(row);
        }
    }

    public void AddHistory(RunRow row)
    {
        if (row.Run <= MostHistories)
        {
            Histories.Add(new(row.Improvements, new(row.Steps, 0, row.Seconds, row.CpuSeconds ?? row.Seconds)));
        }

        LacksHistories |= row.Cost is not null && row.Improvements.Count == 0;
    }

    // Threads that race here build equal distributions, and either serves.
    public RunDistribution Distribution(Measure measure) => distributions[(int)measure] ??= new(
        solved.ConvertAll(run => run.In(measure)),
        unsolved.ConvertAll(run => run.In(measure)),
        unsolvedAreLongest: shortestUnsolved >= longestSolved);

    private readonly record struct Costs(long Steps, long Flips, double Seconds, double CpuSeconds)
    {
        public double In(Measure measure) => measure switch
        {
            Measure.Steps => Steps,
            Measure.Flips => Flips,
            Measure.Seconds => Seconds,
            _ => CpuSeconds,
        };
    }
}
