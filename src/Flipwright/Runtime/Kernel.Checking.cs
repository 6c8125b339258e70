using System.ComponentModel;

namespace Flipwright.Runtime;

/// <summary>A number that each variable has.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Quantity
{
    Break,
    Make,
    Score,
    WeightedBreak,
    WeightedMake,
    WeightedScore,
}

// Compares maintained state with a recount from the assignment.
public abstract partial class Kernel<TShape, TMode>
{
    public override void CheckState()
    {
        Expect("the number of buffers written past their end", Memory.CountOverruns() + Index.CountOverruns(), 0);
        long recounted = Formula.HasCosts
            ? Enumerable.Range(0, ClauseCount).Count(clause => !HasTrueLiteral(clause))
            : Formula.CountFalseClauses(CurrentAssignment());
        Expect("the number of false clauses", falseCount, recounted);
        Expect("whether the fewest false clauses is at most the present number", Bit(fewestFalse <= falseCount), 1);
    }

    protected void CheckAll<T>(Quantity quantity, Buffer<T> maintained)
        where T : unmanaged, System.Numerics.IBinaryInteger<T>
    {
        for (int variable = 1; variable <= VariableCount; variable++)
        {
            CheckOne(quantity, variable, long.CreateChecked(maintained[variable]));
        }
    }

    protected void CheckClause(Quantity quantity, Buffer<int> measured, long clause)
    {
        for (long place = 0; place < LengthOf(clause); place++)
        {
            long variable = VariableAt(StartOf(clause) + place);
            CheckOne(quantity, (int)variable, measured[variable]);
        }
    }

    private protected void Expect(string what, long maintained, long recounted, long of = -1)
    {
        if (maintained != recounted)
        {
            throw new InvalidOperationException(
                $"After step {steps} with seed {Seed} in the {Layout} layout, {what}{(of < 0 ? "" : $" {of}")} is {maintained}, but a recount gives {recounted}.");
        }
    }

    private void CheckOne(Quantity quantity, int variable, long maintained)
    {
        Effect effect = Recount(variable);
        long recounted = quantity switch
        {
            Quantity.Break => effect.Break,
            Quantity.Make => effect.Make,
            Quantity.Score => effect.Make - effect.Break,
            Quantity.WeightedBreak => effect.WeightedBreak,
            Quantity.WeightedMake => effect.WeightedMake,
            _ => effect.WeightedMake - effect.WeightedBreak,
        };
        if (maintained != recounted)
        {
            Expect($"the {quantity} of variable", maintained, recounted, variable);
        }
    }
}
