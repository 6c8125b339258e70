using System.Diagnostics;

namespace Flipwright.Experiments.Tuning;

internal enum CostKind
{
    Steps,
    Flips,
    Seconds,
    CpuSeconds,

    /// <summary>For MaxSAT: how low a cost a run has reached at its limit.</summary>
    Score,
}

/// <summary>What one run of a heat came to.</summary>
internal readonly record struct Trial(bool Solved, long Steps, long Flips, double Seconds, double CpuSeconds)
{
    /// <summary>On costs, the best cost and the level that reached it; null if the run was never feasible.</summary>
    public (ulong Cost, long Step)? Reached { get; init; }

    /// <summary>Whether it was solved or came to its own limit, and was not stopped by the heat's.</summary>
    public bool IsWhole { get; init; }

    /// <summary>How far it came, in what its heat counts levels in.</summary>
    public long Level { get; init; }

    /// <summary>Whether one of its rules threw, in a heat of different algorithms.</summary>
    public bool HasFailed { get; init; }

    /// <summary>Whether it went on unsolved for so much longer than others that it may never have ended.</summary>
    public bool HasStalled { get; init; }

    public double Cost(CostKind kind) => kind switch
    {
        CostKind.Steps => Steps,
        CostKind.Flips => Flips,
        CostKind.Seconds => Seconds,
        CostKind.CpuSeconds => CpuSeconds,
        _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "It is no length of a run."),
    };
}

/// <summary>When a heat stops its unsolved runs.</summary>
/// <param name="IsCapped">Whether they stop once they are far behind the solved ones.</param>
/// <param name="Steps">The most steps of all its runs together.</param>
/// <param name="Seconds">The most time on the clock.</param>
internal readonly record struct HeatLimits(bool IsCapped, double Steps, double Seconds)
{
    /// <summary>It takes the place of the usual cap.</summary>
    public Capping? Capping { get; init; }
}

