using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;

namespace Flipwright.Experiments.Reporting;

internal static class Axes
{
    /// <summary>A logarithmic axis that holds the positive ones among the values.</summary>
    public static Axis Log(string title, IEnumerable<double> values)
    {
        double[] shown = [.. values.Where(value => value is > 0 and < double.PositiveInfinity).DefaultIfEmpty(1)];
        double margin = Math.Max(1.2, Math.Pow(shown.Max() / shown.Min(), 0.03));
        return Styled(new RoundLogAxis { Minimum = shown.Min() / margin, Maximum = shown.Max() * margin, LabelFormatter = Tick }, title);
    }

    public static Axis Linear(string title) => Styled(new LinearAxis { MinimumPadding = 0.05, MaximumPadding = 0.05 }, title);

    /// <summary>A linear axis that holds the values.</summary>
    public static Axis Linear(string title, IEnumerable<double> values)
    {
        double[] shown = [.. values];
        double margin = shown.Max() > shown.Min() ? 0.05 * (shown.Max() - shown.Min()) : 1;
        return Styled(new LinearAxis { Minimum = shown.Min() - margin, Maximum = shown.Max() + margin }, title);
    }

    /// <summary>Whole numbers from 0.</summary>
    public static Axis Count(string title, int most) =>
        Styled(
            new LinearAxis { Minimum = 0, Maximum = most * 1.03, MinimumMajorStep = 1, MinimumMinorStep = 1 }, title);

    public static Axis Share(string title) => Styled(new LinearAxis { Minimum = -0.02, Maximum = 1.02, MajorStep = 0.2, MinorStep = 0.1 }, title);

    /// <summary>Names at 0, 1, 2 and so on.</summary>
    public static Axis Named(string title, IReadOnlyList<string> names) => Styled(
        new LinearAxis
        {
            Minimum = -0.5,
            Maximum = names.Count - 0.5,
            MajorStep = Math.Ceiling(names.Count / 12.0),
            MinorStep = 1,
            LabelFormatter = place => FigureText.Plain(names.ElementAtOrDefault((int)Math.Round(place)) ?? "", 12),
        },
        title);

    private static string Tick(double value) => value.ToString(value is >= 0.00099 and < 999_999 ? "#,0.####" : "0.#e0", CultureInfo.InvariantCulture);

    private static Axis Styled(Axis axis, string title)
    {
        axis.Title = FigureText.Plain(title, 52);
        axis.ClipTitle = false;
        axis.AxisTitleDistance = 8;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = OxyColor.FromRgb(228, 228, 228);
        return axis;
    }

    /// <summary>Labels powers of ten, and round multiples of them where the range is short.</summary>
    private sealed class RoundLogAxis : LogarithmicAxis
    {
        public override void GetTickValues(out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            double decades = Math.Log10(Maximum / Minimum);
            double[] multiples = decades switch { < 0.4 => [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8], < 1 => [1, 1.5, 2, 3, 5, 7], < 2.4 => [1, 2, 5], _ => [1] };
            majorLabelValues = majorTickValues = Ticks(multiples, everyDecades: (int)Math.Ceiling(decades / 8));
            minorTickValues = Ticks(decades < 8 ? [2, 3, 4, 5, 6, 7, 8, 9] : [1], everyDecades: 1);
        }

        private List<double> Ticks(double[] multiples, int everyDecades) =>
            [.. Enumerable.Range((int)Math.Floor(Math.Log10(Minimum)), (int)Math.Log10(Maximum / Minimum) + 2)
                .Where(power => power % everyDecades == 0)
                .SelectMany(power => multiples.Select(multiple => multiple * Math.Pow(10, power)))
                .Where(tick => tick >= Minimum && tick <= Maximum)];
    }
}
