using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Flipwright.Simplifying;

/// <summary>
/// Bounded variable elimination: replaces a variable's clauses by their resolvents, where those are no more.
/// </summary>
internal sealed class Elimination(ClauseSet clauses, Reconstruction reconstruction, Subsumption subsumption)
{
    private const int Reward = 5000;
    private const int MostPairs = 2000;
    private const int LongestResolvent = 24;

    private readonly Definitions definitions = new(clauses);
    private readonly bool[] isMarked = new bool[clauses.LiteralSlots];
    private readonly long[] triedAt = new long[clauses.VariableCount + 1];

    // Each is ended by 0.
    private readonly List<int> resolvents = [];

    public int EliminatedVariables { get; private set; }

    /// <summary>Tries the variables whose clauses have changed since their last try, the cheapest first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run()
    {
        List<long> candidates = [];
        for (int variable = 1; variable <= clauses.VariableCount; variable++)
        {
            if (clauses.ChangedAt[variable] > triedAt[variable] && IsCandidate(variable))
            {
                candidates.Add(PairsOf(variable) << 32 | (uint)variable);
            }
        }

        candidates.Sort();
        clauses.Budget.Spend(clauses.VariableCount + 16L * candidates.Count);
        for (int place = 0; place < candidates.Count && clauses.HasRoom && !clauses.MustStop; place++)
        {
            int variable = (int)candidates[place];
            triedAt[variable] = clauses.Changes;
            if (IsCandidate(variable) && TryResolve(variable))
            {
                Eliminate(variable);
            }
        }
    }

    private long PairsOf(int variable) =>
        (long)clauses.OccurrenceCount(2 * variable) * clauses.OccurrenceCount(2 * variable + 1);

    private bool IsCandidate(int variable) =>
        clauses.Occurs(variable) && !clauses.IsFrozen[variable] && PairsOf(variable) <= MostPairs;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryResolve(int variable)
    {
        resolvents.Clear();
        if (PairsOf(variable) == 0)
        {
            return true;
        }

        definitions.Find(variable);
        ReadOnlySpan<int> gate = CollectionsMarshal.AsSpan(definitions.Found);
        ReadOnlySpan<int> positive = clauses.ClausesOf(2 * variable);
        ReadOnlySpan<int> negative = clauses.ClausesOf(2 * variable + 1);
        int room = positive.Length + negative.Length;
        for (int place = 0; place < positive.Length && room >= 0; place++)
        {
            ReadOnlySpan<int> first = clauses[positive[place]];
            bool isInGate = gate.Contains(positive[place]);
            Mark(first, true);
            for (int other = 0; other < negative.Length && room >= 0; other++)
            {
                if (gate.IsEmpty || isInGate != gate.Contains(negative[other]))
                {
                    int length = Resolve(first, clauses[negative[other]], variable);
                    room = length > LongestResolvent ? -1 : length < 0 ? room : room - 1;
                }
            }

            Mark(first, false);
        }

        return room >= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Mark(ReadOnlySpan<int> literals, bool value)
    {
        foreach (int literal in literals)
        {
            isMarked[literal] = value;
        }
    }

    /// <summary>Notes the resolvent of the marked clause and another, and gives its length; -1 if it is true.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Resolve(ReadOnlySpan<int> marked, ReadOnlySpan<int> other, int variable)
    {
        int start = resolvents.Count;
        clauses.Budget.Spend(marked.Length + other.Length);
        foreach (int literal in other)
        {
            if (literal >> 1 == variable || isMarked[literal])
            {
                continue;
            }

            if (isMarked[literal ^ 1])
            {
                CollectionsMarshal.SetCount(resolvents, start);
                return -1;
            }

            resolvents.Add(literal);
        }

        foreach (int literal in marked)
        {
            if (literal >> 1 != variable)
            {
                resolvents.Add(literal);
            }
        }

        resolvents.Add(0);
        return resolvents.Count - start - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate(int variable)
    {
        // A model makes the rarer literal false, unless one of that literal's clauses needs it.
        int rarer = 2 * variable;
        rarer += clauses.OccurrenceCount(rarer) > clauses.OccurrenceCount(rarer + 1) ? 1 : 0;
        foreach (int clause in clauses.ClausesOf(rarer))
        {
            reconstruction.Push(rarer, clauses[clause]);
            clauses.Remove(clause);
        }

        reconstruction.Push(rarer ^ 1, rarer ^ 1);
        foreach (int clause in clauses.ClausesOf(rarer ^ 1))
        {
            clauses.Remove(clause);
        }

        int firstNew = clauses.Count;
        for (ReadOnlySpan<int> rest = CollectionsMarshal.AsSpan(resolvents); rest.Length > 0;)
        {
            int length = rest.IndexOf(0);
            clauses.Add(rest[..length]);
            rest = rest[(length + 1)..];
        }

        for (int clause = firstNew; clause < clauses.Count; clause++)
        {
            subsumption.Use(clause);
        }

        clauses.Propagate();
        clauses.Budget.Reward(Reward);
        EliminatedVariables++;
    }
}
