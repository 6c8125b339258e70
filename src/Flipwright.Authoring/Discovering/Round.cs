using System.Diagnostics;
using Flipwright.Experiments.Tuning;

namespace Flipwright.Authoring;

/// <summary>
/// The runs between two savings of a discovery's state. All its draws follow from that state, so a round that was
/// interrupted is simply made again.
/// </summary>
internal sealed class Round
{
    public const int Admitted = 5;

    private const int Pacers = 3;
    private const int PacersOfFinal = 2;
    private const int AdmittedToOpenField = 10;
    private const double PatienceInScreening = 4;
    private const double ShareForScreening = 0.55;

    // As the logarithm of a ratio. A hopeless finalist would be waited for in every heat.
    private const double MostLagOfFinalist = 0.7;

    // Many challengers are hopeless, and are stopped soon. Finalists get long, so that one that stagnates shows it.
    private static readonly Capping OfOpenField = new(Patience: 3, MostPlace: 6);
    private static readonly Capping OfFinal = new(Patience: 10);

    private readonly long began = Stopwatch.GetTimestamp();
    private readonly Course course;
    private readonly DiscoveryState state;
    private readonly ParallelOptions parallel;
    private readonly Training training;
    private Meter[] meters = [];

    public Round(Course course, DiscoveryState state, ParallelOptions parallel)
    {
        (this.course, this.state, this.parallel, training) = (course, state, parallel, new(course, state));
        Random = new((int)(Seeds.Mix(Seeds.Mix(state.Seed) + (ulong)state.Round) >> 33));
    }

    public Random Random { get; }

    /// <summary>Whether the runs of a heat have one seed, so that a rule that never acts changes none.</summary>
    public bool SharesSeeds { get; set; }

    /// <summary>Whether the finals of a ranking wait for runs to stall, as those of a rating always do.</summary>
    public bool SeeksStalls { get; set; }

    /// <summary>As <see cref="Training.Draw"/> takes it.</summary>
    public double MostOverMedian { get; set; } = 2;

    /// <summary>Those that made the leader's very runs in the last rating, with shared seeds.</summary>
    public HashSet<AlgorithmSpec> Twins { get; private set; } = [];

    public double Seconds => Stopwatch.GetElapsedTime(began).TotalSeconds;

    public double Spent => course.Budget.IsSteps ? meters.Sum(meter => meter.Steps) : Seconds;

    /// <summary>How many runs of a good algorithm an allowance pays for, as far as is known.</summary>
    public double RunsFor(double allowance) => state.CostOfRun > 0 ? allowance / state.CostOfRun : 1000;

    /// <summary>
    /// Races the challengers, and then on fresh seeds the best of them against the incumbents: a challenger thus
    /// keeps none of the luck that let it through. It gives all but those that threw, the best first.
    /// </summary>
    /// <param name="incumbents">The best first.</param>
    /// <param name="challengers">They lose where nothing tells them from the incumbents.</param>
    /// <param name="allowance">What it should spend.</param>
    /// <param name="isLast">Whether only the first place matters.</param>
    public AlgorithmSpec[] Rank(
        IReadOnlyList<AlgorithmSpec> incumbents, IReadOnlyList<AlgorithmSpec> challengers, double allowance,
        bool isLast)
    {
        Track track = TrackForRaces(allowance);
        int admitted = incumbents.Count > 0 ? Admitted : AdmittedToOpenField;
        AlgorithmSpec[] screened = SpecsOf(Screen(track, incumbents, challengers, admitted, allowance, _ => 1));
        AlgorithmSpec[] finalists = [.. incumbents, .. screened.Take(admitted)];
        Race final = new(track, course.Cost, SettingsOf(finalists), isLast || finalists.Length < 3 ? 1 : 2)
        {
            Capping = OfFinal with { SeeksStalls = SeeksStalls },
        };
        RunFinal(final, track, finalists.Length, allowance);
        AlgorithmSpec[] ranked = SpecsOf(final);
        bool isTold = final.ScoredHeats >= Race.LeastHeats || incumbents.Count == 0;
        return [.. isTold ? ranked : finalists.Intersect(ranked), .. screened.Skip(admitted)];
    }

