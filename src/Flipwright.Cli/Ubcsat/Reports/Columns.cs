using Flipwright.Measuring;

namespace Flipwright.Cli.Ubcsat;

/// <summary>The columns, with UBCSAT's names, widths and labels.</summary>
internal static class Columns
{
    /// <summary>What ends the name of a column of costs.</summary>
    public const string OfCosts = "_w";

    public static readonly Column BestStep =
        new("beststep", 20, 0, "BestStep", "Step that first reached them", run => run.BestStep);
    public static readonly Column Steps =
        new("steps", 20, 0, "Steps", "Steps, of which the start is the first", run => run.Steps);
    public static readonly Column TimeBySteps =
        new("timesteps", 10, 6, "CPUTime", "Seconds, by the share of all steps", null);
    public static readonly Column Probability = new("prob", 7, 5, null, "Share of the runs solved by this step", null);
    public static readonly Column Found =
        new("found", 1, 0, null, "1 if the run reached the target", run => run.Found ? 1 : 0);

    private const string Lacking =
        "tbestlmmean tbestlmcv tbestlmmean_w tbestlmcv_w rand randstep candidates flipcountcv unsatcountcv mobx "
        + "normmobx mobxcv";

    private static readonly Column[] Plain =
    [
        new("run", 5, 0, null, "Number of the run", run => run.Run),
        Found,
        new("best", 5, 0, "BestSolution", "Fewest false clauses", run => run.Best),
        BestStep,
        Steps,
        new("seed", 10, 0, null, "Seed that repeats the run", run => run.Seed),
        new("time", 10, 6, "MeasuredCPUTime", "CPU seconds", run => run.Seconds),
        TimeBySteps,
        Probability,
        new("last", 5, 0, "LastSolution", "False clauses at the end", run => run.Last),
        new("nullflips", 20, 0, "NullFlips", "Steps that flipped nothing", run => run.NullFlips),
        new("percentnull", 7, 4, "PercentNull", "Null flips in 100 steps", run => 100.0 * run.NullFlips / run.Steps),
        new("restarts", 8, 0, "NumRestarts", "Starts after the first", run => run.Restarts),
    ];

    public static IEnumerable<Column> All => Plain.Concat(Weighted()).Concat(Measured());

    /// <summary>The columns of a list for <c>out</c> or <c>rtd</c>.</summary>
    public static Column[] Parse(string list)
    {
        List<Column> columns = [];
        foreach (string name in list.Split(',', StringSplitOptions.RemoveEmptyEntries))
        {
            columns.AddRange(name switch
            {
                "default" => Parse("run,found,best,beststep,steps"),
                "default_w" => Parse("run,found,best_w,beststep_w,steps"),
                "rtd" => Parse("prob,steps,timesteps"),
                _ => [Find(name) ?? throw Refuse(name, "column", All.Select(column => column.Name))],
            });
        }

        return [.. columns];
    }

    public static Column? Find(string name)
    {
        return Array.Find(Plain, IsIt) ?? Array.Find(Weighted(), IsIt) ?? Array.Find(Measured(), IsIt);

        bool IsIt(Column column) => column.Name == name;
    }

    public static FlipwrightException Refuse(string name, string kind, IEnumerable<string> choices) => new(
        Lacking.Split(' ').Contains(name) ? $"UBCSAT's {kind} {name} is not supported: leave it out"
        : $"there is no {kind} '{name}': {Spelling.Suggest(name, choices)}");

    private static Column[] Weighted() =>
    [
        new("best_w", 20, 0, "BestWeightedSolution", "Least weight of the false clauses", run => run.Costs!.Best)
        {
            ReadCost = run => run.Costs!.Best,
        },
        new("beststep_w", 20, 0, "BestWeightedStep", "Step that first reached it", run => run.Costs!.BestStep),
        new("last_w", 20, 0, "LastWeightedSolution", "Weight of the false clauses at the end", run => run.Costs!.Last)
        {
            ReadCost = run => run.Costs!.Last,
        },
    ];

