using System.Collections.Concurrent;
using Flipwright.Experiments;
using Flipwright.Experiments.Reporting;

namespace Flipwright.Authoring;

/// <summary>Runs an ablation as one experiment, to which each round adds runs.</summary>
internal sealed class AblationRunner(Ablation ablation, AblationOptions options, RunnerOptions runner)
{
    private readonly string folder = runner.Folder!;
    private readonly bool isShard = runner.Shard.Count > 1;

    public AblationResult Run(CancellationToken cancellation)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.StepBudget, 1);

        // Each round of a shard means starting all shards again, so theirs are fewer and larger.
        var rule = new StoppingRule(options.StepBudget, mostGrowth: isShard ? 100 : 10);
        bool? hasCosts = HasCosts(cancellation);
        if (hasCosts == false && options.ByScore == true)
        {
            throw new FlipwrightException("these instances are SAT, which has no scores: measure run lengths");
        }

        bool onCosts = hasCosts == true;
        long runs = options.Runs
            ?? (onCosts && (options.ByScore ?? options.Targets is null) ? StoppingRule.PilotRunsForScores
            : isShard ? StoppingRule.FewestRuns
            : StoppingRule.PilotRuns);
        RunnerOptions quiet = runner with { OnWarning = Once(runner.OnWarning), OnError = Once(runner.OnError) };
        var files = new AblationFiles(ablation, folder, quiet.OnWarning);
        AblationVariant[] variants =
            [.. ablation.Variants.Where(each => each.Spec is not null && (!onCosts || SuitsCosts(each)))];

        // Nothing is written before the runner has accepted the folder, which may be another experiment's.
        quiet = quiet with { OnRow = runner.OnRow + (_ => files.WriteVariantsOnce()) };
        while (true)
        {
            ExperimentResult made =
                Plan(variants, options.Runs ?? Math.Max(runs, StoredRuns())).Run(quiet, cancellation);
            runs = StoredRuns();
            EffectEstimates? estimates =
                made.Summaries.Count == 0 ? null : new(ablation, ResultSet.Load(folder), options);
            (runs, AblationEnding? ending) =
                cancellation.IsCancellationRequested ? (runs, AblationEnding.Cancelled)
                : isShard && StoredExperiment.Open(folder).FindMissingShards().Count > 0
                    ? (runs, AblationEnding.ShardsMissing)
                : options.Runs is not null || estimates is null ? (runs, AblationEnding.RunsMade)
                : rule.Next(estimates.Contrasts, runs, estimates.StepsSpent);
            if (ending is null)
            {
                continue;
            }

            if (estimates is not null)
            {
                files.WriteVariantsOnce();
                files.WriteEffects(estimates);
            }

            return new AblationResult(made, estimates, runs, ending.Value);
        }
    }

    /// <summary>Each round would repeat what is wrong with an instance.</summary>
    private static Action<string> Once(Action<string>? say)
    {
        ConcurrentDictionary<string, bool> said = [];
        return line => (said.TryAdd(line, true) ? say : null)?.Invoke(line);
    }

    /// <summary>An experiment is of one kind, so its first instance that can be read tells.</summary>
    private bool? HasCosts(CancellationToken cancellation)
    {
        foreach (string path in InstanceFiles.Find(options.Instances).Select(instance => instance.Path!))
        {
            try
            {
                // Hashing refuses a pipe, which reading would empty.
                _ = InstanceFiles.Hash(path);
                return InstanceFiles.LoadSatOrMaxSat(path, runner.Strict, cancellation).HasCosts;
            }
            catch (Exception fault) when (
                cancellation.IsCancellationRequested || InstanceFiles.DescribeFault(path, fault) is not null)
            {
                // The experiment reports it.
            }
        }

        return null;
    }

    private bool SuitsCosts(AblationVariant variant)
    {
        string? objection = variant.Spec!.Info.CostObstacle;
        if (variant.File is null && objection is not null)
        {
            throw new FlipwrightException($"{variant.Name} cannot search a formula with costs: {objection}");
        }

        objection ??= variant.File is null ? null : VariantBuilder.TryOut(variant.Spec, onCosts: true);
        if (objection is not null)
        {
            runner.OnWarning?.Invoke($"{variant.Name} is left out, because it cannot search on costs: {objection}");
        }

        return objection is null;
    }

    private long StoredRuns() =>
        File.Exists(ManifestFile.PathIn(folder)) ? StoredExperiment.Open(folder).Manifest.Runs : 0;

    private Experiment Plan(AblationVariant[] variants, long runs) => options.Complete(new Experiment
    {
        Instances = options.Instances,
        Algorithms = [.. variants.Select(variant => variant.Spec!)],
        SourceFiles = (
            from variant in variants
            let text = variant.Source ?? AlgorithmFile.Of(variant.Spec!.Info)?.Source.Text
            where text is not null
            select (variant.Spec!.Info.Type, text)).Distinct().ToDictionary(),
        Runs = runs,
        Seed = options.Seed,
        Search = options.Search,
        Targets = options.Targets,
        NeedsTargets = options.ByScore == false,
    });
}
