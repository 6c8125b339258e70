using System.Runtime;

namespace Flipwright.Authoring;

/// <summary>Tests that an algorithm's loops keep their state right, repeat themselves and allocate nothing.</summary>
internal sealed class LoopChecks(AlgorithmSpec spec, ulong seed = 1, bool onCosts = false)
{
    private const int RecountedSteps = 400;
    private const int HostileSteps = 600;
    private const int RepeatedRuns = 12;
    private const int RepeatedSteps = 400;
    private const int WarmUpSteps = 2_000;
    private const int WatchedSteps = 50_000;

    private readonly CheckFormulas formulas = new(spec.Info, seed, onCosts);

    // Any further step could then end the process before the fault is reported.
    private bool isMemorySpoilt;

    private (string, Func<Layout, CheckResult>)[] Named =>
        [("state", State), ("memory", Memory), ("determinism", Determinism), ("allocation", Allocation)];

    /// <exception cref="AlgorithmException">A rule method threw on a formula without costs.</exception>
    public IEnumerable<CheckResult> Run()
    {
        foreach (Layout layout in spec.Info.Layouts)
        {
            foreach ((_, Func<Layout, CheckResult> check) in Named.TakeWhile(_ => !isMemorySpoilt))
            {
                yield return check(layout);
            }
        }

        if (spec.Info.CostObstacle is null && !isMemorySpoilt)
        {
            foreach (CheckResult result in new LoopChecks(spec, seed, onCosts: true).RunOnCosts())
            {
                yield return result;
            }
        }
    }

    private static string Fingerprint(RunResult result) =>
        $"{result.Outcome} {result.Steps} {result.Flips} {result.Best} {result.Restarts} {result.Model} {result.Cost}";

    private static IEnumerable<Formula> Held(Formula[] formulas, Layout layout) =>
        formulas.Where(formula => LayoutChoice.Holds(layout, formula));

    private static long BytesAllocatedBy(Search search)
    {
        // A background collection counts a thread's unused allocation buffer as allocated. Batch mode starts
        // none, and a blocking collection waits for one that is under way.
        GCLatencyMode before = GCSettings.LatencyMode;
        if (before != GCLatencyMode.Batch)
        {
            GCSettings.LatencyMode = GCLatencyMode.Batch;
            GC.Collect();
        }

        try
        {
            long start = GC.GetAllocatedBytesForCurrentThread();
            search.Advance(WatchedSteps);
            return GC.GetAllocatedBytesForCurrentThread() - start;
        }
        finally
        {
            GCSettings.LatencyMode = before;
        }
    }

    // A method that was written for SAT may well throw here, as when it indexes a table by a break.
    private IEnumerable<CheckResult> RunOnCosts()
    {
        foreach ((string name, Func<Layout, CheckResult> check) in Named.TakeWhile(_ => !isMemorySpoilt))
        {
            CheckResult result;
            try
            {
                result = check(spec.Info.CostLayout);
            }
            catch (AlgorithmException fault)
            {
                result = new(name, spec.Info.CostLayout, false, FaultLocator.Describe(fault)) { Threw = true };
            }

            result.OnCosts = true;
            yield return result;
            if (result.Threw)
            {
                yield break;
            }
        }
    }

    /// <summary>What is wrong with the search's state or memory, if anything. Overruns are seen at once.</summary>
    private string? FindDamage(Search search, int steps, Func<long, long> stepsToNextRecount)
    {
        try
        {
            for (long recountAt = 0; ; search.Advance())
            {
                isMemorySpoilt = search.HasOverrun;
                bool isLast = search.Steps >= steps || search.IsSolved;
                if (isMemorySpoilt || isLast || search.Steps >= recountAt)
                {
                    search.CheckState();
                    recountAt = search.Steps + stepsToNextRecount(search.Steps);
                }

                if (isLast)
                {
                    return null;
                }
            }
        }
        catch (InvalidOperationException difference)
        {
            return $"{difference.Message} This is a fault in Flipwright: please report it";
        }
    }

