using System.CommandLine;
using Flipwright.Authoring;
using Flipwright.Experiments;
using Flipwright.Experiments.Clusters;
using Flipwright.Experiments.Reporting;
using Flipwright.Experiments.Tuning;

namespace Flipwright.Cli.Commands;

internal sealed class TuneCommand : Command
{
    private const long UsualStepsForScores = 100_000;

    private readonly Argument<string> algorithm = new("ALG") { Description = "The algorithm; name=VALUE holds a parameter, and name=LOW..HIGH gives its range" };
    private readonly Argument<string[]> instances = new("FILE|DIR")
    {
        Description = "DIMACS files, or folders or archives of them",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Flag budget = new("--budget", "AMOUNT", "What to spend in all: a time (60, 90s, 10m, 2h) or steps (1e9steps) [default: 60s]");
    private readonly Flag subclass = new("--write", "FILE.cs", "Write a subclass with the best values fixed as constants");
    private readonly ScenarioFlags scenario;
    private readonly CostFlag cost;
    private readonly SearchFlags search;
    private readonly TargetFlags targets;

    public TuneCommand()
        : base("tune", "Find good parameter values by racing, and measure their gain over the defaults")
    {
        Add(algorithm);
        Add(instances);
        Add(budget);
        Add(subclass);
        scenario = new ScenarioFlags(this);
        cost = new CostFlag(this);
        search = new SearchFlags(this);
        targets = new TargetFlags(this);
        SetAction(Execute);
    }

    private static Formula Load(string path, SearchSettings settings)
    {
        Formula formula = InstanceFiles.LoadSatOrMaxSat(path, settings.Strict, CancellationToken.None);
        formula.Warnings.ToList().ForEach(Messages.Warn);
        return formula.HasEmptyClause
            ? throw new FlipwrightException($"{path}: it has an empty clause, so no setting can solve it: leave it out")
            : formula;
    }

    private int Execute(ParseResult parsed)
    {
        bool writesScenario = scenario.IsAsked(parsed, budget, subclass);
        SearchSettings settings = search.Read(parsed);
        var sources = new AlgorithmSources();
        ParameterSpace space = ParameterSpace.Parse(parsed.GetRequiredValue(algorithm), sources.Find);
        foreach (AlgorithmParameter parameter in space.Unbounded)
        {
            Messages.Warn($"{parameter.Name} keeps its default, for it has no range: give {parameter.Name}=LOW..HIGH, or declare TuneMin and TuneMax");
        }

        CostKind? asked = cost.Read(parsed);
        InstanceEntry[] entries = InstanceKinds.WithTargets(
            InstanceFiles.Find(parsed.GetRequiredValue(instances), Messages.Warn), targets.Read(parsed));
        if (!writesScenario)
        {
            return Tune(parsed, space, entries, settings, asked, sources);
        }

        entries = [.. entries.Select(entry => InstanceKinds.Describe(entry, Load(entry.Path!, settings)))];
        string name = AlgorithmSpec.Split(parsed.GetRequiredValue(algorithm)).Name;
        scenario.Write(parsed, name, space, entries, settings, CostFlag.Settle(asked, entries));
        return ExitCodes.Success;
    }

    private int Tune(
        ParseResult parsed, ParameterSpace space, InstanceEntry[] entries, SearchSettings settings, CostKind? asked,
        AlgorithmSources sources)
    {
        var amount = Budget.Parse(budget.Text(parsed) ?? "60s");
        string? file = subclass.Text(parsed);
        if (file is not null && (!file.EndsWith(".cs", StringComparison.Ordinal) || Path.Exists(file) || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(file)))))
        {
            throw subclass.Refuse(file, "a new .cs file in a folder that exists");
        }

        Formula[] formulas = [.. entries.Select(entry => Load(entry.Path!, settings))];
        CostKind kind = CostFlag.Settle(asked, [.. entries.Zip(formulas, InstanceKinds.Describe)]);
        bool addsLimit = kind == CostKind.Score
            && settings.Options is { MaxSteps.IsInfinite: true, MaxFlips.IsInfinite: true, Timeout: null };
        var tuner = new Tuner(space, formulas, amount)
        {
            Targets = formulas.Zip(entries).ToDictionary(
                each => each.First, each => InstanceKinds.Aimed(settings.Options, each.Second, each.First).TargetCost),
            Search = addsLimit ? settings.Options with { MaxSteps = UsualStepsForScores } : settings.Options,
            Cost = kind,
            Threads = settings.Threads ?? Environment.ProcessorCount,
        };
        Console.WriteLine($"Tuning {string.Join(", ", space.Dimensions)} on "
            + $"{Numbers.Counted(entries.Length, "instance")} with seed {settings.Options.Seed}.");
        if (addsLimit)
        {
            Console.WriteLine($"Runs are judged by their score after {Numbers.Whole(UsualStepsForScores)} steps; "
                + "--max-steps sets another limit.");
        }

        using var interruption = new Interruption();
        Task<TuningResult> tuning = Task.Factory.StartNew(() => tuner.Run(interruption.Token), TaskCreationOptions.LongRunning);
        using (var bar = new ProgressBar())
        {
            while (Task.WaitAny([tuning], TimeSpan.FromMilliseconds(200)) < 0)
            {
                bar.Draw(tuner.Meter.Spent / amount.Amount, tuner.Leader?.Parameters ?? "");
            }
        }

        if (interruption.ExitCode != 0 && tuner.Leader is null)
        {
            Messages.Warn("interrupted before the first race ended");
            return interruption.ExitCode;
        }

        TuningResult result = tuning.GetAwaiter().GetResult();
        TuningPrinter.Print(result, space.Defaults, kind);
        if (file is not null)
        {
            string? baseFile = sources.Files.GetValueOrDefault(result.Best.Info.Type);
            WholeFile.Replace(file, writer => writer.Write(FixedSubclass.Write(result.Best, baseFile)));
            Console.WriteLine(Messages.OneLine($"Wrote the subclass: use it with -a {Shell.Quote(baseFile is null ? file : $"{file}@{result.Best.Info.Name}-tuned")}"));
        }

        return interruption.ExitCode;
    }
}
