namespace Flipwright;

/// <summary>Takes runs to their limits on one thread, several at a time where the layout gains by it.</summary>
internal sealed class RunBatch(
    Func<Search> createSearch, SearchOptions options, int variables, Action<RunResult> finished)
{
    /// <summary>The bound of <see cref="Search.RunsTogether"/>.</summary>
    public const int MostTogether = 8;

    // Steps are taken in slices of about a millisecond, between which the clock and the token are read.
    private const double SliceSeconds = 0.001;
    private const long LongestSlice = 1 << 14;

    private readonly Search[] searches = new Search[MostTogether];
    private readonly Lap[] times = new Lap[MostTogether];

    // Null without costs.
    private readonly ImprovementLog?[] logs = new ImprovementLog?[MostTogether];
    private readonly LapClock clock = LapClock.OfThisThread();
    private readonly bool mayInterleave = options.Observers.Count == 0;
    private readonly long maxSteps = options.MaxSteps.Resolve(variables);
    private readonly long maxFlips = options.MaxFlips.Resolve(variables);
    private readonly double maxSeconds = options.Timeout?.TotalSeconds ?? double.PositiveInfinity;
    private long slice = 16;
    private int width = 1;
    private int active;

    public void Run(IEnumerable<ulong> seeds, CancellationToken cancellation)
    {
        foreach (ulong seed in seeds)
        {
            Begin(seed);
            Retire(cancellation);
            while (active == width)
            {
                TakeSlice();
                Retire(cancellation);
            }

            if (cancellation.IsCancellationRequested)
            {
                break;
            }
        }

        for (Retire(cancellation); active > 0; Retire(cancellation))
        {
            TakeSlice();
        }
    }

    private void Begin(ulong seed)
    {
        Search search = searches[active] ??= createSearch();
        width = mayInterleave ? search.RunsTogether : 1;
        clock.Next();
        search.Start(seed);
        times[active] = clock.Next();
        if (search.Formula.HasCosts)
        {
            (logs[active] ??= new()).Begin(search, times[active]);
        }

        active++;
    }

    private void TakeSlice()
    {
        clock.Next();
        if (active == 1)
        {
            searches[0].Advance(Math.Min(slice, StepsToPause(searches[0])));
        }
        else
        {
            AdvanceTogether(searches.AsSpan(0, active));
        }

        Lap elapsed = clock.Next();
        for (int lane = 0; lane < active; lane++)
        {
            times[lane] += elapsed / active;
            logs[lane]?.Look(searches[lane], times[lane]);
        }

        slice = elapsed.Cpu < SliceSeconds ? Math.Min(2 * slice, LongestSlice) : Math.Max(slice / 2, 1);
    }

    private void AdvanceTogether(ReadOnlySpan<Search> together)
    {
        try
        {
            long stepCount = slice;
            foreach (Search search in together)
            {
                search.RestartIfDue();
                stepCount = search.IsSolved
                    ? 0
                    : Math.Min(stepCount, Math.Min(StepsToPause(search), search.StepsUntilRestart));
            }

            together[0].AdvanceTogether(together, stepCount);
        }
        catch (Exception cause) when (Search.IsFaultOfRule(cause))
        {
            // Replaying each run alone finds the one that threw, at no cost to the loop.
            foreach (Search search in together)
            {
                long reached = search.Steps;
                search.Start(search.Seed);
                search.Advance(reached + 1);
            }

            throw;
        }
    }

    private void Retire(CancellationToken cancellation)
    {
        for (int lane = active - 1; lane >= 0; lane--)
        {
            Search search = searches[lane];
            if (OutcomeOf(search, times[lane].Wall, cancellation) is { } outcome)
            {
                finished(search.Finish(outcome, times[lane].Wall) with
                {
                    CpuSeconds = times[lane].Cpu,
                    Improvements = logs[lane]?.ToArray() ?? [],
                });
                active--;
                (searches[lane], searches[active]) = (searches[active], search);
                (logs[lane], logs[active]) = (logs[active], logs[lane]);
                times[lane] = times[active];
            }
        }
    }

    private Outcome? OutcomeOf(Search search, double elapsed, CancellationToken cancellation) =>
        search.IsSolved ? Outcome.Solved
        : !search.CanStep ? Outcome.Unsatisfiable
        : StepsLeft(search) <= 0 ? Outcome.StepLimit
        : elapsed >= maxSeconds ? Outcome.Timeout
        : cancellation.IsCancellationRequested ? Outcome.Cancelled
        : null;

    // A step makes one flip at most, so the limit on flips is met exactly without a test in the loop.
    private long StepsLeft(Search search) => Math.Min(maxSteps - search.Steps, maxFlips - search.Flips);

    private long StepsToPause(Search search) => logs[0] is null
        ? StepsLeft(search)
        : Math.Min(StepsLeft(search), ImprovementLog.MarkFrom(search.Steps + 1) - search.Steps);
}
