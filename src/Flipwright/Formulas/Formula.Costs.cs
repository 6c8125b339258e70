namespace Flipwright;

// MaxSAT. A clause is hard, or soft with a cost. Without costs every clause is hard.
public sealed partial class Formula
{
    /// <summary>What stands for a hard clause among the costs.</summary>
    internal const long Hard = -1;

    private readonly long[]? costs;

    /// <summary>The same clauses with costs, whose array it takes over. Their sum must be below 2^64 − 1.</summary>
    internal Formula(Formula clauses, long[] costs)
        : this(clauses.VariableCount, clauses.ClauseCount, clauses.literals, clauses.starts)
    {
        (this.costs, Warnings, HasEmptyClause) = (costs, clauses.Warnings, false);
        for (int clause = 0; clause < ClauseCount; clause++)
        {
            long cost = costs[clause];
            HasEmptyClause |= cost == Hard && starts[clause] == starts[clause + 1];
            SoftClauseCount += cost == Hard ? 0 : 1;
            TotalCost += cost == Hard ? 0 : (ulong)cost;
            IsWeighted |= cost is not (Hard or 1);
        }
    }

    /// <summary>Whether this is a MaxSAT formula.</summary>
    public bool HasCosts => costs is not null;

    /// <summary>Whether some soft clause's cost is not 1.</summary>
    public bool IsWeighted { get; }

    public int SoftClauseCount { get; }

    /// <summary>The sum of the soft clauses' costs.</summary>
    public ulong TotalCost { get; }

    /// <summary>Whether any clause is hard.</summary>
    public bool IsPartial => SoftClauseCount < ClauseCount;

    /// <summary>The mean cost of the soft clauses; 1 if none costs anything.</summary>
    public double MeanCost => TotalCost == 0 ? 1 : (double)TotalCost / SoftClauseCount;

    /// <summary>For a file with real weights: every cost is its weight times 10 to this power.</summary>
    public int CostDecimals { get; internal set; }

    /// <summary>A clause's cost; null if it is hard.</summary>
    public long? CostOf(int clause)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)clause, (uint)ClauseCount, nameof(clause));
        return costs is null || costs[clause] == Hard ? null : costs[clause];
    }

    /// <summary>The sum of the costs of the false soft clauses; null if a hard clause is false.</summary>
    public ulong? CostOf(Assignment assignment)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(assignment.VariableCount, VariableCount, nameof(assignment));
        ulong? sum = 0;
        for (int clause = 0; clause < ClauseCount && sum is not null; clause++)
        {
            sum += Satisfies(assignment, clause) ? 0 : (ulong?)CostOf(clause);
        }

        return sum;
    }

    internal Formula WithoutCosts() => new(VariableCount, ClauseCount, literals, starts);

    /// <summary>The same clauses as a MaxSAT formula.</summary>
    /// <param name="clauseCosts">For each clause a cost of 0 or more, or null to make it hard.</param>
    public Formula WithCosts(IEnumerable<long?> clauseCosts)
    {
        long?[] given = [.. clauseCosts];
        if (given.Length != ClauseCount || given.Any(cost => cost < 0))
        {
            throw new ArgumentException($"Give {ClauseCount} costs, each 0 or more, or null.", nameof(clauseCosts));
        }

        return given.Aggregate(UInt128.Zero, (sum, cost) => sum + (ulong)(cost ?? 0)) < ulong.MaxValue
            ? new Formula(this, [.. given.Select(cost => cost ?? Hard)])
            : throw new ArgumentException("The costs must sum to less than 2^64 - 1.", nameof(clauseCosts));
    }
}
