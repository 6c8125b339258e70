namespace Flipwright.Cli.Ubcsat;

/// <summary>UBCSAT's command line, with its own syntax, output and exit codes.</summary>
internal static class UbcsatCommand
{
    public const string Name = "ubcsat";
    public const string Description = "Take UBCSAT's command line, and print what it would";

    private const int HelpWidth = 100;

    public static int Run(string[] words)
    {
        if (words.Length > 0 && !Array.Exists(words, AsksForHelp))
        {
            return new Session(new Call(words)).Run();
        }

        // UBCSAT's help ends with 1. Asked for as that of any other command, it ends as theirs do.
        StandardOutput.Install();
        Console.Write(Help());
        return words is ["--help"] ? ExitCodes.Success : ExitCodes.Error;
    }

    private static bool AsksForHelp(string word) =>
        word is "--help" or "-h" or "-hp" or "-ha" or "-hw" or "-hr" or "-hc" or "-hs" or "-hv" or "-ht"
        || word.StartsWith("-help", StringComparison.Ordinal);

    private static string Help() => $"""
        Description:
          {Description}

        Usage:
          flipwright ubcsat -alg NAME [-v VARIANT] [-w] [-i FILE] [options]

        Options:
          -i FILE                   The formula [default: standard input]
          -w                        Lower the weight of the false clauses; a hard clause is only a heavy one
          -runs N, -cutoff N        The runs, and the most steps of each [default: 1 and 100000]
          -timeout S, -gtimeout S   CPU seconds for each run, and for all
          -seed N                   The first run's seed; a row's seed repeats that run
          -target N                 A run is solved with at most N false clauses [default: 0]
          -wtarget N                With -w, also where they weigh at most N [default: 0]
          -solve                    Stop after a solved run, and print its model
          -find N, -findunique N    Stop after N solved runs; after N different models
          -strikes N                Stop after N unsolved runs
          -noimprove N              End a run more than N steps after its best
          -earlysteps N             End a run at step N if its best is above -earlyqual N, or with -w -earlywqual N
          -srestart N, -drestart N  Restart at every N-th step; after N steps without a new best
          -prestart P               Restart with this probability at each step
          -varinitfile FILE         Literals that every start obeys
          -varinitgreedy            Start with each variable's more frequent sign
          -varinitflip N            Then flip N random variables
          -filesol FILE             Known models, as -r uniquesol writes them
          -r NAME [FILE [LIST]]     Turn a report on; FILE may be stdout, stderr or null
          -q                        Turn the default reports, out and stats, off
          -rclean, -rcomment TEXT   Leave comments out; begin them with this
          -rflush                   Flush after each run
          A count may be max, or a multiple of the variables, such as 0.1n. A probability may be written 7 10.

        Algorithms, with their options and defaults:
        {string.Join('\n', AlgorithmTable.Entries.Select(entry => Wrap([NameOf(entry), .. Defaults(entry)], "    ")))}
          Any other of flipwright list, or a .cs file, with -PARAMETER VALUE

        Reports:
        {Wrap(ReportRequest.Names)}

        Columns of out and rtd:
        {Wrap(Columns.All.Select(column => column.Name).Prepend("default_w").Prepend("default"))}

        Items of stats:
        {Wrap(StatisticsReport.Names.Prepend("default"))}

        In brackets after an item, as in best[min+mean]:
        {Wrap(Summary.Codes.Select(code => code[0]).Append("all"))}

        """;

    private static string NameOf(AlgorithmEntry entry) => entry.NeedsWeights ? $"{entry} -w" : $"{entry}";

    private static IEnumerable<string> Defaults(AlgorithmEntry entry) => entry.Options
        .Where(option => option.Instead is null)
        .Select(option => $"{option.Name} {Numerals.General((double)option.Default, 6)}");

    private static string Wrap(IEnumerable<string> words, string indent = "  ")
    {
        List<string> lines = [];
        foreach (string word in words)
        {
            if (lines.Count > 0 && lines[^1].Length + word.Length < HelpWidth)
            {
                lines[^1] += " " + word;
            }
            else
            {
                lines.Add((lines.Count == 0 ? "  " : indent) + word);
            }
        }

        return string.Join('\n', lines);
    }
}
