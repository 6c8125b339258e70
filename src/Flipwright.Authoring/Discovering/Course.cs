using System.Globalization;
using Flipwright.Experiments;
using Flipwright.Experiments.Reporting;
using Flipwright.Experiments.Tuning;

namespace Flipwright.Authoring;

/// <summary>The instances of a discovery, split in two, and what a run on them is judged by.</summary>
internal sealed class Course
{
    // A verdict on scores needs seven instances.
    private const int HeldOutOfSmallSet = 8;

    // Where scores are judged, a run's limit is by default such a share of the budget.
    private const double RunsOfOneThread = 6_000;
    private const double RunsInSteps = 12_000;
    private const double StepsInSecond = 5e6;

    public Course(Discovery discovery, IReadOnlyList<InstanceEntry> entries, ulong seed, CancellationToken cancellation)
    {
        Budget = Budget.Parse(discovery.Budget);
        Formula[] formulas = [.. entries.Select(entry => Load(entry.Path!, discovery, cancellation))];
        InstanceEntry[] described = [.. entries.Zip(formulas, InstanceKinds.Describe)];
        Array.ForEach(described, new InstanceKinds(needsTargets: false).Admit);
        OnCosts = described[0].HasCosts;
        if (discovery.ByScore && !OnCosts)
        {
            throw new FlipwrightException($"{entries[0].Path}: it is SAT, which has no scores: give another --cost");
        }

        Pace = Enum.Parse<CostKind>(discovery.Measure.ToString());
        Unit = discovery.Measure.Unit();
        bool lacksTarget = described.Any(each => each is { HasCosts: true, Target: null });
        Cost = discovery.ByScore || lacksTarget ? CostKind.Score : Pace;
        Search = IsByScore ? Limited(discovery.Search, discovery.Measure.IsTime()) : discovery.Search;
        Targets = formulas.Zip(entries).ToDictionary(
            each => each.First, each => InstanceKinds.Aimed(Search, each.Second, each.First).TargetCost);

        new Random((int)(Seeds.Mix(seed) >> 33)).Shuffle(formulas);
        int count = formulas.Length;
        int heldOut = count == 1 ? 0 : Math.Max((count + 3) / 4, Math.Min(HeldOutOfSmallSet, count / 2));
        (Training, HeldOut) = (formulas[heldOut..], formulas[..heldOut]);
    }

    public Budget Budget { get; }

    public IReadOnlyList<Formula> Training { get; }

    /// <summary>Empty if there is only one instance.</summary>
    public IReadOnlyList<Formula> HeldOut { get; }

    public IReadOnlyDictionary<Formula, ulong> Targets { get; }

    public SearchOptions Search { get; }

    public bool OnCosts { get; }

    public CostKind Cost { get; }

    /// <summary>What a run's length is counted in, also where its score is judged.</summary>
    public CostKind Pace { get; }

    /// <summary>The name of that.</summary>
    public string Unit { get; }

    public bool IsByScore => Cost == CostKind.Score;

    public string Judging => !IsByScore ? Unit
        : Search.Timeout is { } time ? $"their score after {Numbers.Exact(time.TotalSeconds)} "
            + (Pace == CostKind.CpuSeconds ? Unit : "seconds")
        : $"their score after {Search.MaxSteps} steps";

    /// <summary>An amount of the budget, for people.</summary>
    public string Show(double amount) => $"{Numbers.Show(amount)} {(Budget.IsSteps ? "steps" : "seconds")}";

    private static Formula Load(string path, Discovery discovery, CancellationToken cancellation)
    {
        Formula formula = InstanceFiles.LoadSatOrMaxSat(path, discovery.Strict, cancellation);
        formula.Warnings.ToList().ForEach(discovery.Warn);
        return formula.HasEmptyClause
            ? throw new FlipwrightException($"{path}: it has an empty clause, so nothing can solve it: leave it out")
            : formula;
    }

    private static double Rounded(double amount) =>
        double.Parse(amount.ToString("G2", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private SearchOptions Limited(SearchOptions search, bool isTimed)
    {
        double steps = Budget.IsSteps ? Budget.Amount / RunsInSteps : Budget.Amount / RunsOfOneThread * StepsInSecond;
        return search is not { MaxSteps.IsInfinite: true, Timeout: null } ? search
            : isTimed ? search with { Timeout = TimeSpan.FromSeconds(Math.Max(0.001, Rounded(steps / StepsInSecond))) }
            : search with { MaxSteps = (long)Math.Max(100, Rounded(steps)) };
    }
}
