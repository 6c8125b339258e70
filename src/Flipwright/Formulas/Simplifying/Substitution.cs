using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Flipwright.Simplifying;

/// <summary>Replaces the literals of a cycle of binary clauses, which are all equal, by one of them.</summary>
internal sealed class Substitution(ClauseSet clauses, Reconstruction reconstruction)
{
    private readonly List<int> rewritten = [];

    public int MergedVariables { get; private set; }

    /// <summary>For each literal of a frozen variable that was merged, the literal that took its place.</summary>
    public Dictionary<int, int> Successors { get; } = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run()
    {
        if (clauses.IsUnsatisfiable || !clauses.HasRoom)
        {
            return;
        }

        int[] equals = FindComponents();
        for (int literal = 2; literal < clauses.LiteralSlots; literal += 2)
        {
            if (equals[literal] == equals[literal + 1])
            {
                clauses.Add([]);
                return;
            }
        }

        for (int literal = 2; literal < clauses.LiteralSlots; literal++)
        {
            if (equals[literal] != literal)
            {
                MergedVariables += literal & 1;
                reconstruction.Push(literal, literal, equals[literal] ^ 1);
                if (clauses.IsFrozen[literal >> 1])
                {
                    (Successors[literal], clauses.IsFrozen[equals[literal] >> 1]) = (equals[literal], true);
                }

                foreach (int clause in clauses.ClausesOf(literal))
                {
                    Rewrite(clause, equals);
                }
            }
        }

        clauses.Propagate();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rewrite(int clause, int[] equals)
    {
        rewritten.Clear();
        foreach (int literal in clauses[clause])
        {
            rewritten.Add(equals[literal]);
        }

        clauses.Remove(clause);
        clauses.Add(CollectionsMarshal.AsSpan(rewritten));
    }

    /// <summary>By literal, the least literal of its strongly connected component, by Tarjan's method.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] FindComponents()
    {
        int slots = clauses.LiteralSlots;
        int[] equals = new int[slots];
        int[] lowest = new int[slots];
        int[] nextEdge = new int[slots];
        int[] path = new int[slots];

        // The literals that were reached and have no component yet. A literal's place here serves as its number.
        int[] open = new int[slots];
        int openCount = 0;
        clauses.Budget.Spend(2L * slots + clauses.LiteralCount);
        for (int root = 2; root < slots; root++)
        {
            path[0] = root;
            for (int depth = equals[root] == 0 ? 0 : -1; depth >= 0;)
            {
                int literal = path[depth];
                if (lowest[literal] == 0)
                {
                    open[lowest[literal] = ++openCount] = literal;
                }

                int unvisited = FollowEdges(literal, equals, lowest, ref nextEdge[literal]);
                if (unvisited != 0)
                {
                    path[++depth] = unvisited;
                    continue;
                }

                depth--;
                if (open[lowest[literal]] == literal)
                {
                    CloseComponent(open.AsSpan(lowest[literal]..(openCount + 1)), equals);
                    openCount = lowest[literal] - 1;
                }
            }
        }

        return equals;
    }

    /// <summary>Goes on to the first implied literal that has not been visited, and gives it, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FollowEdges(int literal, int[] equals, int[] lowest, ref int nextEdge)
    {
        for (ReadOnlySpan<int> edges = clauses.ListedFor(literal ^ 1); nextEdge < edges.Length; nextEdge++)
        {
            int implied = clauses.PartnerOf(literal ^ 1, edges[nextEdge]);
            if (implied != 0 && equals[implied] == 0)
            {
                if (lowest[implied] == 0)
                {
                    return implied;
                }

                lowest[literal] = Math.Min(lowest[literal], lowest[implied]);
            }
        }

        return 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CloseComponent(ReadOnlySpan<int> component, int[] equals)
    {
        int least = int.MaxValue;
        foreach (int literal in component)
        {
            least = Math.Min(least, literal);
        }

        foreach (int literal in component)
        {
            equals[literal] = least;
        }
    }
}
