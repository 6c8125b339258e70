namespace Flipwright.Authoring;

/// <summary>How precisely an effect is known, which is all that the <see cref="StoppingRule"/> may see.</summary>
internal interface IContrast
{
    /// <summary>Those on which both sides have runs. With none, it is not measured.</summary>
    int InstanceCount { get; }

    /// <summary>How far the interval reaches to either side.</summary>
    double HalfWidth { get; }

    /// <summary>The part of the variance that comes from the runs, and so falls as they are added.</summary>
    double VarianceFromRuns { get; }
}
