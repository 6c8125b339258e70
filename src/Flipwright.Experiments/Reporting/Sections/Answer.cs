using Flipwright.Experiments.Statistics;

namespace Flipwright.Experiments.Reporting;

/// <summary>The sentences that a report opens with.</summary>
internal static class Answer
{
    private const int MostNamed = 4;

    public static IEnumerable<string> Findings(Study study)
    {
        yield return Describe(study, study.Overall, study.Measure);
        if (!study.Overall.Duels.Any())
        {
            yield break;
        }

        // A step of one algorithm can cost many of another, so the answer in time may differ.
        if (study.Time is { } time && time != study.Measure)
        {
            var contest = new Contest(study.Results, study.Results.Configurations, time, study.Rule);
            yield return Describe(study, contest.Judge([study.Overall.Scope], MultipleTests.Holm)[0], time);
        }

        Standing[] sets = [.. study.Standings.Skip(1).Where(standing => standing.Scope.IsSet)];
        if (sets.Length > 0)
        {
            yield return Tally("set", sets);
        }

        if (study.Overall.Scope.IsSet)
        {
            yield return Tally("instance", study.ByInstance);
        }
    }

    public static IEnumerable<string> Warnings(Study study)
    {
        foreach ((Func<RunDistribution, bool> applies, string verb, string consequence) in new (Func<RunDistribution, bool>, string, string)[]
        {
            (runs => runs.Stagnates, "stagnates on", "Its expected cost there depends on the limit; restarts would help."),
            (runs => runs.Solved == 0, "never solved", "Its cost there is only a lower bound."),
        })
        {
            var affected = study.Samples.Where(sample => applies(sample.Runs)).GroupBy(sample => sample.Configuration).OrderBy(group => group.Key.Index).ToList();
            foreach (var group in affected.Take(Contest.MostForAllPairs))
            {
                yield return $"{group.Key} {verb} {Numbers.Counted(group.Count(), "instance")}: {Listed([.. group.Select(sample => sample.Instance.Name)])}. {consequence}";
            }

            if (affected.Count > Contest.MostForAllPairs)
            {
                yield return $"Each of {Numbers.Counted(affected.Count - Contest.MostForAllPairs, "more configuration")} {verb} an instance: see tables/summary.csv.";
            }
        }

        if (study.Samples.Count < study.Results.Instances.Count * study.Results.Configurations.Count)
        {
            yield return "Not every configuration ran on every instance. Two are compared only on the instances that they share.";
        }

        if (study.Rule == VerdictRule.Thornton)
        {
            yield return "Verdicts on single instances follow Thornton's rule: p is one-sided and not corrected, so of "
                + "many verdicts some are false.";
        }

        if (study.Drawn.Count < study.Results.Configurations.Count)
        {
            yield return $"Plots of distributions show the best {study.Drawn.Count} configurations, and only the best is compared with the others.";
        }
    }

    public static string Tally(string kind, IEnumerable<(Scope Scope, Configuration? Winner)> standings)
    {
        string Places(IEnumerable<Scope> group) => group.Count() <= MostNamed
            ? Listed([.. group.Select(scope => scope.Name)])
            : Numbers.Counted(group.Count(), kind);

        IEnumerable<string> parts = standings.GroupBy(standing => standing.Winner, standing => standing.Scope)
            .OrderBy(group => group.Key is null).ThenByDescending(group => group.Count())
            .Select(group => $"{(group.Key is null ? "no clear winner" : $"{group.Key} wins")} on {Places(group)}");
        return $"By {kind}: {string.Join("; ", parts)}.";
    }

    private static string Tally(string kind, IReadOnlyList<Standing> standings) =>
        Tally(kind, standings.Select(standing => (standing.Scope, standing.Winner)));

    private static string Describe(Study study, Standing standing, Measure measure)
    {
        string place = standing.Scope.Name
            + (measure == study.Measure ? "" : measure == Measure.CpuSeconds ? " in CPU time" : " in time");
        RunDistribution[] best = study.Results.Distributions(standing.Leader, standing.Scope.Instances, measure);
        if (standing.Ranking.All(each => study.Distributions(each, standing.Scope).All(runs => runs.Solved == 0)))
        {
            return $"No run solved {(standing.Scope.IsSet ? "any instance of " : "")}{place}.";
        }

        if (standing.IsOpen)
        {
            return $"No verdict on {place}: runs are unfinished, and the longest may lack rows.";
        }

        if (standing.Closest is not { } nearest)
        {
            RunDistribution costs = best.Length == 1 ? best[0] : Hardness.Distribution(best);
            return $"{standing.Leader} solved {Numbers.Percent(best.Average(runs => runs.SuccessRate))} of its runs on {place}; "
                + $"the median {(best.Length == 1 ? "run" : "instance")} takes {Numbers.Show(costs.Median)} {measure.Unit()}.";
        }

        if (standing.Winner is not null)
        {
            string rival = standing.Ranking.Count > 2 ? $"the runner-up, {nearest.Second}," : nearest.Second.Label;
            return $"{standing.Leader} wins on {place}: {rival} needs {Effect(nearest, measure)}.";
        }

        string[] beaten = [.. standing.LeadersDuels.Where(duel => duel.Result.Verdict == Verdict.FirstWins).Select(duel => duel.Second.Label)];
        string why = nearest.Result switch
        {
            { Verdict: Verdict.SecondWins } => $"under the same limit {nearest.Second} wins",
            _ when standing.Scope.IsSet && WinsOnEach(study, nearest, measure) =>
                $"though it wins on each of these {standing.Scope.Instances.Count} instances, they are too few to "
                    + "speak for others",
            { Verdict: Verdict.NoDifference } when study.Rule == VerdictRule.Thornton && !standing.Scope.IsSet =>
                "the rank-sum test finds no difference",
            { Verdict: Verdict.NoDifference } => "that may be chance",
            _ when standing.Scope.IsSet => "the instances disagree",
            { Crossings: [.., var last] } => $"their distributions cross, last at solution probability {Numbers.Show(last.Probability)}",
            { Superiority: < 0.5 } => $"a run of {nearest.Second} is more often the cheaper of two",
            _ => "its distribution does not dominate",
        };
        return $"No clear winner on {place}: {standing.Leader} is cheapest and {nearest.Second} needs {Effect(nearest, measure)}, but {why}."
            + (beaten.Length > 0 ? $" {standing.Leader} does beat {Listed(beaten)}." : "");
    }

    private static bool WinsOnEach(Study study, Duel duel, Measure measure) => measure == study.Measure
        && study.ByInstance.All(single => single.Between(duel.First, duel.Second)?.Verdict == Verdict.FirstWins);

    private static string Effect(Duel duel, Measure measure)
    {
        Comparison result = duel.Result.Reversed();
        string interval = result.RatioInterval == Interval.Unbounded ? "" : $"95% interval {Numbers.Show(result.RatioInterval)}; ";
        string p = Numbers.PValue(result.AdjustedPValue);
        return $"{Numbers.ShowRatio(result)} times the {measure.Unit()} ({interval}corrected p "
            + $"{(p[0] == '<' ? "< " + p[1..] : "= " + p)})";
    }

    public static string Listed(string[] names) =>
        string.Join(", ", names.Take(MostNamed)) + (names.Length > MostNamed ? $" and {Numbers.Whole(names.Length - MostNamed)} more" : "");
}