/// <summary>
/// One run of each setting with the same instance and seed. They advance level by level, so that the first to be
/// solved set the cap for the rest: nothing need be known of the instance beforehand.
/// </summary>
/// <param name="specs">The settings.</param>
/// <param name="formula">The instance.</param>
/// <param name="options">The seed, and each run's own limits.</param>
/// <param name="parallel">The threads.</param>
/// <param name="mixedBy">
/// Given where the settings are of different algorithms, whose steps differ in cost. If it is a time, the levels are
/// times. One that throws then loses, and does not end the heat.
/// </param>
internal sealed class Heat(
    IReadOnlyList<AlgorithmSpec> specs, Formula formula, SearchOptions options, ParallelOptions parallel,
    CostKind? mixedBy = null)
{
    private const long FirstLevel = 256;
    private const long Slice = 2048;
    private const long FewestStepsTimed = 16;

    // A level in time is counted in about the time of a step.
    private const double LevelsInSecond = 1e7;

    private readonly Search[] searches = new Search[specs.Count];
    private readonly bool[] hasFailed = new bool[specs.Count];
    private readonly Lap[] times = new Lap[specs.Count];
    private readonly bool isTimed = mixedBy is CostKind.Seconds or CostKind.CpuSeconds;
    private readonly long mostSteps = options.MaxSteps.Resolve(formula.VariableCount);
    private readonly long mostFlips = options.MaxFlips.Resolve(formula.VariableCount);
    private readonly double mostSeconds = options.Timeout?.TotalSeconds ?? double.PositiveInfinity;

    /// <summary>
    /// Whether each run has a seed of its own. Designs that differ in an idle rule make one and the same run from one
    /// seed. Such runs set the cap and the mean together, and so would all look better than any that differs.
    /// </summary>
    public bool SeedsDiffer { get; init; }

    private IEnumerable<int> Runners => Enumerable.Range(0, specs.Count);

    public Trial[] Run(HeatLimits limits)
    {
        // Whoever goes first finds the caches cold, which shows in the times of short runs.
        int first = (int)(options.Seed % (ulong)specs.Count);
        int[] order = [.. Runners.Select(turn => (first + turn) % specs.Count)];
        Array.ForEach(order, index => Attempt(index, () => Begin(index)));
        long began = Stopwatch.GetTimestamp();
        bool HasTime() => Stopwatch.GetElapsedTime(began).TotalSeconds < limits.Seconds;
        for (long level = 0; HasTime() && NextLevel(level, limits) is var next && next > level; level = next)
        {
            void Step(int index) => Attempt(index, () => Advance(index, next, HasTime));
            if (next - level < Slice)
            {
                Array.ForEach(order, Step);
            }
            else
            {
                Parallel.For(0, specs.Count, parallel, Step);
            }
        }

        return [.. searches.Select(TrialOf)];
    }

    private void Attempt(int index, Action work)
    {
        try
        {
            work();
        }
        catch (FlipwrightException) when (mixedBy is not null)
        {
            hasFailed[index] = true;
        }
    }

    private void Begin(int index)
    {
        SearchOptions own = SeedsDiffer ? options with { Seed = Seeds.OfRun(options.Seed, index + 1) } : options;
        Search search = searches[index] = specs[index].Create(formula).CreateSearch(formula, own);
        if (isTimed)
        {
            // Making the first assignment counts, since algorithms differ in it. Compiling and allocating do not.
            Warming.Ensure(search);
            LapClock clock = LapClock.OfThisThread();
            clock.Next();
            search.Start(own.Seed);
            times[index] = clock.Next();
        }
    }

    private Trial TrialOf(Search search, int index) => hasFailed[index]
        ? new(false, StepsOf(index), 0, times[index].Wall, times[index].Cpu) { HasFailed = true, IsWhole = true }
        : new(search.IsSolved, search.Steps, search.Flips, times[index].Wall, times[index].Cpu)
        {
            Reached = search.BestCost == ulong.MaxValue ? null : (search.BestCost, LevelOfBestCost(index)),
            IsWhole = !IsRunning(index),
            Level = LevelOf(index),
        };

    private long StepsOf(int index) => searches[index]?.Steps ?? 0;

    private double SecondsOf(int index) => mixedBy == CostKind.CpuSeconds ? times[index].Cpu : times[index].Wall;

    private long LevelOf(int index) => isTimed ? (long)(SecondsOf(index) * LevelsInSecond) : StepsOf(index);

    private long LevelOfBestCost(int index) => isTimed
        ? (long)((double)searches[index].BestCostStep / Math.Max(1, StepsOf(index)) * LevelOf(index))
        : searches[index].BestCostStep;

    private long NextLevel(long level, HeatLimits limits)
    {
        int running = Runners.Count(IsRunning);
        double stepsLeft = limits.Steps - Runners.Sum(StepsOf);
        if (running == 0 || stepsLeft <= 0)
        {
            return level;
        }

        double cap = !limits.IsCapped ? double.PositiveInfinity
            : limits.Capping?.CapOf([.. Runners.Select(LengthIfSolved)]) ?? FindCap();
        double next = Math.Min(Math.Max(FirstLevel, 1.5 * level), cap);
        return isTimed ? (long)next : Math.Min((long)Math.Min(next, level + (stepsLeft / running)), mostSteps);
    }

    private double LengthIfSolved(int index) =>
        !hasFailed[index] && searches[index].IsSolved ? LevelOf(index) : double.PositiveInfinity;

    // If run lengths are exponential, the j-th of n to be solved takes about j/n of the mean. The cap is some twice
    // the mean, judged by the first quarter; or far more, judged by the first alone, in case few are any good.
    private double FindCap()
    {
        double[] lengths = [.. Runners.Select(LengthIfSolved).Order()];
        double Mean(int place) => (lengths[place - 1] + 1) * lengths.Length / place;
        return Math.Min(2 * Mean((lengths.Length + 3) / 4), 8 * Mean(1));
    }

    private bool IsRunning(int index) => !hasFailed[index] && searches[index] is { IsSolved: false } search
        && SecondsOf(index) < mostSeconds && search.Flips < mostFlips && search.Steps < mostSteps;

    /// <summary>In time, they go by the run's pace so far, and at most double its steps.</summary>
    private long StepsToReach(int index, long level)
    {
        (long steps, long reached) = (StepsOf(index), LevelOf(index));
        double ahead = Math.Min(level, mostSeconds * LevelsInSecond) - reached;
        return isTimed
            ? Math.Max(FewestStepsTimed, (long)(steps * Math.Min(1, ahead / Math.Max(1, reached))))
            : level - steps;
    }

    private void Advance(int index, long level, Func<bool> hasTime)
    {
        Search search = searches[index];
        LapClock? clock = null;
        while (LevelOf(index) < level && IsRunning(index) && hasTime())
        {
            parallel.CancellationToken.ThrowIfCancellationRequested();
            long allowed = Math.Min(Slice, Math.Min(mostSteps - search.Steps, mostFlips - search.Flips));
            long steps = Math.Min(allowed, StepsToReach(index, level));
            (clock ??= LapClock.OfThisThread()).Next();
            search.Advance(steps);
            times[index] += clock.Next();
        }
    }
}
