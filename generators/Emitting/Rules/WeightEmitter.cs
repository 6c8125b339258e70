namespace Flipwright.Generators.Emitting.Rules;

/// <summary>Emits a weight update, and carries each change of a weight over to the scores.</summary>
internal static class WeightEmitter
{
    /// <summary>In a local, the array's address is not read again after each store.</summary>
    public const string Local = "Runtime::Buffer<long> weights = this.weights;";

    public static string WeightOf(Loop loop, string stored = "weights[clause]") =>
        loop.Plan.UsesWeightOffset ? stored + " + weightOffset" : stored;

    /// <summary>Whether a flip reads the binary clauses' copies of the weights, which must then be renewed.</summary>
    public static bool CopiesToPairs(Loop loop) =>
        loop.Plan.CanKeepPairsApart && WeightedSums(loop).Any(sum => sum.BreakSign != 0);

    public static string Initial(Loop loop) => loop.Weight(loop.Rules.Weighting!.Initial, "initialWeight");

    public static string Heavy(Loop loop) => loop.Field("Runtime::IndexSet", "heavy", "NewClauseSet()");

    public static IEnumerable<ClauseSum> WeightedSums(Loop loop) => loop.Layout.Sums.Where(sum => sum.FollowsWeights);

    /// <summary>Writes what follows a change of all weights at once.</summary>
    public static void WriteRecount(CodeWriter code, Loop loop)
    {
        code.Lines(WeightedSums(loop).Any() ? [$"{RecountEmitter.RecountWeighted(loop)}();"] : []);
        WriteAfterAllChange(code, loop);
    }

    /// <summary>The same, where the sums are right already.</summary>
    public static void WriteAfterAllChange(CodeWriter code, Loop loop)
    {
        code.Lines(loop.Layout.Quantities.SelectMany(quantity => quantity.OnAllWeightsChange(loop)));
        loop.Ranked.WriteAfterAllWeightsChange(code);
    }

    /// <summary>
    /// The weighting's part of counting all state from scratch. It also adds its reset and its check.
    /// </summary>
    public static IEnumerable<string> Rebuild(Loop loop)
    {
        loop.TryReset.AddRange(Reset(loop));
        if (!loop.Plan.KeepsHeavyClauses)
        {
            return [];
        }

        string floors = loop.Rules.AreForCosts ? Floors(loop) : Initial(loop);
        loop.Checks.Add($"CheckHeavy({Heavy(loop)}, {floors});");
        return [$"ListHeavy(ref {Heavy(loop)}, {floors});"];
    }

    /// <summary>The first weight of the clause in hand, below which no subtraction takes it.</summary>
    public static string Floor(Loop loop) => loop.Rules.AreForCosts ? $"{Floors(loop)}[clause]" : Initial(loop);

    /// <summary>The raw weight that a method gives the clause in hand.</summary>
    public static string AskWeight(Member method, Rule rule) =>
        $"Raw({Operands.NotNegative(Loop.Call(method, "ViewOf(clause)"), $"[{rule}] {method.Name}")})";

    /// <summary>Writes the weight update, if this is its point of the step.</summary>
    public static void WriteUpdateAt(CodeWriter code, Loop loop, Condition point, bool beforeChoice)
    {
        if (loop.Rules.Weighting is not { } weighting || weighting.When != point
            || weighting.BeforeChoice != beforeChoice)
        {
            return;
        }

        string? trigger = Conditions.Of(weighting.Trigger, loop, "weighting", outlivesTry: point == Condition.Restart);
        string update =
            loop.Method("A weight update.", "void UpdateWeights()", body => WriteUpdate(body, loop), isInlined: false);
        code.Comment(
            point == Condition.LocalMinimum ? "The weight update takes the place of a flip." : "The weight update.");
        using (code.If(trigger))
        {
            code.Lines([$"{update}();", .. SoftWeightEmitter.Update(loop)]);
            code.Lines([.. loop.HookCalls(Rule.OnWeightUpdate), .. SoftWeightEmitter.ReadFactor(loop)]);
            code.LineIf(point == Condition.LocalMinimum, "return NoVariable;");
        }
    }

    /// <summary>A method that changes a clause's weight. Only a critical variable's sums follow.</summary>
    public static string Change(Loop loop) => loop.Method(
        "Changes a clause's weight, and the break of its one true variable.",
        "void ChangeWeight(long clause, long change)",
        code =>
        {
            WriteChange(code, loop);
            code.Line("Runtime::Tally<TShape> tally = TallyOf(clause);");
            code.Lines(WeightedSums(loop).SelectMany(sum => sum.ChangeCritical(+1, "change")));
            code.Lines([.. loop.Layout.AfterChange("tally.Variable"),
                .. loop.Ranked.Touch("tally.Variable", "tally.IsCritical != 0")]);
        });

    /// <summary>
    /// Carries a change of the false <c>clause</c>'s weight to its variables; null if no sum counts it.
    /// </summary>
    public static string? ChangeMakes(Loop loop, string change)
    {
        ClauseSum[] withMake = [.. WeightedSums(loop).Where(sum => sum.CountsMake)];
        return withMake.Length == 0 ? null : loop.Method(
            "Carries a change of a false clause's weight over to its variables.",
            "void ChangeMakes(long clause, long change)",
            code =>
            {
                code.Lines(withMake.Select(sum => sum.Local(loop)));
                Loops.OverClauseUnrolled(code, variable =>
                [
                    .. withMake.Select(sum => $"{sum.Name}[{variable}] += change;"),
                    .. loop.Layout.AfterChange(variable),
                    .. loop.Ranked.TouchAfterGainMoves(variable),
                ]);
            }) + $"(clause, {change});";
    }

