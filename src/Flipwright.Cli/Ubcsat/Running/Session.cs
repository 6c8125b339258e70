using Flipwright.Measuring;

namespace Flipwright.Cli.Ubcsat;

/// <summary>One call, from reading the formula to the last report.</summary>
internal sealed class Session(Call call)
{
    private readonly Reports reports = new(call);
    private BestAssignmentObserver? best;
    private MeasurementObserver? measurements;
    private MeasurementObserver? costMeasurements;

    public int Run()
    {
        Formula formula = Load(
            call.Text(Options.Instance)
                ?? (Console.IsInputRedirected
                    ? "-"
                    : throw new FlipwrightException("ubcsat needs a formula: add -i FILE")));
        call.VariableCount = formula.VariableCount;
        CompleteOptions();
        var limits = new Limits(call) { ShowsBestStep = reports.Shows(Columns.BestStep) };
        Algorithm algorithm = call.Algorithm.Create(call, formula);
        SearchOptions options = SearchOptionsFor(algorithm, formula);
        var series = new RunSeries(algorithm, formula, options, limits);
        var totals = new Totals(
            call, formula, algorithm, keepsModels: reports.NeedModels || call.IsOn(Options.FindUnique));
        using var sheets = new Sheets(call);
        reports.Begin(sheets, totals);
        series.Run(Take, sheets.FlushIfDue);
        totals.Seconds = series.Seconds;
        return reports.End();

        bool Take(RunRecord record)
        {
            totals.Add(options.Observers.Count == 0 ? record : WithFindings(record));
            reports.Add(totals.Last!);
            return totals.Solved < limits.Solved
                && totals.Runs - totals.Solved < limits.Unsolved
                && totals.DistinctModels < limits.DistinctModels;
        }
    }

    private Formula Load(string path)
    {
        Formula formula = SearchSettings.LoadSatOrMaxSat(
            path, new DimacsOptions { AsMaxSat = call.IsWeighted, HardIsHeavy = call.IsWeighted });
        string name = SearchSettings.NameOf(path);
        if (formula.HasCosts && !call.IsWeighted)
        {
            Messages.Warn($"{name}: the weights are ignored: add -w to use them");
            return formula.WithoutCosts();
        }

        return formula.CostDecimals == 0 ? formula : throw new FlipwrightException(
            $"{name}: UBCSAT 1.2 takes only whole weights: multiply them by 1e{formula.CostDecimals}, "
            + "or use flipwright solve");
    }

    private void CompleteOptions()
    {
        Parameter[] idle =
            call.IsWeighted ? [Options.EarlyQuality] : [Options.WeightedTarget, Options.EarlyWeightedQuality];
        foreach (Parameter option in Array.FindAll(idle, call.IsOn))
        {
            Messages.Warn(call.IsWeighted
                ? $"{option.Name} has no effect with -w: use {Options.EarlyWeightedQuality.Name}"
                : $"{option.Name} has no effect without weights: add -w");
        }

        call.Algorithm.Prepare?.Invoke(call);
        call[Options.Seed] = new(call.Has(Options.Seed)
            ? call[Options.Seed].Number % (1L << 32)
            : Random.Shared.Next());
        if (call.IsOn(Options.Solve) && !call.IsOn(Options.Find))
        {
            call[Options.Find] = new(1);
        }
    }

    private SearchOptions SearchOptionsFor(Algorithm algorithm, Formula formula)
    {
        List<SearchObserver> observers = [];
        if (call.Report("bestsol") is not null && !call.IsWeighted)
        {
            observers.Add(best = new BestAssignmentObserver());
        }

        IReadOnlyList<Assignment>? models =
            call.Text(Options.ModelsFile) is { } path ? KnownModels.Load(path, formula) : null;
        measurements = Measure(reports.Measurements, isOnCosts: false);
        costMeasurements = Measure(reports.CostMeasurements, isOnCosts: true);
        return new SearchOptions
        {
            Seed = (ulong)call[Options.Seed].Whole,
            TargetCost = call[Options.WeightedTarget].Cost,
            Start = Start() with { Flips = call[Options.StartFlips].Whole },
            Restarts = RestartsFor(algorithm),
            Observers = observers,
        };

        MeasurementObserver? Measure(List<string> names, bool isOnCosts)
        {
            if (names.Count == 0)
            {
                return null;
            }

            if (models is null && names.Contains(MeasurementKind.FitnessDistanceName))
            {
                throw new FlipwrightException("fdc and soldistance need known models: add -filesol FILE");
            }

            if (isOnCosts && formula.TotalCost >= Walk.CostLimit)
            {
                throw new FlipwrightException(
                    $"the measurements of costs need weights that sum to less than {Walk.CostLimit:0e0}: "
                    + "make them smaller, or ask only for best_w, beststep_w and last_w");
            }

            var observer = new MeasurementObserver(names, models) { IsOnCosts = isOnCosts };
            observers.Add(observer);
            return observer;
        }
    }

    private Initialisation Start() => (call.Text(Options.StartFile), call.IsOn(Options.GreedyStart)) switch
    {
        (null, bool isGreedy) => isGreedy ? Initialisation.Greedy : Initialisation.Random,
        (string path, false) => Initialisation.From(Assignment.LoadLiterals(path)),
        _ => throw new FlipwrightException("-varinitgreedy leaves no variable to -varinitfile: keep one"),
    };

    private Restarts? RestartsFor(Algorithm algorithm)
    {
        if (!call.IsOn(Options.RandomRestart) && !call.IsOn(Options.DynamicRestart))
        {
            return null;
        }

        return algorithm.Info.Rules.Any(rule => rule.Kind == Rule.Restart)
            ? throw new FlipwrightException($"{call.Algorithm} has restarts of its own: drop -prestart and -drestart")
            : new Restarts
            {
                Probability = (double)call[Options.RandomRestart].Number,
                WithoutImprovement =
                    call.IsOn(Options.DynamicRestart) ? call[Options.DynamicRestart].Whole : Count.Infinite,
            };
    }

    // Observed runs are made one at a time, so the observers still hold this one's findings.
    private RunRecord WithFindings(RunRecord record)
    {
        Dictionary<string, double> measured = [];
        Note(measurements, "");
        Note(costMeasurements, Columns.OfCosts);
        return record with { BestAssignment = record.BestAssignment ?? best?.Assignment, Measured = measured };

        void Note(MeasurementObserver? observer, string ending)
        {
            for (int place = 0; place < observer?.Columns.Count; place++)
            {
                measured[observer.Columns[place] + ending] = observer.Values[place];
            }
        }
    }
}
