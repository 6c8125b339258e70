namespace Flipwright.Experiments.Tuning;

/// <summary>Runs settings against each other, and drops those that fall behind until few are left.</summary>
internal sealed class Race(Track track, CostKind cost, IReadOnlyList<Setting> settings, int keep)
{
    public const int LeastHeats = 4;

    private const double ShareForOneHeat = 0.1;

    // A run that was stopped is charged twice the dearest of its heat.
    private const double Penalty = 2;

    private readonly List<Runner> pacing = [];
    private readonly List<Runner> dropped = [];
    private readonly HashSet<AlgorithmSpec> failed = [];
    private List<Runner> alive = [.. settings.Select(setting => new Runner(setting))];

    /// <summary>The heats in which some run was solved, or for scores feasible; the others tell nothing.</summary>
    public int ScoredHeats { get; private set; }

    /// <summary>Settings that run in every heat, and first in it, but do not compete.</summary>
    public IReadOnlyList<AlgorithmSpec> Pacers
    {
        get => [.. pacing.Select(runner => runner.Setting.Spec)];
        init => pacing = [.. value.Select(spec => new Runner(new(spec, [])))];
    }

    /// <summary>Whether it goes on when few enough are left, to measure those.</summary>
    public bool SpendsAll { get; init; }

    /// <summary>It takes the place of the usual cap.</summary>
    public Capping? Capping { get; init; }

    /// <summary>What each setting's costs are multiplied by.</summary>
    public Func<AlgorithmSpec, double> Handicap { get; init; } = _ => 1;

    /// <summary>All settings but those that threw: those left, and then the others, the last dropped first.</summary>
    public IEnumerable<Setting> Ranking => alive.Concat(dropped).Select(runner => runner.Setting);

    /// <summary>Each setting and pacer that did not throw, against the pacers' mean and without handicaps.</summary>
    public Dictionary<AlgorithmSpec, Standing> Standings => pacing.Concat(alive).Concat(dropped)
        .Where(runner => !failed.Contains(runner.Setting.Spec))
        .ToDictionary(runner => runner.Setting.Spec, runner => runner.Standing);

    /// <summary>The settings that made the very runs of the first pacer, as one without an idle rule does.</summary>
    public IEnumerable<AlgorithmSpec> Twins => pacing.Skip(1).Concat(alive).Concat(dropped)
        .Where(runner => runner.IsTwin).Select(runner => runner.Setting.Spec);

    /// <summary>The settings left, the best first.</summary>
    /// <param name="allowance">What it should spend. It spends more if it has not yet had the least heats.</param>
    /// <param name="end">The reading of the meter at which it must stop.</param>
    public IReadOnlyList<Setting> Run(double allowance, double end)
    {
        Meter meter = track.Meter;
        double began = meter.Spent;
        long runsBefore = meter.Runs;
        Capping? capping = track.IsByScore ? null : Capping;
        while ((alive.Count > keep || SpendsAll) && meter.Spent < end
            && (meter.Spent - began < allowance || ScoredHeats < LeastHeats))
        {
            Runner[] field = [.. pacing, .. alive];
            AlgorithmSpec[] specs = [.. field.Select(runner => runner.Setting.Spec)];
            double costOfHeat = (meter.Spent - began) / Math.Max(1, meter.Runs - runsBefore) * specs.Length;
            int count = Math.Min(Math.Max(2, ScoredHeats / 2), Track.Afford(allowance / 8, costOfHeat));
            Trial[][] heats =
            [
                .. track.Run(specs, count, isCapped: true, ShareForOneHeat * meter.Budget.Amount, end, capping)
                    .Select(heat => heat.Trials),
            ];
            capping = capping?.After(heats);
            Array.ForEach(heats, trials => Score(field, trials));
            failed.UnionWith(specs.Where((_, index) => heats.Any(trials => trials[index].HasFailed)));
            alive.RemoveAll(runner => failed.Contains(runner.Setting.Spec));
            Eliminate((meter.Spent - began) / allowance);
        }

        return [.. alive.Take(keep).Select(runner => runner.Setting)];
    }

    // Scores differ by far more on some instances than on others, and ranks do not. Of equal costs, the sooner wins.
    private static double[]? RanksOf(Trial[] trials)
    {
        (ulong, long)[] keys = [.. trials.Select(trial => trial.Reached ?? (ulong.MaxValue, 0))];
        return trials.Any(trial => trial.Reached is not null)
            ? [.. keys.Select(key => keys.Sum(other => 1.0 + Math.Sign(key.CompareTo(other))))]
            : null;
    }

    private double[]? ChargesOf(Trial[] trials)
    {
        double dearest = trials.Max(trial => trial.Cost(cost));
        return trials.Any(trial => trial.Solved)
            ? [.. trials.Select(trial => trial.Solved ? trial.Cost(cost) : Penalty * dearest)]
            : null;
    }

    // Costs are divided by their heat's mean, so that hard and easy instances count alike.
    private void Score(Runner[] field, Trial[] trials)
    {
        if ((cost == CostKind.Score ? RanksOf(trials) : ChargesOf(trials)) is not { } costs)
        {
            return;
        }

        // A long run would raise the plain mean along with it, and so hide a stagnating algorithm in a small field.
        double mean = track.MixedBy is null || cost == CostKind.Score || costs.Min() <= 0
            ? costs.Average()
            : Math.Exp(costs.Average(Math.Log));
        double[] scores = [.. costs.Select(own => mean > 0 ? own / mean : 1)];
        double pace = pacing.Count > 0 ? scores[..pacing.Count].Average() : 1;
        for (int index = 0; index < field.Length; index++)
        {
            field[index].Add(scores[index], Handicap(field[index].Setting.Spec), pace);
            field[index].Note(trials[index], trials[0]);
        }

        ScoredHeats++;
    }

    // A setting goes when it is clearly behind the leader. Near-equal ones could use up any allowance, so the field
    // also shrinks geometrically as that is spent.
    private void Eliminate(double shareSpent)
    {
        alive = [.. alive.OrderBy(runner => runner.Sum)];
        if (ScoredHeats < LeastHeats || alive.Count <= keep)
        {
            return;
        }

        Runner leader = alive[0];
        double threshold = 2.3 + (4.0 / ScoredHeats);
        double inflation = (double)alive.Count / (alive.Count - 1);
        int room = (int)Math.Ceiling(settings.Count * Math.Pow((double)keep / settings.Count, Math.Min(1, shareSpent)));
        bool IsNear(Runner runner) => runner.Sum - leader.Sum
            <= threshold * Math.Sqrt(inflation * (runner.VarianceOfSum + leader.VarianceOfSum));
        List<Runner> left = [.. alive.Where((runner, place) => place < keep || (place < room && IsNear(runner)))];
        dropped.InsertRange(0, alive.Except(left));
        alive = left;
    }
}
