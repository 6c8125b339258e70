using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;

namespace Flipwright.Generators.Tests;

public class DiagnosticTests
{
    /// <summary>The fault is always on the second line.</summary>
    public static TheoryData<string, string> Mistakes => new()
    {
        { "FW001", "[Algorithm]\nclass Mine : WalkSat;" },
        { "FW002", "[Algorithm]\nabstract partial class Mine : WalkSat;" },
        { "FW003", "\n[Algorithm(\"a:b\")] partial class Mine : WalkSat;" },
        { "FW004", "[Algorithm]\npartial class Mine { object Use() => Solve(null!); }" },
        { "FW005", "[Algorithm, Score(Scoring.Break)] partial class Mine : WalkSat {\n[Score] int Rate(Candidate v) => v.Make; }" },
        { "FW006", "[Algorithm]\n[Noise(Move.Flat)] partial class Mine : WalkSat; [Algorithm] partial class Child : Mine;" },
        { "FW007", "[Algorithm]\n[Tabu(Tenure = \"Tenur\")] partial class Mine : WalkSat;" },
        { "FW008", "[Algorithm]\n[Noise(Move.RandomWalk, Probability = 1.5)] partial class Mine : WalkSat;" },
        { "FW009", "[Algorithm] partial class Mine : WalkSat {\n[Parameter] public string Text { get; init; } = \"\"; }" },
        { "FW010", "[Algorithm]\n[Score(Scoring.Weighted)] partial class Mine : Gsat;" },
        { "FW011", "[Algorithm] partial class Mine : WalkSat {\n[Score] bool Rate(int v) => true; }" },
        { "FW012", "[Algorithm] partial class Mine : WalkSat {\n[PerVariable] public readonly int[] counts = []; }" },
        { "FW013", "[Tabu(Tenure = 1)]\nclass Mine : WalkSat;" },
        { "FW014", "[Algorithm] partial class Mine : WalkSat {\n[Score] int Rate(Candidate v) => Enumerable.Range(0, v.Break).Sum(); }" },
        { "FW015", "[Algorithm] partial class Mine : WalkSat {\n[Parameter] public int Unused { get; init; } }" },
        { "FW016", "[Algorithm] partial class Mine : WalkSat {\n[Score] public virtual int Rate(Candidate v) => v.Make; }" },
        { "FW017", "[Algorithm] partial class Mine : WalkSat { public static int steps;\n[OnStep] void Count() => steps++; }" },
        {
            "FW018",
            "[Algorithm] partial class Mine : Gsat {\n"
                + "[Score] long Rate(Candidate v, SearchState s) => v.Make * s.Steps; }"
        },
    };

    [Theory]
    [MemberData(nameof(Mistakes))]
    public async Task A_mistake_gets_one_diagnostic_at_its_line_and_no_cascade(string id, string source)
    {
        var generation = new Generation(source);
        Diagnostic diagnostic = Assert.Single(await generation.OfGeneratorAndAnalyzer());

        Assert.Equal((id, "0.cs", 1), (diagnostic.Id, diagnostic.Location.GetLineSpan().Path, diagnostic.Location.GetLineSpan().StartLinePosition.Line));
        Assert.Empty(generation.OfCompiler);
    }

    /// <summary>After a change to a descriptor, copy the received page over the old one.</summary>
    [Fact]
    public void The_page_of_diagnostics_is_current()
    {
        DiagnosticDescriptor[] descriptors = [.. typeof(AlgorithmGenerator).Assembly.GetType("Flipwright.Generators.Checking.Descriptors")!
            .GetFields(BindingFlags.Public | BindingFlags.Static).Select(field => (DiagnosticDescriptor)field.GetValue(null)!)];
        string page = """
            # Diagnostics

            The generator reports these at your line, in the editor, in a build and in the tool. Each message says
            how to fix the fault. A warning can be switched off with `#pragma warning disable` and its id. An editor
            offers the fix for FW001, FW009, FW012 and FW013.

            | Id | Severity | Meaning | Why |
            |---|---|---|---|

            """ + string.Concat(descriptors.Select(descriptor =>
                $"| {descriptor.Id} | {descriptor.DefaultSeverity} | {descriptor.Title.ToString(CultureInfo.InvariantCulture)} | {descriptor.Description.ToString(CultureInfo.InvariantCulture)} |\n"));
        string path = Path.Combine(TestData.Repository, "docs", "diagnostics.md");
        if (page != File.ReadAllText(path))
        {
            File.WriteAllText(Path.ChangeExtension(path, "received.txt"), page);
        }

        Assert.Equal(page, File.ReadAllText(path));
        Assert.Equal(descriptors.Select(descriptor => descriptor.Id), Mistakes.Select((object[] row) => row[0]));
    }
}
