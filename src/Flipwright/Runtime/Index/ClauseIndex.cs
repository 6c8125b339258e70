using System.Numerics;
using System.Runtime.CompilerServices;

namespace Flipwright.Runtime;

/// <summary>
/// A formula without tautologies and repeated literals, with each literal's clauses.
/// Literal 2v is variable v, and 2v + 1 its negation.
/// </summary>
internal sealed partial class ClauseIndex
{
    public readonly Buffer<int> Literals;
    public readonly Buffer<int> Starts;
    public readonly Buffer<int> Occurrences;
    public readonly Buffer<int> OccurrenceStarts;

    private const int MostSmallTallies = 1 << 20;
    private const int MostPairsInCache = 15_000;

    private readonly Arena memory = new();

    /// <summary>For each dropped clause, how many clauses were kept before it.</summary>
    private readonly List<int> keptBeforeDropped = [];

    public ClauseIndex(Formula formula)
    {
        VariableCount = formula.VariableCount;
        VariableSlots = Math.Max(64, (int)BitOperations.RoundUpToPowerOf2((uint)VariableCount + 1));
        Literals = memory.Allocate<int>(formula.LiteralCount);
        Starts = memory.Allocate<int>(formula.ClauseCount + 1L);
        CopyClauses(formula);

        // A vector may read past the last list.
        Occurrences = memory.Allocate<int>(LiteralCount + 8L);
        OccurrenceStarts = memory.Allocate<int>(2L * VariableCount + 3);
        ListOccurrences();
        Shape = ChooseShape();
        FavoursPartnerLists = IsMostlyPairs && BinaryCount > MostPairsInCache;
        Costs = formula.HasCosts ? new ClauseCosts(formula, this, memory) : null;
    }

    public int VariableCount { get; }

    /// <summary>The length of per-variable arrays: a power of two, so that a mask makes any number an index.</summary>
    public int VariableSlots { get; }

    public int ClauseCount { get; private set; }

    public int LiteralCount { get; private set; }

    public int BinaryCount { get; private set; }

    public int LongestClause { get; private set; }

    /// <summary>The most clauses that any literal is in, and so the bound of break and make.</summary>
    public int MostOccurrences { get; private set; }

    /// <summary>
    /// How many clauses a variable has if it is reached through one of them, as a search reaches it. That is the mean
    /// where they are evenly spread, and far more where some variable is in very many.
    /// </summary>
    public double OccurrencesMet { get; private set; }

    /// <summary>Whether a variable has many binary clauses, and few others beside them.</summary>
    public bool IsMostlyPairs => 2L * BinaryCount > Math.Max(20L * VariableCount, 0.8 * LiteralCount);

    /// <summary>
    /// Whether lists of partners beat tallies. Checks set it, so as to reach those loops on small formulas.
    /// </summary>
    public bool FavoursPartnerLists { get; set; }

    public ShapeKind Shape { get; }

    public ClauseCosts? Costs { get; }

    /// <summary>How many values a clause's tally can take.</summary>
    public long TallyRange => 2L * VariableSlots * Math.Max(1, LongestClause);

    public bool IsTernary => LongestClause == 3 && LiteralCount == 3L * ClauseCount;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Encode(int literal) => 2 * ((literal ^ (literal >> 31)) - (literal >> 31)) + (literal >>> 31);

