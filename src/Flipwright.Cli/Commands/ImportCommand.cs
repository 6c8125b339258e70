using System.CommandLine;
using Flipwright.Experiments;
using Flipwright.Experiments.Import;
using Flipwright.Experiments.Reporting;

namespace Flipwright.Cli.Commands;

internal sealed class ImportCommand : Command
{
    private readonly Argument<string[]> files = new("FILE") { Description = "UBCSAT's output, with a line for each run", Arity = ArgumentArity.OneOrMore };
    private readonly Flag output = new("--out", "DIR", "The new experiment's folder") { Required = true };
    private readonly Flag instance = new(
        "--instance",
        "FILE|DIR",
        "The formula, or a folder or archive with one that each FILE's name holds [default: named after FILE]");
    private readonly Flag name = new("--name", "NAME", "What to call the algorithm [default: ubcsat- and its name]");
    private readonly Flag columns = new("--columns", "LIST", "The columns of output without a header [default: run,found,best,beststep,steps]");

    public ImportCommand()
        : base("import", "Store UBCSAT's runs as an experiment, for report and restarts")
    {
        Add(files);
        Array.ForEach<Option>([output, instance, name, columns], Add);
        SetAction(Execute);
    }

    private static string? NotEmpty(Flag flag, ParseResult parsed) => flag.Text(parsed) is "" ? throw flag.Refuse("", "a name") : flag.Text(parsed);

    private int Execute(ParseResult parsed)
    {
        var import = new UbcsatImport
        {
            Instance = NotEmpty(instance, parsed),
            Algorithm = NotEmpty(name, parsed),
            Columns = columns.Text(parsed)?.Split(',', StringSplitOptions.TrimEntries) ?? new UbcsatImport().Columns,
            Warn = Messages.Warn,
        };
        StoredExperiment stored = import.Import(parsed.GetRequiredValue(files), NotEmpty(output, parsed)!);
        Console.Out.WriteLine(Messages.OneLine(
            $"Stored {Numbers.Counted(stored.ReadRows().LongCount(), "run")} of {string.Join(" and ", stored.Manifest.Algorithms)} "
            + $"on {Numbers.Counted(stored.Manifest.Instances.Count, "instance")} in {stored.Folder}"));
        return ExitCodes.Success;
    }
}
