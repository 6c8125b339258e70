using Flipwright.Generators.Tests.Meaning;

namespace Flipwright.Generators.Tests;

/// <summary>
/// Formulas and methods that strain the loops' room and number ranges. CI runs these with bounds checks too.
/// </summary>
[Trait("Build", "Checked")]
public class HostileTests
{
    private static readonly Formula[] Formulas =
    [
        Formula.FromClauses(3, [[1], [-1]]),
        RandomFormulas.WithLongClauses(1, length: 255),
        RandomFormulas.WithHub(2, variables: 20, clausesOfHub: 700),
        RandomFormulas.WithManyUnits(3, variables: 24),
        RandomFormulas.Mixed(4, 16, 90, longest: 7).WithPairsApart(),
    ];

    /// <summary>These need wide indices.</summary>
    private static readonly Formula[] LargeFormulas =
    [
        RandomFormulas.WithLongClauses(5, length: 800),
        RandomFormulas.Spread(RandomFormulas.Ternary(6, 14, 100), gap: 13_000),
        RandomFormulas.Spread(RandomFormulas.Mixed(8, 12, 60, longest: 3), gap: 2500).WithPairsApart(),
    ];

    [LongTheory]
    [InlineData(101, false)]
    [InlineData(102, true)]
    public void Hostile_formulas_and_extreme_values_change_no_meaning(int seed, bool isExtreme) =>
        Judge(Batch.OfDrawn(seed, count: 12, isExtreme), Formulas, steps: 60);

    [FurtherTheory]
    [InlineData(103, false)]
    [InlineData(104, true)]
    public void More_hostile_formulas_and_extreme_values_change_no_meaning(int seed, bool isExtreme) =>
        Judge(Batch.OfDrawn(seed, count: 24, isExtreme), Formulas, steps: 60);

    [LongFact]
    public void Wide_indices_change_no_meaning() =>
        Judge(Batch.OfDrawn(106, count: 6, isExtreme: false), LargeFormulas, steps: 20);

    [LongFact]
    public void Thousands_of_candidates_change_no_meaning()
    {
        var draws = new Draws(107);
        Family[] families = [Family.Scored, Family.Scored, Family.Tiers, Family.Greedy, Family.Weighting];
        RuleModel[] models =
            [.. families.Concat(families).Select(family => new RandomModel(draws, family, false).Draw())];
        Judge(new(draws, models), [RandomFormulas.Spread(RandomFormulas.Ternary(7, 300, 1300), gap: 15)], steps: 60);
    }

    private static void Judge(Batch batch, Formula[] formulas, int steps) => batch.ForEachLoop((loop, _) =>
    {
        foreach (Formula formula in formulas.Where(loop.Holds))
        {
            loop.Judge(formula, steps);
            Soundness.Check(loop.Algorithm, formula, loop.Layout, checkedSteps: steps / 10, 5 * steps);
        }
    });
}
