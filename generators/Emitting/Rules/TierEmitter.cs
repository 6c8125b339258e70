namespace Flipwright.Generators.Emitting.Rules;

/// <summary>Emits the tiers that are tried before the neighbourhood.</summary>
internal static class TierEmitter
{
    public static void Write(CodeWriter code, Loop loop)
    {
        Stage? firstOfClause = loop.Plan.Tiers.FirstOrDefault(tier => tier.Set == Candidates.OneFalseClause);
        for (int number = 1; number <= loop.Plan.Tiers.Count; number++)
        {
            Stage tier = loop.Plan.Tiers[number - 1];
            code.Comment($"Tier {number}: {tier.Set}.");
            code.Lines(tier == firstOfClause ? NeighbourhoodEmitter.Draw(loop) : []);
            string? isOn = Conditions.All(
                Conditions.Of(tier.Tier!.Trigger, loop, $"tier{number}"),
                tier.Switch is null ? null : loop.Ask(tier.Switch, "1"));
            string look = loop.Method(
                "The tier's best variable, if it holds one.",
                $"long Choose{tier.Name}()",
                body => WriteLook(body, loop, tier),
                isInlined: isOn is null || !tier.Set.IsWide());
            code.If(Conditions.All(isOn, $"{look}() is not NoVariable and long fromTier{number}"),
                $"return fromTier{number};");
        }
    }

    /// <summary>What makes an improving variable one of this set; null if nothing more does.</summary>
    public static string? Refinement(Loop loop, Candidates set, string variable) => set switch
    {
        Candidates.Promising => $"{SelfImprovement.Marks(loop)}[{variable}] == 0",
        Candidates.ConfigurationChanged => $"{Configuration.Marks(loop)}[{variable}] != 0",
        _ => null,
    };

    /// <summary>A method that finds a tier's best by going through the members of its set.</summary>
    public static string ScanMembers(Loop loop, RankedStage ranked) => loop.Method(
        "The best of the set's members that pass.",
        $"long Scan{ranked.Stage.Name}()",
        code => WriteScan(code, loop, ranked.Stage, ranked));

    private static void WriteLook(CodeWriter code, Loop loop, Stage tier)
    {
        RankedStage? ranked = loop.Ranked.Of(tier);
        if (ranked is not null)
        {
            loop.Ranked.WriteBeforeLook(code, ranked);
        }

        if (ranked is { IsOrdered: true })
        {
            code.Line($"return {RankedSearch.Best(loop, ranked)};");
            return;
        }

        WriteScan(code, loop, tier, ranked);
    }

    private static void WriteScan(CodeWriter code, Loop loop, Stage tier, RankedStage? ranked)
    {
        string? belongs = ranked is not null ? ranked.LateTest("variable") : Conditions.All(
            Refinement(loop, tier.Set, "variable"),
            TabuEmitter.IsNotTabu(loop),
            tier.Filter is null ? null : loop.Ask(tier.Filter, "variable"));
        (string List, string Count)? listed = ranked is not null ? ($"{ranked.Set}.Members", $"{ranked.Set}.Count")
            : tier.Set.IsImproving() ? loop.Layout.Improving
            : null;
        void ForEach(CodeWriter into, Action writeBody)
        {
            if (listed is var (list, count))
            {
                Loops.OverList(into, list, count, writeBody);
                return;
            }

            NeighbourhoodEmitter.ForEachVariable(into, loop, tier.Set, writeBody);
        }

        string type = ScoreEmitter.KindOf(loop.Rules, tier) switch
        {
            ValueKind.Int => "",
            ValueKind.Real => "<double>",
            _ => "<long>",
        };
        string offer = $"leaders.Offer(variable, {ScoreEmitter.Score(loop, tier)});";
        code.Line($"Runtime::Leaders{type} leaders = new(ties);");
        bool goesByAge = type == "<double>" && tier.TieBreak is { Key: null, Chain.Count: 2, Decider: Tie.First };
        if (goesByAge)
        {
            code.Line("Runtime::Champion champion = new();");
            offer = $"double score = {ScoreEmitter.Score(loop, tier)};\n"
                + "champion.Offer(variable, score, lastFlips[variable]);\n"
                + CodeWriter.Guarded("TMode.IsInstrumented", "leaders.Offer(variable, score);");
        }

        if (tier.Tier!.Sample is { } sample)
        {
            (string, string) members = belongs is null && listed is { } all
                ? all
                : Gather(loop, tier, belongs, ForEach);
            WriteSample(code, loop, tier, sample, members, offer);
        }
        else
        {
            ForEach(code, () => code.If(belongs, offer));
        }

        code.If(goesByAge ? "champion.Variable == NoVariable" : "leaders.Count == 0", "return NoVariable;");
        code.Line($"NoteBestCandidates({(tier.Tier.Sample is null ? "" : "ties, ")}leaders.Count);");
        code.Line(
            $"return {(goesByAge ? "champion.Variable" : TieEmitter.Break(loop, tier, "ties", "leaders.Count"))};");
    }

    private static (string, string) Gather(Loop loop, Stage tier, string? belongs, Action<CodeWriter, Action> forEach)
    {
        string list = NeighbourhoodEmitter.CandidateList(loop);
        string gather = loop.Method("Lists the tier's variables.", $"long Gather{tier.Name}()", body =>
        {
            body.Line("long found = 0;");
            forEach(body, () => body.Lines(
                [$"{list}[found] = (int)variable;", $"found += {(belongs is null ? "1" : $"Bit({belongs})")};"]));
            body.Line("return found;");
        });
        return (list, gather + "()");
    }

    private static void WriteSample(
        CodeWriter code, Loop loop, Stage tier, Operand sample, (string List, string Count) members, string offer)
    {
        (string size, string draw) = (tier.Set.IsImproving() ? loop.Layout.SampleImproving("draws") : null)
            ?? (members.Count, "members[RandomBelow(size)]");
        code.Line($"Runtime::Buffer<int> members = {members.List};");
        code.Line($"long draws = {loop.Period(sample, "sample" + tier.Name)}, size = {size};");
        using (code.If("size < draws"))
        {
            Loops.OverList(code, "members", "size", () => code.Line(offer));
        }

        using (code.Block("else"))
        using (code.Block("for (; draws > 0; draws--)"))
        {
            code.Line($"long variable = {draw};\n{offer}");
        }
    }
}
