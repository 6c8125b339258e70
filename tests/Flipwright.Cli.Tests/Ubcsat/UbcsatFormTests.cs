using System.Text.RegularExpressions;
using Flipwright.Cli.Ubcsat;

namespace Flipwright.Cli.Tests.Ubcsat;

/// <summary>The forms that scripts rely on, which need no other program to check.</summary>
public sealed class UbcsatFormTests : IDisposable
{
    private const string Number = @"-?\d[\d.e+-]*";
    private const string Row = @"  [ \d]{5} [01] [ \d]{5} [ \d]{20} [ \d]{20}";
    private const string Literals = @"(( -?\d+){10}\n){5}( -?\d+){3}\n";
    private const string Model = @"# \n# Solution found for -target 0\n\n" + Literals;
    private const string Defaults = $@"\n\nVariables = 53\nClauses = 200\nTotalLiterals = 600\n"
        + $@"TotalCPUTimeElapsed = \d+\.\d{{3}} *\nFlipsPerSecond = (\d+|inf) *\n"
        + $@"RunsExecuted = \d+\nSuccessfulRuns = \d+\n"
        + $@"PercentSuccess = \d+\.\d\d *\nSteps_Mean = {Number}\nSteps_CoeffVariance = {Number}\n"
        + $@"Steps_Median = {Number}\n"
        + $@"CPUTime_Mean = {Number}\nCPUTime_CoeffVariance = {Number}\nCPUTime_Median = {Number}\n";

    private static readonly string[] OfCommonLines =
    [
        $@"(# .*\n){{7}}#  -alg saps\n(# .*\n){{44}}{Row}\n{Model}{Defaults}\n\n",
        Model,
        $@"(# .*\n)+      1 1     0 .*\n{Defaults}BestSolution_Mean = 0\n\n\n",
        $@"(c .*\n)+({Row}\n){{5}}{Defaults}\n\n(c .*\n)+s SATISFIABLE\n(v ( -?\d+){{10}}\n){{5}}v ( -?\d+){{3}} 0\n",
        $@"\n\nVariables = 53\nFlipsPerSecond = .*\nPercentSuccess = .*\nSteps_Mean = .*\nSteps_Max = .*\n"
            + $@"BestSolution_Median = .*\nBestSolution_Min = .*\n\n\n({Row} [ \d]{{10}} [ \d]{{3}}\.\d{{6}}\n){{10}}",
        $@"(# .*\n)+({Row}\n)+\n\nBestSolution_Mean = .*\nBestSolution_CoeffVariance = .*\n"
            + @"FirstLocalMinStep_Median = .*\n"
            + @"FirstLocalMinStep_Q.10 = .*\nFirstLocalMinStep_Q.90 = .*\nBestAvgImprovement_Mean = .*\n"
            + $@"FirstLocalMinRatio_Mean = .*\nEstACL_Mean = {Number}\nSuccessfulRuns = \d+\n\n\n",
        @"((# .*Run ID.*\n)?(\d+) ([01]{53})\n(# .*Run ID.*\n)?\3 1 0 \4\n(# .*\n)?\3 1{200}\n){20}",
        @"(# .*\n){7}#  -alg irots -w\n(# .*\n)+(  [ \d]{4}(\d) 0 +(\d+) [ \d]{20} {16}20000\n"
            + @"(# .*Run ID.*\n)?1?\4 0 \5 [01]{40}\n){10}# No Solution found for -wtarget 0\n\n"
            + Defaults.Replace("53", "40").Replace("200", "400").Replace("600", "1200") + @"\n\n",
    ];

    private readonly UbcsatBench bench = new();

    public static TheoryData<int> Places => [.. Enumerable.Range(0, CommandLines.Common.Length)];

    public static TheoryData<string> FurtherLines => [.. CommandLines.Further];

    public void Dispose() => bench.Dispose();

    [Theory]
    [MemberData(nameof(Places))]
    public void The_common_command_lines_print_what_scripts_look_for(int place)
    {
        string line = CommandLines.Common[place];
        ToolResult result = bench.Ours(line);

        Assert.Equal((line.Contains("satcomp") ? 10 : 0, ""), (result.ExitCode, result.Error));
        Assert.Matches(
            $@"\A{OfCommonLines[place]}\z", result.Output + bench.Take("rows.txt") + bench.Take("probe.txt"));
        Assert.DoesNotMatch("(?m)^[#c] .*Variables", result.Output);
        if (Regex.Matches(result.Output, @"(?m)^v? ?( -?\d+)+$") is { Count: > 0 } lines)
        {
            bool[] values =
                [.. lines.SelectMany(each => each.Groups[1].Captures).Take(53).Select(each => each.Value[1] != '-')];
            Assert.True(UbcsatBench.Satisfiable.IsSatisfiedBy(new Assignment(values)));
        }
    }

