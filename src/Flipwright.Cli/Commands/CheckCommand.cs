using System.CommandLine;
using Flipwright.Authoring;
using Flipwright.Experiments.Clusters;
using Flipwright.Experiments.Generation;

namespace Flipwright.Cli.Commands;

internal sealed class CheckCommand : Command
{
    private readonly Argument<string> algorithm =
        new("ALG") { Description = "A name or a .cs file, with any parameters" };
    private readonly Flag seed = new("--seed", "N", "The seed of the formulas [default: 1]");
    private readonly Flag output = new("--out", "FILE", "Where to write a trap [default: NAME-trap.cnf]");

    public CheckCommand()
        : base("check", "Test an algorithm's state, memory, determinism and allocation, and hunt for a trap")
    {
        Add(algorithm);
        Add(seed);
        Add(output);
        SetAction(Execute);
    }

    private static void Print(string check, string layout, string verdict, string detail) =>
        Console.Out.WriteLine(Messages.OneLine($"{check,-12} {layout,-14} {verdict,-7} {detail}"));

    private static FlipwrightException Failure(AlgorithmSpec spec, List<string> checks) =>
        new($"{spec.Info.Name} fails the check of {string.Join(" and ", checks.Distinct())}");

    /// <summary>Writes the trap beside any other file of that name, and gives its path.</summary>
    private static string Save(Trap trap, AlgorithmSpec spec, string wanted)
    {
        using var text = new StringWriter();
        DimacsWriter.Write(
            trap.Formula,
            text,
            $"A satisfiable formula that traps {spec}",
            $"The run with seed {trap.Seed} finds no model in {TrapHunt.LongSteps} steps");
        return Enumerable.Range(1, int.MaxValue - 1)
            .Select(number => number == 1
                ? wanted
                : $"{Path.ChangeExtension(wanted, null)}-{number}{Path.GetExtension(wanted)}")
            .First(path => NewFile.TryHave(path, text.ToString()));
    }

    private int Execute(ParseResult parsed)
    {
        ulong chosenSeed = seed.Seed(parsed) ?? 1;
        string? path = output.Text(parsed);
        if (path is not null && (Path.GetFileName(path).Length == 0 || Directory.Exists(path)))
        {
            throw output.Refuse(path, "a file");
        }

        string text = parsed.GetRequiredValue(algorithm);
        AlgorithmSpec spec = AlgorithmResolver.Resolve(text);
        Console.Out.WriteLine($"Checking {spec} with seed {chosenSeed}");
        List<string> failed = [];
        foreach (CheckResult result in new LoopChecks(spec, chosenSeed).Run())
        {
            // That is no fault of an algorithm that is meant for SAT.
            bool isUnfit = result is { OnCosts: true, Threw: true };
            string loop = result.OnCosts ? "on costs" : LayoutNames.Of(result.Layout);
            Print(result.Name, loop, result.Passed ? "ok" : isUnfit ? "THROWS" : "FAILED", result.Detail);
            failed.AddRange(result.Passed || isUnfit ? [] : [result.Name]);
        }

        if (spec.Info.CostObstacle is { } obstacle)
        {
            Print("all", "on costs", "skipped", obstacle);
        }

        // A loop that damages memory or throws would do so in the hunt too.
        if (failed.Contains("state") || failed.Contains("memory"))
        {
            throw Failure(spec, failed);
        }

        var hunt = new TrapHunt(spec, chosenSeed);
        if (hunt.Run() is { } trap)
        {
            path = Save(trap, spec, path ?? $"{spec.Info.Name}-trap.cnf");
            Print("trap", "", "found",
                $"{trap.Stalled} of {TrapHunt.CountedRuns} runs stall on {path}, which is satisfiable and has "
                + $"{trap.Formula.VariableCount} variables and {trap.Formula.ClauseCount} clauses");
            string replay = Shell.Join(["flipwright", "solve", path, "-a", text, "--seed", $"{trap.Seed}"]);
            Console.Out.WriteLine($"To see one: {replay} --max-steps {TrapHunt.LongSteps}");
        }
        else
        {
            Print("trap", "", "none", $"among {hunt.FormulasTried} tiny satisfiable formulas");
        }

        return failed.Count == 0 ? ExitCodes.Success : throw Failure(spec, failed);
    }
}
