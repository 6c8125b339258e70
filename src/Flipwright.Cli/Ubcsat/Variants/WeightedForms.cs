using Flipwright.Algorithms;

namespace Flipwright.Cli.Ubcsat;

// Where UBCSAT's algorithm under -w is not the shipped declaration on costs. No clause is hard there, so HardFirst
// draws a false clause uniformly.

[Algorithm("crwalk-w", Summary = "The conflict-directed random walk, blind to the clauses' costs.")]
[Neighbourhood(Candidates.OneFalseClause, Clause = ClausePick.HardFirst)]
internal sealed partial class WeightedCrWalk : CrWalk;

[Algorithm("novelty++-w", Summary = "Novelty++ that draws a clause by its cost, but uniformly to diversify.")]
internal sealed partial class WeightedNoveltyPlusPlus : Novelty
{
    [Parameter(0, 1, Help = "Probability of flipping a false clause's oldest variable")]
    public double Dp { get; init; } = 0.05;

    [Selection]
    private Candidate Choose(Ranking ranking, SearchState state) => state.Chance(Dp)
        ? state.Variable(OldestOf(state.FalseClause(state.Below(state.FalseClauses)), state))
        : ranking.SecondIf(state.Chance(Noise, when: ranking.BestIsYoungest));

    private static int OldestOf(Clause clause, SearchState state)
    {
        Candidate oldest = state.Variable(Math.Abs(clause[0]));
        for (int place = 1; place < clause.Length; place++)
        {
            Candidate next = state.Variable(Math.Abs(clause[place]));
            oldest = next.Age > oldest.Age ? next : oldest;
        }

        return oldest.Variable;
    }
}

// Weights that never change stay the costs, and give scores of any size.
[Algorithm("hsat-w", Summary = "GSAT that draws among the oldest best variable and the best ones of a higher index.")]
[Neighbourhood(Candidates.AllVariables)]
[Weighting(When = Condition.Restart, By = 0)]
internal partial class WeightedHsat
{
    [PerVariable]
    private int[] leaders = [];

    [Selection]
    private Candidate Choose(SearchState state)
    {
        (double best, long age, int count) = (double.NegativeInfinity, 0, 0);
        for (int variable = 1; variable <= state.VariableCount; variable++)
        {
            Candidate v = state.Variable(variable);
            if (v.WeightedScore > best || (v.WeightedScore == best && v.Age > age))
            {
                (best, age, count) = (v.WeightedScore, v.Age, 0);
            }

            if (v.WeightedScore == best)
            {
                leaders[count++] = variable;
            }
        }

        return state.Variable(leaders[state.Below(count)]);
    }
}

[Algorithm("hwsat-w", Summary = "That HSAT with random walk steps.")]
[Noise(Move.RandomWalk, Probability = nameof(Wp))]
internal sealed partial class WeightedHwsat : WeightedHsat
{
    [Parameter(0, 1, Help = "Probability of a random walk step")]
    public double Wp { get; init; } = 0.1;
}