    [LongTheory]
    [MemberData(nameof(FurtherLines))]
    public void The_further_ones_print_only_lines_of_the_known_forms(string line)
    {
        ToolResult result = bench.Ours(line);

        Assert.Equal(line.Contains("-wtarget 3") ? 10 : 0, result.ExitCode);
        Assert.NotEmpty(result.OutputLines);
        Assert.All((result.Output + result.Error).Split('\n'), each => Assert.Matches(
            $@"^(|[#%] .*|( +{Number})+|[\w./]+ = \S.*|(\d+ )*[01]{{40,}}|s UNKNOWN|s SATISFIABLE|v ( -?\d+)+"
                + $"|Result for ParamILS: SAT(, {Number}){{4}})$",
            each));
    }

    [Fact]
    public void The_command_lines_give_every_option_report_and_column()
    {
        string[] lines = [.. CommandLines.Common, .. CommandLines.Further];
        HashSet<string> words = [.. lines.SelectMany(line => line.Split(' ', ',', '['))];
        IEnumerable<string> options = AlgorithmTable.Entries.SelectMany(entry => entry.Options).Concat(Options.All)
            .Where(option => option.Instead is null).Select(option => option.Name);

        Assert.Empty(options.Concat(ReportRequest.Names).Concat(Columns.All.Select(column => column.Name))
            .Except(words).Except(["timesteps"]));
    }

    [Theory]
    [InlineData("-alg saps -v winit", "add -w")]
    [InlineData("-alg gsat -w -r maxsatcomp", "maxsatcomp is not supported: flipwright solve")]
    [InlineData("-alg gsat -w -r stats stdout tbestlmcv_w", "statistic tbestlmcv_w is not supported")]
    [InlineData("-alg gsat -rcsv", "option -rcsv is not supported")]
    [InlineData("-alg saps -sapsthresh -0.2", "option -sapsthresh is not supported")]
    [InlineData("-alg gsat -r sqgrid", "report sqgrid is not supported")]
    [InlineData("-alg gsat -r out stdout run,best_w", "best_w is for weighted formulas: add -w")]
    [InlineData("-alg gsat -r stats stdout rand", "statistic rand is not supported")]
    [InlineData("-alg gsat -r stats stdout best[mena]", "did you mean mean?")]
    [InlineData("-alg gsat -wp 0.5", "gsat has no option '-wp'")]
    [InlineData("-alg gsat -v fast", "no variant 'fast'")]
    [InlineData("-alg walksat -wp 50", "-wp cannot be '50'")]
    [InlineData("-alg walksat -runs", "-runs needs a value")]
    [InlineData("-alg walksat -cutoff 1,000", "-cutoff cannot be '1,000'")]
    [InlineData("-alg walksat f.cnf", "-i FILE")]
    [InlineData("-i f.cnf", "-alg NAME")]
    public void What_we_lack_or_cannot_read_is_refused_by_name(string line, string message) => Assert.Contains(
        message, Assert.Throws<FlipwrightException>(() => new Reports(new Call(line.Split(' ')))).Message);

    [Theory]
    [InlineData("-alg saps -i f.cnf -alpha 0.5", "-alpha")]
    [InlineData("-alg saps -i f.cnf -r out f.cnf", "would overwrite")]
    [InlineData("-alg saps -i f.cnf -r out stdout fdc", "-filesol")]
    public void A_mistake_is_one_line_and_exit_code_1(string line, string message)
    {
        bench.Ours(line).AssertError(message);
        Assert.Equal(200, Formula.Parse(bench.Take("f.cnf")).ClauseCount);
    }

    [Theory]
    [InlineData("-cutoff -1", "-cutoff", "18446744073709551615")]
    [InlineData("-cutoff 10000000000", "-cutoff", "10000000000")]
    [InlineData("-cutoff 1e6", "-cutoff", "1000000")]
    [InlineData("-runs 10.0", "-runs", "10")]
    [InlineData("-seed -1", "-seed", "4294967295")]
    [InlineData("-noimprove 0.2n", "-noimprove", "10")]
    [InlineData("-noimprove n -noimprove 7", "-noimprove", "7")]
    [InlineData("-prestart 7 10", "-prestart", "0.7")]
    [InlineData("-solve 0 -rclean", "-solve", "0")]
    public void Values_are_read_as_UBCSAT_writes_them(string words, string option, string value)
    {
        var call = new Call($"{words} -alg gsat".Split(' ')) { VariableCount = 53 };
        Assert.Equal(value, call[Options.All.Single(each => each.IsCalled(option))].ToString());
    }

    [Theory]
    [InlineData("mean", "16.6666666667")]
    [InlineData("cv", "1.45871176042")]
    [InlineData("median", "6")]
    [InlineData("q10", "1")]
    [InlineData("q90", "21")]
    [InlineData("qr75/25", "4")]
    [InlineData("solvemean", "2.33333333333")]
    [InlineData("failmedian", "21")]
    public void Statistics_follow_UBCSAT_s_rules(string code, string value)
    {
        double found = new Summary([8, 1, 64, 2, 21, 4]).Of(code, _ => [0, 1, 0, 1, 0, 1]);
        Assert.Equal(value, Numerals.General(found, 12));
    }
}
