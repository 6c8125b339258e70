using System.Globalization;
using Flipwright.Experiments.Statistics;
using static System.FormattableString;

namespace Flipwright.Experiments.Tuning;

internal enum Configurator
{
    Irace,
    ParamIls,
    Smac,
    Smac3,
}

/// <summary>One run that a configurator asks for, and the line that it expects in reply.</summary>
internal sealed record TargetCall(
    Configurator Caller, string Instance, long Seed, IReadOnlyList<KeyValuePair<string, string>> Settings)
{
    // An unsolved run costs ten times its limit (PAR10).
    private const int Penalty = 10;

    // ParamILS's word for a run without a limit of steps.
    private const int MostSteps = int.MaxValue;

    // irace refuses a time of 0.
    private const double LeastTime = 1e-6;

    private const int MostLiteralsToWarmUp = 1_000_000;
    private const int WarmUpSteps = 256;

    /// <summary>The caller's limit of time; infinite if it has none.</summary>
    public double Seconds { get; init; } = double.PositiveInfinity;

    /// <summary>The caller's limit of steps.</summary>
    public double Steps { get; init; } = double.PositiveInfinity;

    /// <summary>The limit that adaptive capping sets, in the unit of the cost.</summary>
    public double? Cap { get; init; }

    /// <summary>For MaxSAT, the instance's target in the units of its file.</summary>
    public decimal? Target { get; init; }

    private string Heading => $"Result for {(Caller == Configurator.Smac ? "SMAC" : "ParamILS")}";

    public static bool IsTime(CostKind cost) => cost is CostKind.Seconds or CostKind.CpuSeconds;

    /// <summary>Makes the run, within both the caller's limits and the given ones, and gives the reply.</summary>
    public string Answer(AlgorithmSpec spec, Formula formula, SearchOptions options, CostKind cost)
    {
        double cap = Cap ?? double.PositiveInfinity;
        if (cost == CostKind.Score && double.IsFinite(cap))
        {
            throw new FlipwrightException("a score cannot be capped: switch capping off, or give another --cost");
        }

        double seconds = Math.Min(Seconds, IsTime(cost) ? cap : double.PositiveInfinity);
        double steps = Math.Ceiling(Math.Min(Steps, IsTime(cost) ? double.PositiveInfinity : cap));
        options = options with
        {
            Seed = unchecked((ulong)Seed),
            MaxSteps = Math.Min((long)steps, options.MaxSteps.Resolve(formula.VariableCount)),
            Timeout = new[] { seconds < 1e9 ? TimeSpan.FromSeconds(seconds) : (TimeSpan?)null, options.Timeout }.Min(),
            TargetCost = CostText.AtMost(Target ?? 0, formula),
        };
        if (cost == CostKind.Score
            && options is { MaxSteps.IsInfinite: true, MaxFlips.IsInfinite: true, Timeout: null })
        {
            throw new FlipwrightException("a score is taken at a run's limit: give --max-steps or --timeout");
        }

        Algorithm algorithm =
            Settings.Aggregate(spec, (sofar, each) => sofar.With(each.Key, each.Value)).Create(formula);

        // The first call of a loop compiles it, which is no part of the search's time.
        if (formula.LiteralCount < MostLiteralsToWarmUp)
        {
            long few = Math.Min(WarmUpSteps, options.MaxSteps.Resolve(0));
            algorithm.Solve(formula, options with { MaxSteps = few, Timeout = null });
        }

        RunResult result = algorithm.Solve(formula, options);
        return cost == CostKind.Score ? ReplyWithQuality(result, formula) : Reply(result, options, cost);
    }

    /// <summary>
    /// With a target, one less the score. Without, the cost: that of a run that was never feasible is above all others.
    /// </summary>
    private string ReplyWithQuality(RunResult result, Formula formula)
    {
        string quality = Target is null
            ? CostText.Of(result.Cost ?? formula.TotalCost + 1, formula.CostDecimals)
            : Invariant($"{1 - ScoreSample.ScoreOf(result.Cost, Target, formula.CostDecimals):0.###############}");
        string status = result.Cost is null ? "TIMEOUT" : "SAT";
        return Caller switch
        {
            Configurator.Irace => quality,
            Configurator.Smac3 => Invariant($"cost={quality}; runtime={result.Seconds:0.000000}; status=SUCCESS"),
            _ => Invariant($"{Heading}: {status}, {result.Seconds:0.000000}, {result.Steps}, {quality}, {Seed}"),
        };
    }

    private string Reply(RunResult result, SearchOptions limits, CostKind cost)
    {
        // A search that is stuck makes few flips, a slow one few steps, and one that is cut by steps takes little time.
        // None may win by that, so an unsolved run is charged its limit, or else its steps.
        long? stepLimit = limits.MaxSteps.IsInfinite ? null : limits.MaxSteps.Resolve(0);
        double spent =
            new Trial(result.Solved, result.Steps, result.Flips, result.Seconds, result.CpuSeconds).Cost(cost);
        double seconds = cost == CostKind.CpuSeconds ? result.CpuSeconds : result.Seconds;
        double limit = IsTime(cost) ? limits.Timeout?.TotalSeconds ?? seconds : stepLimit ?? result.Steps;
        double charge = result.Solved ? spent : Penalty * limit;
        switch (Caller)
        {
            case Configurator.Irace when Cap is { } cap:
                // With capping irace adds the penalty itself, and refuses a time beyond the bound.
                double time = Math.Max(LeastTime, result.Solved ? Math.Min(spent, cap) : cap);
                return Invariant($"{time:0.#########} {time:0.#########}");
            case Configurator.Irace:
                return Invariant($"{charge:0.######}");
            case Configurator.Smac3:
                // Any other status makes SMAC3 throw the cost away.
                return Invariant($"cost={charge:0.######}; runtime={seconds:0.000000}; status=SUCCESS");
            default:
                long made = cost == CostKind.Flips ? result.Flips : result.Steps;
                (string status, long length) = result.Outcome switch
                {
                    Outcome.Solved => ("SAT", made),
                    Outcome.Unsatisfiable => ("UNSAT", made),
                    _ => ("TIMEOUT", stepLimit ?? Math.Max(MostSteps, result.Steps)),
                };
                return Invariant($"{Heading}: {status}, {seconds:0.000000}, {length}, {result.Best}, {Seed}");
        }
    }

    public static TargetCall Parse(Configurator caller, IReadOnlyList<string> words, AlgorithmInfo algorithm) =>
        caller switch
        {
            Configurator.Irace => ParseIrace([.. words]),
            Configurator.Smac3 => ParseSmac3(words, algorithm),
            _ => ParseParamIls(caller, [.. words]),
        } ?? throw new FlipwrightException("these are not the arguments of a run: after -- give " + caller switch
        {
            Configurator.Irace => "CONFIGURATION INSTANCE-ID SEED INSTANCE [BOUND] [--NAME VALUE]...",
            Configurator.Smac3 => "--instance=FILE --seed=N [--NAME=VALUE]...",
            _ => "INSTANCE INFO CUTOFF-SECONDS CUTOFF-STEPS SEED [-NAME VALUE]...",
        });

    private static TargetCall? ParseIrace(string[] words)
    {
        if (words is not [_, _, string seedText, string instance, .. string[] rest] || SeedOf(seedText) is not { } seed)
        {
            return null;
        }

        double? bound = rest.Length % 2 == 1 ? Limit(rest[0]) : null;
        return Pairs(bound is null ? rest : rest[1..]) is { } settings
            ? new(Configurator.Irace, instance, seed, settings) { Cap = bound < double.MaxValue ? bound : null }
            : null;
    }

    private static TargetCall? ParseParamIls(Configurator caller, string[] words) =>
        words is [string instance, _, string time, string length, string seedText, .. string[] rest]
        && (SeedOf(seedText), Limit(time), Limit(length), Pairs(rest))
            is ({ } seed, { } seconds, { } steps, { } settings)
            ? new TargetCall(caller, instance, seed, settings)
            {
                Seconds = seconds,
                Steps = steps is < 1 or MostSteps ? double.PositiveInfinity : Math.Floor(steps),
            }
            : null;

    private static TargetCall? ParseSmac3(IReadOnlyList<string> words, AlgorithmInfo algorithm)
    {
        Dictionary<string, string> values = [];
        foreach (string word in words)
        {
            if (word.Split('=', 2) is not [['-', '-', .. string name], string value] || !values.TryAdd(name, value))
            {
                return null;
            }
        }

        // SMAC3 passes its own names only where its settings use them, and then no parameter may have one.
        double? TakeLimit(string name) =>
            !algorithm.Parameters.Any(parameter => parameter.Name == name) && values.Remove(name, out string? text)
                ? Limit(text)
                : double.PositiveInfinity;

        values.Remove("instance_features");
        return values.Remove("instance", out string? instance) && instance != "None"
            && values.Remove("seed", out string? seedText)
            && (SeedOf(seedText), TakeLimit("budget"), TakeLimit("cutoff")) is ({ } seed, { } budget, { } cutoff)
                ? new TargetCall(Configurator.Smac3, instance, seed, [.. values]) { Steps = budget, Cap = cutoff }
                : null;
    }

    private static KeyValuePair<string, string>[]? Pairs(string[] words) => words.Length % 2 != 0
        ? null
        : [.. words.Chunk(2).Select(pair => KeyValuePair.Create(pair[0].TrimStart('-'), pair[1].Trim('\'')))];

    private static long? SeedOf(string text) =>
        long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long seed) ? seed : null;

    // "No limit" is also written -1 or 0.
    private static double? Limit(string text) =>
        text is "inf" or "Inf" or "None" or "NA" or "max" ? double.PositiveInfinity
        : !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double limit) ? null
        : limit > 0 ? limit
        : double.PositiveInfinity;
}
