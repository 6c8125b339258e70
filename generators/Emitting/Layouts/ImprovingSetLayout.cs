namespace Flipwright.Generators.Emitting.Layouts;

/// <summary>
/// Cached scores, with a bag that takes in each variable that starts to improve. Those that stop go at the next sweep.
/// Where tiers need the improving variables of a small formula, vectors list them anew each step instead.
/// </summary>
internal sealed class ImprovingSetLayout(Loop loop) : TalliedLayout(loop)
{
    /// <summary>Each further pass of a partial sweep has dropped at least so many, which pays for it.</summary>
    private const int SpareInSweep = 24;

    public override bool SweepsImproving => true;

    public override (string List, string Count)? Improving => ($"{Bag}.Members", "improving.Count");

    private string Bag => Loop.Field("Runtime::VariableBag", "improving", "NewVariableBag()", "improving.Count = 0;");

    private bool CarriesMarks => Loop.Plan.Maintained.HasAny(Reads.IsPromising);

    /// <summary>The condition on which the bag is kept up to date; null if it always is.</summary>
    private string? KeepsBag => Rules.NeedsImprovingSet && !CarriesMarks
        ? Loop.Field("readonly bool", "keepsBag", "!VectorsListSooner")
        : null;

    private bool SweepsInScan => Rules is { SelectsByGain: true, Tiers.Count: 0, IsFiltered: false } && !CarriesMarks;

    private bool SweepsInPart => OnlySamples(Loop.Plan.Declaration);

    private string GainsForVectors => Loop.Plan.Gain.Array(Loop) + ", "
        + (Rules.Score.SoftFactor is null ? "" : SoftWeightEmitter.ScoresAndFactor(Loop) + ", ")
        + ScoreEmitter.GainTolerance(Loop);

    public static bool Suits(Declaration declaration) =>
        declaration.Rules.NeedsImprovingSet || (declaration.Rules.SelectsByGain && !LevelScanLayout.Suits(declaration));

    /// <summary>Whether no step needs more of the improving variables than a sample, nor any other large set.</summary>
    public static bool OnlySamples(Declaration declaration) =>
        declaration.Rules is { NeedsImprovingSet: true, Tabu: null } rules
        && !rules.Neighbourhood.Candidates.IsWide()
        && !declaration.Reads.HasAny(Reads.IsPromising | Reads.Trial)
        && rules.Tiers.All(tier =>
            !tier.Candidates.IsWide() || tier is { Candidates: Candidates.Improving, Sample: not null, Filter: null });

    public override void WriteBeforeChoice(CodeWriter code)
    {
        if (CarriesMarks)
        {
            code.Comment("A variable that has stopped improving is promising when it next improves.");
            ForEachImproving(code, () => code.Line(SelfImprovement.Expire(Loop)));
        }

        if (KeepsBag is not null)
        {
            code.Comment("Where the variables are few, vectors list the improving ones.");
            code.If("!" + KeepsBag, $"{Bag}.ListAbove(VariableCount, {GainsForVectors});");
        }

        if (!SweepsInScan && !SweepsInPart)
        {
            using (code.Block(KeepsBag is null ? null : "else"))
            {
                code.Line($"{Sweep()}(0);");
            }
        }
    }

    public override void WriteAfterEarlyUpdate(CodeWriter code)
    {
        if (Rules.SelectsByGain)
        {
            WriteBeforeChoice(code);
        }
    }

    public override void WriteBest(CodeWriter code)
    {
        if (!Rules.SelectsByGain)
        {
            base.WriteBest(code);
            return;
        }

        string scan =
            Loop.Method("Lists the best improving candidates.", "Runtime::Leaders ScanImproving()", WriteScan);
        BestEmitter.WriteFromImproving(code, Loop, scan + "()");
    }

    public override (string Size, string Draw)? SampleImproving(string draws) => !SweepsInPart ? null :
    (
        Loop.Method("The number of improving variables, or some number that is enough.",
            "long CountImproving(long enough)", WritePartialSweep) + $"({draws})",
        Loop.Method("An improving variable, each as likely.", "long DrawImproving()", WriteDraw) + "()"
    );

    public override IEnumerable<string> AfterChange(string variable) =>
        [CodeWriter.Guarded(KeepsBag, AddIfImproving(variable))];

