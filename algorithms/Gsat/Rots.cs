namespace Flipwright.Algorithms;

[Algorithm("rots",
    Summary = "Robust tabu search: a tenure redrawn every n steps, aspiration to a new best, and a forced flip of any "
        + "variable left alone for 10n steps.",
    Citation = "Taillard: Robust Taboo Search for the Quadratic Assignment Problem. Parallel Computing 1991. For SAT: "
        + "Smyth, Hoos and Stützle: Iterated Robust Tabu Search for MAX-SAT. Canadian AI 2003",
    Departures = "The tenure counts as in gsat-tabu.")]
[Prefer(Candidates.OldestVariable, Filter = nameof(IsNeglected))]
[Tabu(Tenure = nameof(drawnTenure), Aspiration = Aspiration.NewBest)]
public partial class Rots : Gsat
{
    private long drawnTenure;
    private long nextDraw;

    [Parameter(0, 1e9, TuneMin = 1, TuneMax = 100, Logarithmic = true, Help = "The middle of the range of tenures")]
    public int Tenure { get; init; } = 10;

    [Parameter(0, 1, Help = "How far a tenure may lie from the middle, as a share of it")]
    public double Spread { get; init; } = 0.25;

    /// <summary>UBCSAT begins with the middle tenure, and never draws the upper end of the range.</summary>
    internal bool DrawsAsUbcsat { get; init; }

    private static bool IsNeglected(Candidate v, SearchState state) => v.Age > 10L * state.VariableCount;

    private protected long DrawTenure(long middle, SearchState state)
    {
        int reach = (int)Math.Min(Spread * middle, 1e9);
        return !DrawsAsUbcsat ? middle - reach + state.Below(2 * reach + 1)
            : reach == 0 || state.Steps <= 1 ? middle
            : middle - reach + state.Below(2 * reach);
    }

    [OnStart]
    private void Draw(SearchState state)
    {
        drawnTenure = DrawTenure(Tenure, state);
        nextDraw = state.Steps + state.VariableCount;
    }

    [OnStep]
    private void DrawIfDue(SearchState state)
    {
        if (state.Steps >= nextDraw)
        {
            Draw(state);
        }
    }
}
