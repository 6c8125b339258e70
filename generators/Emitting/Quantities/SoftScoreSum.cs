namespace Flipwright.Generators.Emitting.Quantities;

/// <summary>
/// The fall in cost by a variable's flip: make − break over the soft clauses, each counting as its cost.
/// </summary>
internal sealed class SoftScoreSum() : ScoreSum(isWeighted: true)
{
    public static SoftScoreSum Instance { get; } = new();

    public override Reads Kind => Reads.SoftScore;

    public override string Title => "the fall in cost";

    public override bool FollowsWeights => false;

    public override string Amount(Loop loop) => "softPenalties[clause]";

    public override string? CandidateArgument(Loop loop) => null;

    public override IEnumerable<string> BeforeCounting(Loop loop) =>
        [Local(loop), "Runtime::Buffer<long> softPenalties = this.softPenalties;"];

    /// <summary>Binary clauses are kept apart only if all are hard.</summary>
    public override IEnumerable<string> OnCriticalPair(Loop loop, int direction) => [];

    public override IEnumerable<string> Check(Loop loop) => [$"CheckSoftScores({Array(loop)});"];
}
