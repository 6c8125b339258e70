namespace Flipwright.Cli.Ubcsat;

/// <summary>
/// A search that makes one run after another, counted and ended as UBCSAT does. The loop itself checks none of those
/// rules: it is only ever asked for as many steps as cannot pass one.
/// </summary>
internal sealed class Lane(Search search, Limits limits, bool isObserved)
{
    private readonly bool watchesEachStep = limits.WatchesEachStep;
    private long fewest;
    private long fewestStep;
    private long fewestOfTry;
    private long fewestStepOfTry;
    private ulong leastCost;
    private long leastCostStep;

    public Search Search => search;

    public long Run { get; private set; }

    public double Seconds { get; set; }

    /// <summary>Each start is a step.</summary>
    public long Step => search.Steps + search.Restarts + 1;

    public bool HasEnded => IsFound || StepsLeft <= 0 || !search.CanStep || (Step == limits.EarlyStep && IsBehind);

    /// <summary>The steps that the loop may take before a rule may apply; 0 if a restart comes next.</summary>
    public long Room
    {
        get
        {
            long room = Math.Min(StepsLeft, search.StepsUntilRestart);
            room = Math.Min(room, fewestStepOfTry + limits.RestartPatience - Step);
            room = Step < limits.EarlyStep ? Math.Min(room, limits.EarlyStep - Step) : room;
            return limits.RestartPeriod == Limits.Never
                ? room
                : Math.Min(room, limits.RestartPeriod - 1 - Step % limits.RestartPeriod);
        }
    }

    private bool IsFound => limits.IsWeighted
        ? search.Cost <= limits.TargetCost || (limits.Target > 0 && search.FalseClauses <= limits.Target)
        : search.FalseClauses <= limits.Target;

    private bool IsBehind => limits.IsWeighted ? leastCost > limits.EarlyCost : fewest > limits.EarlyFalseClauses;

    // With weights, a lack of progress in either the count or the cost ends the run.
    private long StepsLeft =>
        Math.Min(limits.Cutoff, Math.Min(fewestStep, leastCostStep) + limits.NoImprove + 1) - Step;

    public void Begin(long run, uint seed)
    {
        (Run, Seconds, fewest, fewestOfTry) = (run, 0, long.MaxValue, long.MaxValue);
        (leastCost, leastCostStep) = (ulong.MaxValue, Limits.Never);
        search.Start(seed);
        NoteBest();
    }

    /// <summary>Takes at most so many steps, and at least one.</summary>
    public void Advance(long stepCount)
    {
        if (Room <= 0)
        {
            search.RestartNow();
            fewestOfTry = long.MaxValue;
        }
        else if (!watchesEachStep)
        {
            search.AdvanceWithinTry(Math.Min(stepCount, Room));
        }
        else
        {
            long last = search.Steps + Math.Min(stepCount, Room);
            while (search.Steps < last && !IsFound && search.CanStep && search.StepsUntilRestart > 0)
            {
                search.AdvanceWithinTry(1);
                NoteBest();
            }
        }

        NoteBest();
    }

    /// <summary>To be called after any steps, before a restart forgets them.</summary>
    public void NoteBest()
    {
        long improvedAt = search.BestStepOfTry + search.Restarts + 1;
        if (search.FewestFalseClauses < fewestOfTry)
        {
            (fewestOfTry, fewestStepOfTry) = (search.FewestFalseClauses, limits.IsWeighted ? Step : improvedAt);
            (fewest, fewestStep) = fewestOfTry < fewest ? (fewestOfTry, fewestStepOfTry) : (fewest, fewestStep);
        }

        if (limits.IsWeighted && search.BestCost < leastCost)
        {
            (leastCost, leastCostStep) = (search.BestCost, search.BestCostStep + search.Restarts + 1);
        }
    }

    public RunRecord Finish()
    {
        if (isObserved)
        {
            search.Finish(search.IsSolved ? Outcome.Solved : Outcome.StepLimit, Seconds);
        }

        return new RunRecord
        {
            Run = Run,
            Seed = (uint)search.Seed,
            Found = IsFound,
            Steps = Step,
            NullFlips = search.Steps - search.Flips,
            Restarts = search.Restarts,
            Best = fewest,
            BestStep = fewestStep,
            Last = search.FalseClauses,
            Costs = limits.IsWeighted ? new(leastCost, leastCostStep, search.Cost) : null,
            Seconds = Seconds,
            Final = search.CurrentAssignment(),
            BestAssignment = limits.IsWeighted ? search.BestAssignment() : null,
        };
    }
}
