namespace Flipwright.Generators.Emitting.Quantities;

/// <summary>A sum for each variable, over the clauses that its flip would break or make.</summary>
/// <param name="isWeighted">Whether a clause counts as its weight, or as 1.</param>
internal abstract class ClauseSum(bool isWeighted) : Quantity
{
    public static IReadOnlyList<ClauseSum> Sums { get; } =
    [
        new BreakSum(isWeighted: false), new MakeSum(isWeighted: false), new ScoreSum(isWeighted: false),
        new BreakSum(isWeighted: true), new MakeSum(isWeighted: true), new ScoreSum(isWeighted: true),
    ];

    public bool IsWeighted => isWeighted;

    /// <summary>Whether a change of a clause's weight moves it.</summary>
    public virtual bool FollowsWeights => isWeighted;

    /// <summary>How a clause that the flip would break counts: +1, −1 or not at all.</summary>
    public abstract int BreakSign { get; }

    public abstract bool CountsMake { get; }

    /// <summary>The name of its array, which <see cref="Array"/> also defines.</summary>
    public string Name => char.ToLowerInvariant(Kind.ToString()[0]) + Kind.ToString().Substring(1) + "s";

    /// <summary>The parameter of <c>NewCandidate</c> that takes it.</summary>
    public string Parameter => Kind is Reads.Break or Reads.Make ? Name : Name.TrimEnd('s');

    public string ElementType => isWeighted ? "long" : "int";

    /// <summary>The same sum with every weight 1.</summary>
    public ClauseSum Unweighted => Sums.First(other => other.BreakSign == BreakSign);

    /// <summary>Its member of the runtime's enum.</summary>
    public string RuntimeName => $"Runtime::Quantity.{Kind}";

    public static new ClauseSum Of(Reads kind) => Sums.First(sum => sum.Kind == kind);

    public static ClauseSum Of(Scoring scoring) => Of(scoring switch
    {
        Scoring.Break => Reads.Break,
        Scoring.Make => Reads.Make,
        Scoring.MakeMinusBreak => Reads.Score,
        Scoring.WeightedBreak => Reads.WeightedBreak,
        Scoring.WeightedMake => Reads.WeightedMake,
        Scoring.Weighted => Reads.WeightedScore,
    });

    public string Array(Loop loop) => loop.Layout.Declare(this);

    /// <summary>In a local, the array's address is not read again after each store.</summary>
    public string Local(Loop loop) => $"Runtime::Buffer<{ElementType}> {Name} = this.{Array(loop)};";

    /// <summary>What the clause in hand counts as.</summary>
    public virtual string Amount(Loop loop) => isWeighted ? WeightEmitter.WeightOf(loop) : "1";

    /// <summary>The factor that turns a raw sum into what users see.</summary>
    public string Unit(Loop loop) => isWeighted && loop.Plan.Weights == WeightKind.Real ? " * RealWeightUnit" : "";

    public override string? CandidateArgument(Loop loop)
    {
        if (loop.Rules.CountsInCosts && !isWeighted)
        {
            return $"{Parameter}: Saturated({loop.Plan.Counted(Kind).Array(loop)}[variable])";
        }

        // Without weights, only code that cannot be seen asks for a weighted sum, and every clause weighs 1.
        ClauseSum kept = loop.Plan.Weights == WeightKind.None ? Unweighted : this;
        string value = kept == loop.Plan.Gain ? ScoreEmitter.Gain(loop, "variable") : $"{kept.Array(loop)}[variable]";
        return $"{Parameter}: {value}{kept.Unit(loop)}";
    }

    public override IEnumerable<string> BeforeCounting(Loop loop) => BreakSign == 0 ? [] : [Local(loop)];

    public override IEnumerable<string> OnCritical(Loop loop, int direction) =>
        ChangeCritical(direction, Amount(loop));

    public override IEnumerable<string> OnCriticalPair(Loop loop, int direction)
    {
        string amount = isWeighted ? WeightEmitter.WeightOf(loop, "pairWeights[entry]") : "1";
        return BreakSign == 0 ? [] : [$"{Name}[partner] {Operator(direction * BreakSign)} {amount};"];
    }

    public override IEnumerable<string> BeforeListing(Loop loop) => [Local(loop)];

    public override IEnumerable<string> OnFalseFor(Loop loop, string member, int direction) =>
        CountsMake ? [$"{Name}[{member}] {Operator(direction)} {(FollowsWeights ? "weight" : Amount(loop))};"] : [];

    public override IEnumerable<string> Check(Loop loop) => [$"CheckAll({RuntimeName}, {Array(loop)});"];

    /// <summary>Moves the break of <c>tally</c>'s critical variable, if there is one, by an amount.</summary>
    public IEnumerable<string> ChangeCritical(int direction, string amount) =>
        BreakSign == 0 ? [] : [AddToSlot(direction, amount)];

    public string AddToSlot(int direction, string amount) =>
        $"{Name}[tally.Slot] {Operator(direction * BreakSign)} tally.Share({amount});";

    private static string Operator(int direction) => direction > 0 ? "+=" : "-=";
}
