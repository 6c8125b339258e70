namespace Flipwright;

// For drivers that take a run in slices and decide for themselves when a try ends.
public abstract partial class Search
{
    /// <summary>The step that first reached this try's fewest false clauses or, on costs, its least penalty.</summary>
    internal long BestStepOfTry => lastImprovement;

    /// <summary>The step that reached the run's best cost.</summary>
    internal long BestCostStep => bestStep;

    /// <summary>Whether a step can change the assignment without a flip.</summary>
    internal bool MayRestore => hasSaved;

    internal void RestartNow()
    {
        tryEnd = steps;
        RestartIfDue();
    }
}
