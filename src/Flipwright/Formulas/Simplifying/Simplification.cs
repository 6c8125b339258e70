using System.Runtime.CompilerServices;
using Flipwright.Simplifying;

namespace Flipwright;

/// <summary>
/// A smaller formula that is satisfiable just if the given one is. It comes from unit propagation, equivalences,
/// subsumption, failed literals, vivification and bounded variable elimination. The work is counted and bounded, so
/// the result is the same on every machine. Of a formula with costs the hard clauses are simplified, and no variable of
/// a soft clause is eliminated, so its feasible assignments have the same costs as before.
/// </summary>
public sealed class Simplification
{
    /// <summary>A larger formula is left as it is: the working copy could outgrow an array.</summary>
    private const int MostLiterals = 50_000_000;

    private const double BaseWork = 200e6;
    private const double WorkPerLiteral = 100;
    private const long BaseAllowance = 3_000_000;
    private const long AllowancePerLiteral = 10;

    private readonly Reconstruction reconstruction = new();
    private readonly int variableCount;
    private readonly int[] variables;

    /// <param name="formula">The formula to simplify.</param>
    /// <param name="eliminate">Whether to eliminate variables by resolution.</param>
    /// <param name="effort">What the bounds on the work are multiplied by. At 0 only units are propagated.</param>
    /// <param name="cancellation">It ends the work with an <see cref="OperationCanceledException"/>.</param>
    public Simplification(
        Formula formula, bool eliminate = true, double effort = 1, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(formula);
        if (!(effort >= 0))
        {
            throw new ArgumentOutOfRangeException(nameof(effort), effort, "The effort must be 0 or more.");
        }

        variableCount = formula.VariableCount;
        if (formula.LiteralCount > MostLiterals)
        {
            (Simplified, variables) = (formula, [.. Enumerable.Range(1, variableCount)]);
            return;
        }

        var budget = new WorkBudget(Scale(BaseWork + WorkPerLiteral * formula.LiteralCount, effort), cancellation);
        var clauses = new ClauseSet(formula.HasCosts ? SoftClauses.Without(formula) : formula, budget);
        SoftClauses? soft = formula.HasCosts ? new SoftClauses(formula, clauses) : null;
        clauses.Propagate();
        var substitution = new Substitution(clauses, reconstruction);
        var subsumption = new Subsumption(clauses);
        var elimination = new Elimination(clauses, reconstruction, subsumption);
        Action probe = (Action)new Probing(clauses).Run + substitution.Run;
        Action[] implying = [new Vivification(clauses).Run, subsumption.Run, probe];
        Repeat(clauses, effort, [substitution.Run, subsumption.Run, probe]);
        Repeat(clauses, effort, eliminate ? [elimination.Run, .. implying] : implying);

        foreach (int unit in clauses.Units)
        {
            reconstruction.Push(unit, unit);
        }

        (FixedVariables, MergedVariables) = (clauses.Units.Count, substitution.MergedVariables);
        (EliminatedVariables, Work) = (elimination.EliminatedVariables, budget.Spent);
        soft?.Rewrite(substitution.Successors);
        bool Stays(int variable) =>
            !clauses.IsUnsatisfiable && (clauses.Occurs(variable) || soft?.Holds(variable) == true);
        variables = [.. Enumerable.Range(1, variableCount).Where(Stays)];
        Simplified = clauses.IsUnsatisfiable ? new Formula(0, 1, [], [0, 0]) : Renumber(clauses);
        Simplified = soft?.AddTo(Simplified, variables) ?? Simplified;
        Simplified.CostDecimals = formula.CostDecimals;
    }

    /// <summary>What is left, with its variables numbered anew. It has an empty clause if there is no model.</summary>
    public Formula Simplified { get; }

    /// <summary>For variable 1 of <see cref="Simplified"/>, 2 and so on, its number in the given formula.</summary>
    public IReadOnlyList<int> Variables => variables;

    internal int FixedVariables { get; }

    internal int MergedVariables { get; }

    internal int EliminatedVariables { get; }

    internal long Work { get; }

    /// <summary>Makes a model of <see cref="Simplified"/> one of the given formula, at the same cost.</summary>
    public Assignment Complete(Assignment assignment)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(assignment.VariableCount, variables.Length, nameof(assignment));
        bool[] values = new bool[variableCount];
        for (int place = 0; place < variables.Length; place++)
        {
            values[variables[place] - 1] = assignment[place + 1];
        }

        reconstruction.Extend(values);
        return new Assignment(values);
    }

    private static long Scale(double work, double effort) => (long)Math.Min(work * effort, 1e18);

    // Rounds go on while they change a thousandth of the formula. A technique that did less sits out the next.
    private static void Repeat(ClauseSet clauses, double effort, Action[] techniques)
    {
        bool[] rests = new bool[techniques.Length];
        for (bool hasGained = true; hasGained;)
        {
            hasGained = false;
            for (int place = 0; place < techniques.Length; place++)
            {
                (long changes, int literals) = (clauses.Changes, clauses.LiteralCount);
                clauses.Budget.Begin(Scale(BaseAllowance + AllowancePerLiteral * literals, effort));
                if (rests[place] || clauses.MustStop)
                {
                    rests[place] = false;
                    continue;
                }

                techniques[place]();
                rests[place] = clauses.Changes - changes <= literals / 1000;
                hasGained |= !rests[place];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Formula Renumber(ClauseSet clauses)
    {
        int[] renamed = new int[clauses.LiteralSlots];
        for (int place = 0; place < variables.Length; place++)
        {
            (renamed[2 * variables[place]], renamed[2 * variables[place] + 1]) = (place + 1, -place - 1);
        }

        int[] literals = new int[clauses.LiteralCount];
        List<int> starts = [0];
        for (int clause = 0, end = 0; clause < clauses.Count; clause++)
        {
            foreach (int literal in clauses[clause])
            {
                literals[end++] = renamed[literal];
            }

            if (end > starts[^1])
            {
                starts.Add(end);
            }
        }

        return new Formula(variables.Length, starts.Count - 1, literals, [.. starts]);
    }
}
