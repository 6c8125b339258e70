using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Flipwright.Runtime;

/// <summary>Every variable's break or make, read from the count of its true or its false literal.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct LiteralCounts
{
    private readonly Buffer<ushort> counts;
    private readonly Buffer<int> slots;

    internal LiteralCounts(Buffer<ushort> counts, Buffer<int> slots) => (this.counts, this.slots) = (counts, slots);

    public int this[long variable]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => counts[slots[variable]];
    }
}

/// <summary>Every variable's make − break.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct LiteralScores
{
    private readonly Buffer<ushort> counts;
    private readonly Buffer<int> trueSlots;
    private readonly Buffer<int> falseSlots;

    internal LiteralScores(Buffer<ushort> counts, Buffer<int> trueSlots, Buffer<int> falseSlots) =>
        (this.counts, this.trueSlots, this.falseSlots) = (counts, trueSlots, falseSlots);

    public int this[long variable]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => counts[falseSlots[variable]] - counts[trueSlots[variable]];
    }
}
