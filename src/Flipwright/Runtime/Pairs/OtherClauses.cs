using System.Runtime.CompilerServices;

namespace Flipwright.Runtime;

/// <summary>
/// The clauses that are not binary, numbered anew. The numbers after theirs stand for pairs of literals that a search
/// fills in itself, so that it never reads an array with an element for every binary clause.
/// </summary>
internal sealed class OtherClauses
{
    /// <summary>Where the literals of each number begin.</summary>
    public readonly Buffer<int> Starts;
    public readonly Buffer<int> Literals;

    /// <summary>Each clause's number in the index.</summary>
    public readonly Buffer<int> Originals;
    public readonly Buffer<int> OccurrenceStarts;
    public readonly Buffer<int> Occurrences;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public OtherClauses(ClauseIndex index, Arena memory)
    {
        LiteralCount = index.LiteralCount - 2 * index.BinaryCount;
        (Starts, Literals) = (memory.Allocate<int>(index.ClauseCount + 1L), memory.Allocate<int>(LiteralCount));
        Originals = memory.Allocate<int>(index.ClauseCount - index.BinaryCount);
        int[] numbers = new int[index.ClauseCount];
        for (int clause = 0; clause < index.ClauseCount; clause++)
        {
            if (index.LiteralsOf(clause) is { Length: not 2 } literals)
            {
                literals.CopyTo(Literals.AsSpan(Starts[Count], literals.Length));
                (numbers[clause], Starts[Count + 1]) = (Count, Starts[Count] + literals.Length);
                Originals[Count++] = clause;
            }
        }

        for (int pair = Count; pair < index.ClauseCount; pair++)
        {
            Starts[pair + 1] = Starts[pair] + 2;
        }

        OccurrenceStarts = memory.Allocate<int>(2L * index.VariableCount + 3);
        Occurrences = memory.Allocate<int>(LiteralCount);
        for (int literal = 0, end = 0; literal < 2 * index.VariableCount + 2; OccurrenceStarts[++literal] = end)
        {
            foreach (int clause in index.ClausesOf(literal))
            {
                if (index.LiteralsOf(clause).Length != 2)
                {
                    Occurrences[end++] = numbers[clause];
                }
            }
        }
    }

    public int Count { get; }

    public int LiteralCount { get; }
}
