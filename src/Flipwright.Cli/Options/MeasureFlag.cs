using System.CommandLine;
using Flipwright.Experiments.Reporting;

namespace Flipwright.Cli;

internal sealed class MeasureFlag
{
    private const string Score = "score";
    private const string OfLengths = "steps|flips|seconds|cpu-seconds";

    private readonly Flag flag;
    private readonly bool takesScore;

    /// <param name="command">Takes the option.</param>
    /// <param name="takesScore">Whether it judges either run lengths or scores, and not both.</param>
    public MeasureFlag(Command command, bool takesScore = false)
    {
        this.takesScore = takesScore;
        command.Add(flag = takesScore
            ? new("--measure", $"{OfLengths}|{Score}",
                "What effects count [default: steps; score on MaxSAT, unless every target is reached]")
            : new("--measure", OfLengths, "What tables and verdicts count [default: steps]"));
    }

    /// <summary>Null if the option is not given.</summary>
    public bool? IsScore(ParseResult parsed) => flag.Text(parsed) is { } text ? takesScore && text == Score : null;

    public Measure Read(ParseResult parsed) => IsScore(parsed) != false
        ? Measure.Steps
        : Enum.GetValues<Measure>().Cast<Measure?>().FirstOrDefault(measure => measure?.Key() == flag.Text(parsed))
            ?? throw flag.Refuse(
                flag.Text(parsed)!, $"steps, flips or seconds, or cpu-seconds{(takesScore ? $" or {Score}" : "")}");
}