    /// <summary>The same two races, for the standings of all in the second that did not throw.</summary>
    /// <param name="incumbents">The best first.</param>
    /// <param name="leader">It runs too, so that all are measured on one scale.</param>
    /// <param name="challengers">There may be none.</param>
    /// <param name="allowance">What it should spend.</param>
    /// <param name="handicap">What each one's costs are multiplied by.</param>
    public Dictionary<AlgorithmSpec, Standing> Rate(
        IReadOnlyList<AlgorithmSpec> incumbents, AlgorithmSpec leader, IReadOnlyList<AlgorithmSpec> challengers,
        double allowance, Func<AlgorithmSpec, double> handicap)
    {
        Track track = TrackForRaces(allowance);
        Race screening = Screen(track, incumbents, challengers, Admitted, allowance, handicap);
        Dictionary<AlgorithmSpec, Standing> screened = screening.Standings;
        AlgorithmSpec[] finalists =
        [
            .. incumbents.Prepend(leader).Distinct(),
            .. SpecsOf(screening).Take(Admitted).Where(spec => screened[spec].LogCost < MostLagOfFinalist),
        ];
        Race final = new(track, course.Cost, SettingsOf(finalists.Skip(PacersOfFinal)), keep: 2)
        {
            Capping = OfFinal with { SeeksStalls = true },
            Pacers = [.. finalists.Take(PacersOfFinal)],
            Handicap = handicap,
            SpendsAll = true,
        };
        RunFinal(final, track, finalists.Length, allowance);
        Twins = SharesSeeds ? [.. final.Twins] : [];
        return final.Standings;
    }

    /// <summary>A rough standing for each that does not throw. The first sets the cap.</summary>
    public Dictionary<AlgorithmSpec, Standing> Survey(IReadOnlyList<AlgorithmSpec> specs, double allowance)
    {
        Race race = new(TrackForRaces(allowance), course.Cost, SettingsOf(specs.Skip(1)), specs.Count)
        {
            Capping = new(PatienceInScreening, Pacers: 1),
            Pacers = [specs[0]],
            SpendsAll = true,
        };
        race.Run(allowance, end: 2 * allowance);
        return race.Standings;
    }

    /// <summary>Runs two algorithms without a cap on the held-out instances, or on the only one.</summary>
    public Gain Measure(AlgorithmSpec first, AlgorithmSpec second, double allowance) => Gain.Measure(
        TrackOn(course.HeldOut.Count > 0 ? course.HeldOut : course.Training, allowance), first, second, allowance);

    private static Setting[] SettingsOf(IEnumerable<AlgorithmSpec> specs) =>
        [.. specs.Select(spec => new Setting(spec, []))];

    private static AlgorithmSpec[] SpecsOf(Race race) => [.. race.Ranking.Select(setting => setting.Spec)];

    // A race lets one heat spend a tenth of its meter's budget.
    private Track TrackForRaces(double allowance) => TrackOn(training.Draw(MostOverMedian, Random), 3 * allowance);

    private Race Screen(
        Track track, IReadOnlyList<AlgorithmSpec> incumbents, IReadOnlyList<AlgorithmSpec> challengers, int admitted,
        double allowance, Func<AlgorithmSpec, double> handicap)
    {
        AlgorithmSpec[] pacers = [.. incumbents.Take(Pacers)];
        Race screening = new(track, course.Cost, SettingsOf(challengers), admitted)
        {
            Capping = pacers.Length > 0 ? new(PatienceInScreening, pacers.Length) : OfOpenField,
            Pacers = pacers,
            Handicap = handicap,
        };
        screening.Run(ShareForScreening * allowance, end: 1.2 * allowance);
        state.Threw += challengers.Count - screening.Ranking.Count();
        return screening;
    }

    private void RunFinal(Race final, Track track, int finalists, double allowance)
    {
        (double spent, long runs) = (track.Meter.Spent, track.Meter.Runs);
        final.Run(Math.Max((1 - ShareForScreening) * allowance, allowance - spent), end: spent + allowance);
        state.Threw += finalists - final.Standings.Count;
        state.CostOfRun =
            final.ScoredHeats > 0 ? (track.Meter.Spent - spent) / (track.Meter.Runs - runs) : state.CostOfRun;
        training.Note(track);
    }

    private Track TrackOn(IReadOnlyList<Formula> instances, double budget)
    {
        Formula[] order = [.. instances];
        Random.Shuffle(order);
        var meter = new Meter(course.Budget with { Amount = budget });
        meters = [.. meters, meter];
        return new(order, course.Search with { Seed = (ulong)Random.NextInt64() }, course.Targets, meter, parallel)
        {
            IsByScore = course.IsByScore,
            MixedBy = course.Pace,
            SeedsDiffer = !SharesSeeds,
            Lengths = training.Lengths,
        };
    }
}
