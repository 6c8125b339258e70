using System.CommandLine;
using Flipwright.Cli.Commands;
using Flipwright.Cli.Ubcsat;

namespace Flipwright.Cli;

/// <summary>The tool's commands. Only the one invoked is built, so that it alone pays for its assemblies at start-up.</summary>
internal static class CommandTable
{
    private static readonly Entry[] Entries =
    [
        new("solve", () => new SolveCommand()),
        new("simplify", () => new SimplifyCommand()),
        new("run", () => new RunCommand()),
        new("report", () => new ReportCommand()),
        new("restarts", () => new RestartsCommand()),
        new("import", () => new ImportCommand()),
        new("generate", () => new GenerateCommand()),
        new("slurm", () => new SlurmCommand()),
        new("tune", () => new TuneCommand()),
        new("target", () => new TargetCommand()),
        new("list", () => new ListCommand()),
        new("new", () => new NewCommand()),
        new("explain", () => new ExplainCommand()),
        new("check", () => new CheckCommand()),
        new("ablate", () => new AblateCommand()),
        new("discover", () => new DiscoverCommand()),
        new("rng", () => new RngCommand()),
        new(UbcsatCommand.Name, () => new Command(UbcsatCommand.Name, UbcsatCommand.Description)),
        new("completion", () => new CompletionCommand()),
    ];

    public static Command RootFor(string[] arguments)
    {
        var root = new Command("flipwright", "Stochastic local search for SAT: solve, run experiments and analyse them.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
        };
        string first = arguments.Length > 0 ? arguments[0] : "--help";
        if (Array.Find(Entries, entry => entry.Name == first) is { } invoked)
        {
            root.Add(invoked.Create());
        }
        else if (first.StartsWith('-'))
        {
            Array.ForEach(Entries, entry => root.Add(entry.Create()));
        }
        else
        {
            throw new FlipwrightException($"there is no command '{first}': {Spelling.Suggest(first, Entries.Select(entry => entry.Name))}");
        }

        return root;
    }

    private sealed class Entry(string name, Func<Command> create)
    {
        public string Name => name;

        public Command Create() => create();
    }
}