    private static void WriteUpdate(CodeWriter code, Loop loop)
    {
        WeightingRule weighting = loop.Rules.Weighting!;
        WriteSmoothing(code, loop, Timing.BeforeIncrease);
        WriteSmoothing(code, loop, Timing.InsteadOfIncrease);
        if (weighting.RescaleAbove is { } limit)
        {
            string raw = loop.Number(limit, "long", "rescaleLimit", $"Raw(double.Max(1, {Operands.ValueOf(limit)}))");
            code.Comment("Scale all weights down if one has grown too large.");
            using (code.If($"RescaleIfAbove({raw})"))
            {
                WriteRecount(code, loop);
            }
        }

        code.Comment("Raise the false clauses' weights.");
        (string list, string count) =
            loop.Rules.WeighsHardApart ? ("falseHardClauses", "falseHardCount") : ("falseClauses", "falseCount");
        using (code.Block($"for (long place = 0; place < {count}; place++)"))
        {
            code.Line($"long clause = {list}[place];");
            WriteIncrease(code, loop, weighting);
            code.Line($"{ChangeFalse(loop)}(clause, change);");
            if (loop.Plan.KeepsHeavyClauses)
            {
                code.Line($"{Heavy(loop)}.AddIf(clause, weights[clause] > {Floor(loop)});");
            }
        }

        WriteSmoothing(code, loop, Timing.AfterIncrease);
    }

    private static void WriteChange(CodeWriter code, Loop loop)
    {
        code.Line("weights[clause] += change;\nAddToTotal(change);");
        code.LineIf(CopiesToPairs(loop), "CopyPairWeight(clause);");
        code.Lines(loop.Layout.Quantities.SelectMany(quantity => quantity.OnWeightChange(loop)));
    }

    private static string Floors(Loop loop) => loop.Buffer("long", "floors", "PerClause<long>()");

    private static IEnumerable<string> Reset(Loop loop)
    {
        bool hasFloors = loop.Plan.KeepsHeavyClauses;
        return loop.Rules switch
        {
            { CountsInCosts: true } => ["ResetWeightsToCosts(1);"],
            { Weighting: null } => [],
            { AreForCosts: false } => [$"ResetWeights({Initial(loop)});"],
            { WeighsHardApart: false } =>
                [$"ResetWeightsToCosts({Initial(loop)}{(hasFloors ? ", " + Floors(loop) : "")});"],
            _ => [$"ResetWeights({Initial(loop)});",
                .. hasFloors ? [$"ResetHardFloors({Initial(loop)}, {Floors(loop)});"] : Array.Empty<string>()],
        };
    }

    public static string ChangeFalse(Loop loop) =>
        loop.Method("Changes a false clause's weight.", "void ChangeFalseWeight(long clause, long change)", code =>
        {
            WriteChange(code, loop);
            code.Lines(ChangeMakes(loop, "change") is { } changeMakes ? [changeMakes] : []);
        });

    private static string Lower(Loop loop) =>
        loop.Method("Takes weight from a donor, true or false.", "void LowerWeight(long clause, long amount)", code =>
        {
            code.If("TallyOf(clause).IsFalse != 0", $"{ChangeFalse(loop)}(clause, -amount);\nreturn;");
            code.Line($"{Change(loop)}(clause, -amount);");
        });

    private static void WriteIncrease(CodeWriter code, Loop loop, WeightingRule weighting)
    {
        if (weighting.Method is { Type: ValueKind.Transfer } transfer)
        {
            code.Line($"Language::Transfer transfer = {Loop.Call(transfer, "ViewOf(clause)")};");
            code.Line(Operands.NotNegative("transfer.Amount", $"[Weighting] {transfer.Name}") + ";");
            code.Line("long change = RawAmountOf(transfer, clause);");
            code.Line($"{Lower(loop)}(DonorOf(transfer, clause), change);");
            return;
        }

        string raised = weighting.Method is { } method ? AskWeight(method, Rule.Weighting) : weighting.Increase switch
        {
            Increase.Multiply => $"Multiplied(weight, {loop.Factor(weighting.By!, "factor")})",
            Increase.Add => $"Added(weight, {loop.Weight(weighting.By ?? Operand.Whole(1), "increment")})",
        };
        code.Line($"long weight = {WeightOf(loop)};");
        code.Line($"long change = {raised} - weight;");
    }

    private static void WriteSmoothing(CodeWriter code, Loop loop, Timing timing)
    {
        if (loop.Rules.Smoothing is not { } smoothing || smoothing.Timing != timing)
        {
            return;
        }

        bool outlivesTry = loop.Rules.Weighting!.When == Condition.Restart;
        using (code.If(Conditions.Of(smoothing.Trigger, loop, "smoothing", outlivesTry)))
        {
            code.Line($"{SmoothingEmitter.Smooth(loop, smoothing)}();");
            code.LineIf(timing == Timing.InsteadOfIncrease, "return;");
        }
    }
}
