using System.CommandLine;
using Flipwright.Experiments;
using Flipwright.Experiments.Clusters;
using Flipwright.Experiments.Tuning;

namespace Flipwright.Cli;

/// <summary>The options that make <c>tune</c> write a scenario for another configurator.</summary>
internal sealed class ScenarioFlags
{
    private const long UsualIraceRuns = 1000;

    // A configurator waits for every run, and a poor setting may never find a model.
    private const string UsualSteps = "1e7";

    // There every run goes to its limit.
    private const string UsualStepsForScores = "1e6";

    private readonly Flag irace = new("--irace", "DIR", "Do not tune, but write a scenario for irace");
    private readonly Flag smac3 = new("--smac3", "DIR", "Do not tune, but write a .pcs file and a runner for SMAC3");
    private readonly Flag paramIls = new("--paramils", "DIR", "Do not tune, but write a scenario for ParamILS");
    private readonly Flag iraceRuns =
        new("--irace-runs", "N", $"The most runs that irace may make [default: {UsualIraceRuns}]");

    public ScenarioFlags(Command command) => Array.ForEach<Option>([irace, iraceRuns, smac3, paramIls], command.Add);

    /// <summary>
    /// Whether a scenario is asked for. It goes with no other, nor with the options of our own tuner.
    /// </summary>
    public bool IsAsked(ParseResult parsed, params Flag[] ofTuner)
    {
        Flag? chosen = Chosen(parsed);
        if (chosen != irace && iraceRuns.Text(parsed) is not null)
        {
            throw new FlipwrightException($"{iraceRuns.Name} needs {irace.Name} DIR: add that");
        }

        Flag? stray =
            ofTuner.Concat([smac3, paramIls]).FirstOrDefault(flag => flag != chosen && flag.Text(parsed) is not null);
        return chosen is not null && stray is not null
            ? throw new FlipwrightException($"{stray.Name} does not go with {chosen.Name}: leave it out"
                + (chosen == irace ? $", and bound irace with {iraceRuns.Name}" : ""))
            : chosen is not null;
    }

    /// <param name="name">The algorithm as the user named it, which may be a path.</param>
    public void Write(
        ParseResult parsed, string name, ParameterSpace space, InstanceEntry[] instances, SearchSettings settings,
        CostKind cost)
    {
        if (instances.DistinctBy(each => each.Target is null).ToArray() is [var one, var other])
        {
            throw new FlipwrightException($"of {one.Name} and {other.Name} only one has a target, so their replies "
                + "could not be compared: give targets to all instances or to none");
        }

        string[] paths = [.. instances.Select(each => each.Path!)];
        Flag chosen = Chosen(parsed)!;
        string folder = chosen.Text(parsed) is { Length: > 0 } text ? text : throw chosen.Refuse("", "a folder");
        string usualSteps = cost == CostKind.Score ? UsualStepsForScores : UsualSteps;
        bool addsLimit = settings.Options is { MaxSteps.IsInfinite: true, Timeout: null };
        string[] limit = addsLimit ? ["--max-steps", usualSteps] : [];
        string[] notForRuns = [chosen.Name, iraceRuns.Name, "--threads", "--seed", .. limit.Take(1)];
        string[] given = [.. ThisProgram.OptionsGiven(parsed, notForRuns)];
        string[] target = ["target", chosen.Name.TrimStart('-'), $"{name}:{space.Defaults.Parameters}"];
        var scenario = new Scenario(space, paths, [.. ThisProgram.Launcher, .. target, .. given, .. limit]);
        string start;
        if (chosen == irace)
        {
            long runs = iraceRuns.Whole(parsed, 1, int.MaxValue) ?? UsualIraceRuns;
            IraceScenario.Write(
                scenario, folder, cost, runs, settings.Options.Seed,
                settings.Threads ?? Environment.ProcessorCount);
            start = $"cd {Shell.Quote(folder)} && Rscript -e 'irace::irace.cmdline()'";
        }
        else if (chosen == paramIls)
        {
            SearchOptions limits = addsLimit
                ? settings.Options with { MaxSteps = Count.Parse(usualSteps) }
                : settings.Options;
            PcsScenario.WriteForParamIls(scenario, folder, cost, limits);
            start = $"cd {Shell.Quote(folder)} && "
                + "ruby -I PARAMILS PARAMILS/param_ils_2_3_run.rb -numRun 0 -scenariofile scenario.txt";
        }
        else
        {
            PcsScenario.WriteForSmac3(scenario, folder);
            start = $"SMAC3's target function {Shell.Quote(Path.GetFullPath(Path.Combine(folder, "target-runner")))}, "
                + "and parameters.pcs and instances.txt beside it";
        }

        Console.WriteLine(
            $"Wrote the scenario{(addsLimit ? $", with at most {usualSteps} steps a run" : "")}. Start it with:");
        Console.WriteLine(Messages.OneLine(start));
    }

    private Flag? Chosen(ParseResult parsed) =>
        Array.Find([irace, smac3, paramIls], flag => flag.Text(parsed) is not null);
}
