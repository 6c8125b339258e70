using System.CommandLine;
using Flipwright.Experiments;
using Flipwright.Experiments.Tuning;

namespace Flipwright.Cli.Commands;

internal sealed class TargetCommand : Command
{
    private readonly Argument<string> caller = new("irace|paramils|smac|smac3")
    {
        Description = "The configurator that calls",
    };
    private readonly Argument<string> algorithm = new("ALG") { Description = "The algorithm, with any values that the configurator does not set" };
    private readonly Argument<string[]> call = new("CALL") { Description = "After --, what the configurator appends", Arity = ArgumentArity.ZeroOrMore };
    private readonly CostFlag cost;
    private readonly SearchFlags search;
    private readonly TargetFlags targets;

    public TargetCommand()
        : base("target", "Make one run for irace, ParamILS or SMAC, and print the reply that it expects")
    {
        Add(caller);
        Add(algorithm);
        Add(call);
        cost = new CostFlag(this);
        search = new SearchFlags(this);
        targets = new TargetFlags(this);
        SetAction(Execute);
    }

    private int Execute(ParseResult parsed)
    {
        Configurator configurator = parsed.GetRequiredValue(caller).ToLowerInvariant() switch
        {
            "irace" => Configurator.Irace,
            "paramils" => Configurator.ParamIls,
            "smac" => Configurator.Smac,
            "smac3" => Configurator.Smac3,
            string other => throw new FlipwrightException(
                $"there is no configurator '{other}': {Spelling.Suggest(other, caller.Name.Split('|'))}"),
        };
        CostKind? asked = cost.Read(parsed);
        SearchSettings settings = search.Read(parsed);
        AlgorithmSpec spec = AlgorithmResolver.Resolve(parsed.GetRequiredValue(algorithm));
        TargetCall target = TargetCall.Parse(configurator, parsed.GetValue(call) ?? [], spec.Info);

        // irace reads standard error as part of the reply, so the formula's warnings are not printed.
        Formula formula = InstanceFiles.LoadSatOrMaxSat(target.Instance, settings.Strict, CancellationToken.None);
        target = target with { Target = targets.Read(parsed)?.Invoke(Path.GetFullPath(target.Instance)) };
        var entry = new InstanceEntry(target.Instance) { Path = target.Instance, Target = target.Target };
        CostKind kind = CostFlag.Settle(asked, [InstanceKinds.Describe(entry, formula)]);
        Console.WriteLine(target.Answer(spec, formula, settings.Options, kind));
        return ExitCodes.Success;
    }
}
