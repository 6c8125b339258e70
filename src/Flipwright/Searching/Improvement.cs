namespace Flipwright;

/// <summary>A moment at which a run on costs reached a feasible cost lower than any before.</summary>
/// <param name="Step">The step that reached it; 0 for the start.</param>
/// <param name="Cost">As <see cref="RunResult.Cost"/>.</param>
/// <param name="Seconds">The run's search time until then, to about a millisecond.</param>
/// <param name="CpuSeconds">The part of that in which it had a processor.</param>
public readonly record struct Improvement(long Step, ulong Cost, double Seconds, double CpuSeconds);
