namespace Flipwright.Cli;

/// <summary>Passes on an observed run's best assignment. It is a copy, so once a millisecond at most.</summary>
internal sealed class ImprovementRelay(Action<ulong, Assignment> improved) : SearchObserver
{
    private ulong passedCost = ulong.MaxValue;
    private long passedAt;

    public override void OnStep(SearchState state, StepInfo info)
    {
        if (state.BestCost < passedCost && Environment.TickCount64 > passedAt)
        {
            improved(passedCost = state.BestCost, ((Search)state).BestAssignment()!);
            passedAt = Environment.TickCount64;
        }
    }

    public override void OnFinish(SearchState state, RunResult result)
    {
        if (result is { Cost: { } cost, Model: { } model })
        {
            improved(cost, model);
        }
    }
}
