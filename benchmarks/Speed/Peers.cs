using System.Globalization;
using System.Text.RegularExpressions;

namespace Flipwright.Benchmarks.Speed;

/// <summary>Work done, and the search time that it took.</summary>
internal readonly record struct Effort(double Steps, double Flips, double Seconds)
{
    public double Rate => Flips / Seconds;

    public static Effort operator +(Effort a, Effort b) => new(a.Steps + b.Steps, a.Flips + b.Flips, a.Seconds + b.Seconds);
}

/// <summary>Another program's form of an algorithm. It makes up to so many runs of at most so many steps.</summary>
internal sealed record Peer(string Name, Func<Instance, int, long, int, Effort> Run);

/// <summary>Drives UBCSAT, probSAT and YalSAT. Their times leave out reading the formula.</summary>
internal sealed partial class Peers(string ubcsat, string? probsat, string? yalsat, string? ccanr = null)
{
    // Below this, a clock that ticks 100 times a second says too little.
    private const double ShortestOwnTime = 0.1;

    private static readonly string[] YalsatAsProbsat = ["--pick=0", "--unipick=0", "--restart=0", "--fixed=1", "--uni=1", "--weight=1"];

    public IEnumerable<Peer> Of(string algorithm)
    {
        if (algorithm == "ccanr" && ccanr is not null)
        {
            yield return new Peer(
                "CCAnr", (instance, _, cutoff, seed) =>
                    new CountedPeer(ccanr).Run(instance, cutoff, seed)?.Effort ?? default);
        }

        if (algorithm is not ("probsat" or "ccanr"))
        {
            // UBCSAT smooths one increase later than its -maxinc says; the other defaults are ours.
            string[] settings = algorithm == "paws" ? ["-alg", "paws", "-maxinc", "9"] : ["-alg", algorithm];
            yield return new Peer("UBCSAT", (instance, runs, cutoff, seed) => RunUbcsat(settings, instance, runs, cutoff, seed));
        }

        if (algorithm == "probsat" && probsat is not null)
        {
            yield return new Peer("probSAT", (instance, _, cutoff, seed) => RunProbsat(probsat, instance, cutoff, seed));
        }

        if (algorithm is "probsat" or "walksat" && yalsat is not null)
        {
            string[] settings = algorithm == "walksat" ? ["--walksat", "--unipick=0"] : YalsatAsProbsat;
            yield return new Peer("YalSAT", (instance, _, cutoff, seed) => RunYalsat(yalsat, ["--prep=0", .. settings], instance, cutoff, seed));
        }
    }

    /// <summary>For each peer, a command that reads a formula and takes next to no step.</summary>
    public IEnumerable<(string Name, object[] Command)> Loaders(string path)
    {
        yield return ("UBCSAT", [ubcsat, "-alg", "walksat", "-i", path, "-cutoff", 1, "-q"]);
        if (probsat is not null)
        {
            yield return ("probSAT", [probsat, "--runs", 1, "--maxflips", 1, path, 1]);
        }

        if (yalsat is not null)
        {
            yield return ("YalSAT", [yalsat, "-n", path, 1, 1]);
        }
    }

    /// <summary>The steps of each run, less the one that UBCSAT counts for its start.</summary>
    public IEnumerable<double> UbcsatSteps(string algorithm, Instance instance, int runs, long cutoff) =>
        Column(StartUbcsat(["-alg", algorithm], instance, runs, cutoff, seed: 1), 1).Select(steps => steps - 1);

    private static IEnumerable<double> Column(ProgramResult result, int column) =>
        RunLine().Matches(result.Output).Select(row => double.Parse(row.Groups[column].Value, CultureInfo.InvariantCulture));

    private ProgramResult StartUbcsat(string[] settings, Instance instance, int runs, long cutoff, int seed) => ExternalProgram.Run(ubcsat,
        [.. settings, .. instance.Formula.HasCosts ? ["-w"] : Array.Empty<string>(), "-i", instance.Path, "-runs", runs,
            "-cutoff", cutoff, "-seed", seed, "-r", "out", "stdout", "steps,nullflips", "-r", "stats", "stdout",
            "totaltime"]);

    private Effort RunUbcsat(string[] settings, Instance instance, int runs, long cutoff, int seed)
    {
        ProgramResult Run(long limit) => StartUbcsat(settings, instance, runs, limit, seed);
        static double Seconds(ProgramResult result) => result.Number(@"Total\w*\s*=\s*([\d.]+)");

        ProgramResult result = Run(cutoff);
        double Sum(int column) => Column(result, column).Sum();
        return new Effort(Sum(1), Sum(1) - Sum(2), Seconds(result) - (Suite.IsHuge(instance) ? Seconds(Run(1)) : 0));
    }

    private static Effort RunProbsat(string program, Instance instance, long cutoff, int seed)
    {
        ProgramResult Run(long limit) => ExternalProgram.Run(program, ["--runs", 1, "--maxflips", limit, instance.Path, seed]);

        ProgramResult result = Run(cutoff);
        double flips = result.Number(@"numFlips\s*:\s*(\d+)");
        double seconds = result.Number(@"CPU Time\s*:\s*([\d.]+)");
        return new Effort(flips, flips, seconds >= ShortestOwnTime ? seconds : result.Seconds - Run(1).Seconds);
    }

    /// <summary>For YalSAT, and TaSSAT, which is built on it.</summary>
    public static Effort RunYalsat(string program, string[] settings, Instance instance, long cutoff, int seed)
    {
        ProgramResult result = ExternalProgram.Run(program, ["-v", "-n", .. settings, instance.Path, seed, cutoff]);
        double flips = result.Number(@"(\d+) flips, [\d.]+ thousand flips per second");
        double rate = 1000 * result.Number(@"flips, ([\d.]+) thousand flips per second");
        return new Effort(flips, flips, rate > 0 ? flips / rate : 0);
    }

    [GeneratedRegex(@"^ *(\d+) +(\d+) *$", RegexOptions.Multiline)]
    private static partial Regex RunLine();
}
