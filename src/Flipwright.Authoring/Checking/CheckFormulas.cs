using Flipwright.Experiments.Generation;

namespace Flipwright.Authoring;

/// <summary>Seeded small formulas that an algorithm accepts: a hint may promise one clause length.</summary>
/// <param name="algorithm">What will search them.</param>
/// <param name="seed">Names them.</param>
/// <param name="onCosts">Whether each comes with costs, in several ways.</param>
internal sealed class CheckFormulas(AlgorithmInfo algorithm, ulong seed, bool onCosts = false)
{
    private const int BeyondByte = 300;

    private readonly int hinted = algorithm.HintedClauseLength;

    /// <summary>Too constrained to be solved soon, and of every shape that the loops are specialised for.</summary>
    public Formula[] Hard => Weighed(hinted > 0
        ? [Uniform(12, hinted, 1.5), Uniform(hinted > 4 ? 20 : 70, hinted, 1.8)]
        :
        [
            Uniform(20, 3, 1.5), Uniform(70, 3, 1.8),
            Mixed(12, 70, longest: 4), Mixed(30, 700, longest: 7), Mixed(90, 400, longest: 12),
            WithPairsApart(Mixed(400, 900, longest: 3)),
        ]);

    /// <summary>Such that runs end at different steps.</summary>
    public Formula[] Easy => Weighed(EasyClauses);

    /// <summary>Each holds every clause over its first few variables, so that no run ends.</summary>
    public Formula[] Unsatisfiable => Weighed(
    [
        .. EasyClauses.Select(formula =>
            Formula.FromClauses(formula.VariableCount, [.. ClausesOf(formula), .. AllClauses(Length)])),
    ]);

    /// <summary>
    /// Unsatisfiable, and of the extreme shapes at which a buffer sized by a typical formula overflows.
    /// Each comes with its description.
    /// </summary>
    public (string Shape, Formula Formula)[] Hostile =>
        [.. HostileClauses.Select(each => (each.Shape, Weighed([each.Formula])[0]))];

    private Formula[] EasyClauses => hinted > 0
        ? [Uniform(hinted > 4 ? 12 : 30, hinted, 0.85)]
        : [Uniform(30, 3, 0.85), Mixed(40, 110, longest: 5)];

    private (string Shape, Formula Formula)[] HostileClauses =>
    [
        ("one very frequent variable", WithFrequentVariable()),
        .. hinted > 0 ? [] : new[]
        {
            ("a very long clause and many units", WithManyUnits()),
            ("very long clauses", WithLongClauses()),
        },
    ];

    private int Length => hinted > 0 ? hinted : 3;

    private static IEnumerable<int[]> ClausesOf(Formula formula) =>
        Enumerable.Range(0, formula.ClauseCount).Select(clause => formula[clause].ToArray());

    private static Formula WithPairsApart(Formula formula)
    {
        formula.Index.FavoursPartnerLists = true;
        return formula;
    }

    private static IEnumerable<int[]> AllClauses(int length) => Enumerable.Range(0, 1 << length).Select(signs =>
        Enumerable.Range(1, length).Select(each => (signs >> (each - 1) & 1) == 0 ? each : -each).ToArray());

    /// <summary>
    /// The first clause is long and false, and has true neighbours. Once it gains enough weight, all its variables
    /// improve at once. Hundreds of units are always false, and share no literal with another clause.
    /// </summary>
    private static Formula WithManyUnits()
    {
        const int Last = (2 * BeyondByte) + 1;
        int[] longClause = [.. Enumerable.Range(1, BeyondByte)];
        IEnumerable<int[]> around =
            longClause.SelectMany(variable => new int[][] { [-variable], [-variable], [variable, Last] });
        IEnumerable<int[]> contradictions = Enumerable.Range(BeyondByte + 1, BeyondByte)
            .SelectMany(variable => new int[][] { [variable], [-variable] });
        return Formula.FromClauses(Last, [longClause, .. around, .. contradictions]);
    }

    /// <summary>One clause just fits a byte's count of true literals, and all its literals tend to be true.</summary>
    private static Formula WithLongClauses()
    {
        int[] all = [.. Enumerable.Range(1, byte.MaxValue)];
        int[] negated = [.. all.Select(variable => -variable)];
        IEnumerable<int[]> units = all.Select(variable => new[] { variable });
        return Formula.FromClauses(all.Length, [all, negated, negated, .. units, .. AllClauses(2)]);
    }

    private Formula[] Weighed(Formula[] formulas) =>
        onCosts ? [.. formulas.SelectMany(formula => CostForms.Of(formula, seed))] : formulas;

    /// <summary>Variable 1 is in every clause, and a flip of it makes hundreds of them false.</summary>
    private Formula WithFrequentVariable()
    {
        const int Variables = 60;
        var dice = new Dice(seed);
        int[] Clause(int place) =>
        [
            place % 2 == 0 ? 1 : -1,
            .. dice.Subset(Variables - 1, Length - 1).Select(index => (int)(index + 2) * (dice.Coin() ? 1 : -1)),
        ];

        // Every assignment makes one of these false, with all its copies. Longer ones are more, and have fewer copies.
        IEnumerable<int[]> copies =
            AllClauses(Length).SelectMany(clause => Enumerable.Repeat(clause, BeyondByte >> Math.Max(0, Length - 3)));
        return Formula.FromClauses(Variables, [.. Enumerable.Range(0, BeyondByte).Select(Clause), .. copies]);
    }

    private Formula Uniform(int variables, int length, double shareOfCrossover) => RandomKSat.Uniform(
        variables, (int)(shareOfCrossover * RandomKSat.CrossoverClauses(variables, length)), length, seed);

    /// <summary>With units, repeated literals, tautologies and three unused variables.</summary>
    private Formula Mixed(int variables, int clauses, int longest)
    {
        var dice = new Dice(seed + (ulong)variables);
        int Literal() => (1 + dice.Below(variables)) * (dice.Coin() ? 1 : -1);
        int[] Clause() =>
            [.. Enumerable.Range(0, dice.Below(20) == 0 ? 1 : 2 + dice.Below(longest - 1)).Select(_ => Literal())];
        return Formula.FromClauses(variables + 3, [.. Enumerable.Range(0, clauses).Select(_ => Clause())]);
    }
}
