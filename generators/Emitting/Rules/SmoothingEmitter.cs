namespace Flipwright.Generators.Emitting.Rules;

/// <summary>Emits a smoothing, visiting as few clauses as its rule allows.</summary>
internal static class SmoothingEmitter
{
    public static string Smooth(Loop loop, SmoothingRule smoothing) =>
        loop.Method("Evens the weights out.", "void Smooth()", isInlined: false, writeBody: code =>
        {
            Action<CodeWriter, Loop, SmoothingRule> write =
                smoothing.Method is not null ? WriteByMethod : smoothing.Decay switch
                {
                    Decay.Subtract => WriteSubtract,
                    Decay.AddMean => WriteAddMean,
                    Decay.PullToMean => WritePullToMean,
                };
            write(code, loop, smoothing);
            code.Lines(loop.HookCalls(Rule.OnSmooth));
        });

    private static void WriteSubtract(CodeWriter code, Loop loop, SmoothingRule smoothing)
    {
        string excess = $"long excess = Greatest(weights[clause] - {WeightEmitter.Floor(loop)}, 0);";
        const string Amount = "Least(excess, most)";
        code.Line($"long most = {loop.Weight(smoothing.By ?? Operand.Whole(1), "decrement")};");
        if (!smoothing.SatisfiedOnly && WeightEmitter.ChangeMakes(loop, "-" + Amount) is { } changeMakes)
        {
            code.Comment("The false clauses' variables come first, which spares the sweep a branch.");
            using (code.Block("for (long place = 0; place < falseCount; place++)"))
            {
                code.Lines(["long clause = falseClauses[place];", excess, changeMakes]);
            }
        }

        code.Comment("Only the clauses above their first weight can fall.");
        code.Line("long kept = 0;");
        using (code.Block($"for (long place = 0; place < {WeightEmitter.Heavy(loop)}.Count; place++)"))
        {
            code.Lines(["long clause = heavy[place];", excess]);
            code.Line($"long amount = {Amount}{(smoothing.SatisfiedOnly ? " & (TallyOf(clause).IsFalse - 1)" : "")};");
            code.Line($"{WeightEmitter.Change(loop)}(clause, -amount);");
            code.Line("kept = heavy.Sweep(kept, clause, excess > amount);");
        }

        code.Line("heavy.Count = kept;");
    }

    private static void WriteAddMean(CodeWriter code, Loop loop, SmoothingRule smoothing)
    {
        string addition = $"AddShareOfMean(1 - {loop.Real(smoothing.Keep!, "keep")});";
        ClauseSum[] weighted = [.. WeightEmitter.WeightedSums(loop)];
        if (weighted.Any(sum => !loop.Layout.Sums.Contains(sum.Unweighted)))
        {
            code.Line(addition);
            WeightEmitter.WriteRecount(code, loop);
            return;
        }

        code.Comment("Every weight rises alike, so a weighted sum rises by that times the unweighted one.");
        code.Line("long amount = " + addition);
        code.Lines(weighted.Select(sum => $"AddMultiple({sum.Array(loop)}, {sum.Unweighted.Array(loop)}, amount);"));
        loop.Layout.WriteAfterAllGainsChange(code);
        WeightEmitter.WriteAfterAllChange(code, loop);
    }

    private static void WritePullToMean(CodeWriter code, Loop loop, SmoothingRule smoothing)
    {
        string satisfiedOnly = Literals.Bool(smoothing.SatisfiedOnly);
        code.Line($"PullToMean({loop.Real(smoothing.Keep!, "keep")}, satisfiedOnly: {satisfiedOnly});");
        WeightEmitter.WriteRecount(code, loop);
    }

    private static void WriteByMethod(CodeWriter code, Loop loop, SmoothingRule smoothing)
    {
        string newWeights = loop.Buffer("long", "newWeights", "ReserveWeights()");
        string unlessFalse = smoothing.SatisfiedOnly ? "TallyOf(clause).IsFalse != 0 ? weights[clause] : " : "";
        code.Comment("The method sees the old weights throughout.");
        using (code.Block("for (long clause = 0; clause < ClauseCount; clause++)"))
        {
            code.Line(
                $"{newWeights}[clause] = {unlessFalse}{WeightEmitter.AskWeight(smoothing.Method!, Rule.Smoothing)};");
        }

        code.Line($"ReplaceWeights({newWeights});");
        WeightEmitter.WriteRecount(code, loop);
    }
}
