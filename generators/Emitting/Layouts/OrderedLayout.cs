namespace Flipwright.Generators.Emitting.Layouts;

/// <summary>Cached scores, with every stage that would otherwise scan kept in a ranked set.</summary>
internal sealed class OrderedLayout(Loop loop) : TalliedLayout(loop)
{
    public override bool HasPaddedLists => true;

    /// <summary>It is left out where a layout that knows the stock score never scans either.</summary>
    public static bool Suits(Declaration declaration) => declaration.Rules.NeedsImprovingSet
        || (Stage.OfNeighbourhood(declaration.Rules).GainsByRanking(declaration)
            && !TournamentLayout.Suits(declaration)
            && !(BucketsDoBetter(declaration) && declaration.Rules.Tabu is null));

    /// <summary>
    /// Whether a draw from the top bucket finds a candidate at once. It does unless the tenure is long, which is
    /// expected only of one that is worked out from the formula or the search.
    /// </summary>
    public static bool BucketsDoBetter(Declaration declaration) =>
        LevelScanLayout.Suits(declaration) && declaration.Rules is
        {
            TieBreak.IsRandom: true,
            Filter: null,
            Tabu: null or { Tenure: { Type: not ValueKind.Count, Member: null or { Reads: Reads.Fields } } },
        };

    /// <summary>
    /// It beats the other layouts from about so many variables for each occurrence of one, as the benchmark of layouts
    /// shows: its upkeep grows with the occurrences, and their scans with the variables.
    /// </summary>
    public static int PaysAbove(Declaration declaration)
    {
        Rulebook rules = declaration.Rules;
        bool scansNeighbourhood = Stage.OfNeighbourhood(rules).GainsByRanking(declaration)
            && rules is not { SelectsByGain: true, UpdatesAtEveryMinimum: true };

        // Weights keep the improving variables few.
        return LevelScanLayout.Suits(declaration) ? 60 : scansNeighbourhood ? 2 : rules.Weighting is null ? 500 : 1500;
    }

    public override bool Ranks(Stage stage) => stage.GainsByRanking(Loop.Plan.Declaration);

    public override void WriteAfterEarlyUpdate(CodeWriter code) =>
        code.Lines(Loop.Ranked.Of(Loop.Plan.Neighbourhood) is null ? [] : [Loop.Ranked.Refresh()]);

    public override void WriteBest(CodeWriter code)
    {
        if (Loop.Ranked.Of(Loop.Plan.Neighbourhood) is not { } ranked)
        {
            base.WriteBest(code);
            return;
        }

        code.Line($"long best = {RankedSearch.Best(Loop, ranked)};");
        if (Rules.HasRuleAt(Condition.LocalMinimum) || Rules.NoisesAt(Condition.NoFreeMove).Any())
        {
            string score = ScoreEmitter.Score(Loop, "best");
            code.Line($"{ScoreEmitter.TypeOf(Rules)} bestScore = best == NoVariable ? NoScore : {score};");
        }

        FlatShortcut? flat = Rules.Weighting?.Tolerance is null ? new("bestScore == 0", "best") : null;
        SelectionEmitter.WriteConditionalRules(
            code, Loop, "bestScore", () => SelectionEmitter.Return(code, Loop, "best"), flat);
    }
}
