using System.Runtime.CompilerServices;
using Flipwright.Runtime;

namespace Flipwright.Measuring;

/// <summary>
/// By how much each variable's flip would lower the false clauses, or their cost. It is kept from the flips alone,
/// because a loop may hold no such scores, or only weighted ones.
/// </summary>
internal sealed class Gains(ClauseIndex index, bool isOnCosts)
{
    private readonly long[] gains = new long[index.VariableCount + 1];
    private readonly int[] trueLiterals = new int[index.ClauseCount];

    /// <summary>The exclusive or of a clause's true variables, which is the variable where there is one.</summary>
    private readonly int[] trueVariables = new int[index.ClauseCount];

    /// <summary>How many variables have a positive gain.</summary>
    public int Improving { get; private set; }

    /// <summary>How many variables have no gain and no loss.</summary>
    public int Flat { get; private set; }

    public bool IsLocalMinimum => Improving == 0;

    public long this[int variable] => gains[variable];

    /// <param name="values">Indexed by variable, from 1.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reset(ReadOnlySpan<bool> values)
    {
        Array.Clear(gains);
        (Improving, Flat) = (0, index.VariableCount);
        for (int clause = 0; clause < trueLiterals.Length; clause++)
        {
            (int count, int variables) = (0, 0);
            foreach (int literal in index.LiteralsOf(clause))
            {
                int truth = Unsafe.BitCast<bool, byte>(values[literal >> 1]) ^ (literal & 1);
                (count, variables) = (count + truth, variables ^ (truth * (literal >> 1)));
            }

            (trueLiterals[clause], trueVariables[clause]) = (count, variables);
            if (count == 0)
            {
                AddToAll(clause, CostOf(clause));
            }
            else if (count == 1)
            {
                Add(variables, -CostOf(clause));
            }
        }
    }

    /// <summary>Follows a flip that gave the variable this value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Flip(int variable, bool value)
    {
        int madeTrue = 2 * variable + (value ? 0 : 1);
        foreach (int clause in index.ClausesOf(madeTrue))
        {
            int before = trueLiterals[clause]++;
            if (before == 0)
            {
                AddToAll(clause, -CostOf(clause));
                Add(variable, -CostOf(clause));
            }
            else if (before == 1)
            {
                Add(trueVariables[clause], CostOf(clause));
            }

            trueVariables[clause] ^= variable;
        }

        foreach (int clause in index.ClausesOf(madeTrue ^ 1))
        {
            trueVariables[clause] ^= variable;
            int after = --trueLiterals[clause];
            if (after == 0)
            {
                AddToAll(clause, CostOf(clause));
                Add(variable, CostOf(clause));
            }
            else if (after == 1)
            {
                Add(trueVariables[clause], -CostOf(clause));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long CostOf(int clause) => isOnCosts ? (long)index.Costs!.Exact[clause] : 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddToAll(int clause, long change)
    {
        foreach (int literal in index.LiteralsOf(clause))
        {
            Add(literal >> 1, change);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int variable, long change)
    {
        long before = gains[variable];
        long after = gains[variable] = before + change;
        Improving += (after > 0 ? 1 : 0) - (before > 0 ? 1 : 0);
        Flat += (after == 0 ? 1 : 0) - (before == 0 ? 1 : 0);
    }
}
