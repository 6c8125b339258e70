using System.CommandLine;
using System.Globalization;

namespace Flipwright.Cli;

/// <param name="AsMaxSat">Whether a CNF is to be all soft.</param>
/// <param name="Target">In the units of the file.</param>
internal sealed record MaxSatSettings(bool AsMaxSat, decimal? Target)
{
    public void RefuseMisfit(string path, Formula formula, bool watchesDefault)
    {
        if (Target is not null && !formula.HasCosts)
        {
            throw new FlipwrightException($"{path}: it has no costs for --target: add --maxsat to make it all soft");
        }

        if (watchesDefault && formula.HasCosts)
        {
            throw new FlipwrightException($"{path}: it is MaxSAT, where several algorithms take turns by default: name "
                + "one with -a for --observe or --count-random");
        }
    }
}

/// <summary>The options of <c>solve</c> that are about costs.</summary>
internal sealed class MaxSatFlags
{
    private readonly Option<bool> maxSat = new("--maxsat")
    {
        Description = "Take every clause of a CNF as soft, and make as few false as possible",
    };

    private readonly Flag target = new("--target", "COST", "MaxSAT: stop at this cost or less");

    public MaxSatFlags(Command command)
    {
        command.Add(maxSat);
        command.Add(target);
    }

    public MaxSatSettings Read(ParseResult parsed) => new(
        parsed.GetValue(maxSat),
        target.Text(parsed) is not { } text ? null
        : decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal cost) && cost >= 0 ? cost
        : throw target.Refuse(text, "a cost of 0 or more, such as 120 or 3.5"));
}
