using System.ComponentModel;

namespace Flipwright.Runtime;

/// <summary>What a generated loop is built for.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SearchSetup
{
    internal SearchSetup(Algorithm declared, Formula formula, SearchOptions options, Layout layout) =>
        (Declared, Formula, Options, Layout) = (declared, formula, options, layout);

    public Layout Layout { get; }

    public bool HasCosts => Formula.HasCosts;

    /// <summary>The instance that holds the parameter values.</summary>
    internal Algorithm Declared { get; }

    internal AlgorithmInfo Algorithm => Declared.Info;

    internal Formula Formula { get; }

    internal SearchOptions Options { get; }

    internal ClauseIndex Index => Formula.Index;

    internal bool KeepsPairsApart => LayoutChoice.KeepsPairsApart(Algorithm, Index, Layout);

    internal bool IsInstrumented =>
        Options.Observers.Count > 0 || Options.RandomSource is not null || Options.CountRandomDecisions;
}
