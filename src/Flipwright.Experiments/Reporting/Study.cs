using Flipwright.Experiments.Statistics;

namespace Flipwright.Experiments.Reporting;

/// <summary>The runs of one configuration on one instance, in the report's measure.</summary>
internal sealed record Sample(Instance Instance, Configuration Configuration, RunDistribution Runs);

/// <summary>What the sections of a report share: the standings, and the choice of what to draw.</summary>
internal sealed class Study
{
    public const int MostFeatured = 8;

    private const int MostJudgedSingly = 20;

    // The verdict on a set keeps its full power, and those on its instances together add at most 1% to the risk of a
    // false one.
    private const double ShareOfSingles = 0.2;

    /// <param name="results">What is reported on.</param>
    /// <param name="options">How.</param>
    /// <param name="ranking">Decides which configurations are drawn, in place of their run lengths.</param>
    public Study(ResultSet results, ReportOptions options, IReadOnlyList<Configuration>? ranking = null)
    {
        (Results, Measure, Rule) = (results, options.Measure, options.Rule);
        if (results.Configurations.FirstOrDefault(each => !each.Has(Measure)) is { } untimed)
        {
            throw new FlipwrightException(untimed.HasTimes
                ? $"the runs of {untimed} have no CPU times: measure steps, flips or seconds"
                : $"the runs of {untimed} have no times: measure steps or flips");
        }

        Percentiles = options.Percentiles.All(percent => percent is > 0 and < 100)
            ? [.. options.Percentiles.Distinct()]
            : throw new ArgumentOutOfRangeException(nameof(options), "A percentile is between 0 and 100.");
        Time = new[] { Measure, Measure.CpuSeconds, Measure.Seconds }.Cast<Measure?>()
            .FirstOrDefault(time => time!.Value.IsTime() && results.Configurations.All(each => each.Has(time.Value)));
        Samples = [.. results.Instances.AsParallel().AsOrdered().SelectMany(instance => results.Configurations
            .Select(configuration => results.Distribution(configuration, instance, Measure) is { } runs ? new Sample(instance, configuration, runs) : null)
            .OfType<Sample>())];
        Featured = options.Instances.Count > 0 ? [.. options.Instances.Select(Find).Distinct()] : PickFeatured();
        Sets = results.Sets();

        var contest = new Contest(results, results.Configurations, Measure, Rule);
        Scope[] singles = [.. results.Instances.Select(instance => new Scope(instance))];
        bool areFew = singles.Length <= MostJudgedSingly;
        IReadOnlyList<Standing> ofSets = contest.Judge(Sets, MultipleTests.Holm);
        ByInstance = singles.Length == 1 ? ofSets : contest.Judge(singles, CorrectionOfSingles(singles.Length));
        Standings = areFew && singles.Length > 1 ? [.. ofSets, .. ByInstance] : ofSets;
        Drawn = [.. (ranking ?? Overall.Ranking).Take(Pen.All.Count).OrderBy(configuration => configuration.Index)];
    }

    public ResultSet Results { get; }

    public Measure Measure { get; }

    public VerdictRule Rule { get; }

    /// <summary>Those that were asked for, besides the usual ones.</summary>
    public IReadOnlyList<double> Percentiles { get; }

    /// <summary>The measure if it is a time, or else the best time that all configurations have.</summary>
    public Measure? Time { get; }

    public string Unit => Measure.Unit();

    public IReadOnlyList<Sample> Samples { get; }

    /// <summary>The first holds every instance.</summary>
    public IReadOnlyList<Scope> Sets { get; }

    /// <summary>In each set, and on each instance if they are few.</summary>
    public IReadOnlyList<Standing> Standings { get; }

    public Standing Overall => Standings[0];

    public IReadOnlyList<Standing> ByInstance { get; }

    /// <summary>The instances that get plots of their own.</summary>
    public IReadOnlyList<Instance> Featured { get; }

    /// <summary>The configurations in the plots: all, or the best of very many.</summary>
    public IReadOnlyList<Configuration> Drawn { get; }

    /// <summary>Of many instances the wins are only counted, so there a small share of false ones will do.</summary>
    public static Func<double[], double[]> CorrectionOfSingles(int instances)
    {
        Func<double[], double[]> correction =
            instances <= MostJudgedSingly ? MultipleTests.Holm : MultipleTests.BenjaminiHochberg;
        return pValues => correction([.. pValues.Select(p => Math.Min(1, p / ShareOfSingles))]);
    }

    /// <summary>A configuration keeps its pen throughout the report.</summary>
    public Pen PenOf(Configuration configuration) => Pen.All[Drawn.Index().First(each => each.Item == configuration).Index];

    public RunDistribution[] Distributions(Configuration configuration, Scope scope) => Results.Distributions(configuration, scope.Instances, Measure);

    /// <summary>Each set of several instances with each configuration that ran in it, best first.</summary>
    public IEnumerable<(Scope Set, Configuration Configuration)> SetsAndConfigurations() =>
        Standings.Where(standing => standing.Scope.IsSet).SelectMany(standing => standing.Ranking.Select(configuration => (standing.Scope, configuration)));

    private Instance Find(string name) =>
        Results.Instances.FirstOrDefault(instance => instance.Name == name)
        ?? Results.Instances.FirstOrDefault(instance => Instance.Stem(instance.Name) == Instance.Stem(name))
        ?? throw new FlipwrightException($"there are no runs on an instance '{name}': give a name from the rows, such as {Results.Instances[0].Name}");

    private IReadOnlyList<Instance> PickFeatured()
    {
        if (Results.Instances.Count <= MostFeatured)
        {
            return Results.Instances;
        }

        Instance[] byHardness = [.. Samples.GroupBy(sample => sample.Instance)
            .OrderBy(group => group.Average(sample => Math.Log(sample.Runs.Median.Value)))
            .Select(group => group.Key)];
        IEnumerable<Instance> stagnating = Samples.Where(sample => sample.Runs.Stagnates).OrderBy(sample => sample.Runs.SuccessRate).Select(sample => sample.Instance);
        return [.. new[] { byHardness[0], byHardness[byHardness.Length / 2], byHardness[^1] }.Union(stagnating.Take(1))];
    }
}
