using System.ComponentModel;
using Flipwright.Runtime;

namespace Flipwright;

/// <summary>
/// The base that the generator gives every declaration. An instance holds parameter values and can serve many
/// threads at once: each run works on a fresh instance with the same values.
/// </summary>
public abstract class Algorithm
{
    public abstract AlgorithmInfo Info { get; }

    /// <summary>Searches the formula as given until it finds a model, reaches a limit or is cancelled.</summary>
    public RunResult Solve(Formula formula, SearchOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new SearchOptions();
        RunResult? result = null;
        SolveMany(formula, options, [options.Seed], finished => result = finished, cancellation);
        return result!;
    }

    /// <summary>
    /// Makes a run for each seed on the calling thread, interleaved where that is faster. Each is the run that
    /// <see cref="Solve"/> makes with that seed. Seeds are taken as needed, and results come as the runs end.
    /// Cancelling reports the runs under way as cancelled and begins no more.
    /// </summary>
    public void SolveMany(
        Formula formula, SearchOptions options, IEnumerable<ulong> seeds, Action<RunResult> finished, CancellationToken cancellation = default)
    {
        SearchSetup setup = Prepare(formula, options);
        new RunBatch(() => Specialise(setup), options, formula.VariableCount, finished).Run(seeds, cancellation);
    }

    /// <summary>Begins a run that the caller takes step by step.</summary>
    public Search CreateSearch(Formula formula, SearchOptions? options = null)
    {
        options ??= new SearchOptions();
        Search search = Specialise(Prepare(formula, options));
        search.Start(options.Seed);
        return search;
    }

    [EditorBrowsable(EditorBrowsableState.Never)]
    protected abstract Search CreateKernel<TShape, TMode>(SearchSetup setup)
        where TShape : struct, IShape
        where TMode : struct, IMode;

    /// <summary>Sizes and clears the per-variable and per-clause arrays.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual void ResetArrays(SearchState state)
    {
    }

    private SearchSetup Prepare(Formula formula, SearchOptions options)
    {
        ArgumentNullException.ThrowIfNull(formula);
        Info.Validate(this);
        return new SearchSetup(this, formula, options, LayoutChoice.For(Info, formula, options.Layout).Layout);
    }

    private Search Specialise(SearchSetup setup) => setup.Index.Shape switch
    {
        ShapeKind.SmallTernary => setup.Index.LaneBlocksIn(setup.Layout) switch
        {
            1 => Specialise<FewBlocksShape<One>>(setup),
            2 => Specialise<FewBlocksShape<Two>>(setup),
            3 => Specialise<FewBlocksShape<Three>>(setup),
            _ => Specialise<SmallTernaryShape>(setup),
        },
        ShapeKind.LargeTernary => Specialise<LargeTernaryShape>(setup),
        _ when setup.KeepsPairsApart => PartnerLists.AreNarrow(setup.Index)
            ? Specialise<PairedShape<MediumShape>>(setup)
            : Specialise<PairedShape<LargeShape>>(setup),
        ShapeKind.Small => Specialise<SmallShape>(setup),
        ShapeKind.Medium => Specialise<MediumShape>(setup),
        ShapeKind.Large => Specialise<LargeShape>(setup),
        _ => Specialise<HugeShape>(setup),
    };

    private Search Specialise<TShape>(SearchSetup setup)
        where TShape : struct, IShape =>
        setup.IsInstrumented ? CreateKernel<TShape, InstrumentedMode>(setup) : CreateKernel<TShape, PlainMode>(setup);
}
