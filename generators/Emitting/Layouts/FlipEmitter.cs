namespace Flipwright.Generators.Emitting.Layouts;

/// <summary>Emits the flip of a tallied layout, with next to no branch on a clause's state.</summary>
/// <param name="loop">The loop.</param>
/// <param name="layout">Its layout.</param>
/// <param name="isAsleep">Whether this is the flip for while the idle tiers sleep, which leaves out what they
/// need.</param>
internal sealed class FlipEmitter(Loop loop, TalliedLayout layout, bool isAsleep = false)
{
    private const string IsSmallTernary = "TShape.IsTernary && TShape.IsSmall";

    private readonly Quantity[] quantities =
        [.. layout.Quantities.Where(quantity => !isAsleep || !loop.Ranked.Dormant.HasAny(quantity.Kind))];

    private readonly string suffix = isAsleep ? "InSleep" : "";

    private bool TellsRanked => isAsleep ? loop.Ranked.ListensInSleep : loop.Ranked.Listens;

    /// <summary>Where all neighbours change, the index has their list already.</summary>
    private bool ListsForRanked => TellsRanked && !quantities.Any(quantity => quantity.ChangesAllNeighbours);

    private bool ListsChanges => layout.ListsChanges || ListsForRanked;

    private IEnumerable<ClauseSum> Sums => quantities.OfType<ClauseSum>();

    /// <summary>If nothing follows a broken clause, noting its place needs no pass of its own.</summary>
    private bool VisitsBroken => quantities.Any(quantity =>
        quantity.OnFalse(loop, +1).Any() || quantity.OnFalseFor(loop, "member", +1).Any());

    /// <summary>The variables whose sums a flip has changed, with repeats.</summary>
    public static string Changed(Loop loop) => loop.Buffer("int", "changed", "ReserveChanges()");

    /// <summary>The method for a flip, which takes the lighter way while the idle tiers sleep.</summary>
    public static string ForWakeAndSleep(Loop loop, TalliedLayout layout) => !loop.Ranked.CanSleep
        ? new FlipEmitter(loop, layout).Whole()
        : loop.Method(
            "Flips a variable, with as little upkeep as the tiers allow.", "void FlipAsNeeded(long variable)", code =>
        {
            code.If(loop.Ranked.IsAwake, $"{new FlipEmitter(loop, layout).Whole()}(variable);\nreturn;");
            code.Line($"{new FlipEmitter(loop, layout, isAsleep: true).Whole()}(variable);");
        });

    private string Whole() => loop.Method(
        "Flips a variable, and brings all state up to date.",
        $"void Flip{suffix}(long variable)",
        code => code.Lines([$"{Begin()}(variable);", $"{Finish()}(variable);"]),
        isInlined: false);

    public string Begin() => loop.Method(
        "Changes the variable's value, and the tallies of its clauses.",
        $"void BeginFlip{suffix}(long variable)",
        WriteBegin);

    public string Finish() => loop.Method(
        "Moves the broken clauses into the false list and the made ones out of it.",
        $"void FinishFlip{suffix}(long variable)",
        WriteFinish);

    private void WriteBegin(CodeWriter code)
    {
        const string Parameters = "(Runtime::Occurrences<TShape> clauses, long variable)";
        string gains = loop.Method(
            "Counts the clauses that gain a true literal, and lists those that were false.",
            "long CountGains" + suffix + Parameters,
            inner => WriteCount(inner, gains: true));
        string losses = loop.Method(
            "Counts the clauses that lose a true literal, and lists those that become false.",
            "long CountLosses" + suffix + Parameters,
            inner => WriteCount(inner, gains: false));

        code.Line("long rising = FalseLiteralOf(variable);");
        code.Line("values[variable] ^= 1;");
        code.Lines(ListsChanges ? [$"{loop.Field("long", "changeCount")} = 0;"] : []);
        code.Line("Runtime::Occurrences<TShape> losing = ClausesOf(rising ^ 1);");
        code.Line($"{loop.Field("long", "madeCount")} = {gains}(ClausesOf(rising), variable);");
        code.Line($"{loop.Field("long", "listedCount")} = {losses}(losing, variable);");
        code.LineIf(layout.HasPaddedLists, "ResetFillers();");
        if (loop.Plan.CanKeepPairsApart)
        {
            string Pairs(string comment, string name, bool rises) => loop.Method(
                comment, $"long {name}{suffix}(long literal, long length)", inner => WritePairs(inner, rises));
            using (code.If("TShape.KeepsPairsApart"))
            {
                code.Line("NoteTrueLiteral(rising);");
                string rise = Pairs("The same for the binary clauses that gain one.", "CountPairGains", rises: true);
                string fall = Pairs("The same for the binary clauses that lose one.", "CountPairLosses", rises: false);
                code.Line($"madeCount = {rise}(rising, madeCount);\nlistedCount = {fall}(rising ^ 1, listedCount);");
            }
        }
    }

