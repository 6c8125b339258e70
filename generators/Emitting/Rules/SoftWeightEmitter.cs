namespace Flipwright.Generators.Emitting.Rules;

/// <summary>Emits the rules for the soft clauses' weights, and for the one factor that can stand in for them.</summary>
internal static class SoftWeightEmitter
{
    /// <summary>The first weights come after the start hooks, so that their methods see a whole state.</summary>
    public static IEnumerable<string> AtStart(Loop loop) => !loop.Rules.WeighsHardApart ? [] :
    [
        loop.Method("Gives the soft clauses their first weights and their limits.", "void ResetSoftWeights()",
            isInlined: false, writeBody: code =>
        {
            SoftWeightingRule? rule = loop.Rules.SoftWeighting;
            string newWeights = loop.Buffer("long", "newWeights", "ReserveWeights()");
            string first = rule is null ? "0"
                : rule.Initial is { } initial ? OfClause(initial)
                : "Raw(ViewOf(clause).Cost)";
            if (loop.Rules.Weighting!.When == Condition.Restart)
            {
                code.If("Restarts > 0", "return;");
            }

            using (code.Block("for (long clause = 0; clause < ClauseCount; clause++)"))
            {
                code.Line($"{newWeights}[clause] = IsHard(clause) ? weights[clause] : {first};");
                if (rule is not null)
                {
                    string limit = rule.Limit is null ? "long.MaxValue" : OfClause(rule.Limit);
                    code.Line($"{RaisableClauses.Limits(loop)}[clause] = IsHard(clause) ? 0 : {limit};");
                }
            }

            code.Line($"ReplaceWeights({newWeights});");
            WeightEmitter.WriteRecount(code, loop);
        }) + "();",
    ];

    /// <summary>The soft clauses' part of a weight update.</summary>
    public static IEnumerable<string> Update(Loop loop) => loop.Rules.SoftWeighting is not { } rule ? [] :
    [
        loop.Method("Lowers the satisfied soft clauses' weights, or raises the false ones'.",
            "void UpdateSoftWeights()", code =>
        {
            if (loop.Rules.SoftSmoothing is { } smoothing)
            {
                code.If(Conditions.Of(smoothing.Trigger, loop, "softSmoothing"),
                    $"{Smooth(loop, smoothing)}();\nreturn;");
            }

            using (code.If(Conditions.Of(rule.Trigger, loop, "softWeighting")))
            {
                code.Line($"long amount = {loop.Weight(rule.By, "softIncrement")};");
                code.Line("long kept = 0;");
                using (code.Block($"for (long place = 0; place < {RaisableClauses.Set(loop)}.Count; place++)"))
                {
                    code.Line("long clause = raisable[place], weight = weights[clause];");
                    code.Line(
                        $"bool rises = TallyOf(clause).IsFalse != 0 & weight < "
                            + $"{RaisableClauses.Limits(loop)}[clause];");
                    code.If("rises", $"{WeightEmitter.ChangeFalse(loop)}(clause, Added(weight, amount) - weight);");
                    code.Line("kept = raisable.Sweep(kept, clause, rises & weights[clause] < softLimits[clause]);");
                }

                code.Line("raisable.Count = kept;");
            }
        }) + "();",
    ];

    /// <summary>A variable's raw weighted score with the fall in cost counted in.</summary>
    public static string Gain(Loop loop, string variable) =>
        $"({loop.Plan.Gain.Array(loop)}[{variable}] + {Factor(loop)} * "
            + $"{SoftScoreSum.Instance.Array(loop)}[{variable}])";

    public static string ScoresAndFactor(Loop loop) => $"{SoftScoreSum.Instance.Array(loop)}, {Factor(loop)}";

    /// <summary>What takes in a change of the factor.</summary>
    public static IEnumerable<string> ReadFactor(Loop loop) => loop.Rules.Score.SoftFactor is not { } factor ? [] :
    [
        loop.Method("A new soft factor changes scores, but only those of false clauses' variables can be positive.",
            "void ReadSoftFactor()", code =>
        {
            string stated = loop.Field("double", "statedFactor", reset: "statedFactor = 0;");
            code.Line($"double factor = {Operands.ValueOf(factor, isWeight: true)};");
            using (code.If($"factor != {stated}"))
            {
                code.Line($"({stated}, {Factor(loop)}) = (factor, RawFactorOf(factor));");
                loop.Layout.WriteAfterAllGainsChange(code);
                loop.Ranked.WriteAfterAllWeightsChange(code);
            }
        }) + "();",
    ];

    private static string Factor(Loop loop) => loop.Field("double", "softFactor", reset: "softFactor = 0;");

    private static string OfClause(Operand operand) => operand.Member is { Subject: Subject.Clause } method
        ? $"Raw({Operands.NotNegative(Loop.Call(method, "ViewOf(clause)"), operand.Role)})"
        : $"Raw({Operands.ValueOf(operand, isWeight: true)})";

    private static string Smooth(Loop loop, SoftSmoothingRule smoothing) =>
        loop.Method("Lowers the satisfied soft clauses' weights.", "void SmoothSoftWeights()", isInlined: false,
            writeBody: code =>
        {
            code.Line(
                $"long most = {loop.Weight(smoothing.By, "softDecrement")}, "
                    + $"floor = {loop.Weight(smoothing.Floor, "softFloor")};");
            code.Line("LowerSatisfiedSoft(most, floor);");
            WeightEmitter.WriteRecount(code, loop);
        });
}
