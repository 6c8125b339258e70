using System.CommandLine;
using System.Globalization;
using Flipwright.Benchmarks.Speed;

namespace Flipwright.Benchmarks.MaxSat;

/// <summary>Compares the MaxSAT algorithms with their authors' programs at equal flips, in cost and in speed.</summary>
internal sealed class MaxSatSpeedCommand : Command
{
    private const int SeedCount = 3;

    private static readonly string[] InUbcsat = ["walksat", "irots"];

    private readonly DataOption data = new();
    private readonly Option<string> ubcsat = new("--ubcsat") { Description = "UBCSAT's program" };

    private readonly Option<string>[] authors = [.. new[] { "nuwls", "usw", "spb" }.Select(
        name => new Option<string>("--" + name) { Description = "The authors' program, with a limit on steps" })];

    private readonly Option<long> flips =
        new("--flips") { Description = "The length of a run", DefaultValueFactory = _ => 100_000 };

    public MaxSatSpeedCommand()
        : base("maxsat-speed", "Compares costs and flips a second with the authors' programs and UBCSAT")
    {
        Array.ForEach<Option>([data, ubcsat, flips, .. authors], Add);
        SetAction(Measure);
    }

    /// <summary>The two-sided probability of so uneven a split, if each side were as likely to be better.</summary>
    private static double SignTest(int wins, int losses)
    {
        (double term, double tail) = (Math.Pow(0.5, wins + losses), 0);
        for (int count = 0; count <= Math.Min(wins, losses); count++)
        {
            (tail, term) = (tail + term, term * (wins + losses - count) / (count + 1));
        }

        return Math.Min(1, 2 * tail);
    }

    /// <summary>Both sides leave out the start. No feasible assignment costs more than any that is.</summary>
    private static (double Cost, Effort Effort) Ours(string name, Formula formula, long steps, int seed)
    {
        Search search = Shipped.Catalog.Find(name).Create().CreateSearch(formula, new SearchOptions { Seed = 1 });
        search.Advance(Math.Min(steps, 2000));
        search.Start((ulong)seed);
        var clock = System.Diagnostics.Stopwatch.StartNew();
        search.Advance(steps);
        return (search.BestCost, new Effort(search.Steps, search.Flips, clock.Elapsed.TotalSeconds));
    }

    private static void PrintSummary(string name, List<(double Ratio, int Order)> results)
    {
        (int better, int worse) = (results.Count(each => each.Order < 0), results.Count(each => each.Order > 0));
        string costs = InUbcsat.Contains(name)
            ? " | "
            : $"{better} / {results.Count - better - worse} / {worse} | {SignTest(better, worse):0.00}";
        Console.WriteLine(
            $"| `{name}` | {results.Count} | {Math.Exp(results.Average(each => Math.Log(each.Ratio))):0.00} "
            + $"| {results.Min(each => each.Ratio):0.00} | {results.Max(each => each.Ratio):0.00} | {costs} |");
    }

    private void Measure(ParseResult parsed)
    {
        using var workbench = new Workbench();
        Dictionary<string, List<(double Ratio, int Order)>> results = [];
        foreach (string path in Directory.GetFiles(
            Path.Combine(data.Folder(parsed), "maxsat"), "*.wcnf*", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal))
        {
            Instance instance = workbench.Add(Path.GetFileName(path), Formula.Load(path));
            foreach ((string name, double ratio, int order) in Compare(parsed, instance))
            {
                Console.Error.WriteLine(
                    string.Create(CultureInfo.InvariantCulture, $"{instance.Name} {name} {ratio:0.00} {order}"));
                results.TryAdd(name, []);
                results[name].Add((ratio, order));
            }
        }

        Console.WriteLine(MarkdownTable.Header(
            ["Algorithm", "Instances", "Speed", "Least", "Most", "Our cost is lower / equal / higher", "Sign test"]));
        foreach ((string name, List<(double, int)> own) in results)
        {
            PrintSummary(name, own);
        }
    }

    /// <summary>Over the seeds: the median ratio of the rates, and which side has the lower median cost.</summary>
    private IEnumerable<(string Name, double Ratio, int Order)> Compare(ParseResult parsed, Instance instance)
    {
        (long steps, Formula formula) = (parsed.GetValue(flips), instance.Formula);
        double Median(IEnumerable<double> costs) =>
            Race.Median(costs.Select(cost => Math.Min(cost, formula.TotalCost + 1.0)));
        foreach (Option<string> option in authors.Where(option => parsed.GetValue(option) is not null))
        {
            string name = option.Name.TrimStart('-');
            var pairs = (
                from seed in Enumerable.Range(1, SeedCount)
                let ours = Ours(name, formula, steps, seed)
                let theirs = new CountedPeer(parsed.GetValue(option)!).Run(instance, steps, seed)
                where theirs is not null
                select (Ours: ours, Theirs: theirs.Value)).ToList();
            if (pairs.Count > 0)
            {
                yield return (
                    name,
                    Race.Median(pairs.Select(pair => pair.Ours.Effort.Rate / pair.Theirs.Effort.Rate)),
                    Median(pairs.Select(pair => pair.Ours.Cost))
                        .CompareTo(Median(pairs.Select(pair => pair.Theirs.Cost))));
            }
        }

        foreach (string name in parsed.GetValue(ubcsat) is null ? [] : InUbcsat)
        {
            // UBCSAT's tabu search scans all variables, and its clock is too coarse for a shorter run.
            long length = name == "irots" ? Math.Min(2 * steps, 500 * steps / formula.VariableCount) : 2 * steps;
            Effort theirs =
                new Peers(parsed.GetValue(ubcsat)!, null, null).Of(name).Single().Run(instance, 1, length, 1);
            if (theirs.Seconds > 0)
            {
                yield return (name, Ours(name, formula, length, seed: 1).Effort.Rate / theirs.Rate, 0);
            }
        }
    }
}
