using Flipwright.Runtime;

namespace Flipwright;

/// <summary>The layout for an algorithm on a formula. It goes by the formula's shape and never by the processor.</summary>
public sealed record LayoutChoice(Layout Layout, string Reason)
{
    private const long MostDenseBytes = 1L << 30;
    private const int ClausesBeyondCaches = 400_000;
    private const int MostVariablesToList = 10_000;
    private const int MostOccurrencesToCount = 25;

    public static LayoutChoice For(AlgorithmInfo algorithm, Formula formula, Layout forced = Layout.Automatic)
    {
        ClauseIndex index = formula.Index;
        CheckHintedLength(algorithm, formula);
        if (formula.HasCosts)
        {
            return algorithm.CostObstacle is { } obstacle
                ? throw new FlipwrightException($"{algorithm.Name} cannot search a formula with costs: {obstacle}")
                : forced != Layout.Automatic && forced != algorithm.CostLayout
                ? throw new FlipwrightException(
                    $"on costs {algorithm.Name} has only the {algorithm.CostLayout} layout: leave the layout automatic")
                : new(algorithm.CostLayout, "it is the one layout for costs");
        }

        if (forced != Layout.Automatic)
        {
            return !algorithm.Layouts.Contains(forced)
                ? throw new FlipwrightException($"{algorithm.Name} has no {forced} layout: it has {string.Join(", ", algorithm.Layouts)}")
                : !Holds(forced, index)
                ? throw new FlipwrightException($"the {forced} layout cannot hold this formula's clauses: leave the layout automatic")
                : new(forced, "it was asked for");
        }

        return algorithm.HintedLayout != Layout.Automatic && Holds(algorithm.HintedLayout, index)
            ? new(algorithm.HintedLayout, "a hint asks for it")
            : Among(algorithm.Layouts, algorithm.SlowLayouts, algorithm.OrderedAbove, formula);
    }

    /// <summary>The automatic choice, from the facts of these names in an <see cref="AlgorithmInfo"/>.</summary>
    internal static LayoutChoice Among(
        IReadOnlyList<Layout> layouts, IEnumerable<Layout> slowLayouts, int orderedAbove, Formula formula)
    {
        for (int place = layouts.Count - 1; place > 0; place--)
        {
            Layout layout = layouts[place];
            if (!slowLayouts.Contains(layout) && Holds(layout, formula)
                && ReasonToPrefer(layout, formula.Index, orderedAbove) is { } reason)
            {
                return new(layout, reason);
            }
        }

        return new(
            layouts[0], layouts.Count == 1 ? "no other suits the rules" : "no other gains on a formula of this shape");
    }

    /// <summary>Whether a layout can hold a formula at all.</summary>
    public static bool Holds(Layout layout, Formula formula) => Holds(layout, formula.Index);

    /// <summary>Whether a layout with tallies does without those of the binary clauses.</summary>
    internal static bool KeepsPairsApart(AlgorithmInfo algorithm, ClauseIndex index, Layout layout) =>
        index.FavoursPartnerLists && algorithm.CanKeepPairsApart
        && layout is not (Layout.Dense or Layout.OnDemand or Layout.BinaryBlocks)
        && index is { Shape: not ShapeKind.Huge, Costs: null or { HasSoftPairs: false } };

    private static bool Holds(Layout layout, ClauseIndex index) => layout switch
    {
        Layout.Dense => index.LongestClause <= LoopConstants.LongestDenseClause
            && DenseRows.BlocksFor(index) <= DenseRows.MostBlocks
            && DenseRows.BytesFor(index) <= MostDenseBytes,
        Layout.OnDemand => index.LongestClause <= byte.MaxValue,
        Layout.BinaryBlocks => index.MostOccurrences <= ushort.MaxValue && 2 * index.TallyRange <= int.MaxValue,
        _ => true,
    };

    // The comparisons weigh the rough costs of a step in each layout, as the benchmark's comparison of layouts shows them.
    private static string? ReasonToPrefer(Layout layout, ClauseIndex index, int orderedAbove) => layout switch
    {
        Layout.Dense when DenseIsCheaper(index) => "the clauses are few beside a literal's occurrences",
        Layout.BinaryBlocks when index.IsMostlyPairs && !DenseIsCheaper(index) && index.Blocks.PartnersPerGroup > 2 =>
            "most clauses are binary, and a literal's partners in them lie close together",
        Layout.OnDemand when index.ClauseCount > ClausesBeyondCaches && index.LongestClause <= 3
            && index.OccurrencesMet < MostOccurrencesToCount =>
                "cached scores would not stay in the processor's caches",
        Layout.ScoreBuckets when index.VariableCount > 1000 + 60 * OccurrencesPerVariable(index) => "a flip changes the scores of few of the variables",
        Layout.ImprovingSet when index.VariableCount > 250 + 3 * OccurrencesPerVariable(index) => "the variables are too many to scan",
        Layout.Tournament when index.VariableCount > MostVariablesToList => "the improving variables will be too many to scan",
        Layout.Ordered when index.VariableCount > 100 + orderedAbove * (1 + OccurrencesPerVariable(index)) =>
            "keeping the candidates in order costs less than scanning them",
        _ => null,
    };

    private static bool DenseIsCheaper(ClauseIndex index)
    {
        double length = (double)index.LiteralCount / Math.Max(1, index.ClauseCount);
        return DenseRows.BlocksFor(index) * (3 * length + 10) < 45 + 2.5 * index.OccurrencesMet;
    }

    private static double OccurrencesPerVariable(ClauseIndex index) => (double)index.LiteralCount / Math.Max(1, index.VariableCount);

    private static void CheckHintedLength(AlgorithmInfo algorithm, Formula formula)
    {
        int length = algorithm.HintedClauseLength;
        ClauseIndex index = formula.Index;
        if (length != 0 && index.ClauseCount > 0 && (index.LongestClause != length || index.LiteralCount != (long)length * index.ClauseCount))
        {
            throw new FlipwrightException($"{algorithm.Name} is compiled for clauses of {length} different literals, and this formula has others: remove the hint");
        }
    }
}
