using System.CommandLine;
using Flipwright.Authoring;
using Flipwright.Experiments;
using Flipwright.Experiments.Clusters;
using Flipwright.Experiments.Reporting;

namespace Flipwright.Cli.Commands;

internal sealed class AblateCommand : Command
{
    private readonly Argument<string> first = new("BASE") { Description = "A name or a .cs file, with any parameters" };
    private readonly Argument<string> last = new("OTHER") { Description = "Likewise" };
    private readonly Argument<string[]> instances = new("FILE|DIR")
    {
        Description = "DIMACS files, or folders or archives of them",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<bool> full = new("--full")
    {
        Description = "Run every combination, not just each single swap from both ends",
    };

    private readonly Flag runs = new(
        "--runs", "N", "The runs of each variant on each instance [default: until each interval is within 5%]");

    private readonly Flag budget = new(
        "--step-budget", "N", "Without --runs, the most steps of all runs together [default: 1e9]");

    private readonly Flag output = new(
        "--out", "DIR", "Store the rows and variants here, or go on with those here [default: ablate-BASE-OTHER]");

    private readonly Flag shard = new("--shard", "I/N", "Make only part I of N equal parts, numbered from 0");
    private readonly MeasureFlag measure;
    private readonly SearchFlags search;
    private readonly ObserverFlags observers;
    private readonly TargetFlags targets;
    private readonly Option maxSteps;

    public AblateCommand()
        : base("ablate", "Find the rules in which two algorithms differ, and measure the effect of each")
    {
        Add(first);
        Add(last);
        Add(instances);
        Add(full);
        Add(runs);
        Add(budget);
        Add(output);
        Add(shard);
        measure = new MeasureFlag(this, takesScore: true);
        search = new SearchFlags(this);
        observers = new ObserverFlags(this, "observed, in the --out folder");
        targets = new TargetFlags(this);
        maxSteps = Options.Single(option => option.Name == "--max-steps");
        maxSteps.Description =
            "The most steps of a run, such as 1e8, inf or 100n [default: 1e6, or inf with --timeout]";
        SetAction(Execute);
    }

    private static AblationResult RunWithProgress(
        Ablation ablation, AblationOptions options, RunnerOptions runner, CancellationToken cancellation)
    {
        using var bar = new ProgressBar();
        string ofRound = options.Runs is null ? " planned so far" : "";
        void Draw(ExperimentProgress progress) => bar.Draw(
            (double)progress.Done / Math.Max(1, progress.Planned),
            $"{Numbers.Whole(progress.Done)} of {Numbers.Whole(progress.Planned)} runs{ofRound}");
        (Action<string> warn, Action<string> error) = (bar.Above(Messages.Warn), bar.Above(Messages.Error));
        runner = runner with { OnWarning = warn, OnError = error, OnProgress = Draw };
        return ablation.Run(options, runner, cancellation);
    }

    private AblationOptions ReadOptions(ParseResult parsed, SearchSettings settings)
    {
        if (runs.Text(parsed) is not null && budget.Text(parsed) is not null)
        {
            throw new FlipwrightException($"{runs.Name} and {budget.Name} both say when to stop: keep one");
        }

        bool isLimited = parsed.GetResult(maxSteps) is not null || settings.Options.Timeout is not null;
        return new AblationOptions
        {
            Instances = parsed.GetRequiredValue(instances),
            Runs = runs.Whole(parsed, 1, int.MaxValue),
            StepBudget = budget.Whole(parsed, 1, long.MaxValue) ?? AblationOptions.DefaultStepBudget,
            Seed = settings.SeedWasGiven ? settings.Options.Seed : null,
            Search = isLimited
                ? settings.Options
                : settings.Options with { MaxSteps = AblationOptions.DefaultMaxSteps },
            Targets = targets.Read(parsed),
            Measure = measure.Read(parsed),
            ByScore = measure.IsScore(parsed),
            Complete = experiment => experiment with { SearchLabel = settings.CanonicalText },
        };
    }

    private int Execute(ParseResult parsed)
    {
        SearchSettings settings = search.Read(parsed);
        AblationOptions options = ReadOptions(parsed, settings);
        AlgorithmSpec from = AlgorithmResolver.Resolve(parsed.GetRequiredValue(first));
        AlgorithmSpec to = AlgorithmResolver.Resolve(parsed.GetRequiredValue(last));
        string folder = output.Text(parsed) ?? $"ablate-{from.Info.Name}-{to.Info.Name}";
        Observation? observation = observers.Read(parsed);
        var runner = new RunnerOptions
        {
            Folder = folder.Length == 0 || File.Exists(folder) ? throw output.Refuse(folder, "a folder") : folder,
            Shard = shard.Text(parsed) is { } text ? Shard.Parse(text) : Shard.Whole,
            Threads = settings.Threads ?? Environment.ProcessorCount,
            Strict = settings.Strict,
            Command = Shell.Join(["flipwright", .. parsed.Tokens.Select(token => token.Value)]),
            Observe = observation is { Records.Count: > 0 } ? ExperimentFlags.Observer(observation, folder) : null,
            Columns = observation?.Columns,
        };

        // A wrong path should not have to wait for the compiler.
        _ = InstanceFiles.Find(options.Instances);
        var ablation = new Ablation(from, to, parsed.GetValue(full));
        AblationPrinter.PrintPlan(ablation, options);

        using var interruption = new Interruption();
        AblationResult result = RunWithProgress(ablation, options, runner, interruption.Token);
        AblationPrinter.PrintResult(result, options, folder);
        return interruption.ExitCode != 0 ? interruption.ExitCode
            : result.Experiment.Errors.Count > 0 ? ExitCodes.Error
            : ExitCodes.Success;
    }
}
