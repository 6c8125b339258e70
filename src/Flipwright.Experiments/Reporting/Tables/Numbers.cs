using System.Globalization;
using Flipwright.Experiments.Statistics;

namespace Flipwright.Experiments.Reporting;

/// <summary>Numbers for people to read: about three digits, the same in every locale.</summary>
internal static class Numbers
{
    public const string Unknown = "-";

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static string Whole(long value) => value.ToString("N0", Invariant);

    public static string Exact(double value) => value.ToString(Invariant);

    /// <summary>With every digit, as a cost of MaxSAT needs.</summary>
    public static string Cost(decimal? cost) => cost?.ToString("0.##################", Invariant) ?? Unknown;

    public static string Counted(long count, string noun) => $"{Whole(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Show(double? number) => number is not { } value ? Unknown : Math.Abs(value) switch
    {
        double.NaN => Unknown,
        double.PositiveInfinity => "inf",
        0 => "0",
        >= 1e9 or < 1e-3 => value.ToString("0.00e0", Invariant),
        >= 99.95 => value.ToString("N0", Invariant),
        >= 9.995 => value.ToString("0.#", Invariant),
        >= 0.9995 => value.ToString("0.00", Invariant),
        >= 0.1 => value.ToString("0.000", Invariant),
        _ => value.ToString("G3", Invariant),
    };

    public static string Show(Estimate? estimate) => estimate is { } known ? (known.IsLowerBound ? "≥" : "") + Show(known.Value) : Unknown;

    public static string Show(Interval interval) => interval == Interval.Unbounded ? Unknown : $"{Show(interval.Low)} to {Show(interval.High)}";

    public static string ShowRatio(Comparison? comparison) => comparison is null ? Unknown
        : (comparison.RatioIsLowerBound ? "≥" : comparison.RatioIsUpperBound ? "≤" : "") + Show(comparison.Ratio);

    /// <summary>Only a perfect score is shown as 1.</summary>
    public static string Score(double score) => (score < 1 ? Math.Min(score, 0.9999) : 1).ToString("0.0000", Invariant);

    /// <summary>A difference of scores, with its sign, which rounding never hides.</summary>
    public static string ScoreGap(double gap) => gap == 0
        ? "0"
        : (gap > 0 ? "+" : "") + gap.ToString(Math.Abs(gap) < 1e-4 ? "0.0e0" : "0.0000", Invariant);

    public static string ScoreGap(Interval gap) => $"{ScoreGap(gap.Low)} to {ScoreGap(gap.High)}";

    /// <summary>Never rounds to all or none.</summary>
    public static string Percent(double share) =>
        (share is 0 or 1 ? share * 100 : Math.Clamp(share * 100, 0.1, 99.9)).ToString("0.#", Invariant) + "%";

    public static string PValue(double p) => p < 1e-10 ? "<1e-10" : p.ToString(p < 1e-3 ? "0e0" : "0.000", Invariant);
}
