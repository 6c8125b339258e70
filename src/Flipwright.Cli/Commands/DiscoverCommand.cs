using System.CommandLine;
using Flipwright.Authoring;
using Flipwright.Experiments.Clusters;
using Flipwright.Experiments.Reporting;
using Flipwright.Experiments.Tuning;

namespace Flipwright.Cli.Commands;

internal sealed class DiscoverCommand : Command
{
    private const string DefaultFolder = "discovered";

    private readonly Argument<string[]> instances = new("FILE|DIR")
    {
        Description = "DIMACS files, or folders or archives of them",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Flag budget = new(
        "--budget",
        "AMOUNT",
        $"What to spend in all: a time (90s, 10m, 2h) or steps (1e9steps) [default: {Discovery.DefaultBudget}]");
    private readonly Flag folder =
        new("--out", "DIR", $"Write Best.cs and the page here, or go on with those here [default: {DefaultFolder}]");
    private readonly Option<string[]> from = new("--from")
    {
        HelpName = "ALG",
        Description = "Start from this name or .cs file; it may be repeated [default: the shipped algorithms]",
    };
    private readonly Flag rival =
        new("--rival", "ALG", "What to tune and measure the winner against [default: the best shipped algorithm]");
    private readonly CostFlag cost;
    private readonly SearchFlags search;
    private readonly TargetFlags targets;

    public DiscoverCommand()
        : base("discover", "Search for a declaration that suits the instances, and measure it against a tuned rival")
    {
        Add(instances);
        Array.ForEach<Option>([budget, folder, from, rival], Add);
        cost = new CostFlag(this, usual: "cpu-seconds");
        search = new SearchFlags(this);
        targets = new TargetFlags(this);
        SetAction(Execute);
    }

    private static void Print(DiscoveryResult result, string folder, bool isInterrupted)
    {
        if (result.Source is not null)
        {
            Console.Out.Write($"\n{result.Effort}\n\n{result.Source}");
        }

        if (result.Effects is { } effects)
        {
            TerminalTables.Print(effects);
        }

        Console.Out.WriteLine();
        result.Findings.Select(Messages.OneLine).ToList().ForEach(Console.Out.WriteLine);
        result.Warnings.ToList().ForEach(Messages.Warn);
        if (result.Source is not null)
        {
            Console.Out.WriteLine(Messages.OneLine(
                $"Use it with -a {Shell.Quote(Path.Combine(folder, DiscoveryFolder.BestName))}. "
                + $"The page is {Path.Combine(folder, DiscoveryFolder.PageName)}"));
        }

        if (isInterrupted)
        {
            Console.Out.WriteLine("The same command goes on from here.");
        }
    }

    private int Execute(ParseResult parsed)
    {
        SearchSettings settings = search.Read(parsed);
        CostKind? asked = cost.Read(parsed);
        using var bar = new ProgressBar();
        var screen = new Lock();
        Action<string> Above(Action<string> write) => line =>
        {
            lock (screen)
            {
                bar.Above(write)(line);
            }
        };
        var discovery = new Discovery
        {
            Instances = parsed.GetRequiredValue(instances),
            Folder = folder.Text(parsed) ?? DefaultFolder,
            Budget = budget.Text(parsed) ?? Discovery.DefaultBudget,
            Measure = asked is null or CostKind.Score ? Measure.CpuSeconds : Enum.Parse<Measure>($"{asked}"),
            ByScore = asked == CostKind.Score,
            From = [.. (parsed.GetValue(from) ?? []).Select(AlgorithmResolver.Resolve)],
            Rival = rival.Text(parsed) is { } text ? AlgorithmResolver.Resolve(text) : null,
            Seed = settings.SeedWasGiven ? settings.Options.Seed : null,
            Search = settings.Options with { Seed = 0 },
            SearchText = settings.CanonicalText,
            Targets = targets.Read(parsed),
            Strict = settings.Strict,
            Threads = settings.Threads ?? Environment.ProcessorCount,
            Warn = Above(Messages.Warn),
            Log = Above(line => Console.Out.WriteLine(Messages.OneLine(line))),
        };

        using var interruption = new Interruption();
        using var run = new DiscoveryRun(discovery, interruption.Token);
        Task<DiscoveryResult> running = Task.Factory.StartNew(run.Finish, TaskCreationOptions.LongRunning);
        while (Task.WaitAny([running], TimeSpan.FromMilliseconds(200)) < 0)
        {
            lock (screen)
            {
                bar.Draw(run.ShareSpent, run.Status);
            }
        }

        bar.Dispose();
        DiscoveryResult result = running.GetAwaiter().GetResult();
        Print(result, discovery.Folder, isInterrupted: result.State.Stage != DiscoveryStage.Done);
        return interruption.ExitCode;
    }
}
