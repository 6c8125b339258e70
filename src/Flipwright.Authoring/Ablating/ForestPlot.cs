using Flipwright.Experiments.Reporting;
using Flipwright.Experiments.Statistics;
using OxyPlot;
using OxyPlot.Axes;

namespace Flipwright.Authoring;

/// <summary>A line for each difference, on which each context has its effect and interval.</summary>
internal static class ForestPlot
{
    private const double SpaceBetweenContexts = 0.22;
    private const int LongestLabel = 30;

    /// <summary>The first is named <c>effects</c>.</summary>
    public static Figure[] Of(EffectEstimates estimates)
    {
        (string first, string last) = (estimates.Ablation.Pair.Base.Label, estimates.Ablation.Pair.Other.Label);
        if (estimates.Scores is null)
        {
            Mark[] ratios =
            [
                .. estimates.Effects.Where(effect => effect.Comparison?.Ratio is > 0 and < double.PositiveInfinity)
                    .Select(effect => new Mark(effect, effect.Comparison!.Ratio, effect.Comparison.RatioInterval)),
            ];
            Axis across = Axes.Log(
                $"Ratio of expected {estimates.Measure.Unit()}, with 95% interval", Extent(ratios, none: 1));
            string title = $"Left of 1: better as in {last}. Right: as in {first}";
            return [Draw(estimates, "effects", title, across, ratios, none: 1)];
        }

        AblationEffect[] measured = [.. estimates.Effects.Where(effect => effect.Scores is not null)];
        Mark[] gaps =
            [.. measured.Select(each => new Mark(each, each.Scores!.Difference, each.Scores.DifferenceInterval))];
        Mark[] shares =
            [.. measured.Select(each => new Mark(each, each.Scores!.Superiority, each.Scores.SuperiorityInterval))];
        Axis ofGaps = Axes.Linear("Difference of mean scores, with 95% interval", Extent(gaps, none: 0));
        Axis ofShares = Axes.Share("Share of pairs of runs ahead, with 95% interval");
        string sides = $"better as in {first}. Right: as in {last}";
        return
        [
            Draw(estimates, "effects", $"Left of 0: {sides}", ofGaps, gaps, none: 0),
            Draw(estimates, "effects-ahead", $"Left of 0.5: {sides}", ofShares, shares, none: 0.5),
        ];
    }

    private static IEnumerable<double> Extent(Mark[] marks, double none) =>
        marks.SelectMany(mark => new[] { mark.Value, mark.Interval.Low, mark.Interval.High }).Append(none);

    private static Figure Draw(
        EffectEstimates estimates, string name, string title, Axis across, Mark[] marks, double none)
    {
        // The first difference is at the top, as in the table.
        List<string> lines = [.. estimates.Ablation.Differences.Reverse()];
        Axis up = Axes.Named("", lines);
        up.LabelFormatter = place =>
            FigureText.Plain(lines.ElementAtOrDefault((int)Math.Round(place)) ?? "", LongestLabel);
        (up.MajorStep, up.MajorGridlineStyle) = (1, LineStyle.None);
        var figure = new Figure(name, title, across, up);
        Pen grey = new(OxyColors.Gray, null, MarkerType.None);
        figure.Add(null, grey, [new(none, up.Minimum), new(none, up.Maximum)], hasLine: true, hasMarkers: false);

        string[] contexts = [.. estimates.Effects.Select(effect => effect.Context).Distinct()];
        foreach ((int place, string context) in contexts.Index())
        {
            Pen pen = Pen.All[place] with { Dashes = null };
            double shift = SpaceBetweenContexts * (((contexts.Length - 1) / 2.0) - place);
            List<DataPoint> values = [];
            foreach (Mark mark in marks.Where(mark => mark.Effect.Context == context))
            {
                // An open end runs to the edge.
                double height = lines.IndexOf(mark.Effect.Difference) + shift;
                double low = Math.Max(mark.Interval.Low, across.Minimum);
                double high = Math.Min(mark.Interval.High, across.Maximum);
                figure.Add(null, pen, [new(low, height), new(high, height)], hasLine: true, hasMarkers: false);
                values.Add(new(mark.Value, height));
            }

            string? label = contexts.Length == 1 ? null : $"other rules from {context}";
            figure.Add(label, pen, values, hasLine: false, hasMarkers: true);
        }

        return figure;
    }

    private sealed record Mark(AblationEffect Effect, double Value, Interval Interval);
}
