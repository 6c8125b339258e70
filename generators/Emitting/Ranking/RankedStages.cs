namespace Flipwright.Generators.Emitting.Ranking;

/// <summary>
/// Emits the upkeep of a loop's ranked sets. Whatever changes a variable notes it as unranked, and each step begins by
/// ranking those anew. The sets of tiers that may idle sleep, at no cost, while no step looks at them.
/// </summary>
internal sealed class RankedStages
{
    private readonly Loop loop;
    private readonly RankedStage[] stages;

    public RankedStages(Loop loop)
    {
        this.loop = loop;
        Declaration declaration = loop.Plan.Declaration;
        stages = [.. Stage.All(declaration).Where(loop.Layout.Ranks).Select(stage => new RankedStage(loop, stage))];
        foreach (RankedStage stage in stages)
        {
            stage.Owner = stages.First(other => other.Contents.Equals(stage.Contents));
        }
    }

    /// <summary>Whether anything needs to hear of changes.</summary>
    public bool Listens => stages.Length > 0 || ExpiresMarks;

    /// <summary>Whether anything does while the idle tiers sleep.</summary>
    public bool ListensInSleep => ExpiresMarks || Owners.Any(owner => !Sleeps(owner));

    public bool CanSleep => Owners.Any(Sleeps);

    /// <summary>What the sets need that the rules alone do not.</summary>
    public Reads Needs => Reads.Make.If(stages.Any(stage => stage.Stage.Set == Candidates.AllFalseClauses))
        | Reads.AgeOrder.If(FollowsTabu);

    /// <summary>The sums that are left alone during sleep, and counted anew on waking.</summary>
    public Reads Dormant => loop.Plan.OnlyForIdleTiers.If(
        CanSleep && loop.Plan.Tiers.All(
            tier => !tier.MayIdle || !tier.Set.IsWide() || (Of(tier) is { } ranked && Sleeps(ranked.Owner))))
        & ~Needs.If(ListensInSleep);

    public string IsAwake => loop.Field("bool", "isAwake");

    private IEnumerable<RankedStage> Owners => stages.Where(stage => stage.Owner == stage);

    private bool ExpiresMarks => loop.Plan.Maintained.HasAny(Reads.IsPromising) && !loop.Layout.SweepsImproving;

    private bool FollowsTabu => loop.Rules.Tabu?.Method is null && stages.Any(stage => stage.KeepsTabu);

    private string LastLook => loop.Field("long", "lastLook", reset: "lastLook = 0;");

    private string Unranked => loop.Inherited("unranked", "NewVariableBag()");

    /// <summary>The set of a stage; null if this loop scans it.</summary>
    public RankedStage? Of(Stage stage) => stages.FirstOrDefault(ranked => ranked.Stage.Name == stage.Name);

    /// <summary>Notes that a variable may have changed.</summary>
    /// <param name="variable">The variable.</param>
    /// <param name="isReal">The condition on which it is one, if it may be any slot.</param>
    public IEnumerable<string> Touch(string variable, string? isReal = null)
    {
        if (!Listens)
        {
            return [];
        }

        string AndMatters() => MayMatter(mayAsk: false) is { } matters ? $" & ({matters})" : "";
        string touch = loop.Method(
            "Notes a variable whose rank may have changed.",
            "void Touch(long variable, bool isReal = true)",
            code => code.If(ListensInSleep ? null : IsAwake, $"{Unranked}.AddIf(variable, isReal{AndMatters()});"));
        return [$"{touch}({variable}{(isReal is null ? "" : ", " + isReal)});"];
    }

    /// <summary>The same for a variable whose gain has just moved by <c>change</c>.</summary>
    public IEnumerable<string> TouchAfterGainMoves(string variable)
    {
        if (!Listens || CanSleep || loop.Rules.Score.SoftFactor is not null
            || stages.Any(stage => !stage.Stage.Set.IsImproving()))
        {
            return Touch(variable);
        }

        // Only a variable that improves, or did before, is in such a set or carries a mark.
        string gain = $"{loop.Plan.Gain.Array(loop)}[{variable}]";
        return [$"{Unranked}.AddIf({variable}, {gain} - Least(change, 0) > {ScoreEmitter.GainTolerance(loop)});"];
    }

    /// <summary>What ends a flip that has listed so many variables in <c>changed</c>.</summary>
    public string AfterFlip(string changes)
    {
        // Where every change matters, noting it first would only add to the work.
        bool ranksAtOnce = !ExpiresMarks && !CanSleep && Owners.All(owner => owner.HoldsAllVariables);
        string method = ranksAtOnce
            ? loop.Method(
                "Gives each its present rank.", "void RankChanged(long changes)", WriteRankChanged, isInlined: false)
            : loop.Method("Notes those that are in a set, or may belong in one.", "void TouchChanged(long changes)",
                WriteTouchChanged, isInlined: false);
        return $"{method}({changes});";
    }

    public IEnumerable<string> BeforeFlip() => FollowsTabu ? [TabuRelease.BeforeFlip(loop)] : [];

    /// <summary>Only variables of false clauses can improve, or be in those clauses' sets.</summary>
    public void WriteAfterAllWeightsChange(CodeWriter code)
    {
        if (stages.Any(stage => stage.Stage.Set == Candidates.AllVariables))
        {
            code.Line(TouchAll());
        }
        else if (Listens)
        {
            Loops.OverFalseClauses(code, () => code.Lines(Touch("variable")));
        }
    }

