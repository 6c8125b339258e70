namespace Flipwright.Cli.Ubcsat;

/// <summary>Makes a call's runs, several together where that is faster, and hands them over in order.</summary>
internal sealed class RunSeries
{
    // Steps are taken in slices of about a millisecond, between which the clock is read.
    private const double SliceSeconds = 0.001;
    private const long LongestSlice = 1 << 14;
    private const int WarmUpSteps = 256;

    /// <summary>How many runs may end, and wait in memory, while an earlier one goes on.</summary>
    private const int MostAhead = 4096;

    private readonly Limits limits;
    private readonly uint firstSeed;
    private readonly Lane[] lanes;

    /// <summary>The searches of the lanes, in their order: those under way come first.</summary>
    private readonly Search[] searches;
    private readonly RunRecord?[] waiting = new RunRecord?[MostAhead];
    private long slice = WarmUpSteps;
    private int active;
    private long begun;
    private long handedOver;

    public RunSeries(Algorithm algorithm, Formula formula, SearchOptions options, Limits limits)
    {
        (this.limits, firstSeed) = (limits, (uint)options.Seed);
        Search first = algorithm.CreateSearch(formula, options);
        bool isObserved = options.Observers.Count > 0;
        bool isAlone = isObserved || limits.WatchesEachStep || limits.MayStopEarly;
        lanes = new Lane[isAlone ? 1 : Math.Clamp(limits.Runs, 1, first.RunsTogether)];
        searches = new Search[lanes.Length];
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            searches[lane] = lane == 0 ? first : algorithm.CreateSearch(formula, options);
            lanes[lane] = new Lane(searches[lane], limits, isObserved);
        }

        WarmUp();
    }

    /// <summary>The CPU time of all runs so far.</summary>
    public double Seconds { get; private set; }

    /// <param name="take">Takes each run, and says whether more are wanted.</param>
    /// <param name="onSlice">Called between slices, with the time so far.</param>
    public void Run(Func<RunRecord, bool> take, Action<double> onSlice)
    {
        LapClock clock = LapClock.OfThisThread();
        while (handedOver < limits.Runs)
        {
            if (active < lanes.Length && begun < Math.Min(limits.Runs, handedOver + MostAhead))
            {
                Begin();
                Seconds += lanes[active - 1].Seconds = clock.Next().Cpu;
            }
            else
            {
                TakeSlice();
                Charge(clock.Next().Cpu);
                onSlice(Seconds);
            }

            if (Retire())
            {
                if (!HandOver(take))
                {
                    return;
                }

                Seconds += clock.Next().Cpu;
            }
        }
    }

    // The first steps compile the loop, which must not count as a run's time.
    private void WarmUp()
    {
        Begin();
        if (!lanes[0].HasEnded)
        {
            TakeSlice();
        }

        lanes[0].Finish();
        (active, begun, slice) = (0, 0, 16);
    }

    private void Begin()
    {
        begun++;
        lanes[active++].Begin(begun, (uint)Seeds.OfRun(firstSeed, begun));
    }

    private void TakeSlice()
    {
        if (lanes.Length == 1)
        {
            lanes[0].Advance(slice);
            return;
        }

        long stepCount = slice;
        foreach (Lane lane in lanes.AsSpan(0, active))
        {
            long room = lane.Room;
            stepCount = Math.Min(stepCount, room);
            if (room <= 0)
            {
                lane.Advance(1);
            }
        }

        if (stepCount > 0)
        {
            AdvanceTogether(stepCount);
        }
    }

    private void AdvanceTogether(long stepCount)
    {
        try
        {
            searches[0].AdvanceTogether(searches.AsSpan(0, active), stepCount);
        }
        catch (Exception cause) when (Search.IsFaultOfRule(cause))
        {
            ReplayAlone();
            throw;
        }

        foreach (Lane lane in lanes.AsSpan(0, active))
        {
            lane.NoteBest();
        }
    }

    // Alone, the run whose rule threw throws again, and names its seed and step.
    private void ReplayAlone()
    {
        foreach (Lane lane in lanes.AsSpan(0, active))
        {
            long reached = lane.Step;
            for (lane.Begin(lane.Run, (uint)lane.Search.Seed); !lane.HasEnded && lane.Step <= reached;)
            {
                lane.Advance(reached + 1 - lane.Step);
            }
        }
    }

    private void Charge(double elapsed)
    {
        Seconds += elapsed;
        foreach (Lane lane in lanes.AsSpan(0, active))
        {
            lane.Seconds += elapsed / active;
        }

        slice = elapsed < SliceSeconds ? Math.Min(2 * slice, LongestSlice) : Math.Max(slice / 2, 1);
    }

    /// <summary>Frees the lanes whose runs have ended, and says whether there were any.</summary>
    private bool Retire()
    {
        int before = active;
        for (int place = active - 1; place >= 0; place--)
        {
            Lane lane = lanes[place];
            if (lane.HasEnded || lane.Seconds > limits.Seconds || Seconds > limits.TotalSeconds)
            {
                waiting[(lane.Run - 1) % MostAhead] = lane.Finish();
                active--;
                (lanes[place], lanes[active]) = (lanes[active], lane);
                (searches[place], searches[active]) = (searches[active], lane.Search);
            }
        }

        return active < before;
    }

    private bool HandOver(Func<RunRecord, bool> take)
    {
        while (waiting[handedOver % MostAhead] is { } record)
        {
            waiting[handedOver++ % MostAhead] = null;
            if (!take(record) || Seconds > limits.TotalSeconds)
            {
                return false;
            }
        }

        return true;
    }
}
