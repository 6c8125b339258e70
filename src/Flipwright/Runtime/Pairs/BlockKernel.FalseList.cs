using System.Runtime.CompilerServices;

namespace Flipwright.Runtime;

// The list of false clauses. A binary clause has a number only while it is false, and is then a pair of links, one in
// the ring of each of its literals. So a literal that becomes true finds the clauses that it makes.
public abstract partial class BlockKernel<TShape, TMode>
{
    private readonly Buffer<int> listed;
    private readonly Buffer<int> places;

    /// <summary>A pair's links are twice its number and one more; a literal's ring begins at its complement.</summary>
    private readonly Buffer<Link> links;

    /// <summary>
    /// The numbers given back, which are used again first, as they are still in the processor's cache.
    /// </summary>
    private readonly Buffer<int> freed;
    private long freedCount;
    private long firstUnused;

    [MethodImpl(Inline)]
    protected long FalseClauseAt(long place) => listed[place];

    [MethodImpl(Inline)]
    protected long RandomFalseClause() => listed[RandomBelow(falseCount)];

    /// <summary>Equal pairs stand for equal clauses in the order of the list.</summary>
    private protected override int FindFalseClause(int place)
    {
        int number = listed[place];
        if (number < others.Count)
        {
            return others.Originals[number];
        }

        ReadOnlySpan<int> pair = literals.AsSpan(StartOf(number), 2);
        int earlier = 0;
        for (int link = links[~pair[0]].Next; link != ~pair[0]; link = links[link].Next)
        {
            earlier += (int)Bit(
                places[link >> 1] < place && pair.SequenceEqual(literals.AsSpan(StartOf(link >> 1), 2)));
        }

        foreach (int clause in Index.ClausesOf(pair[0]))
        {
            if (Index.LiteralsOf(clause).SequenceEqual(pair) && earlier-- == 0)
            {
                return clause;
            }
        }

        throw new InvalidOperationException($"The pair at place {place} of the false list is no clause.");
    }

    private void ClearList()
    {
        (falseCount, freedCount, firstUnused) = (0, 0, others.Count);
        for (int literal = 0; literal < 2 * VariableCount + 2; literal++)
        {
            links[~literal] = new Link { Next = ~literal, Previous = ~literal };
        }
    }

    [MethodImpl(Inline)]
    private void List(long clause)
    {
        listed[falseCount] = (int)clause;
        places[clause] = (int)falseCount++;
    }

    [MethodImpl(Inline)]
    private void Unlist(long clause)
    {
        int place = places[clause], last = listed[--falseCount];
        listed[place] = last;
        places[last] = place;
    }

    [MethodImpl(Inline)]
    private void ListPair(int first, int second)
    {
        long pair = freedCount == 0 ? firstUnused++ : freed[--freedCount];
        literals[StartOf(pair)] = first;
        literals[StartOf(pair) + 1] = second;
        Join(2 * (int)pair, ~first);
        Join(2 * (int)pair + 1, ~second);
        List(pair);
    }

    [MethodImpl(Inline)]
    private void UnlistPairsOf(long literal)
    {
        Buffer<Link> all = links;
        int head = ~(int)literal;
        for (int link = all[head].Next; link != head; link = all[link].Next)
        {
            Link twin = all[link ^ 1];
            all[twin.Previous].Next = twin.Next;
            all[twin.Next].Previous = twin.Previous;
            Unlist(freed[freedCount++] = link >> 1);
        }

        all[head].Next = all[head].Previous = head;
    }

    [MethodImpl(Inline)]
    private void Join(int link, int head)
    {
        Buffer<Link> all = links;
        int next = all[link].Next = all[head].Next;
        all[link].Previous = head;
        all[head].Next = all[next].Previous = link;
    }

    private void CheckList()
    {
        IEnumerable<int> held = Enumerable.Range(0, (int)falseCount).Select(FindFalseClause).Order();
        bool isSame = held.SequenceEqual(Enumerable.Range(0, ClauseCount).Where(clause => !HasTrueLiteral(clause)));
        Expect("whether the list holds just the false clauses", Bit(isSame), 1);
    }

    private struct Link
    {
        public int Next;
        public int Previous;
    }
}
