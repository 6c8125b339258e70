using Flipwright.Algorithms;
using Flipwright.Authoring;

namespace Flipwright.Cli.Tests;

/// <summary>These go over the whole language and all shipped algorithms, so they cover a new rule unchanged.</summary>
public sealed class TypedRuleTests : IDisposable
{
    private readonly Workbench bench = new();

    public void Dispose() => bench.Dispose();

    [Fact]
    public void Every_kind_of_rule_has_an_attribute_of_its_name() =>
        Assert.All(
            RuleLanguage.Kinds, kind => Assert.True(RuleLanguage.AttributeOf(kind).IsSubclassOf(typeof(Attribute))));

    [Fact]
    public void Every_layout_has_a_description() =>
        Assert.Distinct(
            Enum.GetValues<Layout>().Where(layout => layout != Layout.Automatic).Select(Explanation.Describe));

    [LongFact]
    public void The_typed_rules_of_every_shipped_algorithm_say_what_the_generator_read()
    {
        Assert.All(Shipped.Catalog.All, info =>
        {
            var reader = new ClassReader(new(info));
            IEnumerable<string> typed = AttributeReader.Read(info).Select(each => reader.Bind(each.Rule, each.Origin))
                .Select(rule =>
                    $"{rule.Spell(argument => argument.Member is { } named ? $"nameof({named.Name})" : null)} "
                        + $"{rule.Method?.Name}");
            Assert.Equal(info.Rules.Select(rule => $"[{rule.Code}] {rule.Method}"), typed);
        });
    }

    [Fact]
    public void A_default_that_is_written_out_is_no_difference_and_changes_no_run()
    {
        const string Text = """
            [Algorithm] [Neighbourhood(Candidates.OneFalseClause)] [Noise(Move.RandomWalk, Every = 5)]
            [Prefer(Candidates.Promising)]
            partial class Terse;

            [Algorithm] [Neighbourhood(Candidates.OneFalseClause, Clause = ClausePick.Random)]
            [Noise(Move.RandomWalk, When = Condition.Always, Probability = null, Every = 5L)]
            [Prefer(Candidates.Promising, Tie = Tie.Oldest)]
            [Score(Scoring.MakeMinusBreak)] [Selection(Pick.Best)] [TieBreak(Tie.Random)]
            partial class Wordy;
            """;
        (AlgorithmSpec terse, AlgorithmSpec wordy) =
            (bench.Resolve("A.cs", Text, "@terse"), bench.Resolve("A.cs", Text, "@wordy"));

        Assert.Empty(new AlgorithmPair(new(terse, "a"), new(wordy, "b")).Differences);
        Assert.Equal(Workbench.RunsOf(terse), Workbench.RunsOf(wordy));
        Assert.Equal(
            ["[Score(Scoring.MakeMinusBreak)]", "[Selection(Pick.Best)]", "[TieBreak(Tie.Random)]"],
            ImpliedRules.InForce(terse.Info).Select(rule => rule.Spell()));
    }

    [Fact]
    public void Of_overloads_a_rule_gets_the_one_that_the_generator_chose()
    {
        AlgorithmSpec spec = bench.Resolve("Mine.cs", """
            [Algorithm] [Prefer(Candidates.Improving, Filter = nameof(Fits))] partial class Mine : WalkSat
            {
                static bool Fits(int age) => age > 3;
                static bool Fits(Candidate v, SearchState state) => v.Break == 0;
            }
            """);
        SourceMember filter = new AlgorithmParts(spec, "mine").RulesOf(Rule.Prefer).Single().Members.Single();

        Assert.Contains("Break", filter.Tokens.Select(token => token.Text));
    }

    [LongFact]
    public void Every_shipped_algorithm_makes_the_same_runs_when_written_anew_from_its_typed_rules()
    {
        AlgorithmParts[] all = [.. Shipped.Catalog.All.Select(info => new AlgorithmParts(new(info), info.Name))];
        string Write(AlgorithmParts parts, int place) =>
            new DeclarationWriter(RuleMixer.Mix(new(parts, parts), 0), $"Flat{place}").Write(parts.Label, "");
        Build build = Compiler.Compile(
            [.. all.Select((parts, place) => new SourceFile($"{parts.Label}.cs", Write(parts, place)))],
            BuildKind.Optimised);

        // FW015: an inherited rule that has no effect is only pointed out once a class states it itself.
        Assert.DoesNotContain(build.Findings, finding => finding is { Severity: > Severity.Note, Id: not "FW015" });
        var catalog = new AlgorithmCatalog(build.Load());
        Assert.All(
            all, parts => Assert.Equal(Workbench.RunsOf(parts.Spec), Workbench.RunsOf(catalog.Parse(parts.Label))));
    }

    [Theory]
    [InlineData("Candidate Choose(Ranking ranking) => ranking.Best;", true)]
    [InlineData("Candidate Choose(ReadOnlySpan<int> all, SearchState state) => state.Variable(all[0]);", false)]
    public void The_default_score_is_explained_only_if_the_selection_method_sees_it(string method, bool isListed)
    {
        using var own = new Workbench();
        AlgorithmSpec spec = own.Resolve(
            "Mine.cs",
            $"[Algorithm] [Neighbourhood(Candidates.OneFalseClause)] partial class Mine {{ [Selection] {method} }}");

        Assert.Equal(isListed, Explanation.Of(spec).Contains("[Score("));
        Assert.Equal(isListed, Explanation.Of(spec).Contains("[TieBreak("));
    }
}
