namespace Flipwright.Measuring;

/// <summary>The steps after which the cost is higher, lower or the same.</summary>
internal sealed class StepKinds : Measurement
{
    private long up;
    private long down;
    private long previous;

    public override void Begin(Walk walk) => (up, down, previous) = (0, 0, walk.CostBeforeStart);

    public override void Step(Walk walk)
    {
        up += walk.Cost > previous ? 1 : 0;
        down += walk.Cost < previous ? 1 : 0;
        previous = walk.Cost;
    }

    public override double[] Finish(Walk walk) => [up, down, walk.Step - up - down];
}
