namespace Flipwright.Experiments.Tuning;

/// <param name="Best">The winner of the last race.</param>
/// <param name="Settings">How many different settings were raced.</param>
/// <param name="Runs">The runs made in races.</param>
/// <param name="HeldOut">How many instances no race saw; 0 if there was only one.</param>
/// <param name="Gain">Measured on those instances, with fresh seeds. Null if it was cancelled before that.</param>
internal sealed record TuningResult(AlgorithmSpec Best, int Settings, long Runs, int HeldOut, Gain? Gain);

/// <summary>Iterated racing: each race is among the best of the last and new settings near them.</summary>
internal sealed class Tuner(ParameterSpace space, IReadOnlyList<Formula> formulas, Budget budget)
{
    private const double ShareForRaces = 0.8;
    private const int Elites = 4;
    private const int RunsForEachSetting = 12;
    private const int MostSettings = 48;

    // A heat holds a search for each setting at once.
    private const long MostLiteralsInHeat = 100_000_000;

    private readonly HashSet<string> raced = [];

    /// <summary>Its seed decides the split, the settings and the runs.</summary>
    public SearchOptions Search { get; init; } = new();

    /// <summary>For MaxSAT, the cost at which a run on each formula is solved.</summary>
    public IReadOnlyDictionary<Formula, ulong> Targets { get; init; } = new Dictionary<Formula, ulong>();

    public CostKind Cost { get; init; }

    public int Threads { get; init; } = Environment.ProcessorCount;

    public Meter Meter { get; } = new(budget);

    /// <summary>The best setting so far, once a race has ended.</summary>
    public AlgorithmSpec? Leader { get; private set; }

    /// <summary>Cancelling gives the leader, if there is one, without its gain.</summary>
    public TuningResult Run(CancellationToken cancellation = default)
    {
        var random = new Random((int)(Seeds.Mix(Search.Seed) >> 33));
        Formula[] shuffled = [.. formulas];
        random.Shuffle(shuffled);
        int heldOut = shuffled.Length == 1 ? 0 : (shuffled.Length + 3) / 4;
        ParallelOptions parallel = Track.Threads(Threads, cancellation);
        Track TrackOn(Formula[] instances, SearchOptions options) =>
            new(instances, options, Targets, Meter, parallel) { IsByScore = Cost == CostKind.Score };
        long runs = 0;
        Gain? gain = null;
        try
        {
            RunRaces(TrackOn(shuffled[heldOut..], Search), new Sampler(space, random));
            runs = Meter.Runs;
            Track fresh = TrackOn(heldOut == 0 ? shuffled : shuffled[..heldOut], Search with { Seed = ~Search.Seed });
            gain = Gain.Measure(fresh, Leader!, space.Defaults, Meter.Spent + ((1 - ShareForRaces) * budget.Amount));
        }
        catch (Exception) when (cancellation.IsCancellationRequested && Leader is not null)
        {
            runs = runs > 0 ? runs : Meter.Runs;
        }

        return new TuningResult(Leader!, raced.Count, runs, heldOut, gain);
    }

    private void RunRaces(Track track, Sampler sampler)
    {
        double end = ShareForRaces * budget.Amount;
        int races = Math.Min(3 + space.Dimensions.Count, 10);
        int most = (int)Math.Clamp(MostLiteralsInHeat / (formulas.Max(formula => formula.LiteralCount) + 1L), Elites + 2, MostSettings);
        IReadOnlyList<Setting> elites = [];
        double costOfRun = 0;
        for (int race = 0; race <= races && Meter.Spent < end; race++)
        {
            double allowance = (end - Meter.Spent) / (races + 1 - race);
            int count = (int)Math.Clamp(allowance / (RunsForEachSetting * Math.Max(costOfRun, 1e-9)), Math.Min(2 * Elites, most), most);
            IReadOnlyList<Setting> field =
                race == 0 ? sampler.Cover(Math.Min(8 + (4 * space.Dimensions.Count), most))
                : race < races ? sampler.Around(elites, count, (race - 1.0) / (races - 2))
                : sampler.WithCentre(elites);
            (double spent, long runs) = (Meter.Spent, Meter.Runs);
            var contest = new Race(track, Cost, field, keep: race == races ? 1 : Math.Clamp(field.Count - 1, 1, Elites));
            IReadOnlyList<Setting> survivors = contest.Run(allowance, end);
            raced.UnionWith(field.Select(setting => setting.Spec.Parameters));
            costOfRun = (Meter.Spent - spent) / Math.Max(1, Meter.Runs - runs);

            // A race that the end of the budget cut short says less than the one before it.
            if (contest.ScoredHeats >= Race.LeastHeats || field.Count == 1)
            {
                (elites, Leader) = (survivors, survivors[0].Spec);
            }
        }

        if (Leader is null)
        {
            throw new FlipwrightException(Cost == CostKind.Score
                ? "too few runs reached their limit with a feasible assignment to compare settings: give a larger "
                    + "--budget, another --max-steps or easier instances"
                : "too few runs were solved to compare settings: give a larger --budget, looser limits or easier "
                    + $"instances{(formulas[0].HasCosts ? ", or --cost score" : "")}");
        }
    }
}
