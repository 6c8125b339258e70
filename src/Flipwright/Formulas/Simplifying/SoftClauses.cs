using Flipwright.Runtime;

namespace Flipwright.Simplifying;

/// <summary>The soft clauses of a formula, set aside while its hard ones are simplified.</summary>
internal sealed class SoftClauses
{
    private readonly ClauseSet hard;
    private readonly bool[] isHeld;
    private List<(int[] Literals, long Cost)> clauses = [];

    /// <summary>It freezes their variables.</summary>
    public SoftClauses(Formula formula, ClauseSet hard)
    {
        (this.hard, isHeld) = (hard, new bool[formula.VariableCount + 1]);
        for (int clause = 0; clause < formula.ClauseCount; clause++)
        {
            if (formula.CostOf(clause) is > 0 and long cost)
            {
                clauses.Add((Array.ConvertAll(formula[clause].ToArray(), ClauseIndex.Encode), cost));
                Array.ForEach(clauses[^1].Literals, literal => hard.IsFrozen[literal >> 1] = true);
            }
        }
    }

    /// <summary>The hard clauses alone, as a formula of SAT.</summary>
    public static Formula Without(Formula formula) => Formula.FromClauses(
        formula.VariableCount,
        Enumerable.Range(0, formula.ClauseCount).Where(clause => formula.CostOf(clause) is null)
            .Select(clause => formula[clause].ToArray()));

    /// <summary>Whether a rewritten clause has this variable.</summary>
    public bool Holds(int variable) => isHeld[variable];

    /// <summary>Takes out the variables that were merged or fixed.</summary>
    public void Rewrite(Dictionary<int, int> successors)
    {
        HashSet<int> units = [.. hard.Units];
        int Last(int literal)
        {
            while (successors.TryGetValue(literal, out int next))
            {
                literal = next;
            }

            return literal;
        }

        clauses = hard.IsUnsatisfiable ? [] :
        [
            .. from clause in clauses
               let literals = Array.ConvertAll(clause.Literals, Last)
               where !literals.Any(units.Contains)
               select (Array.FindAll(literals, literal => !units.Contains(literal ^ 1)), clause.Cost),
        ];
        clauses.ForEach(clause => Array.ForEach(clause.Literals, literal => isHeld[literal >> 1] = true));
    }

    /// <param name="simplified">The hard clauses, with their variables numbered anew.</param>
    /// <param name="variables">The old number of each.</param>
    public Formula AddTo(Formula simplified, int[] variables)
    {
        int Renumbered(int literal) =>
            ClauseIndex.Decode(2 * (Array.BinarySearch(variables, literal >> 1) + 1) + (literal & 1));
        IEnumerable<int[]> all =
            Enumerable.Range(0, simplified.ClauseCount).Select(clause => simplified[clause].ToArray())
            .Concat(clauses.Select(clause => Array.ConvertAll(clause.Literals, Renumbered)));
        return Formula.FromClauses(simplified.VariableCount, all)
            .WithCosts([.. new long?[simplified.ClauseCount], .. clauses.Select(clause => (long?)clause.Cost)]);
    }
}
