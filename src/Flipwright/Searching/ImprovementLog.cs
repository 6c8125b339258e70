namespace Flipwright;

/// <summary>
/// Keeps a run's last improvement before each mark. The marks are the steps up to 16, and then eight for each doubling,
/// so a log stays short, and depends on the steps alone. It looks between slices, and costs the loop nothing.
/// </summary>
internal sealed class ImprovementLog
{
    private const int BitsOfMark = 4;

    private readonly List<Improvement> kept = [];
    private (long Steps, Lap Time) seen;
    private long lastMark;

    /// <summary>The first mark at this step or after it.</summary>
    public static long MarkFrom(long step)
    {
        long spacing = 1L << Math.Max(0, (int)long.Log2(step) + 1 - BitsOfMark);
        return (step + spacing - 1) / spacing * spacing;
    }

    public void Begin(Search search, Lap time)
    {
        kept.Clear();
        (seen, lastMark) = ((search.Steps, time), -1);
        Look(search, time);
    }

    /// <summary>It must be called at every mark.</summary>
    public void Look(Search search, Lap time)
    {
        if (search.BestCost < (kept.Count == 0 ? ulong.MaxValue : kept[^1].Cost))
        {
            long mark = MarkFrom(search.Steps);
            if (mark == lastMark)
            {
                kept.RemoveAt(kept.Count - 1);
            }

            long step = search.BestCostStep;
            double share = search.Steps == seen.Steps ? 1 : (double)(step - seen.Steps) / (search.Steps - seen.Steps);
            kept.Add(new(
                step,
                search.BestCost,
                double.Lerp(seen.Time.Wall, time.Wall, share),
                double.Lerp(seen.Time.Cpu, time.Cpu, share)));
            lastMark = mark;
        }

        seen = (search.Steps, time);
    }

    public Improvement[] ToArray() => [.. kept];
}
