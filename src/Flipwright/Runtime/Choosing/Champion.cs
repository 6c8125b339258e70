using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Flipwright.Runtime;

/// <summary>
/// The variable with the best real score, then the oldest, then the first offered. Few offers win, so one branch costs
/// less than comparing real numbers without one.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Champion()
{
    /// <summary>0 until one is offered.</summary>
    public long Variable;

    private double best = double.NegativeInfinity;
    private long earliest = long.MaxValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer(long variable, double score, long lastFlip)
    {
        if (score >= best && score > best | lastFlip < earliest)
        {
            (Variable, best, earliest) = (variable, score, lastFlip);
        }
    }
}