    public static int Decode(int literal) => (literal & 1) == 0 ? literal >> 1 : -(literal >> 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int OccurrenceCount(long literal) => OccurrenceStarts[literal + 1] - OccurrenceStarts[literal];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> LiteralsOf(int clause) =>
        Literals.AsSpan(Starts[clause], Starts[clause + 1] - Starts[clause]);

    /// <summary>The clauses that hold a variable with either sign.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> ClausesOfVariable(long variable) =>
        Occurrences.AsSpan(
            OccurrenceStarts[2 * variable], OccurrenceCount(2 * variable) + OccurrenceCount(2 * variable + 1));

    public ReadOnlySpan<int> ClausesOf(long literal) =>
        Occurrences.AsSpan(OccurrenceStarts[literal], OccurrenceCount(literal));

    /// <summary>The blocks that a loop in this layout may be compiled for, or 0.</summary>
    public int LaneBlocksIn(Layout layout) =>
        layout == Layout.Dense && Shape == ShapeKind.SmallTernary && Rows.HasLanes ? DenseRows.BlocksFor(this) : 0;

    public int PlaceInFormula(int clause)
    {
        int low = 0;
        for (int high = keptBeforeDropped.Count; low < high;)
        {
            int middle = (low + high) >>> 1;
            (low, high) = keptBeforeDropped[middle] <= clause ? (middle + 1, high) : (low, middle);
        }

        return clause + low;
    }

    /// <summary>No assignment changes what a soft clause costs if it is empty or free.</summary>
    private static bool IsFixedCost(Formula formula, int clause) =>
        formula.HasCosts && formula.CostOf(clause) is { } cost && (cost == 0 || formula[clause].IsEmpty);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CopyClauses(Formula formula)
    {
        byte[] signsSeen = new byte[VariableCount + 1];
        int end = 0;
        for (int clause = 0; clause < formula.ClauseCount; clause++)
        {
            int start = end;
            bool isTautology = false;
            foreach (int given in formula[clause])
            {
                int literal = Encode(given);
                int sign = 1 + (literal & 1);
                int seen = signsSeen[literal >> 1];
                if (seen == 0)
                {
                    signsSeen[literal >> 1] = (byte)sign;
                    Literals[end++] = literal;
                }
                else
                {
                    isTautology |= seen != sign;
                }
            }

            for (int at = start; at < end; at++)
            {
                signsSeen[Literals[at] >> 1] = 0;
            }

            if (isTautology || IsFixedCost(formula, clause))
            {
                end = start;
                keptBeforeDropped.Add(ClauseCount);
            }
            else
            {
                LongestClause = Math.Max(LongestClause, end - start);
                BinaryCount += end - start == 2 ? 1 : 0;
                Starts[++ClauseCount] = end;
            }
        }

        LiteralCount = end;
    }

    // A counting sort. Each start first marks its list's end, and moves back as the list is filled.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListOccurrences()
    {
        for (int at = 0; at < LiteralCount; at++)
        {
            OccurrenceStarts[Literals[at]]++;
        }

        double pairs = 0;
        for (int variable = 1; variable <= VariableCount; variable++)
        {
            double count = OccurrenceStarts[2 * variable] + OccurrenceStarts[2 * variable + 1];
            pairs += count * (count - 1);
        }

        OccurrencesMet = Math.Max((double)LiteralCount / Math.Max(1, VariableCount), pairs / Math.Max(1, LiteralCount));
        for (int literal = 1; literal <= 2 * VariableCount + 2; literal++)
        {
            MostOccurrences = Math.Max(MostOccurrences, OccurrenceStarts[literal]);
            OccurrenceStarts[literal] += OccurrenceStarts[literal - 1];
        }

        for (int clause = ClauseCount - 1; clause >= 0; clause--)
        {
            for (int at = Starts[clause], end = Starts[clause + 1]; at < end; at++)
            {
                Occurrences[--OccurrenceStarts[Literals[at]]] = clause;
            }
        }
    }

    private ShapeKind ChooseShape()
    {
        bool isSmall = ClauseCount <= NarrowOccurrences.MostClauses && TallyRange <= MostSmallTallies;
        return IsTernary ? (isSmall ? ShapeKind.SmallTernary : ShapeKind.LargeTernary)
            : TallyRange > int.MaxValue ? ShapeKind.Huge
            : isSmall ? ShapeKind.Small
            : TallyRange <= MostSmallTallies ? ShapeKind.Medium
            : ShapeKind.Large;
    }
}
