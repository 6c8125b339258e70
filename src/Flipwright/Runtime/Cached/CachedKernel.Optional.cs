using System.Runtime.CompilerServices;

namespace Flipwright.Runtime;

// What only some rules need: configurations, second-level counts, the order of the false clauses, ranked sets.
public abstract partial class CachedKernel<TShape, TMode>
{
    private VariableNeighbours? neighbours;

    /// <summary>Room for all that one flip changes: its clauses' variables, and its neighbours.</summary>
    protected Buffer<int> ReserveChanges() => Memory.Reserve<int>(2L * Index.LiteralCount + VariableCount + 16);

    /// <summary>
    /// Whether most clauses have true literals to spare, so that it pays to sift out the others first.
    /// </summary>
    protected bool ClausesAreLong => Index.LiteralCount >= 4L * ClauseCount;

    /// <summary>Whether a pass of vectors over all gains costs a step less than noting those that rise.</summary>
    protected bool VectorsListSooner => VariableCount < 300 + 8L * Index.LiteralCount / Math.Max(1, VariableCount);

    /// <summary>Whether it costs less than a pass over the false clauses' variables.</summary>
    protected bool VectorsBeatFalseClauses => VariableCount < 24 * falseCount;

    protected Buffer<int> ReserveClausesOfLiteral() => Memory.Reserve<int>(MostOccurrences + 1L);

    /// <summary>
    /// Adds a key to the tallies of some clauses, or takes it away. It lists those that are false or critical without
    /// that key, and gives their number.
    /// </summary>
    [MethodImpl(Optimised)]
    protected long Sift(Occurrences<TShape> clauses, long change, Buffer<int> list)
    {
        (Tallies<TShape> counts, long length) = (tallies, 0);
        long bound = counts.KeyOf(0) - Least(change, 0);
        foreach (long clause in clauses)
        {
            long tally = counts.Read(clause);
            counts.Write(clause, tally + change);
            list[length] = (int)clause;
            length += Bit(tally < bound);
        }

        return length;
    }

    protected RankedSet NewRankedSet(RankShape shape) => new(Memory, VariableCount, Index.VariableSlots, shape);

    protected FalseOrder NewFalseOrder() => new(Memory, ClauseCount);

    protected SecondLevel NewSecondLevel(bool isWeighted)
    {
        neighbours = Index.Neighbours;
        return new(Memory, Index, isWeighted ? weights : default);
    }

    /// <summary>Counts every variable's configuration as changed, as it is before its first flip.</summary>
    protected void ResetConfigurations(Buffer<byte> isChanged)
    {
        neighbours ??= Index.Neighbours;
        isChanged.AsSpan(0, Index.VariableSlots).Fill(1);
    }

    /// <summary>A flip changes the configuration of the variables that share a clause with its own.</summary>
    [MethodImpl(Inline)]
    protected void ChangeConfigurations(long variable, Buffer<byte> isChanged)
    {
        neighbours!.Mark(variable, isChanged);
        isChanged[variable] = 0;
    }

    /// <summary>The same, but it appends the variables newly marked to a list, and gives its new length.</summary>
    [MethodImpl(Inline)]
    protected long ChangeConfigurations(long variable, Buffer<byte> isChanged, Buffer<int> list, long length)
    {
        Buffer<int> nearby = neighbours!.Of(variable, scratch: list.From(length), out long count);
        for (long place = 0; place < count; place++)
        {
            int neighbour = nearby[place];
            list[length] = neighbour;
            length += isChanged[neighbour] ^ 1;
            isChanged[neighbour] = 1;
        }

        isChanged[variable] = 0;
        return length;
    }

    /// <summary>Lists the variables that share a clause with this one, and gives their number.</summary>
    [MethodImpl(Inline)]
    protected long ListNeighbours(long variable, Buffer<int> list)
    {
        Buffer<int> nearby = neighbours!.Of(variable, scratch: list, out long count);
        nearby.AsSpan(0, count).CopyTo(list.AsSpan(0, count));
        return count;
    }

    protected void RecountSecondLevel(in SecondLevel sums) => sums.Recount(this, weightOffset);

    /// <summary>Queues the false clauses in the order of their list.</summary>
    protected void RebuildFalseOrder()
    {
        falseOrder.Clear();
        for (long place = 0; place < falseCount; place++)
        {
            falseOrder.Append(falseClauses[place]);
        }
    }

    /// <summary>Neighbours flipped in the same step have the same age, and either may have been the later.</summary>
    protected void CheckConfigurations(Buffer<byte> isChanged)
    {
        for (int variable = 1; variable <= VariableCount; variable++)
        {
            bool recounted = HasYoungerNeighbour(variable, orAsYoung: isChanged[variable] != 0);
            Expect("whether the configuration has changed for variable", isChanged[variable], Bit(recounted), variable);
        }
    }

    protected void CheckSecondLevel(in SecondLevel sums, bool isWeighted)
    {
        for (long literal = 2; literal <= 2 * VariableCount + 1; literal++)
        {
            for (int level = 1; level <= 2; level++)
            {
                long recounted = CountSecondLevel(literal, level, isWeighted);
                Expect("a second-level sum of variable", sums.Of(literal, level), recounted, literal >> 1);
            }
        }
    }

    protected void CheckFalseOrder()
    {
        long length = 0;
        for (long clause = falseOrder.Oldest; clause != ClauseCount && length <= falseCount; length++)
        {
            Expect("the true literals of queued clause", 0, CountTrueLiterals((int)clause), clause);
            clause = falseOrder.After(clause);
        }

        Expect("the length of the queue of false clauses", length, falseCount);
    }

    /// <summary>Checks a set against each variable's rank, but for those that wait to be ranked again.</summary>
    protected void CheckRanks(RankedSet set, Func<long, Rank?> rankOf)
    {
        Expect("whether a ranked set is sound", Bit(set.IsSound()), 1);
        HashSet<int> waiting = [.. unranked.Listed];
        for (int variable = 1; variable <= VariableCount; variable++)
        {
            bool isRight = waiting.Contains(variable) || set.Agrees(variable, rankOf(variable));
            Expect("whether the rank is up to date for variable", Bit(isRight), 1, variable);
        }
    }
}
