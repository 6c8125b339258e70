namespace Flipwright.Algorithms;

/// <summary>
/// The algorithm for someone who names none. It goes by the formula's shape, best taken after
/// <see cref="UnitPropagation"/>.
/// </summary>
public sealed record AlgorithmChoice(AlgorithmSpec Spec, string Reason)
{
    private const int MostTinyVariables = 50;
    private const int ManyVariables = 200_000;

    /// <summary>
    /// The algorithms that take turns with <see cref="Spec"/> in <see cref="Solve"/>. Some search the formula's
    /// <see cref="Simplification"/>.
    /// </summary>
    public IReadOnlyList<AlgorithmSpec> Partners => [.. Lineup.Skip(1).Select(member => member.Spec)];

    /// <summary><see cref="Spec"/> takes the place of the first.</summary>
    internal Member[] Lineup { get; private init; } = [];

    public static AlgorithmChoice For(Formula formula) =>
        formula.HasCosts ? throw HasCosts()
        : LooksUniformRandom(formula) ? Of("the formula looks like uniform random k-SAT", Lineups.Random())
        : formula.VariableCount <= MostTinyVariables ? Of("the formula is tiny", Lineups.Tiny())
        : formula.VariableCount > ManyVariables
            ? Of("the formula looks structured, and is large", Lineups.Large())
        : Of("the formula looks structured", Lineups.Structured());

    /// <summary>
    /// Whether the partners take part. Observers, a forced layout and a count of decisions are about one algorithm.
    /// </summary>
    public bool TakesTurns(SearchOptions options) =>
        Lineup.Length > 1 && options is { Observers.Count: 0, Layout: Layout.Automatic, CountRandomDecisions: false };

    /// <summary>
    /// Makes one run, whose limits and counts are for all the algorithms together. The seed fixes the result. It is
    /// <see cref="Outcome.Unsatisfiable"/> also where simplification shows that there is no model.
    /// </summary>
    public RunResult Solve(Formula formula, SearchOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new SearchOptions();
        return formula.HasCosts ? throw HasCosts()
            : TakesTurns(options)
            ? new Portfolio(MembersOf(thread: 0, threads: 1), new FormulaForms(formula), options, cancellation).Run()
            : Spec.Create(formula).Solve(formula, options, cancellation);
    }

    internal Member?[] MembersOf(int thread, int threads)
    {
        var members = (Member[])Lineup.Clone();
        if (Spec != members[0].Spec)
        {
            members[0] = new Member(Spec.Info.Name, members[0].Share) { Spec = Spec };
        }

        return Lineups.Deal(members, thread, threads);
    }

    private static FlipwrightException HasCosts() =>
        new("AlgorithmChoice is for SAT, and this formula has costs: use MaxSatSolver");

    private static AlgorithmChoice Of(string reason, Member[] lineup) =>
        new(lineup[0].Spec, reason) { Lineup = lineup };

    // Clauses of one length, with signs as even as coin tosses make them, but no more even: each variable of a
    // parity constraint or of a two-colouring has as many of one sign as of the other.
    private static bool LooksUniformRandom(Formula formula)
    {
        if (formula.LongestClause < 3 || formula.LiteralCount != (long)formula.LongestClause * formula.ClauseCount)
        {
            return false;
        }

        int[] surpluses = new int[formula.VariableCount + 1];
        for (int clause = 0; clause < formula.ClauseCount; clause++)
        {
            foreach (int literal in formula[clause])
            {
                surpluses[Math.Abs(literal)] += Math.Sign(literal);
            }
        }

        (long sum, long squares) = (0, 0);
        foreach (long surplus in surpluses)
        {
            (sum, squares) = (sum + surplus, squares + surplus * surplus);
        }

        // Coin tosses make the squares add up to about the number of literals.
        return Math.Abs(sum) <= 5 * Math.Sqrt(formula.LiteralCount) && squares > formula.LiteralCount / 20;
    }
}
