using System.CommandLine;

namespace Flipwright.Benchmarks.Speed;

internal sealed class SpeedCommand : Command
{
    private readonly DataOption data = new();
    private readonly Option<string> ubcsat = new("--ubcsat") { Description = "UBCSAT's program", Required = true };
    private readonly Option<string> probsat = new("--probsat") { Description = "probSAT's program" };
    private readonly Option<string> yalsat = new("--yalsat") { Description = "YalSAT's program" };
    private readonly Option<string> ccanr = new("--ccanr") { Description = "CCAnr, with a limit on steps" };
    private readonly Option<string> tool = new("--tool") { Description = "The installed flipwright tool, for the rows on whole processes" };
    private readonly Option<string> empty = new("--empty") { Description = "An empty .NET console program, for the row on start-up" };
    private readonly Option<string[]> sections = new("--section") { Description = "What to measure", DefaultValueFactory = _ => ["one", "many", "methods", "tool"] };
    private readonly Option<string[]> instances = new("--instance") { Description = "Only these instances, by their names in the table" };
    private readonly Option<string[]> algorithms = new("--algorithm") { Description = "Only these algorithms" };
    private readonly Option<string> figure = new("--figure") { Description = "Draws the section 'one' as this SVG" };
    private readonly Option<int> repeats = new("--repeats") { Description = "How often to measure each figure", DefaultValueFactory = _ => 3 };
    private readonly Option<double> seconds = new("--seconds") { Description = "Roughly how long a peer takes for one measurement", DefaultValueFactory = _ => 0.2 };

    public SpeedCommand()
        : base("speed", "Prints flips a second as ratios to the fastest peer, and the table of targets")
    {
        sections.AcceptOnlyFromAmong("one", "many", "methods", "tool", "layouts", "ideas", "structured");
        foreach (Option option in (Option[])[data, ubcsat, probsat, yalsat, tool, empty, sections, instances, algorithms, repeats, seconds])
        {
            Add(option);
        }

        Add(ccanr);
        Add(figure);
        SetAction(Measure);
    }

    private void Measure(ParseResult parsed)
    {
        if (parsed.GetValue(repeats) < 1 || !(parsed.GetValue(seconds) > 0))
        {
            throw new FlipwrightException("--repeats and --seconds must be above 0");
        }

        using var workbench = new Workbench();
        var peers = new Peers(
            parsed.GetRequiredValue(ubcsat), parsed.GetValue(probsat), parsed.GetValue(yalsat), parsed.GetValue(ccanr));
        var targets = new Targets();
        var race = new Race(peers.Of, parsed.GetValue(repeats), parsed.GetValue(seconds));
        var loops = new LoopSections(new Suite(data.Folder(parsed), workbench), race, targets, parsed.GetValue(instances) ?? [], parsed.GetValue(algorithms) ?? []);
        foreach (string section in parsed.GetRequiredValue(sections))
        {
            Action measure = (section, parsed.GetValue(tool)) switch
            {
                ("one", _) => () => loops.OneRun(parsed.GetValue(figure)),
                ("many", _) => loops.ManyRuns,
                ("methods", _) => loops.Methods,
                ("layouts", _) => loops.Layouts,
                ("structured", _) => new StructuredSection(
                    data.Folder(parsed), workbench, race, parsed.GetValue(instances) ?? [],
                    parsed.GetValue(algorithms) ?? []).Measure,
                ("ideas", _) => new IdeaSection(
                    new Suite(data.Folder(parsed), workbench), peers, parsed.GetValue(algorithms) ?? [],
                    parsed.GetValue(repeats), parsed.GetValue(seconds)).Measure,
                (_, { } program) => new ToolSection(program, parsed.GetValue(empty), data.Folder(parsed), workbench, peers, targets, parsed.GetValue(repeats)).Measure,
                _ => () => Console.Error.WriteLine("The rows on whole processes are left out: give --tool."),
            };
            measure();
        }

        targets.Print();
    }
}
