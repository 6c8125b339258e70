using Flipwright.Experiments.Statistics;

namespace Flipwright.Experiments.Reporting;

/// <summary>Two configurations' scores compared in one scope, the better ranked first.</summary>
internal sealed record ScoreDuel(Scope Scope, Configuration First, Configuration Second, ScoreComparison Result);

/// <summary>The configurations that ran in a scope, the highest score first, and their comparisons.</summary>
/// <remarks>It is open if some pair has no verdict because all the runs that they share are unfinished.</remarks>
internal sealed record ScoreStanding(
    Scope Scope, IReadOnlyList<Configuration> Ranking, IReadOnlyList<ScoreDuel> Duels, bool IsOpen)
{
    public IEnumerable<ScoreDuel> LeadersDuels => Duels.Where(duel => duel.First == Ranking[0]);

    /// <summary>The leader, if it beats every configuration that it shares an instance with.</summary>
    public Configuration? Winner =>
        !IsOpen && LeadersDuels.Any() && LeadersDuels.All(duel => duel.Result.Verdict == Verdict.FirstWins)
            ? Ranking[0]
            : null;

    /// <summary>The leader against the best that it does not beat, or else against the runner-up.</summary>
    public ScoreDuel? Closest => LeadersDuels.FirstOrDefault(duel => duel.Result.Verdict != Verdict.FirstWins)
        ?? LeadersDuels.FirstOrDefault();
}

/// <summary>Ranks and compares configurations by score, with the families of tests that run lengths have.</summary>
internal sealed class ScoreContest
{
    private readonly CostScores scores;
    private readonly IReadOnlyList<Configuration> configurations;

    public ScoreContest(CostScores scores)
    {
        (this.scores, configurations) = (scores, scores.Results.Configurations);
        Scope[] singles = [.. scores.Results.Instances.Select(instance => new Scope(instance))];
        Sets = Judge(scores.Results.Sets(), MultipleTests.Holm);
        ByInstance = singles.Length == 1 ? Sets : Judge(singles, Study.CorrectionOfSingles(singles.Length));
    }

    /// <summary>The first is on all instances.</summary>
    public IReadOnlyList<ScoreStanding> Sets { get; }

    public IReadOnlyList<ScoreStanding> ByInstance { get; }

    private bool HasAllPairs => configurations.Count <= Contest.MostForAllPairs;

    private ScoreStanding[] Judge(IReadOnlyList<Scope> scopes, Func<double[], double[]> correction)
    {
        ScoreStanding[] standings = [.. scopes.Select(Judge)];

        // The leader is picked by the same data, so the pairs that were not tested count too.
        double untested = HasAllPairs ? 1 : configurations.Count / 2.0;
        var corrected = new Queue<ScoreComparison>(ScoreComparison.Adjust(
            [.. standings.SelectMany(standing => standing.Duels).Select(duel => duel.Result)],
            pValues => correction([.. pValues.Select(p => Math.Min(1, p * untested))])));
        return
        [
            .. standings.Select(standing => standing with
            {
                Duels = [.. standing.Duels.Select(duel => duel with { Result = corrected.Dequeue() })],
            }),
        ];
    }

    private ScoreStanding Judge(Scope scope)
    {
        Configuration[] ranking = Rank(scope);
        List<ScoreDuel> duels = [];
        bool isOpen = false;
        foreach ((int place, Configuration first) in ranking.Take(HasAllPairs ? ranking.Length : 1).Index())
        {
            foreach (Configuration second in ranking.Skip(place + 1))
            {
                ScoreComparison[] shared =
                    [.. scope.Instances.Select(each => scores.Compare(first, second, each)).OfType<ScoreComparison>()];
                if (shared.Length > 0)
                {
                    duels.Add(new(scope, first, second, ScoreComparison.Combine(shared)));
                }
                else
                {
                    isOpen |= scope.Instances.Any(
                        each => scores.Find(first, each) is not null && scores.Find(second, each) is not null);
                }
            }
        }

        return new(scope, ranking, duels, isOpen);
    }

    /// <summary>By the mean score relative to the others on each instance, which bears gaps in the data.</summary>
    private Configuration[] Rank(Scope scope) =>
    [
        .. from instance in scope.Instances
           let present = configurations.Select(each => scores.Find(each, instance)).OfType<CostSample>().ToArray()
           let typical = present.Average(sample => sample.Score)
           from sample in present
           group sample.Score - typical by sample.Configuration into own
           orderby own.Average() descending, own.Key.Index
           select own.Key,
    ];
}
