namespace Flipwright.Generators.Emitting.Layouts;

/// <summary>A layout whose flip keeps every quantity up to date, from a tally of each clause's true literals.</summary>
internal abstract class TalliedLayout(Loop loop) : LoopLayout(loop)
{
    public override string Kernel => "CachedKernel";

    public override bool KeepsAllScores => true;

    /// <summary>Whether a flip lists the variables whose sums it changes, for <see cref="WriteAfterFlip"/>.</summary>
    public virtual bool ListsChanges => false;

    public override string Declare(ClauseSum sum) =>
        sum.BreakSign != 0
            ? Loop.Buffer(sum.ElementType, sum.Name, $"PerSlot<{sum.ElementType}>()")
            : base.Declare(sum);

    /// <summary>A tier of all variables or all false clauses is never scanned, nor is what a trial consults.</summary>
    public override bool Ranks(Stage stage) => stage.IsForTrials
        || (stage.Tier is not null && stage.Set.IsWide() && !(SweepsImproving && stage.Set.IsImproving()));

    public override string Flip() => FlipEmitter.ForWakeAndSleep(Loop, this);

    /// <summary>In a flip, what follows a fall in the break of a variable, or of a slot that is none.</summary>
    public virtual IEnumerable<string> AfterBreakFalls(string variable) => [];

    /// <summary>In a flip, what follows a rise in a variable's make.</summary>
    public virtual IEnumerable<string> AfterMakeRises(string variable) => [];

    /// <summary>Writes what ends the flip of <c>variable</c>.</summary>
    public virtual void WriteAfterFlip(CodeWriter code)
    {
    }

    public override void EmitRebuildAndChecks()
    {
        Loop.Override("Counts all state from the assignment and the weights.", "void Rebuild()", code =>
        {
            code.Line("RebuildTallies();");
            code.Lines(Sums.Any() ? [$"{RecountEmitter.Recount(Loop)}();"] : []);
            code.Lines(Quantities.SelectMany(quantity => quantity.Recount(Loop)));
            code.Lines(WeightEmitter.Rebuild(Loop));
            code.Lines([.. AfterRecount(), .. Loop.Ranked.Rebuild()]);
        });
        Loop.Checks.AddRange(Quantities.SelectMany(quantity => quantity.Check(Loop).Select(check =>
            Loop.Ranked.Dormant.HasAny(quantity.Kind) ? Loop.Ranked.WhileAwake(check) : check)));
        Loop.Checks.AddRange([.. Check(), .. Loop.Ranked.Check()]);
    }

    /// <summary>Compares the layout's own structures with a recount.</summary>
    protected virtual IEnumerable<string> Check() => [];
}
