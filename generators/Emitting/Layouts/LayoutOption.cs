namespace Flipwright.Generators.Emitting.Layouts;

/// <summary>A layout that a declaration can have: its public name, and the class that writes it.</summary>
internal sealed record LayoutOption(Layout Kind, Func<Declaration, bool> Suits, Func<Loop, LoopLayout> Create)
{
    public const string CostLoopName = "CostSearch";

    /// <summary>Of several with one name, the first that suits counts. A formula prefers later names.</summary>
    private static readonly LayoutOption[] All =
    [
        new(Layout.Cached, LevelScanLayout.Suits, loop => new LevelScanLayout(loop)),
        new(Layout.Cached, BestGainsLayout.Suits, loop => new BestGainsLayout(loop)),
        new(Layout.Cached, CachedLayout.Suits, loop => new CachedLayout(loop)),
        new(Layout.OnDemand, MeasuredLayout.Suits, loop => new OnDemandLayout(loop)),
        new(Layout.Dense, MeasuredLayout.Suits, loop => new DenseLayout(loop)),
        new(Layout.BinaryBlocks, BinaryBlocksLayout.Suits, loop => new BinaryBlocksLayout(loop)),
        new(Layout.ScoreBuckets, LevelScanLayout.Suits, loop => new ScoreBucketsLayout(loop)),
        new(Layout.ImprovingSet, ImprovingSetLayout.Suits, loop => new ImprovingSetLayout(loop)),
        new(Layout.Tournament, TournamentLayout.Suits, loop => new TournamentLayout(loop)),
        new(Layout.Ordered, OrderedLayout.Suits, loop => new OrderedLayout(loop)),
    ];

    /// <summary>One that never scans, and needs no score to be small.</summary>
    public static LayoutOption ForCosts(Declaration declaration) => All.First(option =>
        option.Kind == (ImprovingSetLayout.OnlySamples(declaration) ? Layout.ImprovingSet : Layout.Ordered));

    /// <summary>The first can hold any formula.</summary>
    public static IEnumerable<LayoutOption> For(Declaration declaration) =>
        All.Where(option => option.Suits(declaration)).GroupBy(option => option.Kind).Select(same => same.First());
}
