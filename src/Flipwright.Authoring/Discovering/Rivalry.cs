using Flipwright.Algorithms;

namespace Flipwright.Authoring;

/// <summary>The rounds that find the best shipped algorithm and tune it, by the same races as the designs'.</summary>
/// <param name="course">The instances.</param>
/// <param name="workshop">It builds their loops.</param>
/// <param name="state">Its ranking and rivals are kept here.</param>
/// <param name="named">The one to tune, if the user has chosen it.</param>
internal sealed class Rivalry(Course course, Workshop workshop, DiscoveryState state, AlgorithmSpec? named)
{
    private const int Rounds = 9;
    private const int EliteCount = 6;

    // An algorithm that is poor at its defaults may be the best once tuned, so the first rounds look widely.
    private const int WideRounds = 2;
    private const int AlgorithmsTried = 12;

    public AlgorithmSpec[] Ranked => [.. state.Ranking.Select(name => new AlgorithmSpec(Shipped.Catalog.Find(name)))];

    public AlgorithmSpec Best => Parse(state.Rivals[0]);

    public static FlipwrightException TooFewSolved(Course course) => new(course.IsByScore
        ? "too few runs reached their limit with a feasible assignment to compare algorithms: give a larger --budget, "
            + "another limit or easier instances"
        : "too few runs were solved to compare algorithms: give a larger --budget, looser limits or easier instances");

    public bool Open(Round round, double share)
    {
        AlgorithmSpec[] all =
        [
            .. Shipped.Catalog.All.Where(info => !course.OnCosts || info.CostObstacle is null)
                .Select(info => new AlgorithmSpec(info)),
        ];
        workshop.Warm(all);
        state.Ranking = [.. round.Rank([], all, share, isLast: false).Select(spec => spec.Info.Name)];
        return state.CostOfRun > 0 ? true : throw TooFewSolved(course);
    }

    public bool Tune(Round round, double left)
    {
        AlgorithmSpec[] tried = named is null ? [.. Ranked.Take(AlgorithmsTried)] : [named];
        AlgorithmSpec[] elites = state.Rivals.Count > 0 ? [.. state.Rivals.Select(Parse)] : [.. tried.Take(EliteCount)];
        workshop.Warm(tried);
        int roundsLeft = Rounds - state.RoundOfStage;
        double allowance = left / roundsLeft;
        int count = roundsLeft == 1 ? 0 : Proposals.CountFor(round.RunsFor(allowance));
        double progress = (double)(state.RoundOfStage - WideRounds) / (Rounds - WideRounds - 2);
        IEnumerable<AlgorithmSpec> challengers = state.RoundOfStage < WideRounds
            ? tried.SelectMany(spec => Proposals.Across(spec, Math.Max(1, count / tried.Length), round.Random))
            : Proposals.Around(elites, place => elites[place].Info.Name, count, progress, round.Random)
                .Select(each => each.Spec);
        AlgorithmSpec[] ranking = round.Rank(elites, [.. challengers], allowance, isLast: roundsLeft == 1);

        // At first no algorithm may crowd the others out.
        int ofOneKind = named is null ? Math.Max(2, state.RoundOfStage) : EliteCount;
        state.Rivals = ranking.Length > 0
            ? [.. Proposals.Varied(ranking, spec => spec.Info.Name, EliteCount, ofOneKind).Select(spec => $"{spec}")]
            : throw new FlipwrightException(
                $"{elites[0].Info.Name} cannot be the rival, for it fails on these instances: try it with solve");
        return roundsLeft == 1;
    }

    private AlgorithmSpec Parse(string text) =>
        AlgorithmSpec.Parse(text, name => named?.Info ?? Shipped.Catalog.Find(name));
}
