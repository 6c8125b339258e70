namespace Flipwright.Cli.Ubcsat;

/// <summary>The options that go with any algorithm.</summary>
internal static class Options
{
    private const string ThreadTime = "times are the searching thread's CPU time, read about every millisecond";

    public static readonly Parameter Algorithm = new("-alg", ValueKind.Text);
    public static readonly Parameter Variant = new("-v", ValueKind.Text);
    public static readonly Parameter Weighted = new("-w", ValueKind.Switch);
    public static readonly Parameter Instance = new("-inst,-i", ValueKind.Text);
    public static readonly Parameter Runs = new("-runs", ValueKind.Count, 1);
    public static readonly Parameter Cutoff = new("-cutoff", ValueKind.LongCount, 100_000);
    public static readonly Parameter Timeout = new("-timeout", ValueKind.Real);
    public static readonly Parameter GlobalTimeout = new("-gtimeout", ValueKind.Real);
    public static readonly Parameter NoImprove = new("-noimprove", ValueKind.LongCount);
    public static readonly Parameter EarlySteps = new("-earlysteps", ValueKind.LongCount);
    public static readonly Parameter EarlyQuality = new("-earlyqual", ValueKind.Count);
    public static readonly Parameter EarlyWeightedQuality = new("-earlywqual", ValueKind.LongCount);
    public static readonly Parameter Strikes = new("-strikes", ValueKind.Count);
    public static readonly Parameter Target = new("-target", ValueKind.Count);
    public static readonly Parameter WeightedTarget = new("-wtarget", ValueKind.LongCount);
    public static readonly Parameter Seed = new("-seed", ValueKind.Count);
    public static readonly Parameter Solve = new("-solve", ValueKind.Switch);
    public static readonly Parameter Find = new("-find,-numsol", ValueKind.Count);
    public static readonly Parameter FindUnique = new("-findunique", ValueKind.Count);
    public static readonly Parameter StaticRestart = new("-srestart", ValueKind.Count);
    public static readonly Parameter RandomRestart = new("-prestart", ValueKind.Probability);
    public static readonly Parameter DynamicRestart = new("-drestart", ValueKind.Count);
    public static readonly Parameter StartFile = new("-varinitfile", ValueKind.Text);
    public static readonly Parameter StartFlips = new("-varinitflip", ValueKind.Count);
    public static readonly Parameter GreedyStart = new("-varinitgreedy", ValueKind.Switch);
    public static readonly Parameter ModelsFile = new("-filesol,-fs", ValueKind.Text);
    public static readonly Parameter Flush = new("-rflush", ValueKind.Switch);
    public static readonly Parameter Clean = new("-rclean", ValueKind.Switch);
    public static readonly Parameter Comment = new("-rcomment", ValueKind.Text);
    public static readonly Parameter Quiet = new("-q", ValueKind.Switch);

    /// <summary>Those that the header lists, in its order.</summary>
    public static readonly Parameter[] Listed =
    [
        Runs, Cutoff, Timeout, GlobalTimeout,
        new("-abstime", ValueKind.Switch) { Instead = ThreadTime },
        new("-systime", ValueKind.Switch) { Instead = ThreadTime },
        new("-timeres", ValueKind.Count, 1000) { Instead = ThreadTime },
        NoImprove, EarlySteps, EarlyQuality, EarlyWeightedQuality,
        Strikes, Target, WeightedTarget, Seed, Solve, Find, FindUnique, StaticRestart, RandomRestart, DynamicRestart,
    ];

    public static readonly Parameter[] All =
    [
        Algorithm, Variant, Instance, .. Listed, StartFile, StartFlips, GreedyStart, ModelsFile, Flush, Clean, Comment,
        Quiet, Weighted,
        new("-recho", ValueKind.Switch) { Instead = "send the report to stdout, and pipe it through tee" },
        new("-rcsv", ValueKind.Switch) { Instead = "flipwright run writes its rows as CSV" },
        new("-param,-fp", ValueKind.Text) { Instead = "give the file's options on the command line" },
        new("-filerand,-fr", ValueKind.Text) { Instead = "flipwright run takes --rng file:path=FILE" },
        new("-fileabort,-fa", ValueKind.Text) { Instead = "flipwright run stores its rows and stops on SIGTERM" },
    ];
}
