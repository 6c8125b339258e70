namespace Flipwright.Generators.Emitting.Quantities;

/// <summary>
/// A set that holds every false soft clause below its limit. Most false ones are at theirs, so an update that goes by
/// this set visits few. A smoothing lowers only satisfied clauses, so none needs to join but by a flip.
/// </summary>
internal sealed class RaisableClauses : Quantity
{
    public override Reads Kind => Reads.RaisableClauses;

    public override string Title => "the false soft clauses below their limits";

    public static string Set(Loop loop) => loop.Field("Runtime::IndexSet", "raisable", "NewClauseSet()");

    public static string Limits(Loop loop) => loop.Buffer("long", "softLimits", "PerClause<long>()");

    public override IEnumerable<string> OnFalse(Loop loop, int direction) =>
        direction > 0 ? [$"{Set(loop)}.AddIf(clause, weights[clause] < {Limits(loop)}[clause]);"] : [];

    public override IEnumerable<string> OnAllWeightsChange(Loop loop) => Recount(loop);

    public override IEnumerable<string> Recount(Loop loop) => [$"ListFalseClauses(ref {Set(loop)});"];

    public override IEnumerable<string> Check(Loop loop) => [$"CheckRaisable({Set(loop)}, {Limits(loop)});"];
}
