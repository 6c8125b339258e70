using Flipwright.Algorithms;

namespace Flipwright.Cli.Ubcsat;

// Where UBCSAT's algorithm is not the paper's, which the shipped declaration follows. It shows most on formulas that
// keep many clauses false.

[Algorithm("gwsat-ubcsat", Summary = "GWSAT whose walk is uniform over the variables of the false clauses.")]
[Prefer(Candidates.AllFalseClauses, Sample = 1, Probability = nameof(Wp))]
[Without(Rule.Noise)]
internal sealed partial class UbcsatGwsat : Gwsat;

[Algorithm("rgsat-ubcsat", Summary = "RGSAT whose restart takes no step to find the local minimum.")]
[Restart(If = nameof(IsStuck))]
internal sealed partial class UbcsatRgsat : Gsat
{
    // Only a start can be a local minimum.
    [Accept]
    private static bool Improves(Candidate v) => v.Score > 0;

    private static bool IsStuck(SearchState state)
    {
        for (int place = 0; place < state.FalseClauses; place++)
        {
            Clause clause = state.FalseClause(place);
            for (int at = 0; at < clause.Length; at++)
            {
                if (state.Variable(Math.Abs(clause[at])).Score > 0)
                {
                    return false;
                }
            }
        }

        return true;
    }
}

[Algorithm("rots-ubcsat", Summary = "Robust tabu search with UBCSAT's tenures.")]
internal sealed partial class UbcsatRots : Rots
{
    public UbcsatRots() => DrawsAsUbcsat = true;
}

[Algorithm("irots-ubcsat", Summary = "Iterated robust tabu search with UBCSAT's tenures.")]
internal sealed partial class UbcsatIrots : Irots
{
    public UbcsatIrots() => DrawsAsUbcsat = true;
}
