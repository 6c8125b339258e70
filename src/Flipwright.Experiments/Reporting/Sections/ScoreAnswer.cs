using Flipwright.Experiments.Statistics;

namespace Flipwright.Experiments.Reporting;

/// <summary>The sentences that a report on MaxSAT opens with.</summary>
internal static class ScoreAnswer
{
    public static IEnumerable<string> Findings(CostScores scores, ScoreContest contest)
    {
        ScoreStanding overall = contest.Sets[0];
        yield return Describe(scores, overall);
        if (overall.Duels.Count > 0 && contest.Sets.Count > 1)
        {
            yield return Answer.Tally("set", contest.Sets.Skip(1).Select(each => (each.Scope, each.Winner)));
        }

        if (overall.Duels.Count > 0 && overall.Scope.IsSet)
        {
            yield return Answer.Tally("instance", contest.ByInstance.Select(each => (each.Scope, each.Winner)));
        }
    }

    public static IEnumerable<string> Warnings(CostScores scores)
    {
        static (string?, string?, string?) Limits(IReadOnlyDictionary<string, string> settings) => (
            settings.GetValueOrDefault("max-steps"),
            settings.GetValueOrDefault("max-flips"),
            settings.GetValueOrDefault("timeout"));

        if (scores.Results.Experiments.DistinctBy(experiment => Limits(experiment.Manifest.Settings)).Count() > 1)
        {
            yield return "The experiments have different limits, and the scores favour the one with the longer runs.";
        }

        if (Whose(scores, runs => runs.HasCutShort) is [_, ..] stopped)
        {
            yield return $"A run that was cut short scores too little, so no verdict rests on the scores of {stopped}.";
        }

        if (Whose(scores, runs => runs.LacksHistories) is [_, ..] unknown)
        {
            yield return $"Some rows have no improvements, so the plots of progress leave out {unknown}.";
        }
    }

    private static string Whose(CostScores scores, Func<RunList, bool> applies) => Answer.Listed(
    [
        .. scores.Samples.Where(each => applies(each.Runs)).Select(each => $"{each.Configuration} on {each.Instance}"),
    ]);

    private static string Describe(CostScores scores, ScoreStanding standing)
    {
        (string place, Configuration leader) = (standing.Scope.Name, standing.Ranking[0]);
        if (scores.Samples.All(sample => sample.Best is null))
        {
            return "No run found a feasible assignment, so every score is 0.";
        }

        if (standing.IsOpen)
        {
            return $"No verdict on the scores on {place}: runs are unfinished.";
        }

        if (standing.Closest is not { } nearest)
        {
            double mean = scores.Samples.Where(each => each.Configuration == leader).Average(each => each.Score);
            return $"{leader} has a mean score of {Numbers.Score(mean)} on {place}.";
        }

        ScoreComparison result = nearest.Result;
        string p = Numbers.PValue(result.AdjustedPValue);
        string effect = $"its mean score is {Numbers.ScoreGap(result.Difference)} against {nearest.Second} (95% "
            + $"interval {Numbers.ScoreGap(result.DifferenceInterval)}), and it is ahead in "
            + $"{Numbers.Percent(result.Superiority)} of pairs of runs (corrected p "
            + $"{(p[0] == '<' ? "< " + p[1..] : "= " + p)})";
        if (standing.Winner is not null)
        {
            return $"{leader} wins by score on {place}: {effect}.";
        }

        string why = result switch
        {
            { Verdict: Verdict.SecondWins } => $"On the finished runs that they share, {nearest.Second} wins",
            { Verdict: Verdict.Mixed, AdjustedPValue: < Comparison.Significance } => "The means and the ranks disagree",
            { Verdict: Verdict.Mixed } => "The instances disagree",
            { HasTooFewInstances: true } => $"It is ahead on {result.AheadOn} and behind on {result.BehindOn} of these "
                + "instances, but they are too few to speak for others",
            _ => "That may be chance",
        };
        string[] beaten =
        [
            .. standing.LeadersDuels.Where(duel => duel.Result.Verdict == Verdict.FirstWins)
                .Select(duel => duel.Second.Label),
        ];
        return $"No clear winner by score on {place}. {leader} leads: {effect}. {why}."
            + (beaten.Length > 0 ? $" {leader} does beat {Answer.Listed(beaten)}." : "");
    }
}
