namespace Flipwright.Cli.Ubcsat;

/// <summary>The statistics of one column over all runs; unsolved ones count at face value.</summary>
internal sealed class Summary
{
    /// <summary>What stands in brackets, and what ends the line's name, in the order of the lines.</summary>
    public static readonly string[][] Codes = Array.ConvertAll(
        ("mean:Mean stddev:StdDev cv:CoeffVariance var:Variance stderr:StdErr vmr:VarMeanRatio sum:Sum median:Median "
            + "min:Min max:Max q05:Q.05 q10:Q.10 q25:Q.25 q75:Q.75 q90:Q.90 q95:Q.95 q98:Q.98 qr75/25:Q.75/25 "
            + "qr90/10:Q.90/10 qr95/05:Q.95/05 stepmean:StepMean solvemean:SuccessMean failmean:FailureMean "
            + "solvemedian:SuccessMedian failmedian:FailureMedian solvemin:SuccessMin failmin:FailureMin "
            + "solvemax:SuccessMax failmax:FailureMax").Split(' '),
        pair => pair.Split(':'));

    private readonly double[] values;
    private readonly double[] sorted;
    private readonly double sum;
    private readonly double variance;

    public Summary(double[] values)
    {
        (this.values, sorted) = (values, (double[])values.Clone());
        Array.Sort(sorted);
        foreach (double value in values)
        {
            sum += value;
        }

        // Rounding must not give equal values a spread.
        foreach (double value in values.Length > 0 && sorted[0] != sorted[^1] ? values : [])
        {
            variance += (value - Mean) * (value - Mean) / (values.Length - 1);
        }
    }

    private double Mean => sum / values.Length;

    /// <param name="code">One of the <see cref="Codes"/>.</param>
    /// <param name="other">Gives another column of the same runs.</param>
    public double Of(string code, Func<Column, double[]> other) => values.Length == 0 ? 0 : code switch
    {
        "mean" => Mean,
        "stddev" => Math.Sqrt(variance),
        "cv" => Mean > 0 ? Math.Sqrt(variance) / Mean : 0,
        "var" => variance,
        "stderr" => Math.Sqrt(variance / values.Length),
        "vmr" => Ratio(variance, Mean),
        "sum" => sum,
        "median" => (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2,
        "min" => sorted[0],
        "max" => sorted[^1],
        ['q', 'r', ..] => Ratio(Quantile(code[2..4]), Quantile(code[5..])),
        ['q', ..] => Quantile(code[1..]),
        "stepmean" => WeightedMean(other(Columns.Steps)),
        ['s', ..] => Where(other(Columns.Found), 1).Of(code["solve".Length..], other),
        _ => Where(other(Columns.Found), 0).Of(code["fail".Length..], other),
    };

    private static double Ratio(double above, double below) => below == 0 ? 0 : above / below;

    private double Quantile(string percent) =>
        sorted[(10L * (percent[0] - '0') + percent[1] - '0') * (sorted.Length - 1) / 100];

    private double WeightedMean(double[] weights) =>
        values.Zip(weights, (value, weight) => value * weight).Sum() / weights.Sum();

    private Summary Where(double[] keys, double key) => new([.. values.Where((_, run) => keys[run] == key)]);
}