    /// <summary>Writes what begins each choice.</summary>
    public void WriteBeforeChoice(CodeWriter code)
    {
        if (!Listens)
        {
            return;
        }

        code.Comment("Bring the ranked sets up to date.");
        code.Lines(FollowsTabu ? [TabuRelease.Release(loop)] : []);
        using (code.If(ListensInSleep ? null : IsAwake))
        {
            code.Line(Refresh());
            if (CanSleep)
            {
                code.Comment("Waking costs about as much as a step for each variable, so sleep comes no sooner.");
                code.Line($"{IsAwake} &= steps - {LastLook} <= VariableCount;");
            }
        }
    }

    /// <summary>Writes what a tier does before it looks at its set.</summary>
    public void WriteBeforeLook(CodeWriter code, RankedStage stage)
    {
        if (Sleeps(stage.Owner))
        {
            code.Line($"{LastLook} = steps;");
            code.If("!" + IsAwake,
                loop.Method("Counts what the idle tiers need.", "void Wake()", WriteWake, isInlined: false) + "();");
        }
    }

    public string Refresh() =>
        loop.Method("Gives each noted variable its present rank.", "void RankNoted()", WriteRefresh, isInlined: false)
            + "();";

    /// <summary>Ranking waits for the next step, by when the start hooks have run.</summary>
    public IEnumerable<string> Rebuild() => !Listens ? [] :
    [
        .. CanSleep ? [$"{IsAwake} = false;"] : Array.Empty<string>(),
        $"{Unranked}.Count = 0;",
        .. Owners.Where(owner => !Sleeps(owner)).Select(owner => $"{owner.Set}.Clear();"),
        TouchAll(),
    ];

    public IEnumerable<string> Construction() => stages.Where(stage => stage.Stage.IsForTrials)
        .Select(stage => $"ShowToTrials(Language::Candidates.{stage.Stage.Set}, {stage.Set});");

    public IEnumerable<string> Check() =>
        Owners.Select(owner => Sleeps(owner) ? WhileAwake(owner.Check()) : owner.Check());

    public string WhileAwake(string statement) => CodeWriter.Guarded(IsAwake, statement);

    private bool Sleeps(RankedStage owner) =>
        stages.Where(stage => stage.Owner == owner).All(stage => stage.Stage.MayIdle);

    /// <summary>Null if every change matters.</summary>
    private string? MayMatter(bool mayAsk)
    {
        string? Matters(RankedStage owner) =>
            (owner.MayMatter("variable", mayAsk), ListensInSleep && Sleeps(owner)) switch
            {
                (null, true) => IsAwake,
                ({ } matters, true) => $"({IsAwake} && ({matters}))",
                (var matters, false) => matters,
            };
        string?[] parts = [.. Owners.Select(Matters),
            .. ExpiresMarks ? [$"{SelfImprovement.Marks(loop)}[variable] != 0"] : Array.Empty<string>()];
        return parts.Contains(null) ? null : string.Join("\n    | ", parts);
    }

    private string TouchAll() => loop.Method(
        "Notes every variable.",
        "void TouchAll()",
        code => Loops.OverAllVariables(code, () => code.Lines(Touch("variable"))),
        isInlined: false) + "();";

    private void WriteRankChanged(CodeWriter code) => Loops.OverList(code, "changed", "changes", () =>
    {
        foreach (RankedStage owner in Owners)
        {
            owner.WriteRanking(code);
        }
    });

    private void WriteTouchChanged(CodeWriter code)
    {
        code.Comment("Few matter, so they are sifted out first.");
        code.Line("Runtime::Buffer<int> list = changed;\nlong kept = 0;");
        Loops.OverList(code, "list", "changes", () =>
            code.Line($"list[kept] = (int)variable;\nkept += Bit({MayMatter(mayAsk: true) ?? "true"});"));
        code.Line($"{Unranked}.AddAll(list, kept);");
    }

    private void WriteRefresh(CodeWriter code)
    {
        if (stages.Any(stage => stage.ReadsAge))
        {
            code.Comment("Ranks hold the ages at a step to come. When that is past, all get a later one.");
            code.If($"steps > {CandidateEmitter.Horizon(loop)}",
                $"horizon = steps + 64L * VariableCount;\n{TouchAll()}");
        }

        using (code.Block($"for (long place = 0, count = {Unranked}.Count; place < count; place++)"))
        {
            code.Line("long variable = unranked.Take(place);");
            code.Lines(ExpiresMarks ? [SelfImprovement.Expire(loop)] : []);
            foreach (RankedStage owner in Owners)
            {
                using (code.If(ListensInSleep && Sleeps(owner) ? IsAwake : null))
                {
                    owner.WriteRanking(code);
                }
            }
        }

        code.Line("unranked.Emptied();");
    }

    private void WriteWake(CodeWriter code)
    {
        code.Line($"{IsAwake} = true;");
        code.Lines(Dormant == Reads.None ? [] : [$"{RecountEmitter.Recount(loop)}();", .. loop.Layout.AfterRecount()]);
        code.Lines(Owners.Where(Sleeps).Select(owner => $"{owner.Set}.Clear();"));
        code.Lines([TouchAll(), Refresh()]);
    }
}
