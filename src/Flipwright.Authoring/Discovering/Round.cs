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

    private const int Pacers = 3;
    private const int Admitted = 5;
    private const int AdmittedToOpenField = 10;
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
    /// <param name="handicap">What each one's costs are multiplied by.</param>
    public AlgorithmSpec[] Rank(
        IReadOnlyList<AlgorithmSpec> incumbents, IReadOnlyList<AlgorithmSpec> challengers, double allowance,
        bool isLast, Func<AlgorithmSpec, double>? handicap = null)
    {
        Formula[] hopeful =
            [.. course.Training.Where((_, place) => state.Failures.GetValueOrDefault(place) < FailuresOfHopeless)];

        // A race lets one heat spend a tenth of its meter's budget.
        Track track = TrackOn(hopeful.Length > 0 ? hopeful : course.Training, 3 * allowance);
        Race RaceOf(IEnumerable<AlgorithmSpec> field, int places, Capping capping, AlgorithmSpec[] pacers) =>
            new(track, course.Cost, [.. field.Select(spec => new Setting(spec, []))], places)
            {
                Capping = capping,
                Pacers = pacers,
                Handicap = handicap ?? (_ => 1),
            };

        int admitted = incumbents.Count > 0 ? Admitted : AdmittedToOpenField;
        AlgorithmSpec[] pacing = [.. incumbents.Take(Pacers)];
        Capping tight = pacing.Length > 0 ? new(Patience: 4, pacing.Length) : OfOpenField;
        Race screening = RaceOf(challengers, admitted, tight, pacing);
        screening.Run(ShareForScreening * allowance, end: 1.2 * allowance);
        AlgorithmSpec[] screened = [.. screening.Ranking.Select(setting => setting.Spec)];

        AlgorithmSpec[] finalists = [.. incumbents, .. screened.Take(admitted)];
        (double spent, long runs) = (track.Meter.Spent, track.Meter.Runs);
        Race final = RaceOf(finalists, isLast || finalists.Length < 3 ? 1 : 2, OfFinal, []);
        final.Run(Math.Max((1 - ShareForScreening) * allowance, allowance - spent), end: spent + allowance);
        AlgorithmSpec[] ranked = [.. final.Ranking.Select(setting => setting.Spec)];

        state.Threw += challengers.Count - screened.Length + finalists.Length - ranked.Length;
        state.CostOfRun =
            final.ScoredHeats > 0 ? (track.Meter.Spent - spent) / (track.Meter.Runs - runs) : state.CostOfRun;
        NoteHopeless(track);
        bool isTold = final.ScoredHeats >= Race.LeastHeats || incumbents.Count == 0;
        return [.. isTold ? ranked : finalists.Intersect(ranked), .. screened.Skip(admitted)];
    }

    /// <summary>Runs two algorithms without a cap on the held-out instances, or on the only one.</summary>
    public Gain Measure(AlgorithmSpec first, AlgorithmSpec second, double allowance) => Gain.Measure(
        TrackOn(course.HeldOut.Count > 0 ? course.HeldOut : course.Training, allowance), first, second, allowance);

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
