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
    private const int TriedOfOneFamily = 3;
    private const int OpeningRounds = 6;

    public AlgorithmSpec[] Ranked => [.. state.Ranking.Select(text => Shipped.Catalog.Parse(text))];

    private AlgorithmSpec[] Promising =>
        Proposals.Varied(Ranked, Proposals.FamilyOf, AlgorithmsTried, TriedOfOneFamily);

    public AlgorithmSpec Best => Parse(state.Rivals[0]);

    public static FlipwrightException TooFewSolved(Course course) => new(course.IsByScore
        ? "too few runs reached their limit with a feasible assignment to compare algorithms: give a larger --budget, "
            + "another limit or easier instances"
        : "too few runs were solved to compare algorithms: give a larger --budget, looser limits or easier instances");

    /// <summary>The first round is at the defaults, and the others tune the best. Both sides begin from that.</summary>
    public bool Open(Round round, double left)
    {
        int roundsLeft = OpeningRounds - state.RoundOfStage;
        double allowance = left / roundsLeft;
        if (state.RoundOfStage == 0)
        {
            AlgorithmSpec[] all =
            [
                .. Shipped.Catalog.All.Where(info => !course.OnCosts || info.CostObstacle is null)
                    .Select(info => new AlgorithmSpec(info)),
            ];
            workshop.Warm(all);
            state.Ranking = [.. round.Rank([], all, left / 2, isLast: false).Select(spec => $"{spec}")];
            return state.CostOfRun > 0 ? false : throw TooFewSolved(course);
        }

        AlgorithmSpec[] tried = Promising;
        workshop.Warm(tried);
        int count = Proposals.CountFor(round.RunsFor(allowance));
        AlgorithmSpec[] best = [.. tried.Take(state.RoundOfStage <= WideRounds ? EliteCount : EliteCount / 2)];
        IEnumerable<AlgorithmSpec> others = state.RoundOfStage == 1
            ? tried.SelectMany(spec => Proposals.Across(spec, Math.Max(1, 2 * count / tried.Length), round.Random))
            : Proposals.Around(best, place => best[place].Info.Name, count, 0, round.Random).Select(each => each.Spec);
        AlgorithmSpec[] ranking = round.Rank(best, [.. others], allowance, isLast: false);

        // Drawn values that did not reach the final are more likely worse than an algorithm's old ones.
        IEnumerable<AlgorithmSpec> finalists = ranking.Take(best.Length + Round.Admitted);
        state.Ranking = [.. finalists.Concat(Ranked).DistinctBy(spec => spec.Info.Name).Select(spec => $"{spec}")];
        return roundsLeft == 1 || left - round.Spent < allowance / 2;
    }

    public bool Tune(Round round, double left)
    {
        AlgorithmSpec[] tried = named is null ? Promising : [named];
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
        round.SeeksStalls = state.RoundOfStage >= WideRounds;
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
