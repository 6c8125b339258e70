namespace Flipwright.Runtime;

// What only some layouts need, built when it is first asked for.
internal sealed partial class ClauseIndex
{
    private readonly Lock building = new();

    /// <summary>For the small shapes.</summary>
    public NarrowOccurrences Narrow => Once(ref field, static index => new(index, index.memory, round: 1));

    /// <summary>For the small shapes.</summary>
    public NarrowOccurrences Padded =>
        Once(ref field, static index => new(index, index.memory, NarrowOccurrences.Round));

    public VariableNeighbours Neighbours => Once(ref field, static index => new(index, index.memory));

    public DenseRows Rows => Once(ref field, static index => new(index, index.memory));

    public PartnerLists Partners => Once(ref field, static index => new(index, index.memory));

    public PartnerBlocks Blocks => Once(ref field, static index => new(index, index.memory));

    public OtherClauses Others => Once(ref field, static index => new(index, index.memory));

    public int CountOverruns()
    {
        lock (building)
        {
            return memory.CountOverruns();
        }
    }

    private T Once<T>(ref T? built, Func<ClauseIndex, T> build)
        where T : class
    {
        lock (building)
        {
            return built ??= build(this);
        }
    }
}
