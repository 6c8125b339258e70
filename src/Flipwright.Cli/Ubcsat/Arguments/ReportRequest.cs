namespace Flipwright.Cli.Ubcsat;

/// <summary>What <c>-r NAME FILE LIST</c> asks for.</summary>
internal sealed class ReportRequest(string name)
{
    public static readonly string[] Names =
        ["out", "stats", "rtd", "model", "solution", "uniquesol", "bestsol", "unsatclauses", "paramils", "satcomp"];

    private const string Lacking = "cnfstats state beststep tbestlm falsehist distance disthist flipcount biascount "
        + "unsatcount varlastflip clauselast sqgrid penalty penmean penstddev pencv vw2weights mobility mobfixed "
        + "mobfixedfreq varagefreq autocorr triggers maxsatcomp";

    public string Name => name;

    public string File { get; set; } = "stdout";

    /// <summary>The columns or statistics; for <c>unsatclauses</c>, whether only solved runs are wanted.</summary>
    public string? List { get; set; }

    public bool TakesList => name is "out" or "stats" or "rtd" or "unsatclauses";

    public static void CheckName(string name)
    {
        if (Array.IndexOf(Names, name) < 0)
        {
            throw new FlipwrightException(Lacking.Split(' ').Contains(name)
                ? $"UBCSAT's report {name} is not supported: " + (name == "maxsatcomp"
                    ? "flipwright solve prints the MaxSAT Evaluation's output"
                    : "see what flipwright run --observe records")
                : $"there is no report '{name}': {Spelling.Suggest(name, Names)}");
        }
    }
}
