namespace Flipwright.Generators.Emitting.Layouts;

/// <summary>A count for each literal, from which the kernel reads any variable's sums.</summary>
internal sealed class BinaryBlocksLayout(Loop loop) : LoopLayout(loop)
{
    public override string Kernel => "BlockKernel";

    public override bool KeepsAllScores => true;

    private string CountsMakes => Literals.Bool(Sums.Any(sum => sum.CountsMake));

    /// <summary>The kernel numbers the clauses in a way of its own, so no rule may tell one from another.</summary>
    public static bool Suits(Declaration declaration) => MeasuredLayout.Suits(declaration)
        && declaration.Rules is { HintedClauseLength: 0, Selection.Pick: not Pick.InTurn } rules
        && rules.Noises.All(noise => noise.Move != Move.InTurn)
        && !declaration.Reads.HasAny(Reads.PickedClause);

    public override string Declare(ClauseSum sum) => Loop.Field(
        $"readonly Runtime::{(sum.Kind == Reads.Score ? "LiteralScores" : "LiteralCounts")}", sum.Name,
        $"Kept{sum.Kind}s");

    public override IEnumerable<string> Construction() => [];

    public override string Flip() => Loop.Method(
        "Flips a variable, and brings all counts up to date.",
        "void Flip(long variable)",
        code => code.Line($"FlipClauses(variable, countsMakes: {CountsMakes});"),
        isInlined: false);

    public override void EmitRebuildAndChecks() =>
        Loop.Member($"protected override bool CountsMakes => {CountsMakes};");
}
