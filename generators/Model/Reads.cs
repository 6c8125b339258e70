namespace Flipwright.Generators.Model;

/// <summary>
/// What a member reads or asks for, itself or through what it calls. Compiled assemblies record the names.
/// </summary>
[Flags]
internal enum Reads : long
{
    None = 0,

    // The properties of a candidate, by their own names.
    Break = 1L << 0,
    Make = 1L << 1,
    Score = 1L << 2,
    WeightedBreak = 1L << 3,
    WeightedMake = 1L << 4,
    WeightedScore = 1L << 5,
    Age = 1L << 6,
    FlipCount = 1L << 7,
    Value = 1L << 8,
    Variable = 1L << 9,
    Make2 = 1L << 10,
    Break2 = 1L << 11,
    WeightedMake2 = 1L << 12,
    WeightedBreak2 = 1L << 13,
    IsPromising = 1L << 14,
    ConfigurationChanged = 1L << 15,

    /// <summary>An age is used so that the passing of time can change the order of two variables.</summary>
    PassingTime = 1L << 20,

    ClauseWeight = 1L << 21,
    FalseList = 1L << 22,
    FalseOrder = 1L << 23,
    PickedClause = 1L << 24,

    /// <summary>It asks the search state about a variable of its own choice.</summary>
    AnyVariable = 1L << 25,

    /// <summary>Fields that can change, which <see cref="Usage.Fields"/> names.</summary>
    Fields = 1L << 26,

    /// <summary>Something else that may change during a run: the search state, or code that cannot be seen.</summary>
    Changing = 1L << 27,

    /// <summary>It may draw a random number.</summary>
    Draws = 1L << 28,

    /// <summary>A candidate goes where the generator cannot follow.</summary>
    AnyProperty = 1L << 30,

    /// <summary>The declaration's instance goes where the generator cannot follow.</summary>
    AnyParameter = 1L << 31,

    /// <summary>The search state goes where the generator cannot follow.</summary>
    AnyState = 1L << 32,

    Trial = 1L << 35,
    BestImproving = 1L << 36,
    BestPromising = 1L << 37,
    BestChanged = 1L << 38,
    AlsoFlip = 1L << 39,
    Save = 1L << 40,
    Restore = 1L << 41,

    // What only rules need, not members.
    AgeOrder = 1L << 50,
    SecondLevel = 1L << 51,
    WeightedSecondLevel = 1L << 52,
    BrokenClauses = 1L << 53,
    Costs = 1L << 54,
    SoftScore = 1L << 55,
    RaisableClauses = 1L << 56,

    Counts = Break | Make | Score,
    WeightedSums = WeightedBreak | WeightedMake | WeightedScore,
    Quantities = Counts | WeightedSums,
}

internal static class ReadSets
{
    public const Reads SecondCounts = Reads.Make2 | Reads.Break2;
    public const Reads WeightedSecondSums = Reads.WeightedMake2 | Reads.WeightedBreak2;

    /// <summary>The properties that a candidate does not carry, but looks up when they are read.</summary>
    public const Reads LookedUp = SecondCounts | WeightedSecondSums | Reads.IsPromising | Reads.ConfigurationChanged;

    /// <summary>What throws unless the loop has been generated for it.</summary>
    public const Reads NeedsPreparing = Reads.IsPromising | Reads.FalseOrder | Reads.PickedClause | Reads.Trial
        | Reads.BestImproving | Reads.BestPromising | Reads.BestChanged | Reads.AlsoFlip | Reads.Save | Reads.Restore;

    public const Reads OfCandidate =
        Reads.Quantities | Reads.Age | Reads.FlipCount | Reads.Value | Reads.Variable | LookedUp;

    public static bool HasAny(this Reads reads, Reads wanted) => (reads & wanted) != 0;

    public static Reads Union(this IEnumerable<Reads> all) =>
        all.Aggregate(Reads.None, (union, reads) => union | reads);

    public static Reads If(this Reads reads, bool applies) => applies ? reads : Reads.None;
}
