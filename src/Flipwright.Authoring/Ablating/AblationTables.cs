using Flipwright.Experiments.Reporting;
using Flipwright.Experiments.Statistics;

namespace Flipwright.Authoring;

internal static class AblationTables
{
    public static Table OfVariants(EffectEstimates estimates)
    {
        ResultSet results = estimates.Results;
        VariantRow[] rows =
        [
            .. from variant in estimates.Ablation.Variants
               let ran = estimates.ConfigurationOf(variant)
               where ran is not null
               select new VariantRow(variant, ran, results.Distributions(ran, results.Instances, estimates.Measure)),
        ];
        string title = results.Instances.Count == 1 ? "Variants"
            : $"Variants ({(estimates.Scores is null ? "geometric " : "")}means over the instances)";
        var table = new Table<VariantRow>("variants", title, rows).Text("Variant", "variant", row => row.Variant.Name);
        if (estimates.Scores is { } scores)
        {
            CostStanding? Standing(VariantRow row) =>
                scores.Standings.FirstOrDefault(each => each.Configuration == row.Ran);
            table.Number("Feasible", "feasibleRate", row => Standing(row)?.FeasibleShare, Numbers.Percent)
                .Number("Score", "meanScore", row => Standing(row)?.Score, Numbers.Score);
        }
        else
        {
            table.Number("Solved", "solved", row => row.SolvedShare, Numbers.Percent)
                .Estimate($"Expected {estimates.Measure.Unit()}", "expectedCost", row => row.ExpectedCost);
        }

        // An observer's column is a plain mean, also over the instances.
        foreach (string column in results.ObservedColumns)
        {
            string heading = Observations.IsIdentifier(column) ? $"distinct_{column[..^"_id".Length]}s" : column;
            table.Number(
                heading, heading, row => results.Instances.Average(each => results.Observed(row.Ran, each, column)));
        }

        return table.Text("Parameters", "parameters", row => row.Variant.Spec!.Parameters);
    }

    public static Table OfEffects(EffectEstimates estimates)
    {
        (string first, string last) = (estimates.Ablation.Pair.Base.Label, estimates.Ablation.Pair.Other.Label);
        string title = estimates.Scores is null
            ? $"Effects: expected {estimates.Measure.Unit()} with the rule of {last}, "
                + $"over those with the rule of {first}"
            : $"Effects: the mean score with the rule of {last}, less that with the rule of {first}";
        Table<AblationEffect> table = new Table<AblationEffect>("effects", title, estimates.Effects)
            .Text("Difference", "difference", effect => effect.Difference)
            .Text("Other rules from", "context", effect => effect.Context);
        if (estimates.Scores is null)
        {
            table.Ratio("Ratio", "ratio", effect => effect.Comparison);
        }
        else
        {
            table.Scores("Score", effect => effect.Scores);
        }

        if (estimates.Scores is not null && estimates.Results.Instances.Count > 1)
        {
            table.Whole("Ahead on", "instancesAhead", effect => effect.Scores?.AheadOn)
                .Whole("Behind on", "instancesBehind", effect => effect.Scores?.BehindOn);
        }

        return table
            .Number("p", "adjustedP", PValueOf, Numbers.PValue)
            .Text("Verdict", "verdict", effect => (effect.Comparison?.Verdict ?? effect.Scores?.Verdict) switch
            {
                Verdict.FirstWins => $"better as in {last}",
                Verdict.SecondWins => $"better as in {first}",
                Verdict.Mixed => "mixed",
                Verdict.NoDifference => "no difference found",
                _ => "not measured",
            });
    }

    private static double? PValueOf(AblationEffect effect) =>
        effect.Comparison?.AdjustedPValue ?? effect.Scores?.AdjustedPValue;

    private sealed record VariantRow(AblationVariant Variant, Configuration Ran, RunDistribution[] Runs)
    {
        public double SolvedShare => Runs.Sum(runs => (double)runs.Solved) / Runs.Sum(runs => (double)runs.Runs);

        public Estimate ExpectedCost => new(
            Math.Exp(Runs.Average(runs => Math.Log(runs.ExpectedCost.Value))), Runs.Any(runs => runs.Solved == 0));
    }
}
