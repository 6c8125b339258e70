using System.Runtime.CompilerServices;
using Flipwright.Runtime;

namespace Flipwright.Simplifying;

/// <summary>
/// The clauses while they are simplified. Literal 2v is variable v, and 2v + 1 its negation. A removed clause keeps
/// its number and has no literals; every other has at least two, of different variables.
/// </summary>
internal sealed partial class ClauseSet
{
    private const int SpareLiterals = 1 << 21;

    private readonly OccurrenceLists occurrences;
    private readonly int[] occurrenceCounts;
    private readonly bool[] isInNewClause;
    private readonly long mostLiterals;
    private Header[] headers;
    private int[] pool;
    private int used;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ClauseSet(Formula formula, WorkBudget budget)
    {
        (VariableCount, Budget) = (formula.VariableCount, budget);
        mostLiterals = 3L * formula.LiteralCount + SpareLiterals;
        headers = new Header[formula.ClauseCount + 1];
        pool = GC.AllocateUninitializedArray<int>(formula.LiteralCount);
        occurrenceCounts = new int[LiteralSlots];
        isInNewClause = new bool[LiteralSlots];
        isTrue = new bool[LiteralSlots];
        IsFrozen = new bool[VariableCount + 1];
        ChangedAt = new long[VariableCount + 1];
        for (int clause = 0; clause < formula.ClauseCount; clause++)
        {
            foreach (int literal in formula[clause])
            {
                occurrenceCounts[ClauseIndex.Encode(literal)]++;
            }
        }

        occurrences = new OccurrenceLists(occurrenceCounts);
        Array.Clear(occurrenceCounts);
        int[] encoded = new int[formula.LongestClause];
        for (int clause = 0; clause < formula.ClauseCount; clause++)
        {
            int length = 0;
            foreach (int literal in formula[clause])
            {
                encoded[length++] = ClauseIndex.Encode(literal);
            }

            Add(encoded.AsSpan(0, length));
        }
    }

    public WorkBudget Budget { get; }

    public int VariableCount { get; }

    /// <summary>The variables whose values matter beyond these clauses, so that they must not be eliminated.</summary>
    public bool[] IsFrozen { get; }

    /// <summary>The length of an array by literal.</summary>
    public int LiteralSlots => 2 * VariableCount + 2;

    /// <summary>How many clauses there have been.</summary>
    public int Count { get; private set; }

    /// <summary>The literals of the clauses that are left.</summary>
    public int LiteralCount { get; private set; }

    /// <summary>How many times a clause was added, shortened or removed.</summary>
    public long Changes { get; private set; }

    /// <summary>By variable: <see cref="Changes"/> after the last change to one of its clauses.</summary>
    public long[] ChangedAt { get; }

    /// <summary>The bound on memory: a technique that adds clauses stops when there is no room.</summary>
    public bool HasRoom => used < mostLiterals;

    public bool MustStop => IsUnsatisfiable || Budget.IsOver;

    public ReadOnlySpan<int> this[int clause]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => pool.AsSpan(headers[clause].Start, headers[clause].Length);
    }

    /// <summary>A bit for each of the clause's variables, modulo 32.</summary>
    public uint SignatureOf(int clause) => headers[clause].Signature;

    public int OccurrenceCount(int literal) => occurrenceCounts[literal];

    public bool Occurs(int variable) => occurrenceCounts[2 * variable] + occurrenceCounts[2 * variable + 1] > 0;

    /// <summary>The other literal of a clause that has two, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PartnerOf(int literal, int clause) =>
        this[clause] is [int first, int second] ? first ^ second ^ literal : 0;

    /// <summary>The literal's clauses, perhaps with removed ones among them. It costs no work.</summary>
    public ReadOnlySpan<int> ListedFor(int literal) => occurrences[literal];

    /// <summary>It stays valid until a clause gains or loses this literal. Clauses may be removed meanwhile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> ClausesOf(int literal)
    {
        Span<int> listed = occurrences[literal];
        Budget.Spend(1 + listed.Length);
        if (listed.Length == occurrenceCounts[literal])
        {
            return listed;
        }

        int kept = 0;
        foreach (int clause in listed)
        {
            listed[kept] = clause;
            kept += headers[clause].Length > 0 ? 1 : 0;
        }

        occurrences.Truncate(literal, kept);
        return listed[..kept];
    }

    /// <summary>Leaves out false and repeated literals, and the whole clause if it is true.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<int> literals)
    {
        if (used + literals.Length > pool.Length)
        {
            Array.Resize(ref pool, used + used / 2 + literals.Length);
        }

        int end = used;
        bool isSatisfied = false;
        foreach (int literal in literals)
        {
            isSatisfied |= isTrue[literal] || isInNewClause[literal ^ 1];
            if (!isTrue[literal ^ 1] && !isInNewClause[literal])
            {
                isInNewClause[literal] = true;
                pool[end++] = literal;
            }
        }

        ReadOnlySpan<int> kept = pool.AsSpan(used, end - used);
        foreach (int literal in kept)
        {
            isInNewClause[literal] = false;
        }

        if (isSatisfied)
        {
            return;
        }

        if (Count == headers.Length)
        {
            Array.Resize(ref headers, Count + Count / 2 + 1);
        }

        foreach (int literal in kept)
        {
            occurrences.Add(literal, Count);
            occurrenceCounts[literal]++;
        }

        headers[Count].Start = used;
        used = end;
        SetLength(Count++, kept.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remove(int clause)
    {
        Changes++;
        foreach (int literal in this[clause])
        {
            occurrenceCounts[literal]--;
            ChangedAt[literal >> 1] = Changes;
        }

        Budget.Spend(headers[clause].Length);
        LiteralCount -= headers[clause].Length;
        headers[clause].Length = 0;
        headers[clause].Signature = 0;
    }

    /// <summary>Takes a literal out of a clause.</summary>
    public void Strengthen(int clause, int literal)
    {
        Span<int> listed = occurrences[literal];
        listed[listed.IndexOf(clause)] = listed[^1];
        occurrences.Truncate(literal, listed.Length - 1);
        occurrenceCounts[literal]--;
        Budget.Spend(listed.Length / 8);

        Span<int> literals = pool.AsSpan(headers[clause].Start, headers[clause].Length);
        literals[literals.IndexOf(literal)] = literals[^1];
        ChangedAt[literal >> 1] = Changes + 1;
        SetLength(clause, literals.Length - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetLength(int clause, int length)
    {
        Changes++;
        Budget.Spend(2 * length);
        ref Header header = ref headers[clause];
        LiteralCount += length - header.Length;
        header = new Header { Start = header.Start, Length = length };
        foreach (int literal in this[clause])
        {
            header.Signature |= 1u << (literal >> 1);
            ChangedAt[literal >> 1] = Changes;
        }

        IsUnsatisfiable |= length == 0;
        if (length == 1)
        {
            Fix(this[clause][0]);
            Remove(clause);
        }
    }

    private struct Header
    {
        public int Start;
        public int Length;
        public uint Signature;

        /// <summary>Above 0 only while units are propagated.</summary>
        public int FalseLiterals;
    }
}
