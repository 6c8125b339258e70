namespace Flipwright.Algorithms;

/// <summary>What the hard unit clauses of a MaxSAT formula settle, and the bound on the cost that follows.</summary>
internal sealed class CostReduction
{
    private const int MostEnumeratedVariables = 20;
    private const long MostEnumeratedClauses = 1 << 24;

    private readonly Lazy<FormulaForms> hard;
    private readonly UnitPropagation? units;

    public CostReduction(Formula formula)
    {
        Given = Reduced = formula;
        Forms = new FormulaForms(formula);
        hard = new(() => new FormulaForms(Formula.FromClauses(
            formula.VariableCount, ClausesOf(formula).Where(IsHard).Select(clause => formula[clause].ToArray()))));
        if (ClausesOf(formula).Any(clause => formula[clause].Length <= 1 && IsHard(clause)))
        {
            units = new UnitPropagation(Hard.Given.Formula);
            if (units.IsUnsatisfiable)
            {
                return;
            }

            Reduced = Reduce(units);
        }

        bool isTiny = formula.VariableCount <= MostEnumeratedVariables
            && (long)formula.ClauseCount << formula.VariableCount <= MostEnumeratedClauses;
        LowerBound = isTiny ? Enumerate(formula) : CostOfEmptyClauses(Reduced);
    }

    public Formula Given { get; }

    /// <summary>Without the fixed variables. The others keep their numbers, and assignments their costs.</summary>
    public Formula Reduced { get; }

    /// <summary>The whole formula, for its simplification.</summary>
    public FormulaForms Forms { get; }

    /// <summary>The hard clauses, as a formula of SAT.</summary>
    public FormulaForms Hard => hard.Value;

    /// <summary>Null if no assignment is feasible.</summary>
    public ulong? LowerBound { get; }

    /// <summary>The greatest bound that a run's simplification has proved, or 0.</summary>
    public ulong SimplifiedBound { get; set; }

    /// <summary>Makes an assignment of <see cref="Reduced"/> one of the given formula.</summary>
    public Assignment Complete(Assignment assignment) => units?.Complete(assignment) ?? assignment;

    private static IEnumerable<int> ClausesOf(Formula formula) => Enumerable.Range(0, formula.ClauseCount);

    public static ulong CostOfEmptyClauses(Formula formula) => ClausesOf(formula)
        .Aggregate(0UL, (sum, clause) => formula[clause].IsEmpty ? sum + (ulong)(formula.CostOf(clause) ?? 0) : sum);

    private static ulong? Enumerate(Formula formula)
    {
        var clauses = new (int Positive, int Negative, ulong? Cost)[formula.ClauseCount];
        for (int clause = 0; clause < clauses.Length; clause++)
        {
            clauses[clause].Cost = (ulong?)formula.CostOf(clause);
            foreach (int literal in formula[clause])
            {
                clauses[clause].Positive |= literal > 0 ? 1 << (literal - 1) : 0;
                clauses[clause].Negative |= literal < 0 ? 1 << (-literal - 1) : 0;
            }
        }

        ulong least = ulong.MaxValue;
        for (int values = 0; values < 1 << formula.VariableCount; values++)
        {
            ulong sum = 0;
            for (int clause = 0; clause < clauses.Length && sum < least; clause++)
            {
                if (((values & clauses[clause].Positive) | (~values & clauses[clause].Negative)) == 0)
                {
                    sum = sum + clauses[clause].Cost ?? ulong.MaxValue;
                }
            }

            least = Math.Min(least, sum);
        }

        return least == ulong.MaxValue ? null : least;
    }

    private bool IsHard(int clause) => Given.CostOf(clause) is null;

    private Formula Reduce(UnitPropagation propagation)
    {
        // A variable is fixed where completing two opposite assignments gives one value.
        bool[] values = new bool[Given.VariableCount];
        Assignment fromFalse = propagation.Complete(new Assignment(values));
        Array.Fill(values, true);
        Assignment fromTrue = propagation.Complete(new Assignment(values));
        List<long?> costs = [];
        return Formula.FromClauses(Given.VariableCount, OpenClauses()).WithCosts(costs);

        IEnumerable<List<int>> OpenClauses()
        {
            List<int> open = [];
            for (int clause = 0; clause < Given.ClauseCount; clause++)
            {
                open.Clear();
                bool isTrue = false;
                foreach (int literal in Given[clause])
                {
                    bool value = fromFalse[Math.Abs(literal)];
                    if (value != fromTrue[Math.Abs(literal)])
                    {
                        open.Add(literal);
                    }
                    else
                    {
                        isTrue |= value == literal > 0;
                    }
                }

                if (!isTrue)
                {
                    costs.Add(Given.CostOf(clause));
                    yield return open;
                }
            }
        }
    }
}
