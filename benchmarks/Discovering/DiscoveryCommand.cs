using System.CommandLine;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Flipwright.Benchmarks.Discovering;

/// <summary>Runs <c>flipwright discover</c> on each family, and tables the verdicts.</summary>
internal sealed class DiscoveryCommand : Command
{
    private const double MostSeconds = 1e6;
    private const double LargeGain = 1.5;

    private readonly Option<string> tool = new("--tool") { Description = "The installed flipwright", Required = true };

    private readonly Option<string> output =
        new("--out") { Description = "A folder for the instances and discoveries, which resume", Required = true };

    private readonly Option<string> budget =
        new("--budget") { Description = "For each family", DefaultValueFactory = _ => "5m" };

    private readonly Option<int> threads = new("--threads") { DefaultValueFactory = _ => 2 };

    private readonly Option<int> seed =
        new("--seed") { Description = "Of the instances and the search", DefaultValueFactory = _ => 1 };

    private readonly Option<string> match =
        new("--match") { Description = "A regular expression for the families' names", DefaultValueFactory = _ => "" };

    public DiscoveryCommand()
        : base("discover", "Measures the declarations that discover finds against their tuned rivals, in CPU time")
    {
        Array.ForEach<Option>([tool, output, budget, threads, seed, match], Add);
        SetAction(Measure);
    }

    private void Measure(ParseResult parsed)
    {
        List<(string Verdict, double Ratio)> verdicts = [];
        Console.WriteLine(MarkdownTable.Header(
            ["Family", "Tuned rival", "Winner over rival", "95% interval", "Verdict", "Designs", "Compiling"]));
        foreach ((string name, IEnumerable<Formula> formulas) in DiscoveryFamilies.All(parsed.GetValue(seed))
            .Where(family => Regex.IsMatch(family.Name, parsed.GetRequiredValue(match))))
        {
            string folder = Path.Combine(parsed.GetRequiredValue(output), name);
            object[] arguments =
            [
                "discover", .. DiscoveryFamilies.Write(formulas, folder + "-instances"), "--out", folder,
                "--seed", parsed.GetValue(seed), "--budget", parsed.GetRequiredValue(budget),
                "--threads", parsed.GetValue(threads),
            ];
            string printed = ExternalProgram.Run(parsed.GetRequiredValue(tool), arguments, MostSeconds).Output;
            string path = Path.Combine(folder, "discovery.json");
            if (printed.Contains("flipwright: error:", StringComparison.Ordinal)
                || JsonNode.Parse(File.ReadAllText(path)) is not { } state || state["verdict"] is not { } duel)
            {
                Console.WriteLine($"| {name} | | | | {printed.TrimEnd().Split('\n')[^1]} | | |");
                continue;
            }

            string verdict = (string)duel["verdict"]! switch
            {
                "FirstWins" when !(bool)duel["firstThrew"]! => "better",
                "SecondWins" => "worse",
                _ => "no winner",
            };
            verdicts.Add((verdict, verdict == "better" ? (double)duel["value"]! : 1));
            double compiling = (double)state["secondsCompiling"]! / (double)state["seconds"]!;
            Console.WriteLine($"| {name} | `{state["rivals"]![0]}` | {duel["shown"]} | {duel["shownInterval"]} "
                + $"| {verdict} | {state["compiled"]} | {compiling:0%} |");
        }

        Console.WriteLine($"\nBetter on {verdicts.Count(each => each.Verdict == "better")}, by {LargeGain} times or "
            + $"more on {verdicts.Count(each => each.Ratio <= 1 / LargeGain)}, and worse on "
            + $"{verdicts.Count(each => each.Verdict == "worse")}.");
    }
}
