using OxyPlot;
using OxyPlot.Axes;

namespace Flipwright.Experiments.Reporting;

/// <summary>How scores and costs improve in the course of the runs.</summary>
/// <param name="study">Gives the pens and the measure of time.</param>
/// <param name="scores">The runs.</param>
/// <param name="areNamed">Whether the user chose the instances to draw.</param>
internal sealed class ProgressSection(Study study, CostScores scores, bool areNamed)
{
    private const int MostPicked = 4;
    private const double PixelsBetweenLabels = 30;

    private readonly Measure[] measures = study.Time is { } time ? [Measure.Steps, time] : [Measure.Steps];
    private readonly List<Point> points = [];

    public Section Create()
    {
        List<Exhibit> exhibits = [.. measures.SelectMany(PlotScores)];
        foreach ((int place, Instance instance) in PickInstances().Index())
        {
            exhibits.AddRange(measures.SelectMany(measure => PlotCosts(instance, place + 1, measure)));
        }

        exhibits.Add(new Table<Point>("progress", "The points of the plots of progress", points)
        {
            Placement = Placement.Files,
        }
            .Text("Where", "where", point => point.Where)
            .Text("Algorithm", "algorithm", point => point.Configuration.Label)
            .Text("Measure", "measure", point => point.Measure.Key())
            .Number("At", "at", point => point.At)
            .Number("Mean score", "meanScore", point => point.Score)
            .Number("Median cost", "medianCost", point => point.Cost));
        return new(
            "Progress",
            "The best that a run has reached so far. A run that has ended keeps its last cost. A curve of costs begins "
                + "where most runs are feasible."
                + (areNamed || study.Results.Instances.Count <= Study.MostFeatured ? ""
                    : " Unless --instance names others, the instances shown are those where scores differ most."),
            exhibits);
    }

    /// <summary>Each value holds until the next moment.</summary>
    private static DataPoint[] Stairs(DataPoint[] corners) =>
    [
        .. corners.SelectMany((corner, place) =>
            place == 0 ? [corner] : new DataPoint[] { new(corner.X, corners[place - 1].Y), corner }),
    ];

    private CostSample[] SamplesOn(Instance instance) =>
        [.. study.Drawn.Select(each => scores.Find(each, instance)).OfType<CostSample>().Where(ProgressCurve.Exists)];

    private IEnumerable<Instance> PickInstances() =>
        areNamed || study.Results.Instances.Count <= Study.MostFeatured ? study.Featured : (
            from instance in study.Results.Instances
            let means = SamplesOn(instance).Select(sample => sample.Score).ToArray()
            where means.Any(mean => mean > 0)
            orderby means.Max() - means.Min() descending, means.Min()
            select instance).Take(MostPicked);

    private IEnumerable<Figure> PlotScores(Measure measure)
    {
        // Means are comparable only over the same instances.
        CostSample[][] all = [.. study.Results.Instances.Select(SamplesOn)];
        int drawn = all.SelectMany(samples => samples).DistinctBy(sample => sample.Configuration).Count();
        CostSample[] shared = [.. all.Where(samples => samples.Length == drawn).SelectMany(samples => samples)];
        if (shared.All(sample => sample.Best is null))
        {
            return [];
        }

        int instances = shared.Length / drawn;
        string scope = instances == 1 ? shared[0].Instance.Name : Numbers.Counted(instances, "instance");
        double[] moments = ProgressCurve.Moments(shared, measure);
        Point[] own =
        [
            .. from sample in shared
               group ProgressCurve.Of(sample, moments, measure) by sample.Configuration into curves
               from place in Enumerable.Range(0, moments.Length)
               let score = curves.Average(curve => curve.MeanScores[place])
               select new Point(scope, curves.Key, measure, moments[place], score, null),
        ];
        points.AddRange(instances == 1 ? [] : own);
        Axis up = Axes.Linear("mean score");
        return [Draw($"score-{measure.Key()}", $"Score on {scope}", up, own, point => point.Score)];
    }

    private IEnumerable<Figure> PlotCosts(Instance instance, int number, Measure measure)
    {
        CostSample[] samples = SamplesOn(instance);
        double[] moments = ProgressCurve.Moments(samples, measure);
        Point[] own =
        [
            .. from sample in samples
               let curve = ProgressCurve.Of(sample, moments, measure)
               from place in Enumerable.Range(0, moments.Length)
               select new Point(
                   instance.Name, sample.Configuration, measure, moments[place], curve.MeanScores[place],
                   curve.MedianCosts[place]),
        ];
        points.AddRange(own);
        double[] costs = [.. own.Select(point => point.Cost).OfType<double>()];
        if (costs.Length == 0)
        {
            return [];
        }

        double bestKnown = (double)samples[0].BestKnown!.Value;
        Axis up = bestKnown > 0 && costs.Max() > 5 * bestKnown
            ? Axes.Log("median best cost", costs.Append(bestKnown))
            : Axes.Linear("median best cost");
        Figure figure = Draw($"cost-{measure.Key()}-{number}", $"Cost on {instance}", up, own, point => point.Cost);
        Axis across = figure.Model.Axes[0];
        figure.Add(
            "best known", new(OxyColors.Gray, [2, 2], MarkerType.None),
            [new(across.Minimum, bestKnown), new(across.Maximum, bestKnown)], hasLine: true, hasMarkers: false)
            .StrokeThickness = 1;
        return [figure];
    }

    private Figure Draw(string name, string title, Axis up, Point[] all, Func<Point, double?> height)
    {
        // Nothing is to be seen before the first run is feasible.
        double start = all.Where(point => point.Score > 0).Min(point => point.At);
        Point[] shown = [.. all.Where(point => point.At >= start && height(point) is not null)];
        up.IntervalLength = PixelsBetweenLabels;
        var figure = new Figure(name, title, Axes.Log(all[0].Measure.Unit(), shown.Select(point => point.At)), up);
        foreach (IGrouping<Configuration, Point> curve in shown.GroupBy(point => point.Configuration))
        {
            DataPoint[] corners = [.. curve.Select(point => new DataPoint(point.At, height(point)!.Value))];
            figure.AddCurve(curve.Key.Label, study.PenOf(curve.Key), Stairs(corners), corners);
        }

        return figure;
    }

    private sealed record Point(
        string Where, Configuration Configuration, Measure Measure, double At, double Score, double? Cost);
}
