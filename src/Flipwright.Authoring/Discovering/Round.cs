using System.Diagnostics;
using Flipwright.Experiments.Tuning;

namespace Flipwright.Authoring;

/// <summary>
/// The runs between two savings of a discovery's state. All its draws follow from that state, so a round that was
/// interrupted is simply made again.
/// </summary>
internal sealed class Round
{
    public const int FailuresOfHopeless = 3;
    public const int Admitted = 5;

    private const int Pacers = 3;
    private const int PacersOfFinal = 2;
    private const int AdmittedToOpenField = 10;
    private const double PatienceInScreening = 4;
    private const double ShareForScreening = 0.55;

    // Many challengers are hopeless, and are stopped soon. Finalists get long, so that one that stagnates shows it.
    private static readonly Capping OfOpenField = new(Patience: 3, MostPlace: 6);
    private static readonly Capping OfFinal = new(Patience: 10);

    private readonly long began = Stopwatch.GetTimestamp();
    private readonly Course course;
    private readonly DiscoveryState state;
    private readonly ParallelOptions parallel;
    private Meter[] meters = [];

    public Round(Course course, DiscoveryState state, ParallelOptions parallel)
    {
        (this.course, this.state, this.parallel) = (course, state, parallel);
        Random = new((int)(Seeds.Mix(Seeds.Mix(state.Seed) + (ulong)state.Round) >> 33));
    }

    public Random Random { get; }

    /// <summary>Whether the runs of a heat have one seed, so that a rule that never acts changes none.</summary>
    public bool SharesSeeds { get; set; }

    /// <summary>Those that then made the leader's very runs, in the last rating.</summary>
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
        AlgorithmSpec[] screened = Screen(track, incumbents, challengers, admitted, allowance, _ => 1);
        AlgorithmSpec[] finalists = [.. incumbents, .. screened.Take(admitted)];
        Race final = new(track, course.Cost, SettingsOf(finalists), isLast || finalists.Length < 3 ? 1 : 2)
        {
            Capping = OfFinal,
        };
        RunFinal(final, track, finalists.Length, allowance);
        AlgorithmSpec[] ranked = [.. final.Ranking.Select(setting => setting.Spec)];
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
        AlgorithmSpec[] screened = Screen(track, incumbents, challengers, Admitted, allowance, handicap);
        AlgorithmSpec[] finalists = [.. incumbents.Prepend(leader).Distinct(), .. screened.Take(Admitted)];
        Race final = new(track, course.Cost, SettingsOf(finalists.Skip(PacersOfFinal)), keep: 2)
        {
            Capping = OfFinal,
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

    private Track TrackForRaces(double allowance)
    {
        Formula[] hopeful =
            [.. course.Training.Where((_, place) => state.Failures.GetValueOrDefault(place) < FailuresOfHopeless)];

        // A race lets one heat spend a tenth of its meter's budget.
        return TrackOn(hopeful.Length > 0 ? hopeful : course.Training, 3 * allowance);
    }

    private AlgorithmSpec[] Screen(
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
        AlgorithmSpec[] screened = [.. screening.Ranking.Select(setting => setting.Spec)];
        state.Threw += challengers.Count - screened.Length;
        return screened;
    }

    private void RunFinal(Race final, Track track, int finalists, double allowance)
    {
        (double spent, long runs) = (track.Meter.Spent, track.Meter.Runs);
        final.Run(Math.Max((1 - ShareForScreening) * allowance, allowance - spent), end: spent + allowance);
        state.Threw += finalists - final.Standings.Count;
        state.CostOfRun =
            final.ScoredHeats > 0 ? (track.Meter.Spent - spent) / (track.Meter.Runs - runs) : state.CostOfRun;
        NoteHopeless(track);
    }

    private void NoteHopeless(Track track)
    {
        (HashSet<Formula> hopeless, HashSet<Formula> solved) = ([.. track.Hopeless], [.. track.Solved]);
        foreach ((int place, Formula formula) in course.Training.Index())
        {
            if (solved.Contains(formula))
            {
                state.Failures.Remove(place);
            }
            else if (hopeless.Contains(formula))
            {
                state.Failures[place] = state.Failures.GetValueOrDefault(place) + 1;
            }
        }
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
        };
    }
}
