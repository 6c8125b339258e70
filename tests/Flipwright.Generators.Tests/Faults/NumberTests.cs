namespace Flipwright.Generators.Tests.Faults;

/// <summary>What infinite, negative and missing numbers do.</summary>
[Trait("Build", "Checked")]
public class NumberTests
{
    private static readonly AlgorithmCatalog Catalog = new Generation("""
        [Algorithm] public partial class Inf : ProbSat { [Score] double S(Candidate v) => 1.0 / v.Break; }
        [Algorithm] public partial class TwoInf : ProbSat
        {
            [Score] double S(Candidate v) => v.Variable % 2 / 0.0 is > 0 and var s ? s : 5;
        }
        [Algorithm] public partial class Huge : ProbSat
        {
            [Score] double S(Candidate v) => v.Variable == 2 ? 0 : double.MaxValue;
        }
        [Algorithm] public partial class NanWeight : Paws { [Weighting] double W(Clause c) => c.Weight * 0 / 0; }
        [Algorithm] public partial class NegativeWeight : Paws { [Weighting] int W(Clause c) => -1; }
        [Algorithm] public partial class NanTransfer : Paws { [Weighting] Transfer W(Clause c) => new(c, double.NaN); }
        [Algorithm] public partial class NanSmoothing : Paws { [Smoothing] double W(Clause c) => double.NaN; }
        [Algorithm, Weighting(By = nameof(by))] public partial class NegativeBy : Paws
        {
            int by;
            [OnStep] void Fall() => by--;
        }
        [Algorithm] public partial class NanScore : Gsat { [Score] double S(Candidate v) => v.Variable * double.NaN; }
        [Algorithm] public partial class NanTable : WalkSat { [Score] double S(Candidate v) => v.Break * double.NaN; }
        [Algorithm] public partial class NanRanked : Novelty
        {
            [Score] double S(Candidate v) => v.Variable * double.NaN;
        }
        [Algorithm] public partial class NanShare : ProbSat
        {
            [Score] double S(Candidate v) => v.Variable * double.NaN;
        }
        [Algorithm] public partial class NanKey : Gsat { [TieBreak] double K(Candidate v) => double.NaN; }
        [Algorithm, Noise(Move.RandomWalk, Probability = nameof(p))]
        public partial class NanOdds : Gsat { double p; [OnStep] void Spoil() => p = double.NaN; }
        """).Load();

    [Theory]
    [InlineData("inf", new[] { 1 })]
    [InlineData("twoinf", new[] { 1, 3 })]
    [InlineData("huge", new[] { 1, 3 })]
    public void A_draw_is_among_the_infinite_scores_and_survives_an_infinite_sum(string name, int[] drawn)
    {
        int[][] ternary = [[1, 2, 3], [-2, 4, 5], [-3, 4, 5]];
        Assert.Equal(drawn, Catalog.Create(name).FirstFlips(Formula.FromClauses(5, ternary)));
        Assert.Equal(drawn, Catalog.Create(name).FirstFlips(Formula.FromClauses(5, [[2, 1, 3], [-2, 4], [-3, 5]])));
    }

    [Theory]
    [InlineData("nanweight", "[Weighting] W gave NaN")]
    [InlineData("negativeweight", "[Weighting] W gave -1")]
    [InlineData("nantransfer", "[Weighting] W gave NaN")]
    [InlineData("nansmoothing", "[Smoothing] W gave NaN")]
    [InlineData("negativeby", "By of [Weighting] gave -")]
    [InlineData("nanscore", "[Score] S gave NaN")]
    [InlineData("nantable", "[Score] S gave NaN")]
    [InlineData("nanranked", "[Score] S gave NaN")]
    [InlineData("nanshare", "[Score] S gave NaN")]
    [InlineData("nankey", "[TieBreak] K gave NaN")]
    [InlineData("nanodds", "Probability of [Noise] gave NaN")]
    public void A_number_without_meaning_is_an_error_that_names_rule_seed_and_step(string name, string message)
    {
        Algorithm algorithm = Catalog.Create(name);
        Assert.All(algorithm.Info.Layouts, layout =>
        {
            AlgorithmException error = Assert.Throws<AlgorithmException>(() =>
                algorithm.Solve(Declared.Unsatisfiable, new() { Seed = 17, MaxSteps = 100, Layout = layout }));

            Assert.Contains(message, error.Message);
            Assert.Contains($"at step {error.Step} with seed 17", error.Message);
        });
    }
}
