namespace Flipwright.Experiments.Reporting;

/// <summary>What a report adds for MaxSAT.</summary>
internal static class CostSection
{
    private const int MostRowsOnPage = 2000;

    public static Section Of(CostScores scores, ScoreContest contest)
    {
        Table standings = new Table<CostStanding>("scores", "Scores", scores.Standings)
        {
            Placement = Placement.Terminal,
            Note = "A run scores (1 + best known cost) / (1 + its cost), or 0 without a feasible assignment. The best "
                + "known cost is the least of the target and all runs. Means are over the instances on which all "
                + "algorithms have runs.",
        }
            .Text("Algorithm", "algorithm", row => row.Configuration.Label)
            .Whole("Instances", "instances", row => row.Instances)
            .Number("Feasible", "feasibleRate", row => row.FeasibleShare, Numbers.Percent)
            .Number("Mean score", "meanScore", row => row.Score, Numbers.Score)
            .Whole("Best known reached on", "bestKnownReached", row => row.BestKnownReached);
        var costs = new Table<CostSample>("costs", "Costs on each instance", scores.Samples)
        {
            Placement = scores.Samples.Count <= MostRowsOnPage ? Placement.Page : Placement.Files,
            Note = "The mean cost, and the mean step that reached a run's best cost, are over the feasible runs.",
        }
            .Text("Instance", "instance", row => row.Instance.Name)
            .Text("Algorithm", "algorithm", row => row.Configuration.Label)
            .Whole("Runs", "runs", row => row.Runs.Runs)
            .Number("Feasible", "feasibleRate", row => row.FeasibleShare, Numbers.Percent)
            .Cost("Target", "target", row => row.Instance.Entry.Target)
            .Cost("Best known", "bestKnown", row => row.BestKnown)
            .Cost("Best cost", "bestCost", row => row.Best)
            .Number("Mean cost", "meanCost", row => row.Runs.Tally.Mean(row.Decimals))
            .Number("Mean step", "meanCostStep", row => row.Runs.Tally.MeanStep)
            .Number("Mean score", "meanScore", row => row.Score, Numbers.Score);
        List<Exhibit> exhibits =
            [standings, Duels("score-comparisons", "Each pair by score", contest.Sets, Placement.Page)];
        if (contest.Sets[0].Scope.IsSet)
        {
            exhibits.Add(Duels(
                "score-comparisons-by-instance", "Each pair on each instance", contest.ByInstance, Placement.Files));
        }

        return new(
            "Costs",
            "The one with the higher mean score wins if the scores or the ranks of the costs show a difference, at p < "
                + "0.05 after correction for many comparisons, and the ranks do not clearly speak against it. On a "
                + "set, each instance counts once.",
            [.. exhibits, costs]);
    }

    private static Table<ScoreDuel> Duels(
        string name, string title, IEnumerable<ScoreStanding> standings, Placement placement) =>
        new Table<ScoreDuel>(name, title, [.. standings.SelectMany(standing => standing.Duels)])
        {
            Placement = placement,
            Note = "The verdict is for the first, and the difference is its mean score less the second's. \"Ahead\" is "
                + "the chance that its run ends at the lower cost, a tie counting half.",
        }
            .Text("Where", "where", duel => duel.Scope.Name)
            .Text("First", "first", duel => duel.First.Label)
            .Text("Second", "second", duel => duel.Second.Label)
            .Text("Verdict", "verdict", duel => ComparisonSection.Word(duel.Result.Verdict))
            .Scores("Difference", duel => duel.Result)
            .Number("Corrected p", "adjustedP", duel => duel.Result.AdjustedPValue, Numbers.PValue)
            .Number(null, "differenceP", duel => duel.Result.GapPValue)
            .Number(null, "superiorityP", duel => duel.Result.LeadPValue);

    // Stored as text, because a double would round a large cost.
    private static Table<CostSample> Cost(
        this Table<CostSample> table, string heading, string key, Func<CostSample, decimal?> cost) =>
        table.Show(heading, row => Numbers.Cost(cost(row)))
            .Store(key, row => cost(row) is { } known ? Numbers.Cost(known) : null);
}
