namespace Flipwright.Generators.Emitting.Layouts;

/// <summary>
/// A way to hold the search state. The emitters of rules call these members and never ask which layout they are in.
/// </summary>
internal abstract class LoopLayout(Loop loop)
{
    /// <summary>The runtime's class that the loop derives from.</summary>
    public abstract string Kernel { get; }

    /// <summary>What this layout maintains.</summary>
    public virtual IEnumerable<Quantity> Quantities => Quantity.Of(Loop.Plan.Maintained | Loop.Ranked.Needs);

    public IEnumerable<ClauseSum> Sums => Quantities.OfType<ClauseSum>();

    /// <summary>Whether the steps of several runs are taken phase by phase.</summary>
    public virtual bool Interleaves => false;

    /// <summary>Outside the step loop, the just-in-time compiler turns conditions into conditional moves.</summary>
    public virtual bool InlinesChoice => false;

    /// <summary>Whether a literal's clauses come in whole rounds, with fillers that must do no harm.</summary>
    public virtual bool HasPaddedLists => false;

    /// <summary>
    /// Whether each step goes through the improving variables, and so sees which have stopped improving.
    /// </summary>
    public virtual bool SweepsImproving => false;

    /// <summary>The list of them, in a layout that does.</summary>
    public virtual (string List, string Count)? Improving => null;

    /// <summary>Whether it has the scores of every variable at all times.</summary>
    public virtual bool KeepsAllScores => false;

    protected Loop Loop => loop;

    protected Rulebook Rules => loop.Rules;

    /// <summary>Whether it keeps a stage's variables in a ranked set. Those of any other are scanned.</summary>
    public virtual bool Ranks(Stage stage) => false;

    /// <summary>
    /// Where that list may hold variables that no longer improve: a number that is exact if it is below the draws, and
    /// a draw.
    /// </summary>
    public virtual (string Size, string Draw)? SampleImproving(string draws) => null;

    /// <summary>Defines the field that a variable indexes for its sum, and gives its name.</summary>
    public virtual string Declare(ClauseSum sum) =>
        loop.Buffer(sum.ElementType, sum.Name, $"PerVariable<{sum.ElementType}>()");

    /// <summary>What ends the loop's constructor.</summary>
    public virtual IEnumerable<string> Construction() =>
        Sums.Where(sum => !sum.IsWeighted).Take(1).Select(sum => $"scoresToFetch = {sum.Array(loop)};");

    /// <summary>What follows the draw of a step's neighbourhood, in the same phase.</summary>
    public virtual IEnumerable<string> BeginStep() => [];

    /// <summary>The methods that are phases of their own between that and the choice.</summary>
    public virtual IEnumerable<string> PhasesBeforeChoice() => [];

    /// <summary>Writes what begins every choice, whichever rule then makes it.</summary>
    public virtual void WriteBeforeChoice(CodeWriter code)
    {
    }

    /// <summary>Writes what follows a weight update that comes before the selection.</summary>
    public virtual void WriteAfterEarlyUpdate(CodeWriter code)
    {
    }

    /// <summary>Writes the search for the candidates with the best score, and the pick among them.</summary>
    public virtual void WriteBest(CodeWriter code) => BestEmitter.WriteFromScan(code, loop, BestEmitter.Scan(loop));

    /// <summary>The method that flips a variable, or begins to.</summary>
    public abstract string Flip();

    /// <summary>Writes what completes the flip of <c>chosen</c>, in the next phase.</summary>
    public virtual void WriteFlipEnd(CodeWriter code)
    {
    }

    /// <summary>What follows a change of a variable's sums, other than by a flip.</summary>
    public virtual IEnumerable<string> AfterChange(string variable) => [];

    /// <summary>Writes what follows a change of every variable's gain that needs no recount.</summary>
    public virtual void WriteAfterAllGainsChange(CodeWriter code)
    {
        if (AfterChange("variable").Any())
        {
            Loops.OverFalseClauses(code, () => code.Lines(AfterChange("variable")));
        }
    }

    /// <summary>What precedes a recount of the sums.</summary>
    public virtual IEnumerable<string> BeforeRecount() => [];

    /// <summary>Builds the layout's own structures, once the sums are counted.</summary>
    public virtual IEnumerable<string> AfterRecount() => [];

    /// <summary>Adds the members that count the state from scratch and check it.</summary>
    public abstract void EmitRebuildAndChecks();
}