    private void WritePairs(CodeWriter code, bool gains)
    {
        code.LineIf(WeightEmitter.CopiesToPairs(loop), "Runtime::Buffer<long> pairWeights = this.pairWeights;");
        code.Lines([.. quantities.SelectMany(quantity => quantity.BeforeCounting(loop)), .. ChangeLocals()]);
        using (code.Block(
            "for (long entry = FetchPairsOf(literal), end = pairStarts[literal + 1]; entry < end; entry++)"))
        {
            code.Line("long partner = TruePartnerOf(entry);");
            using (code.If("partner >= 0"))
            {
                code.Lines(quantities.SelectMany(quantity => quantity.OnCriticalPair(loop, gains ? -1 : +1)));
                code.Lines(gains ? layout.AfterBreakFalls("partner") : []);
                code.Lines(ListsChanges ? [$"{Changed(loop)}[changes++] = (int)partner;"] : []);
                code.Line("continue;");
            }

            code.Comment("Few partners are false, so the branch is foreseen.");
            code.Line($"{(gains ? "madeClauses" : "falseClauses")}[length++] = ClauseOfPair(entry);");
        }

        code.LineIf(ListsChanges, "changeCount = changes;");
        code.Line("return length;");
    }

    private void WriteCount(CodeWriter code, bool gains)
    {
        code.LineIf(Sums.Any(sum => sum is { IsWeighted: true, BreakSign: not 0 }), WeightEmitter.Local);
        code.Lines(quantities.SelectMany(quantity => quantity.BeforeCounting(loop)));
        code.Lines(ChangeLocals());
        code.Line("Runtime::Tallies<TShape> tallies = this.tallies;");
        code.Line($"Runtime::Buffer<int> list = {(gains ? "madeClauses" : "falseClauses")};");
        code.Line($"long key = tallies.KeyOf(variable), length = {(gains ? "0" : "falseCount")};");
        string orElse = "";
        if (layout.HasPaddedLists)
        {
            code.Comment("This shape's lists are padded to whole rounds.");
            using (code.If("typeof(TShape) == typeof(Runtime::SmallTernaryShape)"))
            using (code.Block("for (; clauses.HasRound; clauses.NextRound())"))
            {
                code.Lines(Enumerable.Range(0, LoopConstants.ClausesInRound).Select(at => $"Change(clauses[{at}]);"));
            }

            orElse = "else ";
        }

        if (ListsForRanked)
        {
            using (code.Block(
                $"{orElse}if (!TShape.IsTernary && {loop.Field("readonly bool", "sifts", "ClausesAreLong")})"))
            {
                string sifted = loop.Buffer("int", "sifted", "ReserveClausesOfLiteral()");
                using (code.Block(
                    $"for (long place = 0, count = Sift(clauses, {(gains ? "" : "-")}key, {sifted}); "
                        + $"place < count; place++)"))
                {
                    code.Line("long clause = sifted[place];");
                    code.Line($"Count(clause, {(gains ? "tallies.Without(clause, key)" : "tallies[clause]")});");
                }
            }

            orElse = "else ";
        }

        using (code.Block(orElse.Length > 0 ? "else" : null))
        using (code.Block("foreach (long clause in clauses)"))
        {
            code.Line("Change(clause);");
        }

        code.LineIf(ListsChanges, "changeCount = changes;");
        code.Line("return length;");
        code.Gap();
        code.Line(
            $"[Compiler::MethodImpl(Inline)]\nvoid Change(long clause) => Count(clause, "
                + $"tallies.{(gains ? "Add" : "Remove")}(clause, key));");
        code.Comment(gains
            ? "A critical clause is so no longer, and a false one is made."
            : "Some clauses become critical, and some false.");
        using (code.Block("[Compiler::MethodImpl(Inline)]\nvoid Count(long clause, Runtime::Tally<TShape> tally)"))
        {
            WriteOneCount(code, gains);
        }
    }

