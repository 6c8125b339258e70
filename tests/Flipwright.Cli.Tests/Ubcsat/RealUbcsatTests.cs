using System.Globalization;
using System.Text.RegularExpressions;
using Flipwright.Cli.Ubcsat;

namespace Flipwright.Cli.Tests.Ubcsat;

/// <summary>Our output beside that of UBCSAT 1.2 beta 18, whose path FLIPWRIGHT_UBCSAT gives.</summary>
public sealed class RealUbcsatTests : IDisposable
{
    // Some 550 means are compared, so all pass by chance 996 times in 1,000.
    private const double MostStandardErrors = 4.5;

    private readonly UbcsatBench bench = new();

    public static TheoryData<string> Lines => [.. CommandLines.Common, .. CommandLines.Further];

    public static TheoryData<string> Algorithms =>
        [.. AlgorithmTable.Entries.Where(entry => !entry.NeedsWeights).Select(entry => entry.ToString())];

    public static TheoryData<string> WeightedAlgorithms => [.. CommandLines.WeightedAlgorithms];

    public void Dispose() => bench.Dispose();

    [UbcsatTheory]
    [MemberData(nameof(Lines))]
    public void The_lines_are_the_same_but_for_the_numbers_and_the_statistics_agree(string line)
    {
        Assert.Equal(Forms(bench.Theirs, line), Forms(bench.Ours, line));

        // The sample needs all its runs, and a time limit would compare the two programs' speeds.
        string search = Regex.Replace(line, @"-(r|report|g?timeout|solve|find\w*|numsol|strikes)\b( [^-]\S*)*", "");
        string cutoff = Regex.IsMatch(line, "unsat.cnf -cutoff max|-cutoff 20000") || !line.Contains("-cutoff")
            ? "-cutoff 2000"
            : "";

        // At a restart by -drestart UBCSAT forgets its best step.
        string items = line.Contains("-drestart") ? "best" : "best,beststep";
        string ofCosts = line.Contains(".wcnf") ? $",{items.Replace(",", "_w,")}_w" : "";
        AssertAgreement($"{search} {cutoff}", $"steps,restarts,{items}{ofCosts}");
    }

    [UbcsatTheory]
    [MemberData(nameof(Algorithms))]
    public void Each_algorithm_has_the_same_defaults_and_run_lengths(string algorithm)
    {
        string line = $"-alg {algorithm} -i f.cnf -cutoff 1000";
        Assert.Equal(Forms(bench.Theirs, line), Forms(bench.Ours, line));
        AssertAgreement(line, "steps,best");
    }

    [UbcsatTheory]
    [MemberData(nameof(WeightedAlgorithms))]
    public void Each_weighted_algorithm_has_the_same_defaults_and_costs(string algorithm)
    {
        string line = $"-alg {algorithm} -w -cutoff 600 -i ";
        Assert.Equal(Forms(bench.Theirs, line + "f.wcnf"), Forms(bench.Ours, line + "f.wcnf"));
        Assert.All(
            ["f.wcnf", "ties.wcnf", "partial.wcnf"],
            file => AssertAgreement(line + file, "best_w,beststep_w,qualmean_w,best"));
    }

    [UbcsatTheory]
    [InlineData("gwsat")]
    [InlineData("rgsat")]
    [InlineData("rots")]
    [InlineData("irots")]
    public void Without_weights_these_follow_UBCSAT_where_it_departs_from_the_paper(string algorithm) =>
        AssertAgreement($"-alg {algorithm} -i unsat.cnf -cutoff 1000", "best,qualmean,restarts,nullflips");

    [UbcsatTheory]
    [InlineData("walksat")]
    [InlineData("saps -v winit")]
    public void The_measurements_of_costs_agree(string algorithm) => AssertAgreement(
        $"-alg {algorithm} -w -i f.wcnf -cutoff 300",
        "start_w,worst_w,last_w,qualmean_w,qualstddev_w,qualcv_w,firstlm_w,firstlmstep_w,firstlmratio_w,bestavgimpr_w,"
            + "branchfact_w,percentup_w,percentdown_w,percentside_w,acone,estacl,acl,localmins,start,worst,qualmean,"
            + "firstlm,firstlmstep,percentup");

