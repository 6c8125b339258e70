namespace Flipwright.Algorithms;

/// <summary>
/// Lowers the cost of one MaxSAT formula, and tells of each improvement. Several algorithms take turns, which are
/// counted in steps, so the seed fixes the run. Threads may share one solver.
/// </summary>
public sealed class MaxSatSolver
{
    private const int MostVariablesForTabu = 1000;

    private readonly CostReduction reduction;
    private readonly bool isDefault;

    /// <param name="formula">A formula with costs.</param>
    /// <param name="algorithms">Those that take turns on the formula as it is; none for the default.</param>
    public MaxSatSolver(Formula formula, params IEnumerable<AlgorithmSpec> algorithms)
    {
        ArgumentNullException.ThrowIfNull(formula);
        reduction = formula.HasCosts
            ? new CostReduction(formula)
            : throw new FlipwrightException("the formula has no costs: call WithCosts, or use AlgorithmChoice");
        AlgorithmSpec[] given = [.. algorithms];
        isDefault = given.Length == 0;
        Algorithms = isDefault ? [.. LineupFor(reduction.Reduced).Select(text => Shipped.Catalog.Parse(text))] : given;
    }

    public IReadOnlyList<AlgorithmSpec> Algorithms { get; }

    /// <summary>
    /// No feasible assignment costs less; null if it is proved that there is none. It is the optimum of a tiny formula,
    /// and otherwise the cost of the soft clauses that the hard unit clauses make false. It may rise in a run
    /// of the default, which simplifies the formula.
    /// </summary>
    public ulong? LowerBound => reduction.LowerBound is { } bound ? Math.Max(bound, reduction.SimplifiedBound) : null;

    /// <summary>
    /// Makes one run, whose limits and counts are for all the algorithms together. It is solved at the
    /// <see cref="SearchOptions.TargetCost"/> or the <see cref="LowerBound"/>; without a limit it may never end.
    /// </summary>
    /// <param name="options">They cannot ask for observers or a count of random decisions.</param>
    /// <param name="onImprovement">Gets each lower cost and its assignment, about once a millisecond at most.</param>
    /// <param name="cancellation">It ends the run, whose result still has the best assignment.</param>
    public RunResult Solve(
        SearchOptions? options = null, Action<ulong, Assignment>? onImprovement = null,
        CancellationToken cancellation = default)
    {
        options ??= new SearchOptions();
        if (options.Observers.Count > 0 || options.CountRandomDecisions)
        {
            throw new FlipwrightException(
                "the MaxSAT solver has no observers and counts no random decisions: ask for neither");
        }

        options = options with { TargetCost = Math.Max(options.TargetCost, reduction.LowerBound ?? 0) };
        return new CostPortfolio(Algorithms, reduction, isDefault, options, onImprovement, cancellation).Run();
    }

    // As the benchmark maxsat chose them.
    private static string[] LineupFor(Formula formula)
    {
        string[] lineup = formula.IsPartial ? ["spb", "usw", "deepdist", "nuwls"] : ["usw", "ccls"];
        return formula.VariableCount <= MostVariablesForTabu ? [.. lineup, "irots"] : lineup;
    }
}
