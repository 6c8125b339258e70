using System.ComponentModel;

namespace Flipwright.Runtime;

/// <summary>
/// Facts about a formula that are constants to the just-in-time compiler, which builds a loop for each shape.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IShape
{
    /// <summary>Every clause has three literals.</summary>
    static abstract bool IsTernary { get; }

    /// <summary>Clause numbers fit in 16 bits, and the tallies are few.</summary>
    static abstract bool IsSmall { get; }

    /// <summary>An array can have a slot for every tally.</summary>
    static virtual bool HasFewTallies => false;

    /// <summary>Binary clauses have no tallies: a flip finds them in lists of partners.</summary>
    static virtual bool KeepsPairsApart => false;

    /// <summary>A clause's tally needs 64 bits.</summary>
    static abstract bool HasWideTallies { get; }

    /// <summary>
    /// For the dense layout, the number of blocks, if the clauses lie in lanes and it is fixed; else 0.
    /// </summary>
    static virtual int LaneBlocks => 0;
}

/// <summary>
/// Whether a loop serves observers and chosen random sources. The plain one is compiled without them.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IMode
{
    static abstract bool IsInstrumented { get; }
}

internal enum ShapeKind
{
    SmallTernary,
    LargeTernary,
    Small,
    Medium,
    Large,
    Huge,
}

/// <summary>
/// The shape for which the cached layout pads its lists. A test of the type, unlike one of a property, spares compiling
/// the other case.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct SmallTernaryShape : IShape
{
    public static bool IsTernary => true;

    public static bool IsSmall => true;

    public static bool HasFewTallies => true;

    public static bool HasWideTallies => false;
}

internal readonly struct FewBlocksShape<TBlocks> : IShape
    where TBlocks : struct, IConstant
{
    public static bool IsTernary => true;

    public static bool IsSmall => true;

    public static bool HasFewTallies => true;

    public static bool HasWideTallies => false;

    public static int LaneBlocks => TBlocks.Value;
}

internal readonly struct LargeTernaryShape : IShape
{
    public static bool IsTernary => true;

    public static bool IsSmall => false;

    public static bool HasWideTallies => false;
}

internal readonly struct SmallShape : IShape
{
    public static bool IsTernary => false;

    public static bool IsSmall => true;

    public static bool HasFewTallies => true;

    public static bool HasWideTallies => false;
}

internal readonly struct MediumShape : IShape
{
    public static bool IsTernary => false;

    public static bool IsSmall => false;

    public static bool HasFewTallies => true;

    public static bool HasWideTallies => false;
}

internal readonly struct LargeShape : IShape
{
    public static bool IsTernary => false;

    public static bool IsSmall => false;

    public static bool HasWideTallies => false;
}

internal readonly struct PairedShape<TRest> : IShape
    where TRest : struct, IShape
{
    public static bool IsTernary => false;

    public static bool IsSmall => false;

    public static bool HasFewTallies => TRest.HasFewTallies;

    public static bool KeepsPairsApart => true;

    public static bool HasWideTallies => false;
}

internal readonly struct HugeShape : IShape
{
    public static bool IsTernary => false;

    public static bool IsSmall => false;

    public static bool HasWideTallies => true;
}

internal readonly struct PlainMode : IMode
{
    public static bool IsInstrumented => false;
}

internal readonly struct InstrumentedMode : IMode
{
    public static bool IsInstrumented => true;
}
