using Flipwright.Algorithms;

namespace Flipwright.Cli.Ubcsat;

/// <summary>UBCSAT's algorithms with its options and defaults, and the parameters of ours that those set.</summary>
internal static class AlgorithmTable
{
    private static readonly Parameter NoveltyNoise = Chance("-novnoise", 0.5m, "noise");
    private static readonly Parameter Walk = Chance("-wp", 0.01m, "wp");
    private static readonly Parameter WalkSatNoise = Chance("-wp", 0.5m, "noise");
    private static readonly Parameter Tenure = Whole("-tabu", 10, "tenure");
    private static readonly Parameter Flat = Chance("-pflat", 0.15m, "flat");
    private static readonly Parameter[] Scaling =
        [Real("-alpha", 1.3m, "alpha"), Real("-rho", 0.8m, "rho"), Chance("-ps", 0.05m, "ps")];

    private static readonly Parameter Threshold = new("-sapsthresh", ValueKind.Real, -0.1m)
    {
        Instead = "declare a subclass of Saps with another Tolerance, and give its file to -alg",
    };

    private static readonly Parameter Spread = new("-tabuinterval", ValueKind.Count, 25)
    {
        Sets = "spread",
        Translate = percent => $"{percent}/100",
    };

    // UBCSAT lowers the weights one increase later than the paper.
    private static readonly Parameter MaxIncreases = new("-maxinc", ValueKind.Count, 10)
    {
        Sets = "maxinc",
        Translate = increases => new Amount(increases.Number + 1).ToString(),
    };

    private static readonly Parameter NeighbourChance = new("-tl", ValueKind.Probability, 0.99m)
    {
        Sets = "randompick",
        Translate = chance => new Amount(1 - chance.Number).ToString(),
    };

    // Each of the four is 0 until the formula is known, and then a share of its variables.
    private static readonly Parameter SearchTenure = Whole("-ltabu", 0, "searchtenure");
    private static readonly Parameter Patience = Whole("-esteps", 0, "patience");
    private static readonly Parameter ShakeSteps = Whole("-psteps", 0, "perturbation");
    private static readonly Parameter ShakeTenure = Whole("-ptabu", 0, "perturbationtenure");

    // Each names its class, since looking one up in the catalog would slow the start-up.
    public static readonly AlgorithmEntry[] Entries =
    [
        new("saps", () => new Saps(), [.. Scaling, Walk, Threshold]),
        new("saps", () => new Saps(), [.. Scaling, Walk, Threshold]) { Variant = "winit", NeedsWeights = true },
        new("saps", () => new SapsSmoothingToCosts(), [.. Scaling, Walk, Threshold])
        {
            Variant = "wsmooth",
            NeedsWeights = true,
        },
        new("rsaps", () => new Rsaps(), [.. Scaling, Walk, Threshold]),
        new("sapsnr", () => new SapsNr(), [.. Scaling, Threshold]),
        new("paws", () => new Paws(), MaxIncreases, Flat),
        new("ddfw", () => new Ddfw(), Flat, NeighbourChance, Whole("-winit", 8, "initial")),
        new("walksat", () => new WalkSat(), WalkSatNoise),
        new("walksat-tabu", () => new WalkSatTabu(), Tenure),
        new("vw1", () => new Vw1(), WalkSatNoise),
        new("vw2", () => new Vw2(), WalkSatNoise, Real("-s", 0.01m, "s"), Real("-c", 0.01m, "c")),
        new("vw2", () => new Vw2Of2005()) { Variant = "2005" },
        new("novelty", () => new Novelty(), NoveltyNoise),
        new("novelty+", () => new NoveltyPlus(), NoveltyNoise, Walk),
        new("novelty+", () => new NoveltyPlus(), NoveltyNoise, Walk) { Variant = "cache" },
        new("novelty+p", () => new NoveltyPlusP(), NoveltyNoise, Walk),
        new("novelty++", () => new NoveltyPlusPlus(), NoveltyNoise, Chance("-dp", 0.05m, "dp"))
        {
            Weighted = () => new WeightedNoveltyPlusPlus(),
        },
        new("rnovelty", () => new RNovelty(), NoveltyNoise),
        new("rnovelty+", () => new RNoveltyPlus(), NoveltyNoise, Walk),
        new("adaptnovelty+", () => new AdaptNoveltyPlus(), Walk),
        new(
            "adaptnovelty+", () => new AdaptNoveltyPlus(),
            Walk, Real("-phi", 0.2m, "phi"), Real("-theta", 1m / 6, "theta"))
        {
            Variant = "params",
        },
        new("danov+", () => new DanovPlus(), Walk),
        G2WsatForms.Entry(
            "g2wsat", () => new G2Wsat(), diversification: 1, [NoveltyNoise, Chance("-wpdp", 0.05m, "dp")], []),
        G2WsatForms.Entry(
            "adaptg2wsat", () => new AdaptG2Wsat(), diversification: 0,
            [], [Real("-phi", 0.1m, "phi"), Real("-theta", 0.2m, "theta")]),
        new(
            "sparrow", () => new Sparrow(),
            Chance("-ps", 0.347m, "ps"), Real("-c1", 2, "c1"), Whole("-c2", 4, "c2"), Real("-c3", 100_000, "c3")),
        new("sparrow", () => new Sparrow()) { Variant = "sat11", Adjust = (spec, _, formula) => As2011(spec, formula) },
        new("jack", () => new Jack(), JackOptions()),
        new("gsat", () => new Gsat()),
        new("gsat", () => new Gsat()) { Variant = "simple" },
        new("gwsat", () => new UbcsatGwsat(), Chance("-wp", 0.5m, "wp")),
        new("hsat", () => new Hsat()) { Weighted = () => new WeightedHsat() },
        new("hwsat", () => new Hwsat(), Chance("-wp", 0.1m, "wp")) { Weighted = () => new WeightedHwsat() },
        new("gsat-tabu", () => new GsatTabu(), Tenure),
        new("rots", () => new UbcsatRots(), Tenure, Spread),
        new(
            "irots", () => new UbcsatIrots(),
            SearchTenure, Spread, Patience, ShakeSteps, ShakeTenure, Chance("-pnoise", 0.1m, "noise"))
        {
            Prepare = ScalePhases,
        },
        new("samd", () => new Samd(), Tenure),
        new("rgsat", () => new UbcsatRgsat()),
        new("urwalk", () => new UrWalk()),
        new("crwalk", () => new CrWalk()) { Weighted = () => new WeightedCrWalk() },
        new("crwalk", () => new CrWalk())
        {
            Variant = "schoening",
            Prepare = RestartAsSchoening,
            Weighted = () => new WeightedCrWalk(),
        },
        new("dcrwalk", () => new DcrWalk()),
        new("lllwalk", () => new LllWalk(), Chance("-vfp", 0.5m, "vfp")),
    ];

