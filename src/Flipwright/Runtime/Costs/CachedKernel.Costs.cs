using System.Runtime.CompilerServices;

namespace Flipwright.Runtime;

// What a loop for costs adds: the cost, the false hard clauses, and weights that begin as the costs.
public abstract partial class CachedKernel<TShape, TMode>
{
    /// <summary>Within this, a method can add or double a few plain sums without overflow.</summary>
    private const long MostPlainSum = 1 << 28;

    private const int DrawsBeforeScanning = 12;

    protected Buffer<int> falseHardClauses;
    protected long falseHardCount;

    /// <summary>Each clause's cost in the units of a penalty; 0 for a hard one.</summary>
    protected Buffer<long> softPenalties;

    private Buffer<ulong> exactCosts;
    private Buffer<int> hardPlaces;

    /// <summary>A factor for costs, as one for their penalties in the weights' raw units.</summary>
    protected double RawFactorOf(double factor) => Math.Min(factor, 1e200) * Index.Costs!.CostPerPenalty / weightUnit;

    [MethodImpl(Inline)]
    protected static long Saturated(long sum) => Greatest(-MostPlainSum, Least(sum, MostPlainSum));

    protected void PrepareCosts()
    {
        ClauseCosts costs = Index.Costs!;
        (exactCosts, softPenalties, hardPenalty) = (costs.Exact, costs.SoftPenalties, costs.HardPenalty);
        (falseHardClauses, hardPlaces) = (Memory.Reserve<int>(ClauseCount), Memory.Reserve<int>(ClauseCount));
        (trail, bestValues) = (NewVariableBag(), PerVariable<byte>());
    }

    [MethodImpl(Inline)]
    protected bool IsHard(long clause) => softPenalties[clause] == 0;

    [MethodImpl(Inline)]
    protected void AddCostOf(long clause)
    {
        if (IsHard(clause))
        {
            (hardPlaces[clause], falseHardClauses[falseHardCount]) = ((int)falseHardCount, (int)clause);
            (falseHardCount, penalty) = (falseHardCount + 1, penalty + hardPenalty);
            return;
        }

        (cost, penalty) = (cost + exactCosts[clause], penalty + softPenalties[clause]);
    }

    [MethodImpl(Inline)]
    protected void RemoveCostOf(long clause)
    {
        if (IsHard(clause))
        {
            (int last, int place) = (falseHardClauses[--falseHardCount], hardPlaces[clause]);
            (falseHardClauses[place], hardPlaces[last], penalty) = (last, place, penalty - hardPenalty);
            return;
        }

        (cost, penalty) = (cost - exactCosts[clause], penalty - softPenalties[clause]);
    }

    [MethodImpl(Optimised)]
    protected void RecountCosts()
    {
        (cost, penalty, falseHardCount, isTrailBroken) = (Index.Costs!.Unavoidable, 0, 0, true);
        for (long place = 0; place < falseCount; place++)
        {
            AddCostOf(falseClauses[place]);
        }
    }

    [MethodImpl(Inline)]
    protected long RandomFalseClauseHardFirst() =>
        falseHardCount != 0 ? falseHardClauses[RandomBelow(falseHardCount)] : falseClauses[RandomBelow(falseCount)];

    /// <summary>A false clause in proportion to its penalty. A few draws mostly find one, and spare the scan.</summary>
    [MethodImpl(Optimised)]
    protected long RandomFalseClauseByCost()
    {
        long softSum = penalty - falseHardCount * hardPenalty;
        if (falseHardCount != 0 && RandomPoint(penalty, 2) >= softSum)
        {
            return falseHardClauses[RandomBelow(falseHardCount)];
        }

        double most = Index.Costs!.MostSoftPenalty;
        for (int draw = 0; draw < DrawsBeforeScanning; draw++)
        {
            long clause = falseClauses[RandomBelow(falseCount)];
            if (softPenalties[clause] == most || RandomPoint(most, 2) < softPenalties[clause])
            {
                return clause;
            }
        }

        long place = 0, left = Least((long)RandomPoint(softSum, 2), softSum - 1);
        while ((left -= softPenalties[falseClauses[place]]) >= 0)
        {
            place++;
        }

        return falseClauses[place];
    }

    /// <summary>
    /// Sets every weight to a multiple of its clause's penalty, and copies that to the floors if there are any.
    /// </summary>
    [MethodImpl(Optimised)]
    protected void ResetWeightsToCosts(long factor, Buffer<long> floors = default)
    {
        if (keepsOldWeights)
        {
            return;
        }

        for (long clause = 0; clause < ClauseCount; clause++)
        {
            weights[clause] = (long)Int128.Min(Math.BigMul(factor, Index.Costs!.Penalties[clause]), heaviest);
        }

        ReplaceWeights(weights);
        if (floors.Exists)
        {
            weights.AsSpan(0, ClauseCount).CopyTo(floors.AsSpan(0, ClauseCount));
        }
    }

