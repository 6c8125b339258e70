using System.Globalization;

namespace Flipwright.Experiments.Import;

/// <summary>Turns UBCSAT's per-run output into a stored experiment, which can be analysed beside others.</summary>
public sealed class UbcsatImport
{
    // These limit or report a run. Every other option in the header shapes it, and becomes a parameter.
    private static readonly string[] NotParameters =
    [
        "alg", "i", "inst", "runs", "cutoff", "timeout", "gtimeout", "abstime", "systime", "timeres", "noimprove", "earlysteps", "earlyqual",
        "earlywqual", "strikes", "target", "wtarget", "seed", "solve", "find", "findunique", "w",
    ];

    /// <summary>
    /// The formula that the runs were made on, which UBCSAT does not record; or a folder or archive of formulas, one of
    /// which each output file's name must contain. By default the instance is named after that file.
    /// </summary>
    public string? Instance { get; init; }

    /// <summary>By default, <c>ubcsat-</c> and the name in the header.</summary>
    public string? Algorithm { get; init; }

    /// <summary>The columns of output that has no header (<c>-rclean</c>).</summary>
    public IReadOnlyList<string> Columns { get; init; } = ["run", "found", "best", "beststep", "steps"];

    public Action<string>? Warn { get; init; }

    /// <summary>Stores the runs in a new experiment. UBCSAT counts initialisation as a step, so each run gets one fewer.</summary>
    public StoredExperiment Import(IEnumerable<string> files, string folder)
    {
        Action<string> warn = Warn ?? (_ => { });
        ImportedCall[] calls =
        [
            .. from file in files.DistinctBy(Path.GetFullPath)
               from call in new UbcsatOutput(file, [.. Columns]).Read(warn)
               select new ImportedCall(file, call, AlgorithmOf(call, file)),
        ];
        bool isWeighted = CheckWeights(calls);
        InstanceFinder? finder = Instance is null ? null : new(Instance);
        Func<ImportedCall, InstanceEntry> instanceOf = finder is null ? new OutputNames(calls, warn).Find : finder.Find;
        OrderedDictionary<string, InstanceEntry> entries = [];
        OrderedDictionary<AlgorithmEntry, Dictionary<string, long>> counts = [];
        List<RunRow> rows = [];
        HashSet<string> gaps = [];
        foreach (ImportedCall call in calls)
        {
            (InstanceEntry instance, AlgorithmEntry algorithm) = (instanceOf(call), call.Algorithm);
            instance = instance with { Target = isWeighted ? call.Output.Positive("wtarget") : null };
            if (!entries.TryAdd(instance.Name, instance) && entries[instance.Name].Target != instance.Target)
            {
                throw new FlipwrightException(
                    $"{call.File}: its -wtarget is not that of other runs on {instance.Name}: import each alone");
            }

            counts.TryAdd(algorithm, []);
            var template = new RunRow
            {
                Instance = instance.Name,
                Algorithm = algorithm.Name,
                Parameters = algorithm.Parameters,
                Run = counts[algorithm].GetValueOrDefault(instance.Name),
                Solved = false,
                Steps = 0,
            };
            IEnumerable<RunRow> own = Rows(call.Output, template, gaps);
            rows.AddRange(isWeighted ? WithCosts(own, call, finder!.QualityOn(instance)) : own);
            counts[algorithm][instance.Name] = template.Run + call.Output.Runs.Count;
        }

        var manifest = new ExperimentManifest
        {
            FormatVersion = isWeighted ? ExperimentManifest.CostFormat : ExperimentManifest.SatFormat,
            Command = "imported from UBCSAT",
            Settings = isWeighted ? LimitsOf(calls, gaps) : [],
            Instances = [.. entries.Values],
            Algorithms = [.. counts.Keys],
        };
        StoredExperiment stored = StoredExperiment.Write(folder, rows, manifest);
        foreach (string gap in gaps)
        {
            Warn?.Invoke(gap);
        }

        return stored;
    }