    [UbcsatTheory]
    [InlineData("walksat")]
    [InlineData("saps")]
    public void The_measurements_agree_where_UBCSAT_has_no_slip(string algorithm) => AssertAgreement(
        $"-alg {algorithm} -i unsat.cnf -cutoff 300",
        "start,worst,last,qualmean,qualstddev,qualcv,firstlm,firstlmstep,firstlmratio,bestavgimpr,acone,estacl,acl,"
            + "localmins,percentlocal,branchfact,percentup,percentdown,percentside,mobn,normmobn,mobncv,nullflips");

    [UbcsatTheory]
    [InlineData("-alg nothing -i f.cnf")]
    [InlineData("-alg saps -i f.cnf -novnoise 0.5")]
    [InlineData("-alg saps -i f.cnf -wp 2")]
    [InlineData("-alg saps -i f.cnf -r nothing")]
    [InlineData("-alg saps -i f.cnf -r out stdout nothing")]
    [InlineData("-alg saps -i absent.cnf")]
    [InlineData("-alg saps -v winit -i f.wcnf")]
    [InlineData("-help")]
    public void Mistakes_and_help_end_with_the_same_code(string line) =>
        Assert.Equal(bench.Theirs(line).ExitCode, bench.Ours(line).ExitCode);

    /// <summary>A line without its numbers. Of a comment that is only prose, the mark remains.</summary>
    private static string FormOf(string line, bool isSeeded) => line switch
    {
        [_, ' ', ' ', '-', 's', 'e', 'e', 'd', ..] when !isSeeded => Regex.Replace(line, @"\d+", "N"),
        ['#' or 'c' or '%', ' ', ..] =>
            Regex.Match(line, @"^. ( -[a-z].*|.*(Solution found for|Output Columns).*| Run ID|[a-z]+: (?!//)|)").Value,
        _ when Regex.IsMatch(line, "^(Variables|Clauses|TotalLiterals|InstFileName|AlgParameters) = ") => line,
        _ when line.Contains(" = ") => Regex.Replace(line, @"= (-?\d[\d.e+-]*|inf|-nan) *$", "= N"),
        [' ', ' ', ..] => Regex.Replace(line, @" +-?\d+(\.(\d+))?", cell => $"[{cell.Length}.{cell.Groups[2].Length}]"),
        [' ' or 'v', ..] => line.Replace("-", ""),
        _ => Regex.Replace(line, @"\d[\d.e-]*", number => number.Length >= 40 ? $"{number.Length} bits" : "N"),
    };

    private string[] Forms(Func<string, ToolResult> run, string line)
    {
        ToolResult result = run(line);
        string all = string.Join("--\n", result.Output, result.Error, bench.Take("rows.txt"), bench.Take("probe.txt"));

        // UBCSAT prints its first lines before satcomp has changed the comment mark.
        all = line.Contains("satcomp") ? Regex.Replace(all, "(?m)^#", "c") : all;
        string[] forms =
            [$"exit {result.ExitCode}", .. all.Split('\n').Select(each => FormOf(each, line.Contains("-seed")))];

        // How many runs fit into the time is a number too.
        return line.Contains("-gtimeout 1")
            ? [.. forms.Where((form, place) => !form.StartsWith('[') || form != forms[place - 1])]
            : forms;
    }

    private void AssertAgreement(string search, string items)
    {
        string list = string.Join(',', items.Split(',').Select(item => item + "[mean+stderr]"));
        string line = $"{search} -runs 1000 -seed 1 -q -r stats stdout {list},runs";
        (double[] ours, double[] theirs) = (Values(bench.Ours(line)), Values(bench.Theirs(line)));
        Assert.Equal((1000, 1000), (ours[^1], theirs[^1]));
        Assert.All(items.Split(',').Index(), item =>
        {
            int at = 2 * item.Index;
            double error = double.Hypot(ours[at + 1], theirs[at + 1]);
            Assert.True(
                Math.Abs(ours[at] - theirs[at]) <= MostStandardErrors * error,
                $"{item.Item}: {ours[at]} against UBCSAT's {theirs[at]}, with a standard error of {error}");
        });

        static double[] Values(ToolResult result) =>
            [.. result.OutputLines.Select(each => double.Parse(each.Split('=')[1], CultureInfo.InvariantCulture))];
    }
}
