using Flipwright.Generators.Tests.Meaning;

namespace Flipwright.Generators.Tests;

/// <summary>Sound state is not enough: each step must be one that the rules allow, as often as they say.</summary>
public class MeaningTests
{
    private const int DeclarationsOfBatch = 24;

    private static readonly Formula[] Ternary =
    [
        RandomFormulas.Ternary(1, 14, 100), RandomFormulas.Ternary(2, 40, 190),
        RandomFormulas.Ternary(3, 140, 620), RandomFormulas.Ternary(4, 250, 1100),
    ];

    private static readonly Formula[] Mixed =
        [RandomFormulas.Mixed(3, 16, 90, longest: 6), RandomFormulas.Mixed(4, 30, 260, longest: 12)];

    /// <summary>The second has too many variables for vectors to list the improving ones.</summary>
    private static readonly Formula[] Paired =
    [
        RandomFormulas.Mixed(5, 16, 90, longest: 4).WithPairsApart(),
        RandomFormulas.Spread(RandomFormulas.Mixed(6, 30, 200, longest: 5), gap: 11).WithPairsApart(),
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Drawn_declarations_do_what_their_rules_mean(int seed) => Judge(seed);

    [FurtherTheory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(6)]
    public void More_drawn_declarations_do_what_their_rules_mean(int seed) => Judge(seed);

    private static void Judge(int seed)
    {
        Batch batch = Batch.OfDrawn(seed, DeclarationsOfBatch, isExtreme: false);
        List<int> judged = [];
        batch.ForEachLoop((loop, number) =>
        {
            // A ternary formula of another size may need another loop to be compiled, which is most of the cost.
            Formula ternary = Ternary[(number + number / 6 + seed) % Ternary.Length];
            judged.Add(loop.Judge(ternary, steps: 150));
            Soundness.Check(loop.Algorithm, ternary, loop.Layout, checkedSteps: 0, steps: 600);
            foreach (Formula formula in ((number / 6 + seed) % 2 == 0 ? Mixed : Paired).Where(loop.Holds))
            {
                loop.Judge(formula, steps: 100);
            }

            if (number % 5 == 0)
            {
                Soundness.CheckObserved(loop.Algorithm, ternary, loop.Layout, steps: 200);
            }
        });

        Assert.InRange(judged.Average(), 75, 150);
    }
}
