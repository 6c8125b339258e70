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
    /// <summary>On costs, the best cost and the step that reached it; null if the run was never feasible.</summary>
    public (ulong Cost, long Step)? Reached { get; init; }

    /// <summary>Whether it was solved or came to its own limit, and was not stopped by the heat's.</summary>
    public bool IsWhole { get; init; }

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
internal readonly record struct HeatLimits(bool IsCapped, double Steps, double Seconds);

/// <summary>
/// One run of each setting with the same instance and seed. They advance level by level, so that the first to be
/// solved set the cap for the rest: nothing need be known of the instance beforehand.
/// </summary>
internal sealed class Heat(IReadOnlyList<AlgorithmSpec> specs, Formula formula, SearchOptions options, ParallelOptions parallel)
{
    private const long FirstLevel = 256;
    private const long Slice = 2048;

    private readonly Search[] searches = [.. specs.Select(spec => spec.Create(formula).CreateSearch(formula, options))];
    private readonly Lap[] times = new Lap[specs.Count];
    private readonly long mostSteps = options.MaxSteps.Resolve(formula.VariableCount);
    private readonly long mostFlips = options.MaxFlips.Resolve(formula.VariableCount);
    private readonly double mostSeconds = options.Timeout?.TotalSeconds ?? double.PositiveInfinity;

    public Trial[] Run(HeatLimits limits)
    {
        long began = Stopwatch.GetTimestamp();
        bool HasTime() => Stopwatch.GetElapsedTime(began).TotalSeconds < limits.Seconds;
        for (long level = 0; HasTime() && NextLevel(level, limits) is var next && next > level; level = next)
        {
            if (next - level < Slice)
            {
                // Whoever goes first finds the caches cold, which shows in the times of short runs.
                int first = (int)(options.Seed % (ulong)searches.Length);
                for (int turn = 0; turn < searches.Length; turn++)
                {
                    Advance((first + turn) % searches.Length, next, HasTime);
                }
            }
            else
            {
                Parallel.For(0, searches.Length, parallel, index => Advance(index, next, HasTime));
            }
        }

        return [.. searches.Select(TrialOf)];
    }

    private Trial TrialOf(Search search, int index) =>
        new(search.IsSolved, search.Steps, search.Flips, times[index].Wall, times[index].Cpu)
        {
            Reached = search.BestCost == ulong.MaxValue ? null : (search.BestCost, search.BestCostStep),
            IsWhole = !IsRunning(index) || search.Steps >= mostSteps,
        };

    private long NextLevel(long level, HeatLimits limits)
    {
        int running = Enumerable.Range(0, searches.Length).Count(IsRunning);
        if (running == 0)
        {
            return level;
        }

        double affordable = level + ((limits.Steps - searches.Sum(search => search.Steps)) / running);
        double next = Math.Min(Math.Max(FirstLevel, 1.5 * level), Math.Min(affordable, limits.IsCapped ? FindCap() : double.PositiveInfinity));
        return Math.Min((long)next, mostSteps);
    }

    // If run lengths are exponential, the j-th of n to be solved takes about j/n of the mean. The cap is some twice
    // the mean, judged by the first quarter; or far more, judged by the first alone, in case few are any good.
    private double FindCap()
    {
        long[] solved = [.. searches.Where(search => search.IsSolved).Select(search => search.Steps).Order()];
        int quarter = (searches.Length + 3) / 4;
        double Mean(int place) => place <= solved.Length ? (solved[place - 1] + 1.0) * searches.Length / place : double.PositiveInfinity;
        return Math.Min(2 * Mean(quarter), 8 * Mean(1));
    }

    private bool IsRunning(int index) =>
        !searches[index].IsSolved && times[index].Wall < mostSeconds && searches[index].Flips < mostFlips;

    private void Advance(int index, long level, Func<bool> hasTime)
    {
        Search search = searches[index];
        LapClock clock = LapClock.OfThisThread();
        while (search.Steps < level && IsRunning(index) && hasTime())
        {
            parallel.CancellationToken.ThrowIfCancellationRequested();
            clock.Next();
            search.Advance(Math.Min(Math.Min(Slice, level - search.Steps), mostFlips - search.Flips));
            times[index] += clock.Next();
        }
    }
}