    private IEnumerable<string> ChangeLocals() =>
        ListsChanges ? [$"Runtime::Buffer<int> changed = this.{Changed(loop)};", "long changes = changeCount;"] : [];

    private void WriteOneCount(CodeWriter code, bool gains)
    {
        code.Lines(quantities.SelectMany(quantity => quantity.OnCritical(loop, gains ? -1 : +1)));
        code.Lines(gains ? layout.AfterBreakFalls("tally.Variable") : []);
        if (ListsChanges)
        {
            code.Line($"{Changed(loop)}[changes] = (int)tally.Variable;\nchanges += tally.IsCritical;");
        }

        code.Line("list[length] = (int)clause;");
        if (!gains && !VisitsBroken)
        {
            code.If(IsSmallTernary, "places[clause] = (int)length;");
        }

        code.Line("length += tally.IsFalse;");
    }

    private void WriteFinish(CodeWriter code)
    {
        code.LineIf(Sums.Any(sum => sum.IsWeighted), WeightEmitter.Local);
        code.Lines(quantities.SelectMany(quantity => quantity.BeforeListing(loop)));
        code.Lines(ChangeLocals());
        code.Line("long made = madeCount, length = listedCount;");
        code.Comment("The broken clauses stand at the end of the list already.");
        WriteBroken(code);
        code.Comment("The last clause of the list takes the place of each made one.");
        code.Line("falseCount = length - made;");
        using (code.Block("for (long place = 0; place < made; place++)"))
        {
            code.Line("long clause = madeClauses[place];");
            code.Line("Unlist(clause, --length);");
            WriteFalseChange(code, -1);
        }

        string[] own = [.. quantities.SelectMany(
            quantity => ListsForRanked ? quantity.AfterFlipListing(loop) : quantity.AfterFlip(loop))];
        if (own.Length > 0)
        {
            code.Comment("The variable's own state, in which flipping back would undo all of this.");
            code.Lines(own);
        }

        layout.WriteAfterFlip(code);
        if (TellsRanked)
        {
            code.Comment("Tell the ranked sets of the variables that have changed.");
            string listed = ListsForRanked ? "changes" : $"ListNeighbours(variable, {Changed(loop)})";
            code.Line($"long listed = {listed};\nchanged[listed] = (int)variable;");
            code.Line(loop.Ranked.AfterFlip("listed + 1"));
        }
    }

    private void WriteBroken(CodeWriter code)
    {
        if (!VisitsBroken)
        {
            code.If($"!({IsSmallTernary})", "NotePlaces(length);");
            return;
        }

        using (code.Block("for (long place = falseCount; place < length; place++)"))
        {
            code.Line("long clause = falseClauses[place];");
            code.Line("places[clause] = (int)place;");
            WriteFalseChange(code, +1);
        }
    }

    private void WriteFalseChange(CodeWriter code, int direction)
    {
        IEnumerable<string> Changes(string member) =>
            quantities.SelectMany(quantity => quantity.OnFalseFor(loop, member, direction));

        code.Lines(quantities.SelectMany(quantity => quantity.OnFalse(loop, direction)));
        if (!Changes("member").Any())
        {
            return;
        }

        bool readsWeight = Sums.Any(sum => sum is { FollowsWeights: true, CountsMake: true });
        code.LineIf(readsWeight, $"long weight = {WeightEmitter.WeightOf(loop)};");
        Loops.OverClauseUnrolled(code, member =>
        [
            .. Changes(member),
            .. direction > 0 ? layout.AfterMakeRises(member) : [],
            .. ListsChanges ? [$"{Changed(loop)}[changes++] = (int){member};"] : Array.Empty<string>(),
        ]);
    }
}
