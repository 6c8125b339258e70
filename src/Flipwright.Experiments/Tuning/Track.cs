namespace Flipwright.Experiments.Tuning;

/// <summary>Runs heats on a set of instances, taken in turn, each with a seed never used before.</summary>
internal sealed class Track(
    IReadOnlyList<Formula> formulas, SearchOptions options, IReadOnlyDictionary<Formula, ulong> targets, Meter meter,
    ParallelOptions parallel)
{
    private const int MostHeatsAtOnce = 4096;

    private readonly bool[] wasSolved = new bool[formulas.Count];
    private List<int> pool = [.. Enumerable.Range(0, formulas.Count)];
    private long heatsRun;

    public Meter Meter => meter;

    /// <summary>Whether costs at the limit are compared. Then no run is capped, and only whole heats count.</summary>
    public bool IsByScore { get; init; }

    /// <summary>As <see cref="Heat"/> takes it.</summary>
    public CostKind? MixedBy { get; init; }

    /// <summary>As <see cref="Heat.SeedsDiffer"/>.</summary>
    public bool SeedsDiffer { get; init; }

    /// <summary>It is read for a <see cref="Capping"/>, and learns from every solved run.</summary>
    public Dictionary<Formula, UsualLength> Lengths { get; init; } = [];

    /// <summary>The instances that were dropped, because no setting solved them.</summary>
    public IEnumerable<Formula> Hopeless => Enumerable.Range(0, formulas.Count).Except(pool).Select(FormulaOf);

    /// <summary>The instances that some setting has solved in a race.</summary>
    public IEnumerable<Formula> Solved => formulas.Where((_, instance) => wasSolved[instance]);

    public Formula FormulaOf(int instance) => formulas[instance];

    /// <summary>Heats, and the runs within each, share these threads.</summary>
    public static ParallelOptions Threads(int count, CancellationToken cancellation) => new()
    {
        TaskScheduler = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, count).ConcurrentScheduler,
        CancellationToken = cancellation,
    };

    /// <summary>How many heats an allowance pays for, if each costs this much.</summary>
    public static int Afford(double allowance, double costOfHeat) => (int)Math.Clamp(allowance / Math.Max(costOfHeat, 1e-9), 1, MostHeatsAtOnce);

    /// <param name="specs">The settings, in the order of each heat's trials.</param>
    /// <param name="count">How many heats.</param>
    /// <param name="isCapped">Whether slow runs are capped, and instances that defeat every setting are dropped.</param>
    /// <param name="ceiling">The most that one heat may spend.</param>
    /// <param name="end">The reading of the meter by which all must have ended.</param>
    /// <param name="capping">It takes the place of the usual cap.</param>
    public (int Instance, Trial[] Trials)[] Run(
        IReadOnlyList<AlgorithmSpec> specs, int count, bool isCapped, double ceiling, double end,
        Capping? capping = null)
    {
        (bool caps, ceiling) = IsByScore ? (false, double.PositiveInfinity) : (isCapped, ceiling);
        var heats = new (int Instance, Trial[] Trials)[count];
        double stepsForEach = Math.Min(ceiling, (end - meter.Spent) / count);
        Parallel.For(0, count, parallel, index =>
        {
            HeatLimits limits = meter.Budget.IsSteps
                ? new(caps, stepsForEach, double.PositiveInfinity)
                : new(caps, double.PositiveInfinity, Math.Min(ceiling, end - meter.Spent));
            int instance = pool[(int)((heatsRun + index) % pool.Count)];
            SearchOptions seeded = options with
            {
                Seed = Seeds.OfRun(options.Seed, heatsRun + index + 2),
                TargetCost = targets.GetValueOrDefault(formulas[instance]),
            };
            var heat = new Heat(specs, formulas[instance], seeded, parallel, MixedBy) { SeedsDiffer = SeedsDiffer };
            UsualLength usual = Lengths.GetValueOrDefault(formulas[instance]);
            limits = limits with { Capping = capping is null ? null : capping with { Usual = usual } };
            heats[index] = (instance, limits.Seconds > 0 ? usual.Mark(heat.Run(limits)) : []);
        });
        foreach ((int instance, Trial[] trials) in heats)
        {
            Lengths[formulas[instance]] = trials.Aggregate(
                Lengths.GetValueOrDefault(formulas[instance]), (usual, trial) => usual.After(trial));
        }

        heatsRun += count;
        heats = [.. heats.Where(heat => heat.Trials.Length > 0)];

        // A run that takes no step still costs one, so that every budget comes to an end.
        meter.Charge(heats.Length * specs.Count, heats.Sum(heat => heat.Trials.Sum(trial => Math.Max(1, trial.Steps))));
        heats = [.. heats.Where(heat => !IsByScore || heat.Trials.All(trial => trial.IsWhole))];
        if (isCapped)
        {
            // A heat that was given up early does not show that its instance is hopeless.
            bool WasGivenUp(Trial[] trials) =>
                !trials.Any(trial => trial.Solved) && trials.Any(trial => trial.Level + 1 > capping?.GivingUp);
            DropHopeless([.. heats.Where(heat => !WasGivenUp(heat.Trials))]);
        }

        return heats;
    }

    // One unsatisfiable instance could otherwise use up the budget.
    private void DropHopeless((int Instance, Trial[] Trials)[] heats)
    {
        foreach ((int instance, Trial[] trials) in heats)
        {
            wasSolved[instance] |= trials.Any(trial => IsByScore ? trial.Reached is not null : trial.Solved);
        }

        List<int> hopeful = [.. pool.Except(heats.Select(heat => heat.Instance).Where(instance => !wasSolved[instance]))];
        pool = hopeful.Count > 0 ? hopeful : pool;
    }
}