    private CheckResult State(Layout layout)
    {
        long steps = 0;
        foreach (Formula formula in Held(formulas.Hard, layout))
        {
            Search search = Begin(formula, layout, new Restarts { Every = RecountedSteps * 3 / 4 });
            if (FindDamage(search, RecountedSteps, _ => 1) is { } damage)
            {
                return new("state", layout, false, damage);
            }

            steps += search.Steps;
        }

        string costs = onCosts ? ", and so do the cost and the best cost" : "";
        return new("state", layout, true, $"equals a recount after each of {steps} steps{costs}");
    }

    public CheckResult Memory(Layout layout)
    {
        long steps = 0;
        foreach ((var shape, var formula) in formulas.Hostile.Where(each => LayoutChoice.Holds(layout, each.Formula)))
        {
            try
            {
                // A recount of such a formula is costly, so they grow rare.
                Search search = Begin(formula, layout, new Restarts());
                if (FindDamage(search, HostileSteps, done => 1 + done) is { } damage)
                {
                    return new("memory", layout, false, $"on a formula with {shape}: {damage}");
                }

                steps += search.Steps;
            }
            catch (AlgorithmException fault)
            {
                string detail = $"on a formula with {shape}: {FaultLocator.Describe(fault)}";
                return new("memory", layout, false, detail) { Threw = true };
            }
        }

        return new("memory", layout, true, $"nothing is written out of bounds in {steps} steps on extreme formulas");
    }

    private CheckResult Determinism(Layout layout)
    {
        ulong[] seeds = [.. Enumerable.Range(1, RepeatedRuns).Select(run => Seeds.OfRun(seed, run))];
        int runs = 0;
        foreach (Formula formula in Held([.. formulas.Easy, formulas.Hard[0]], layout))
        {
            Algorithm algorithm = spec.Create(formula);
            var options = new SearchOptions { MaxSteps = RepeatedSteps, Layout = layout };
            Dictionary<ulong, string> batch = [];
            algorithm.SolveMany(formula, options, seeds, result => batch[result.Seed] = Fingerprint(result));
            foreach (ulong each in seeds)
            {
                FlipLog first = new(), second = new();
                string[] repeats = [.. new SearchObserver[][] { [], [first], [second] }
                    .Select(observers => options with { Seed = each, Observers = observers })
                    .Select(repeat => Fingerprint(algorithm.Solve(formula, repeat)))];
                if (repeats.Any(repeat => repeat != batch[each]) || !first.Variables.SequenceEqual(second.Variables))
                {
                    return new("determinism", layout, false,
                        "one seed gave different runs: draw with state.Chance, Below and Uniform alone, "
                        + "read no clock, and change no static field");
                }

                runs++;
            }
        }

        return new("determinism", layout, true, $"{runs} runs are the same alone, in a batch and observed");
    }

    private CheckResult Allocation(Layout layout)
    {
        long steps = 0;
        foreach (Formula formula in Held(formulas.Unsatisfiable, layout))
        {
            // Without restarts, since a try may allocate as it begins.
            Search search = Begin(formula, layout, new Restarts());
            search.Advance(WarmUpSteps);
            if (BytesAllocatedBy(search) is > 0 and long bytes)
            {
                return new("allocation", layout, false,
                    $"{bytes} bytes in {WatchedSteps} steps: make objects and arrays in an [OnStart] method");
            }

            steps += WatchedSteps;
        }

        return new("allocation", layout, true, $"0 bytes in {steps} steps");
    }

    private Search Begin(Formula formula, Layout layout, Restarts restarts) =>
        spec.Create(formula).CreateSearch(formula, new() { Seed = seed, Layout = layout, Restarts = restarts });

    private sealed class FlipLog : SearchObserver
    {
        public List<int> Variables { get; } = [];

        public override void OnStep(SearchState state, StepInfo info) => Variables.Add(info.Variable);
    }
}
