using System.Runtime.CompilerServices;

namespace Flipwright.Algorithms;

[Algorithm("jack",
    Summary = "Captain Jack: the best promising variable; else in a false clause it draws a greedy measure, a "
        + "diversifying one or both, and chooses by their product.",
    Citation = "Tompkins, Balint and Hoos: Captain Jack: New Variable Selection Heuristics in Local Search for SAT. "
        + "SAT 2011",
    Departures = "As in UBCSAT, all measures weigh the same by default; the paper tunes them for each family.")]
[Prefer(Candidates.Promising), Neighbourhood(Candidates.OneFalseClause)]
public partial class Jack
{
    [PerVariable] private (long Last, long Second, long Third, long Fourth, long Fifth, long Sixth)[] flippedAt = [];
    [PerLiteral] private (double All, double Shares, double Lately)[] flops = [];
    [PerClause] private (int Turn, int Choice)[] visits = [];
    private (double[] Kinds, double[] TakesBest, double[] Measures, double[] Factors, double[] Values) lots;

    [OnStart]
    private void Gather(SearchState state) => lots = ([Wg2, Wm2, Wd2, Wg3, Wm3, Wd3, Wg4, Wm4, Wd4, Wg10, Wm10, Wd10],
        [Maxg2, Maxm2, Maxd2, Maxg3, Maxm3, Maxd3, Maxg4, Maxm4, Maxd4, Maxg10, Maxm10, Maxd10],
        [Score, Make, Break, RelScore, RelMake, RelBreak, SparrowScore2, ScoreRatio, RelScoreRatio, Flat, Rand, Age,
        AgeRange, Tabu, SparrowAge, Age1, Age5, Flips, RelFlips, Flops, NormFlops, RelFlops, RelNormFlops, ResetFlops,
        Fair, Last], new double[state.Formula.LongestClause], new double[state.Formula.LongestClause]);

    [OnFlip, MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Note(Candidate v, SearchState state)
    {
        ref var at = ref flippedAt[v.Variable];
        at = (state.Steps, at.Last, at.Second, at.Third, at.Fourth, at.Fifth);
    }

    [Selection, MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Candidate Choose(ReadOnlySpan<int> variables, SearchState state)
    {
        (int length, int size) = (variables.Length, variables.Length switch { <= 2 => 0, 3 => 3, < 10 => 6, _ => 9 });
        int kind = state.Proportional(lots.Kinds.AsSpan(size, 3));
        ref var visit = ref visits[state.PickedClause.Index];
        Span<double> values = lots.Values.AsSpan(0, length), factors = lots.Factors.AsSpan(0, length);
        double highest = 0;

        // A greedy step uses the first list of measures, a diversifying one the second, and a mixed one both.
        for (int list = kind / 2; list <= (kind + 1) / 2; list++)
        {
            int measure = 9 * list + state.Proportional(lots.Measures.AsSpan(9 * list, 9 + 8 * list));
            double least = double.MaxValue;
            for (int place = 0; place < length; place++)
            {
                Candidate v = state.Variable(variables[place]);
                factors[place] = list == 0 ? Greedy(measure, v, state) : Diverse(measure - 9, v, place, visit, state);
                least = double.MinNative(least, factors[place]);
            }

            (double shift, highest) = (measure is 0 or 2 or 17 or 18 ? 1 - least : measure == 3 ? 0.001 - least : 0, 0);
            visit.Turn = measure == 24 ? (visit.Turn + 1) % length : visit.Turn;
            for (int place = 0; place < length; place++)
            {
                values[place] = (list == kind / 2 ? 1 : values[place]) * (factors[place] + shift);
                highest = double.MaxNative(highest, values[place]);
            }
        }

        double floor = state.Chance(lots.TakesBest[size + kind]) ? highest : 0;
        foreach (ref double value in values)
        {
            value *= Unsafe.BitCast<bool, byte>(value >= floor);
        }

        visit.Choice = variables[state.Proportional(values)];
        foreach (int variable in variables)
        {
            ref var own = ref flops[state.Variable(variable).LiteralIndex];
            double flop = Unsafe.BitCast<bool, byte>(variable != visit.Choice);
            own = (own.All + flop, own.Shares + flop / length, (own.Lately + 1) * flop);
        }

        return state.Variable(visit.Choice);
    }

    // Each list of measures is in the order of its weights above. Working all out spares a jump that is hard to
    // foresee.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Greedy(int measure, Candidate v, SearchState state)
    {
        double make = (double)v.Make / state.OccurrencesOf(v.Literal);
        double loss = v.Break / (state.OccurrencesOf(-v.Literal) + 0.001);
        return ((ReadOnlySpan<double>)[v.Score, v.Make, -v.Break, make - loss, make, 1 - loss,
            Math.ScaleB(1, Math.Min(v.Score, 0)), (double)v.Make / (v.Make + v.Break), make / (make + loss)])[measure];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Diverse(int measure, Candidate v, int place, (int Turn, int Choice) visit, SearchState state)
    {
        (double own, double age) = (state.OccurrencesOf(v.Literal), v.Age / 1e5);
        var (at, flop) = (flippedAt[v.Variable], flops[v.LiteralIndex]);
        return ((ReadOnlySpan<double>)[1, measure == 1 ? state.Uniform() : 0, v.Age, v.Age / Cr, v.Age < Ct ? 0 : 1,
            1 + age * age * age * age, state.Steps - at.Second, state.Steps - at.Sixth, -v.FlipCount,
            -v.FlipCount / own, flop.All, flop.Shares, flop.All / own, flop.Shares / own, flop.Lately,
            visit.Turn == place ? 1 : 0, v.Variable == visit.Choice ? 0 : 1])[measure];
    }
}
