using Flipwright.Measuring;

namespace Flipwright;

/// <summary>
/// Numbers that describe how the latest run moved, such as its local minima and its mobility. As in UBCSAT, drawing an
/// assignment counts as a step here, so the start is step 1.
/// </summary>
public sealed class MeasurementObserver : SearchObserver
{
    private readonly Measurement[] measurements;
    private Walk? walk;

    /// <param name="names">Any of <see cref="Names"/>.</param>
    /// <param name="knownModels">The models to which <c>fdc</c> measures distances.</param>
    public MeasurementObserver(IEnumerable<string> names, IReadOnlyList<Assignment>? knownModels = null)
    {
        MeasurementKind[] kinds = [.. names.Select(MeasurementKind.Find).Distinct()];
        measurements = [.. kinds.Select(kind => kind.Create(knownModels ?? []))];
        Columns = [.. kinds.SelectMany(kind => kind.Columns)];
    }

    /// <summary>The measurements that there are. Each gives one or more columns.</summary>
    public static IReadOnlyList<string> Names { get; } = [.. MeasurementKind.All.Select(kind => kind.Name)];

    public IReadOnlyList<string> Columns { get; }

    /// <summary>A value for each column, once a run has ended; NaN where the run gives none.</summary>
    public IReadOnlyList<double> Values { get; private set; } = [];

    /// <summary>Measures the soft clauses' cost, whose sum must be below <see cref="Walk.CostLimit"/>.</summary>
    internal bool IsOnCosts { get; init; }

    public override void OnStart(SearchState state)
    {
        if (state.Restarts == 0)
        {
            walk = walk?.Formula == state.Formula ? walk : new Walk(state.Formula, IsOnCosts);
            walk.Begin(state);
            Array.ForEach(measurements, measurement => measurement.Begin(walk));
        }
        else
        {
            walk!.Jump(state);
        }

        Measure(walk);
    }

    public override void OnStep(SearchState state, StepInfo info)
    {
        walk!.Follow(state, info);
        Measure(walk);
    }

    public override void OnFinish(SearchState state, RunResult result) =>
        Values = [.. measurements.SelectMany(measurement => measurement.Finish(walk!))];

    private void Measure(Walk moved)
    {
        foreach (Measurement measurement in measurements)
        {
            measurement.Step(moved);
        }
    }
}