    // Scripts match the labels exactly, so those that UBCSAT gives to two columns are kept too.
    private static Column[] Measured() =>
    [
        Of("start_false", new("start", 5, 0, "StartSolution", "False clauses at the start", null)),
        Of("worst_false", new("worst", 5, 0, "WorstSolution", "Most false clauses", null)),
        Of("mean_false", new("qualmean", 7, 3, "SolutionQualityMean", "Mean of the false clauses", null)),
        Of("deviation_false", new("qualstddev", 7, 3, "SolutionQualityStdDev", "Deviation of the false clauses", null)),
        Of("deviation_false", new("qualcv", 7, 3, "SolutionQualityCV", "That deviation over the mean", null),
            per: run => run.Measured!["mean_false"]),
        Of("first_minimum_false",
            new("firstlm", 5, 0, "FirstLocalMin", "False clauses at the first local minimum", null)),
        Of("first_minimum_step",
            new("firstlmstep", 5, 0, "FirstLocalMinStep", "Step of the first local minimum", null)),
        Of("first_minimum_ratio",
            new("firstlmratio", 9, 7, "FirstLocalMinRatio", "Share of the whole fall made by then", null)),
        Of("mean_improvement",
            new("bestavgimpr", 9, 7, "BestAvgImprovement", "Fall for each step up to the best", null)),
        Of("autocorrelation_1", new("acone", 7, 5, "ACOne", "Correlation of successive costs", null)),
        Of("estimated_length", new("estacl", 7, 2, "EstACL", "Autocorrelation length, estimated from lag 1", null)),
        Of("autocorrelation_length", new("acl", 4, 0, "ACL", "Least lag with a correlation below 1/e", null)),
        Of("local_minima", new("localmins", 20, 0, "LocalMins", "Steps that end in a local minimum", null)),
        Of("local_minima", new("percentlocal", 7, 4, "PercentLocal", "Local minima in 100 steps", null), Hundreds),
        Of("flat_share", new("branchfact", 6, 4, "BranchFactorMean", "Mean share of variables without gain", null)),
        Of("up_steps", new("upsteps", 20, 0, null, "Steps to more false clauses", null)),
        Of("down_steps", new("downsteps", 20, 0, null, "Steps to fewer false clauses", null)),
        Of("side_steps", new("sidesteps", 20, 0, null, "Steps to as many false clauses", null)),
        Of("up_steps", new("percentup", 7, 4, "PercentUpSteps", "Steps up in 100", null), Hundreds),
        Of("down_steps", new("percentdown", 7, 4, "PercentUpSteps", "Steps down in 100", null), Hundreds),
        Of("side_steps", new("percentside", 7, 4, "PercentSideSteps", "Side steps in 100", null), Hundreds),
        Of("mobility", new("mobn", 8, 3, "MobilitySizeNMean", "Mean distance covered in n steps", null)),
        Of("mobility", new("normmobn", 8, 6, "NormalizedMobilitySizeN", "That distance over n", null),
            per: run => run.Final.VariableCount),
        Of("mobility_cv", new("mobncv", 8, 6, "MobilitySizeNMean", "Deviation of that distance over its mean", null)),
        Of("bias_max", new("biasmax", 5, 4, "BiasMaxMean", "Share of steps at a variable's commoner value", null)),
        Of("bias_final", new("biasfinal", 5, 4, "BiasFinalMean", "Share of steps at a variable's final value", null)),
        Of("model_distance",
            new("soldistance", 7, 2, "SolutionDistanceMean", "Mean distance to the nearest known model", null)),
        Of("fdc", new("fdc", 7, 3, "FDC", "Correlation of cost and that distance at local minima", null)),
        Of("start_false", new("start_w", 20, 0, "StartWeightedSolution", "Cost at the start", null)),
        Of("worst_false", new("worst_w", 20, 0, "WorstWeightedSolution", "Greatest cost", null)),
        Of("mean_false", new("qualmean_w", 7, 1, "WeightedSolutionQualityMean", "Mean of the cost", null)),
        Of("deviation_false",
            new("qualstddev_w", 7, 3, "WeightedSolutionQualityStdDev", "Deviation of the cost", null)),
        Of("deviation_false", new("qualcv_w", 7, 3, "WeightedSolutionQualityCV", "That deviation over the mean", null),
            per: run => run.Measured!["mean_false" + OfCosts]),
        Of("first_minimum_false",
            new("firstlm_w", 20, 0, "FirstWeightedLocalMin", "Cost at its first local minimum", null)),
        Of("first_minimum_step",
            new("firstlmstep_w", 5, 0, "FirstWeightedLocalMinStep", "Step of the cost's first local minimum", null)),
        Of("first_minimum_ratio",
            new("firstlmratio_w", 9, 6, "FirstWeightedLocalMinRatio", "Share of the cost's fall made by then", null)),
        Of("mean_improvement",
            new("bestavgimpr_w", 9, 7, "BestWeightedAvgImprovement", "Cost's fall for each step to the best", null)),
        Of("flat_share",
            new("branchfact_w", 6, 4, "WeightedBranchFactorMean", "Mean share of flips that keep the cost", null)),
        Of("up_steps", new("upsteps_w", 20, 0, null, "Steps to a higher cost", null)),
        Of("down_steps", new("downsteps_w", 20, 0, null, "Steps to a lower cost", null)),
        Of("side_steps", new("sidesteps_w", 20, 0, null, "Steps to the same cost", null)),
        Of("up_steps", new("percentup_w", 7, 4, "PercentWeightedUpSteps", "Steps up in 100", null), Hundreds),
        Of("down_steps", new("percentdown_w", 7, 4, "PercentWeightedUpSteps", "Steps down in 100", null), Hundreds),
        Of("side_steps", new("percentside_w", 7, 4, "PercentWeightedSideSteps", "Side steps in 100", null), Hundreds),
    ];

    private static double Hundreds(RunRecord run) => run.Steps / 100.0;

    /// <summary>A column that shows a measured value, or 0 where there is none.</summary>
    private static Column Of(string measured, Column column, Func<RunRecord, double>? per = null)
    {
        bool followsWeights = column.Name is "acone" or "estacl" or "acl" or "localmins" or "percentlocal" or "fdc";
        (string ofCosts, bool isOfCosts) = (measured + OfCosts, column.NeedsWeights || followsWeights);
        return column with
        {
            Measurement = MeasurementKind.All.First(kind => kind.Columns.Contains(measured)).Name,
            FollowsWeights = followsWeights,
            Read = run =>
            {
                double value = run.Measured![isOfCosts && run.Costs is not null ? ofCosts : measured];
                value /= per?.Invoke(run) ?? 1;
                return double.IsNaN(value) ? 0 : value;
            },
        };
    }
}
