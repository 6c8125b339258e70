using System.CommandLine;
using Flipwright.Experiments;
using Flipwright.Experiments.Tuning;

namespace Flipwright.Cli;

/// <summary>What tuning makes small.</summary>
internal sealed class CostFlag
{
    private readonly Flag flag;

    public CostFlag(Command command, string usual = "steps") => command.Add(flag = new(
        "--cost",
        "steps|flips|seconds|cpu-seconds|score",
        $"What a run is judged by [default: {usual}; on MaxSAT without targets, its score at the limit]"));

    /// <summary>What was asked for or else the default, for instances that it must suit.</summary>
    /// <param name="asked">As <see cref="Read"/> gives it.</param>
    /// <param name="instances">As <see cref="InstanceKinds.Describe"/> gives them.</param>
    public static CostKind Settle(CostKind? asked, InstanceEntry[] instances)
    {
        bool lacksTarget = instances.Any(each => each is { HasCosts: true, Target: null });
        CostKind kind = asked ?? (lacksTarget ? CostKind.Score : CostKind.Steps);
        Array.ForEach(instances, new InstanceKinds(needsTargets: kind != CostKind.Score).Admit);
        return kind == CostKind.Score && !instances[0].HasCosts
            ? throw new FlipwrightException($"{instances[0].Path}: it is SAT, which has no scores: give another --cost")
            : kind;
    }

    public CostKind? Read(ParseResult parsed) => flag.Text(parsed) switch
    {
        null => null,
        "steps" => CostKind.Steps,
        "flips" => CostKind.Flips,
        "seconds" => CostKind.Seconds,
        "cpu-seconds" => CostKind.CpuSeconds,
        "score" => CostKind.Score,
        string other => throw flag.Refuse(other, "steps, flips or seconds, or cpu-seconds or score"),
    };
}
