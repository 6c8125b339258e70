namespace Flipwright.Testing;

/// <summary>Seeded formulas for tests of the loops.</summary>
internal static class RandomFormulas
{
    /// <summary>Clauses of exactly three different variables.</summary>
    public static Formula Ternary(int seed, int variables, int clauses)
    {
        var random = new Random(seed);
        return Formula.FromClauses(variables, [.. Enumerable.Range(0, clauses).Select(_ =>
        {
            HashSet<int> chosen = [];
            while (chosen.Count < 3)
            {
                chosen.Add(random.Next(1, variables + 1));
            }

            return chosen.Select(variable => random.Next(2) == 0 ? variable : -variable).ToArray();
        })]);
    }

    /// <summary>
    /// Clauses of any length up to the longest, with units, repeats and tautologies; the last three variables are
    /// unused.
    /// </summary>
    public static Formula Mixed(int seed, int variables, int clauses, int longest)
    {
        var random = new Random(seed);
        return Formula.FromClauses(variables + 3, [.. Enumerable.Range(0, clauses).Select(_ =>
        {
            int length = random.Next(20) == 0 ? 1 : random.Next(2, longest + 1);
            return Enumerable.Range(0, length).Select(_ => random.Next(1, variables + 1) * (2 * random.Next(2) - 1))
                .ToArray();
        })]);
    }

    /// <summary>A ternary core after two long clauses, which units on their variables keep making false.</summary>
    public static Formula WithLongClauses(int seed, int length)
    {
        const int Core = 14;
        int[] longClause = [.. Enumerable.Range(Core + 1, length)];
        return Formula.FromClauses(Core + length, [
            longClause,
            [1, .. longClause.Skip(1).Reverse()],
            .. ClausesOf(Ternary(seed, Core, 100)),
            .. longClause.Select(variable => new[] { -variable })]);
    }

    /// <summary>Ternary, with variable 1 in most clauses, so that its flip makes and breaks hundreds.</summary>
    public static Formula WithHub(int seed, int variables, int clausesOfHub)
    {
        IEnumerable<int[]> spokes = ClausesOf(Ternary(seed, variables - 1, clausesOfHub)).Select((clause, place) =>
            new[] { Math.Abs(clause[0]) + 1, place % 4 == 0 ? -1 : 1, Math.Abs(clause[1]) + 1 });
        IEnumerable<int[]> againstSpokes = ClausesOf(Ternary(seed + 1, variables - 1, 3 * variables))
            .Select(clause => Array.ConvertAll(clause, literal => -Math.Abs(literal) - 1));
        return Formula.FromClauses(variables, [.. spokes, .. againstSpokes]);
    }

    /// <summary>Mostly units, which repeat and contradict each other; one of them stands 300 times.</summary>
    public static Formula WithManyUnits(int seed, int variables)
    {
        var random = new Random(seed);
        return Formula.FromClauses(variables, [
            .. Enumerable.Range(0, 2 * variables)
                .Select(_ => new[] { random.Next(1, variables + 1) * (2 * random.Next(2) - 1) }),
            .. Enumerable.Repeat<int[]>([2], 300),
            [-2],
            .. ClausesOf(Ternary(seed, variables, variables))]);
    }

    /// <summary>The same clauses on variables that lie so far apart, with all between them unused.</summary>
    public static Formula Spread(Formula formula, int gap) => Formula.FromClauses(
        formula.VariableCount * gap, ClausesOf(formula).Select(clause => clause.Select(literal => literal * gap)));

    /// <summary>
    /// A colouring of a random graph, with a clause for each vertex and one for each edge and colour.
    /// </summary>
    public static Formula Colouring(int seed, int vertices, double density, int colours)
    {
        var random = new Random(seed);
        int[] Colours(int vertex) => [.. Enumerable.Range(vertex * colours + 1, colours)];
        IEnumerable<int[]> edges =
            from first in Enumerable.Range(0, vertices)
            from second in Enumerable.Range(0, first)
            where random.NextDouble() < density
            from pair in Colours(first).Zip(Colours(second))
            select new[] { -pair.First, -pair.Second };
        return Formula.FromClauses(vertices * colours, [.. Enumerable.Range(0, vertices).Select(Colours), .. edges]);
    }

    /// <summary>Makes the loops keep its binary clauses apart, as they do by themselves only for very many.</summary>
    public static Formula WithPairsApart(this Formula formula)
    {
        formula.Index.FavoursPartnerLists = true;
        return formula;
    }

    private static IEnumerable<int[]> ClausesOf(Formula formula) =>
        Enumerable.Range(0, formula.ClauseCount).Select(clause => formula[clause].ToArray());
}
