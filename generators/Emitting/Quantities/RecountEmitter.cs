namespace Flipwright.Generators.Emitting.Quantities;

/// <summary>Emits the counting of the sums from the tallies, all in the same two passes.</summary>
internal static class RecountEmitter
{
    public static string Recount(Loop loop) => loop.Method(
        "Counts every variable's sums from the tallies.",
        "void RecountScores()",
        code => Write(code, loop, [.. loop.Layout.Sums]),
        isInlined: false);

    public static string RecountWeighted(Loop loop) => loop.Method(
        "Counts every variable's weighted sums from the tallies.",
        "void RecountWeightedScores()",
        code => Write(code, loop, [.. WeightEmitter.WeightedSums(loop)]),
        isInlined: false);

    private static void Write(CodeWriter code, Loop loop, ClauseSum[] sums)
    {
        code.LineIf(sums.Any(sum => sum.IsWeighted), WeightEmitter.Local);
        code.Lines(sums.Select(sum => sum.Local(loop)));
        code.Lines(sums.Select(sum => $"ClearPerVariable({sum.Name});"));
        code.Lines(loop.Layout.BeforeRecount());
        if (sums.Any(sum => sum.BreakSign != 0))
        {
            code.LineIf(WeightEmitter.CopiesToPairs(loop), "CopyPairWeights();");
            code.Line("Runtime::Tallies<TShape> tallies = this.tallies;");
            using (code.Block("for (long clause = 0, clauses = ClauseCount; clause < clauses; clause++)"))
            {
                code.Line("Runtime::Tally<TShape> tally = TShape.KeepsPairsApart ? TallyOf(clause) : tallies[clause];");
                code.Lines(sums.Where(sum => sum.BreakSign != 0).Select(sum => sum.AddToSlot(+1, sum.Amount(loop))));
            }
        }

        if (sums.Any(sum => sum.CountsMake))
        {
            Loops.OverFalseClauses(code, () =>
            {
                code.Lines(
                    sums.Where(sum => sum.CountsMake).Select(sum => $"{sum.Name}[variable] += {sum.Amount(loop)};"));
                code.Lines(loop.Layout.AfterChange("variable"));
            });
        }
    }
}