    public override void WriteAfterAllGainsChange(CodeWriter code)
    {
        using (code.If(KeepsBag))
        {
            if (!CarriesMarks)
            {
                code.If("VectorsBeatFalseClauses", $"{Bag}.Refill(VariableCount, {GainsForVectors});");
            }

            using (code.Block(CarriesMarks ? null : "else"))
            {
                Loops.OverFalseClauses(code, () => code.Line(AddIfImproving("variable")));
            }
        }
    }

    /// <summary>
    /// The next sweep must still see the variables that a recount stops improving, if they carry a mark.
    /// </summary>
    public override IEnumerable<string> BeforeRecount() => CarriesMarks ? [] : [$"{Bag}.Count = 0;"];

    public override IEnumerable<string> AfterBreakFalls(string variable)
    {
        var code = new CodeWriter();
        code.Comment("So few improve that a branch costs less here than appending each.");
        code.If(Conditions.All(KeepsBag, ScoreEmitter.Improves(Loop, variable)), $"{Bag}.Add({variable});");
        return [code.ToString()];
    }

    public override IEnumerable<string> AfterMakeRises(string variable) => AfterChange(variable);

    public override void WriteAfterFlip(CodeWriter code) => code.Lines(AfterChange("variable"));

    protected override IEnumerable<string> Check() =>
        [CodeWriter.Guarded(
            KeepsBag, $"CheckImproving({Bag}, variable => {ScoreEmitter.Improves(Loop, "variable")});")];

    private string AddIfImproving(string variable) =>
        $"{Bag}.AddIf({variable}, {ScoreEmitter.Improves(Loop, variable)});";

    private void ForEachImproving(CodeWriter code, Action writeBody) =>
        Loops.OverList(code, $"{Bag}.Members", "improving.Count", writeBody);

    private string Sweep() => Loop.Method(
        "Drops the variables that no longer improve, from this place of the bag on.",
        "void SweepImproving(long from)",
        code => WriteSweep(code, "from", alsoDo: null));

    private void WriteSweep(CodeWriter code, string from, string? alsoDo)
    {
        code.Line($"Runtime::VariableBag bag = {Bag};\nlong kept = {from};");
        using (code.Block($"for (long place = {from}; place < bag.Count; place++)"))
        {
            code.Line("long variable = bag.Members[place];");
            code.Line($"kept = bag.KeepIf(kept, variable, {ScoreEmitter.Improves(Loop, "variable")});");
            code.Lines(alsoDo is null ? [] : [alsoDo]);
        }

        code.Line($"{Bag}.Swept(kept);");
    }

    private void WritePartialSweep(CodeWriter code)
    {
        using (code.Block($"while ({KeepsBag})"))
        {
            code.Line($"long from = Greatest({Bag}.Count - Least(enough, VariableCount) - {SpareInSweep}, 0);");
            code.Line($"{Sweep()}(from);");
            code.If($"from == 0 || {Bag}.Count - from >= enough", "break;");
        }

        code.Line($"return {Bag}.Count;");
    }

    private void WriteDraw(CodeWriter code)
    {
        using (code.Block("while (true)"))
        {
            code.Line($"long place = RandomBelow({Bag}.Count), variable = {Bag}.Members[place];");
            code.If(ScoreEmitter.Improves(Loop, "variable"), "return variable;");
            code.Line($"{Bag}.RemoveAt(place);");
        }
    }

    private void WriteScan(CodeWriter code)
    {
        string offer = $"leaders.Offer(variable, {ScoreEmitter.Score(Loop)});";
        code.Line("Runtime::Leaders leaders = new(ties);");
        if (SweepsInScan)
        {
            code.Comment("The same pass drops those that no longer improve.");
            WriteSweep(code, "0", alsoDo: offer);
            code.Line("leaders.Count &= -Bit(kept != 0);");
        }
        else
        {
            ForEachImproving(code, () => code.If(CandidateEmitter.IsCandidate(Loop), offer));
        }

        if (NeighbourhoodEmitter.Copies(Loop) is { } makes)
        {
            code.Line($"leaders.Multiply({makes});");
        }

        code.Line("return leaders;");
    }
}
