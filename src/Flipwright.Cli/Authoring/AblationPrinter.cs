using Flipwright.Authoring;
using Flipwright.Experiments;
using Flipwright.Experiments.Clusters;
using Flipwright.Experiments.Reporting;

namespace Flipwright.Cli;

internal static class AblationPrinter
{
    public static void PrintPlan(Ablation ablation, AblationOptions options)
    {
        AlgorithmPair pair = ablation.Pair;
        int width = Math.Max(pair.Base.Label.Length, pair.Other.Label.Length) + 1;
        Say($"{pair.Base.Spec} and {pair.Other.Spec} differ in {Numbers.Counted(pair.Differences.Count, "way")}");
        foreach (Difference difference in pair.Differences)
        {
            Say($"  {difference.Name}");
            foreach (AlgorithmParts algorithm in new[] { pair.Base, pair.Other })
            {
                Say($"    {(algorithm.Label + ":").PadRight(width)} {pair.Describe(algorithm, difference)}");
                foreach (string code in pair.DifferingCode(algorithm, difference))
                {
                    Say($"    {new string(' ', width)}   {code}");
                }
            }
        }

        AblationVariant[] refused = [.. ablation.Variants.Where(variant => variant.Objection is not null)];
        if (refused.Length > 0)
        {
            SayApart("Left out, because the rules make no sense together");
            Array.ForEach(refused, variant => Say($"  {variant.Name}: {variant.Objection}"));
        }

        if (options.Runs is null)
        {
            SayApart($"Adding runs until each interval is within 5%, or {Budget(options)} are spent");
        }
    }

    public static void PrintResult(AblationResult result, AblationOptions options, string folder)
    {
        if (result.Ending == AblationEnding.Cancelled)
        {
            Messages.Warn("interrupted: every finished run is stored, and the same command goes on from here");
        }

        if (result.Estimates is { } estimates)
        {
            TerminalTables.Print(AblationTables.OfVariants(estimates));
            TerminalTables.Print(AblationTables.OfEffects(estimates));
        }

        if (result.Estimates is not null || result.Ending == AblationEnding.ShardsMissing)
        {
            SayApart(DescribeEnding(result, options, folder));
            Say($"Seed {result.Experiment.Seed}. The rows, the variants and the forest plot effects.svg are in "
                + $"{folder}; for more plots: {Shell.Join(["flipwright", "report", folder])}");
        }
    }

    private static string DescribeEnding(AblationResult result, AblationOptions options, string folder)
    {
        string runs = $"{Numbers.Whole(result.Runs)} runs of each variant on each instance";
        int wide = result.Estimates?.Contrasts
            .Count(each => each.InstanceCount > 0 && !StoppingRule.IsPrecise(each)) ?? 0;
        string which = result.Estimates?.Scores is null ? "" : " of \"Ahead\"";
        string wider = $"{Numbers.Counted(wide, "interval")}{which} {(wide == 1 ? "is" : "are")} wider than 5%";
        return result.Ending switch
        {
            AblationEnding.Precise => $"Stopped at {runs}: each interval{which} is within 5%.",
            AblationEnding.BudgetSpent => $"Stopped at {runs}: the budget of {Budget(options)} is spent, "
                + $"and {wider}. To go on, raise --step-budget.",
            AblationEnding.MoreRunsWouldNotHelp when result.Estimates!.Results.Instances.Count > 1 =>
                $"Stopped at {runs}: {wider} because the instances differ. More instances would help, more runs not.",
            AblationEnding.MoreRunsWouldNotHelp =>
                $"Stopped at {runs}: {wider} because a variant solved no run. Raise --max-steps.",
            AblationEnding.ShardsMissing =>
                $"Not final: {runs} are planned. Run the same command with --shard {MissingShards(folder)}.",
            AblationEnding.Cancelled => $"Not final: {runs} are planned.",
            _ => $"Made {runs}.",
        };
    }

    private static string MissingShards(string folder) =>
        string.Join(", ", StoredExperiment.Open(folder).FindMissingShards().Select(missing => missing.Shard));

    private static string Budget(AblationOptions options) => $"{Numbers.Whole(options.StepBudget)} steps";

    private static void Say(string line) => Console.Out.WriteLine(Messages.OneLine(line));

    private static void SayApart(string line) => Console.Out.WriteLine($"\n{Messages.OneLine(line)}");
}
