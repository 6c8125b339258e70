using Flipwright.Algorithms;

namespace Flipwright.Generators.Tests.Faults;

/// <summary>When members are called and read, and what is concluded from them.</summary>
public class ReadingTests
{
    private static readonly AlgorithmCatalog Catalog = new Generation("""
        [Algorithm] public partial class Base : WalkSat { [OnStep] protected virtual void H(SearchState s) { } }
        [Algorithm] public partial class Twice : Base
        {
            int calls;
            [OnStep] protected override void H(SearchState s) { if (++calls != s.Steps) throw new Exception("twice"); }
        }
        [Algorithm] public partial class Thrice : Twice
        {
            [OnStep] protected override void H(SearchState s) => base.H(s);
        }

        [Algorithm, Neighbourhood(Candidates.AllVariables), Noise(Move.RandomVariable, Probability = nameof(P))]
        public partial class Backed
        {
            double p;
            [Parameter(0, 1)] public double P { get => p; init => p = value; }
            [Accept] bool Never(Candidate v) => false;
            [OnStep] void Raise() => p = 1;
        }
        [Algorithm] public partial class BackedTable : ProbSat
        {
            double p = 1;
            [Parameter] public double P { get => p; init => p = value; }
            [Score] double Share(Candidate v) => P + 0 * v.Break;
            [OnStep] void Lower(SearchState s) => p = s.Steps == 5 ? -1 : 1;
        }

        [Algorithm, Neighbourhood(Candidates.OneFalseClause)]
        public partial class Young { [Selection] Candidate C(Ranking r) => r.Youngest; }

        [Algorithm, Noise(Move.RandomWalk, Probability = nameof(Wp))] public partial class Zero : Gsat
        {
            double Wp => 0;
        }
        [Algorithm, Noise(Move.RandomWalk, Probability = nameof(Wp))] public partial class Tenth : Gsat
        {
            double Wp => 0.1;
        }
        [Algorithm, Noise(Move.RandomWalk, Probability = nameof(Wp))]
        public partial class Unknown : Gsat { double Wp(SearchState s) => s.VariableCount > 3 ? 0 : 0.1; }

        [Algorithm, Tabu(Tenure = nameof(tenure))]
        public partial class ReadWhenAsked : Gsat
        {
            protected long tenure = 100;
            [OnStep] void Lift(SearchState s) => tenure = s.Steps < 3 ? 100 : 0;
        }
        [Algorithm, Tabu(Tenure = nameof(tenure), MaxTenure = nameof(tenure))]
        public partial class ReadAtFlip : ReadWhenAsked;
        """).Load();

    [Theory]
    [InlineData("twice")]
    [InlineData("thrice")]
    public void An_override_that_repeats_its_hooks_attribute_runs_once_a_step(string name) =>
        Assert.Equal(20, Run(name, 20).Steps);

    [Fact]
    public void A_parameter_whose_field_changes_is_never_stale()
    {
        Assert.Equal(19, Run("backed", 20).Flips);
        Assert.Equal(6, Assert.Throws<AlgorithmException>(() => Run("backedtable", 20)).Step);
    }

    [Fact]
    public void The_youngest_before_any_flip_is_the_first() =>
        Assert.Equal([2], Catalog.Create("young").FirstFlips(Formula.FromClauses(3, [[2, 1, 3]])));

    [Theory]
    [InlineData("zero", false)]
    [InlineData("unknown", false)]
    [InlineData("backed", false)]
    [InlineData("tenth", true)]
    public void A_walk_makes_an_algorithm_complete_only_if_it_is_known_to_happen(string name, bool isPac) =>
        Assert.Equal(isPac, Catalog.Find(name).IsPac);

    [Theory]
    [InlineData("readwhenasked", 20)]
    [InlineData("readatflip", 3)]
    public void A_tenure_is_read_when_a_variable_is_asked_about_but_with_a_maximum_at_its_flip(
        string name, int flips) =>
        Assert.Equal(flips, Run(name, 20).Flips);

    [Fact]
    public void Round_robin_follows_the_layouts_own_order_as_the_manual_says()
    {
        Formula formula = RandomFormulas.Ternary(1, 100, 400);
        long Steps(Layout layout) => new DanovPlus()
            .Solve(formula, new() { Start = Initialisation.Greedy, Layout = layout, MaxSteps = 1_000_000 }).Steps;

        Assert.NotEqual(Steps(Layout.Cached), Steps(Layout.Dense));
        Assert.Contains("The exception is `ClausePick.RoundRobin`", string.Concat(
            Directory.GetFiles(Path.Combine(TestData.Repository, "docs"), "*.md").Select(File.ReadAllText))
                .ReplaceLineEndings(" "));
    }

    private static RunResult Run(string name, long steps) =>
        Catalog.Create(name).Solve(Declared.Unsatisfiable, new() { MaxSteps = steps });
}