    /// <summary>An algorithm of UBCSAT's, or else any that <c>flipwright solve</c> takes.</summary>
    public static AlgorithmEntry Find(string name, string? variant, bool isWeighted)
    {
        AlgorithmEntry[] forms = Array.FindAll(Entries, entry => entry.Name == name);
        forms = forms.Length > 0 ? forms : [Declared(name)];
        AlgorithmEntry found = Array.Find(forms, form => (form.Variant ?? "") == (variant ?? ""))
            ?? throw new FlipwrightException(
                $"{name} has no variant '{variant}': write -alg {string.Join<AlgorithmEntry>(" or ", forms)}");
        return found.NeedsWeights && !isWeighted
            ? throw new FlipwrightException($"-alg {found} is for weighted formulas: add -w")
            : found;
    }

    private static AlgorithmEntry Declared(string text)
    {
        AlgorithmSpec spec = AlgorithmResolver.Resolve(text);
        IEnumerable<Parameter> options = spec.Info.Parameters
            .Where(parameter => !Options.All.Any(general => general.IsCalled("-" + parameter.Name)))
            .Select(parameter => new Parameter("-" + parameter.Name, ValueKind.Text) { Sets = parameter.Name });
        return new(text, spec.Info.Create, [.. options]) { Adjust = (_, _, _) => spec };
    }

    private static AlgorithmSpec As2011(AlgorithmSpec sparrow, Formula formula)
    {
        (string c1, string c3, string ps) = formula.LongestClause switch
        {
            <= 3 => ("2.15", "100000", "0.347"),
            <= 5 => ("2.85", "75000", "1"),
            _ => ("6.5", "100000", "0.83"),
        };
        return sparrow.With("c1", c1).With("c2", "4").With("c3", c3).With("ps", ps);
    }

    private static Parameter[] JackOptions()
    {
        const string Instead = "copy the declaration of jack to a file, change it there, and give the file to -alg";
        const string Kinds = "g2 m2 d2 g3 m3 d3 g4 m4 d4 g10 m10 d10";
        const string Measures = "score make break relscore relmake relbreak sparrowscore2 scoreratio relscoreratio "
            + "flat rand age agerange tabu sparrowage age1 age5 flips relflips flops normflops relflops relnormflops "
            + "resetflops fair last";
        return
        [
            new("-prom", ValueKind.Switch, 1) { Instead = Instead },
            .. Array.ConvertAll(Kinds.Split(' '), kind => Real("-w" + kind, 1, "w" + kind)),
            .. Array.ConvertAll(Kinds.Split(' '), kind => Chance("-max" + kind, 0.5m, "max" + kind)),
            .. Array.ConvertAll(Measures.Split(' '), measure => Real("-" + measure, 1, measure)),
            new("-cb", ValueKind.Real, 2) { Instead = Instead },
            new("-cs", ValueKind.Real, 1) { Instead = Instead },
            new("-bs", ValueKind.Count, 1) { Instead = Instead },
            new("-ce", ValueKind.Count, 4) { Instead = Instead },
            new("-cd", ValueKind.Real, 100_000) { Instead = Instead },
            Whole("-cr", 1, "cr"),
            Whole("-ct", 0, "ct"),
        ];
    }

    private static void ScalePhases(Call call)
    {
        long n = call.VariableCount;
        SetIfZero(SearchTenure, n / 10 + 4);
        SetIfZero(Patience, n * n / 4);
        SetIfZero(ShakeSteps, 9 * n / 10);
        SetIfZero(ShakeTenure, call[ShakeSteps].Whole / 2);

        void SetIfZero(Parameter option, long value) => call[option] = call.IsOn(option) ? call[option] : new(value);
    }

    private static void RestartAsSchoening(Call call) => call[Options.StaticRestart] = call.IsOn(Options.StaticRestart)
        ? throw new FlipwrightException("-v schoening restarts every 3n steps: drop it or -srestart")
        : new(3, IsPerVariable: true);

    private static Parameter Chance(string name, decimal byDefault, string sets) =>
        new(name, ValueKind.Probability, byDefault) { Sets = sets };

    private static Parameter Real(string name, decimal byDefault, string sets) =>
        new(name, ValueKind.Real, byDefault) { Sets = sets };

    private static Parameter Whole(string name, decimal byDefault, string sets) =>
        new(name, ValueKind.Count, byDefault) { Sets = sets };
}