    private static IEnumerable<RunRow> Rows(UbcsatCall call, RunRow template, HashSet<string> gaps)
    {
        // UBCSAT's clock ticks too slowly for short runs. Its overall rate of steps then gives the better time.
        string? clock = Array.Find(["time", "timesteps"], column => call.Runs.All(run => call.Value(run, column) > 0));
        double rate = call.Statistics.GetValueOrDefault("FlipsPerSecond");
        if (clock is null && !double.IsNormal(rate))
        {
            gaps.Add("some output has no usable times, so its runs can be compared in steps only");
        }

        if (!call.Columns.Contains("nullflips"))
        {
            gaps.Add("some output has no nullflips column, so its flips are taken to equal its steps");
        }

        return call.Runs.Select((run, place) =>
        {
            long steps = Math.Max(0, (long)call.Value(run, "steps")! - 1);
            bool solved = call.Value(run, "found") == 1;
            return template with
            {
                Run = template.Run + place + 1,
                Seed = (ulong)(call.Value(run, "seed") ?? 0),
                Solved = solved,
                Steps = steps,
                Flips = Math.Max(0, steps - (long)(call.Value(run, "nullflips") ?? 0)),
                Best = (int)(call.Value(run, "best") ?? (solved ? 0 : 1)),
                Seconds = clock is not null ? (double)call.Value(run, clock)! : double.IsNormal(rate) ? (steps + 1) / Math.Abs(rate) : 0,
                RandomDecisions = (long?)call.Value(run, "rand"),
            };
        });
    }

    private static IEnumerable<RunRow> WithCosts(
        IEnumerable<RunRow> rows, ImportedCall call, WeightedQuality quality) =>
        from each in rows.Zip(call.Output.Runs)
        let cost = quality.CostOf(call.Output.Value(each.Second, "best_w")!.Value, call.File)
        let step = cost is null ? null : (long?)call.Output.Value(each.Second, "beststep_w")
        select each.First with
        {
            Solved = each.First.Solved && cost is not null,
            Cost = cost,
            CostStep = step > 0 ? step - 1 : step,
        };

    /// <summary>Scores are comparable only at equal limits, so a report must know them.</summary>
    private static Dictionary<string, string> LimitsOf(ImportedCall[] calls, HashSet<string> gaps)
    {
        Dictionary<string, string> settings = [];
        foreach ((string option, string setting) in new[] { ("cutoff", "max-steps"), ("timeout", "timeout") })
        {
            decimal?[] limits = [.. calls.Select(call => call.Output.Positive(option)).Distinct()];
            if (limits is [{ } limit])
            {
                settings[setting] = Reporting.Numbers.Cost(limit);
            }
            else if (limits.Length > 1)
            {
                gaps.Add($"the calls differ in their -{option}, and scores favour the longer runs");
            }
        }

        return settings;
    }

    private static bool IsZero(string value) => double.TryParse(value, CultureInfo.InvariantCulture, out double number) && number == 0;

    /// <summary>Whether the runs had weights, which all or none must.</summary>
    private bool CheckWeights(ImportedCall[] calls)
    {
        ImportedCall? weighted = Array.Find(calls, call => call.Output.IsWeighted);
        foreach (ImportedCall call in weighted is null ? [] : calls)
        {
            string? fault =
                !call.Output.IsWeighted ? $"its runs had no weights, unlike {weighted!.File}: import each alone"
                : !call.Output.Columns.Contains("best_w") ? "runs with weights need the column best_w: add it to -r out"
                : Instance is null ? "only the formula tells which runs with weights were feasible: give --instance"
                : null;
            if (fault is not null)
            {
                throw new FlipwrightException($"{call.File}: {fault}");
            }
        }

        return weighted is not null;
    }

    private AlgorithmEntry AlgorithmOf(UbcsatCall call, string file)
    {
        if (!IsZero(call.Options.GetValueOrDefault("target", "0")))
        {
            throw new FlipwrightException($"{file}: these runs had a -target, so 'found' does not mean solved: import "
                + "only runs that look for a model, or for a -wtarget");
        }

        IEnumerable<string> parameters = call.Options
            .Where(option => !NotParameters.Contains(option.Key) && !(option.Key.EndsWith("restart", StringComparison.Ordinal) && IsZero(option.Value)))
            .Select(option => $"{option.Key}={option.Value}");
        return new(Algorithm ?? (call.Options.TryGetValue("alg", out string? name) ? "ubcsat-" + name : "ubcsat"), string.Join(',', parameters));
    }
}