    /// <summary>
    /// Gives the hard clauses a floor, and the soft ones one that keeps the hard clauses' smoothing off them.
    /// </summary>
    protected void ResetHardFloors(long initial, Buffer<long> floors)
    {
        for (long clause = 0; clause < ClauseCount; clause++)
        {
            // A weight that came through a double can be a little above the heaviest.
            floors[clause] = IsHard(clause) ? initial : 2 * heaviest;
        }
    }

    /// <summary>Lists the clauses that weigh more than their floors.</summary>
    protected void ListHeavy(ref IndexSet heavy, Buffer<long> floors)
    {
        heavy.Clear();
        for (long clause = 0; clause < ClauseCount; clause++)
        {
            heavy.AddIf(clause, weights[clause] > floors[clause]);
        }
    }

    protected void CheckHeavy(in IndexSet heavy, Buffer<long> floors)
    {
        for (int clause = 0; clause < ClauseCount; clause++)
        {
            Expect("the heavy set's lack of clause", Bit(weights[clause] > floors[clause] && !heavy.Holds(clause)), 0,
                clause);
        }
    }

    /// <summary>Takes up to so much off each satisfied soft clause that is above the floor.</summary>
    [MethodImpl(Optimised)]
    protected void LowerSatisfiedSoft(long most, long floor)
    {
        (Buffer<long> raw, Buffer<long> penalties, long taken) = (weights, softPenalties, 0);
        for (long clause = 0, clauses = ClauseCount; clause < clauses; clause++)
        {
            long applies = (-penalties[clause] >> 63) & (TallyOf(clause).IsFalse - 1);
            long amount = Least(most, Greatest(raw[clause] - floor, 0)) & applies;
            raw[clause] -= amount;
            if ((taken += amount) >> 61 != 0)
            {
                AddToTotal(-taken);
                taken = 0;
            }
        }

        AddToTotal(-taken);
    }

    protected void ListFalseClauses(ref IndexSet set)
    {
        set.Clear();
        for (long place = 0; place < falseCount; place++)
        {
            set.AddIf(falseClauses[place], true);
        }
    }

    protected void CheckRaisable(in IndexSet raisable, Buffer<long> limits)
    {
        Expect("whether the set of raisable clauses is sound", Bit(raisable.IsSound()), 1);
        foreach (int clause in falseClauses.AsSpan(0, falseCount))
        {
            bool isMissing = weights[clause] < limits[clause] && !raisable.Holds(clause);
            Expect("the raisable set's lack of clause", Bit(isMissing), 0, clause);
        }
    }

    protected void CheckCosts()
    {
        (ulong exact, long recounted, long hard) = (Index.Costs!.Unavoidable, 0, 0);
        foreach (int clause in Enumerable.Range(0, ClauseCount).Where(clause => !HasTrueLiteral(clause)))
        {
            (exact, recounted) = (exact + exactCosts[clause], recounted + Index.Costs.Penalties[clause]);
            hard += Bit(IsHard(clause));
            Expect("whether the list of hard clauses lacks",
                Bit(IsHard(clause) && falseHardClauses[hardPlaces[clause]] != clause), 0, clause);
        }

        Expect("the cost", (long)cost, (long)exact);
        Expect("the penalty", penalty, recounted);
        Expect("the number of false hard clauses", falseHardCount, hard);
        Expect("the cost by the formula", hard == 0 ? (long)cost : -1,
            (long)(Formula.CostOf(CurrentAssignment()) ?? ulong.MaxValue));
        Expect("the best cost", (long)BestCost,
            (long)((BestAssignment() is { } best ? Formula.CostOf(best) : null) ?? ulong.MaxValue));
    }

    protected void CheckSoftScores(Buffer<long> scores)
    {
        for (int variable = 1; variable <= VariableCount; variable++)
        {
            long recounted = 0;
            foreach (int clause in Index.ClausesOf(FalseLiteralOf(variable)))
            {
                recounted += HasTrueLiteral(clause) ? 0 : softPenalties[clause];
            }

            foreach (int clause in Index.ClausesOf(FalseLiteralOf(variable) ^ 1))
            {
                recounted -= CountTrueLiterals(clause) == 1 ? softPenalties[clause] : 0;
            }

            Expect("the fall in cost by a flip of variable", scores[variable], recounted, variable);
        }
    }
}
