namespace Flipwright.Tests.Observers;

/// <summary>The measurements straight from their definitions, given a run's every assignment.</summary>
internal static class Recomputation
{
    public static Dictionary<string, double> Of(Formula formula, List<bool[]> path, bool[][] known)
    {
        int n = formula.VariableCount;
        Dictionary<string, double> counted = [];
        double Cost(bool[] values)
        {
            string key = string.Concat(values.Select(value => value ? '1' : '0'));
            return counted.TryGetValue(key, out double cost)
                ? cost
                : counted[key] = formula.HasCosts
                    ? formula.CostOf(new Assignment(values))!.Value
                    : formula.CountFalseClauses(new(values));
        }

        double[] costs = [.. path.Select(Cost)];
        double[][] gains =
        [
            .. path.Select((values, step) => Enumerable.Range(0, n)
                .Select(flipped => costs[step] - Cost([.. values.Select((value, at) => value ^ (at == flipped))]))
                .ToArray()),
        ];
        int[] minima = [.. Enumerable.Range(0, path.Count).Where(step => gains[step].Max() <= 0)];
        double beforeStart = formula.HasCosts ? double.PositiveInfinity : formula.ClauseCount;
        double[] changes = [.. costs.Zip(costs.Prepend(beforeStart), (now, before) => now - before)];
        double[] mobility = [.. path.Zip(path.Skip(n), Distance)];
        double[] nearest = [.. path.Select(values => known.Min(model => Distance(values, model)))];
        int[] laterMinima = [.. minima.Where(step => step > 0)];
        double R(int lag) => Pearson([.. costs.SkipLast(lag)], [.. costs.Skip(lag)]) ?? 0;
        double ShareAt(int variable, bool value) => path.Average(values => values[variable] == value ? 1.0 : 0);
        double fall = costs[0] - costs.Min();
        double firstMinimum = minima.Length == 0 ? 0 : costs[minima[0]];
        double size = Math.Abs(R(1));
        return new()
        {
            ["local_minima"] = minima.Length,
            ["flat_share"] = gains.Average(step => step.Count(gain => gain == 0) / (double)n),
            ["up_steps"] = changes.Count(change => change > 0),
            ["down_steps"] = changes.Count(change => change < 0),
            ["side_steps"] = changes.Count(change => change == 0),
            ["start_false"] = costs[0],
            ["worst_false"] = costs.Max(),
            ["mean_false"] = costs.Average(),
            ["deviation_false"] = Deviation(costs),
            ["mobility"] = mobility.Length == 0 ? double.NaN : mobility.Average(),
            ["mobility_cv"] = mobility.Length == 0 ? double.NaN
                : Deviation(mobility) == 0 ? 0 : Deviation(mobility) / mobility.Average(),
            ["bias_max"] = Enumerable.Range(0, n).Average(at => Math.Max(ShareAt(at, true), ShareAt(at, false))),
            ["bias_final"] = Enumerable.Range(0, n).Average(at => ShareAt(at, path[^1][at])),
            ["autocorrelation_length"] = Enumerable.Range(1, n).FirstOrDefault(lag => R(lag) < Math.Exp(-1), n),
            ["fdc"] = Pearson([.. laterMinima.Select(at => costs[at])], [.. laterMinima.Select(at => nearest[at])])
                ?? double.NaN,
            ["model_distance"] = nearest.Average(),
            ["first_minimum_step"] = minima.Length == 0 ? 0 : minima[0] + 1,
            ["first_minimum_false"] = firstMinimum,
            ["first_minimum_ratio"] = fall == 0 ? 0 : (costs[0] - firstMinimum) / fall,
            ["mean_improvement"] = fall == 0 ? 0 : fall / Array.IndexOf(costs, costs.Min()),
            ["autocorrelation_1"] = R(1),
            ["estimated_length"] = size > 1 - 1e-12 ? double.NaN : size < 1e-12 ? 0 : -1 / Math.Log(size),
        };
    }

    private static double Distance(bool[] one, bool[] other) => one.Zip(other).Count(pair => pair.First != pair.Second);

    private static double Deviation(double[] values)
    {
        double mean = values.Average();
        return Math.Sqrt(values.Sum(value => (value - mean) * (value - mean)) / Math.Max(1, values.Length - 1));
    }

    private static double? Pearson(double[] first, double[] second)
    {
        if (first.Distinct().Count() < 2 || second.Distinct().Count() < 2)
        {
            return null;
        }

        (double firstMean, double secondMean) = (first.Average(), second.Average());
        double covariance = first.Zip(second, (x, y) => (x - firstMean) * (y - secondMean)).Sum() / (first.Length - 1);
        return covariance / Deviation(first) / Deviation(second);
    }
}
