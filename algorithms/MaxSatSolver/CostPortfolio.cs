using System.Diagnostics;

namespace Flipwright.Algorithms;

/// <summary>One run of the <see cref="MaxSatSolver"/>. The clock only cuts its turns into slices.</summary>
internal sealed class CostPortfolio(
    IReadOnlyList<AlgorithmSpec> members, CostReduction reduction, bool isDefault, SearchOptions options,
    Action<ulong, Assignment>? onImprovement, CancellationToken cancellation)
{
    private const long LeastTurn = 50_000;
    private const long TurnPerVariable = 2;

    /// <summary>The member with the best cost gets this many more turns in each round.</summary>
    private const int LeadersTurns = 2;

    /// <summary>The steps that SAT gets in its first attempt, as turns. Each later attempt has twice as many.</summary>
    private const long FirstSatTurns = 100;

    /// <summary>After a failed attempt, the members get one step for so many of its steps.</summary>
    private const long SatStepsPerMemberStep = 4;

    /// <summary>An improvement copies the assignment, so a slice lasts a millisecond for so many variables.</summary>
    private const double VariablesPerMillisecond = 100_000;

    /// <summary>A simplification that leaves more of the variables than this is not searched.</summary>
    private const double MostVariablesLeft = 0.95;

    private readonly Formula formula = isDefault ? reduction.Reduced : reduction.Given;
    private List<Runner> runners = [.. members.Select(member => new Runner(member, simplified: null))];
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly long maxSteps = options.MaxSteps.Resolve(reduction.Given.VariableCount);
    private readonly long maxFlips = options.MaxFlips.Resolve(reduction.Given.VariableCount);
    private (ulong Cost, long Step, Assignment? Model) best = (ulong.MaxValue, 0, null);
    private Initialisation start = options.Start;
    private bool isRefuted = reduction.LowerBound is null;
    private int fewestFalse = reduction.Given.ClauseCount;
    private bool awaitsSimplifying = isDefault && reduction.Given.IsPartial;
    private ulong target = options.TargetCost;
    private Runner? leader;
    private long seedsTaken;
    private long steps;
    private long flips;
    private long restarts;

    private Outcome? Ending =>
        isRefuted ? Outcome.Unsatisfiable
        : best.Model is not null && best.Cost <= target ? Outcome.Solved
        : steps >= maxSteps || flips >= maxFlips ? Outcome.StepLimit
        : clock.Elapsed >= options.Timeout ? Outcome.Timeout
        : cancellation.IsCancellationRequested ? Outcome.Cancelled
        : null;

    public RunResult Run()
    {
        long turn = Math.Max(LeastTurn, TurnPerVariable * formula.VariableCount);
        if (!isRefuted)
        {
            // Even a run of no steps has its start.
            Begin(runners[0]);
        }

        for (long satSteps = FirstSatTurns * turn, satDue = 0; Ending is null;)
        {
            runners.ForEach(runner => TakeTurn(runner, turn));
            TakeTurn(leader ?? runners[0], LeadersTurns * turn);

            // Simplifying costs several steps for each literal, so an easy formula is solved without it.
            if (awaitsSimplifying && steps >= formula.LiteralCount && Ending is null)
            {
                Simplify();
                continue;
            }

            if (isDefault && best.Model is null && steps >= satDue && Ending is null)
            {
                SeekFeasible(satSteps);
                (satDue, satSteps) = (steps + satSteps / SatStepsPerMemberStep, 2 * satSteps);
            }
        }

        return new RunResult
        {
            Outcome = Ending ?? throw new UnreachableException(),
            Model = best.Model,
            Cost = best.Model is null ? null : best.Cost,
            CostStep = best.Step,
            Seed = options.Seed,
            Steps = steps,
            Flips = flips,
            Restarts = restarts,
            Best = fewestFalse,
            Seconds = clock.Elapsed.TotalSeconds,
        };
    }

    // The first is the run's own, so that one algorithm alone makes the run that it would make by itself.
    private ulong NextSeed() => Seeds.OfRun(options.Seed, ++seedsTaken);

    private Search Begin(Runner runner)
    {
        Formula searched = runner.Simplified?.Formula ?? formula;
        Search search = runner.Search = runner.Member.Create(searched).CreateSearch(
            searched, options with { Seed = NextSeed(), Start = runner.Simplified?.Translate(start) ?? start });
        Collect(runner, search);
        return search;
    }

    private void TakeTurn(Runner runner, long length)
    {
        if (Ending is not null)
        {
            return;
        }

        Search search = runner.Search ?? Begin(runner);
        double sliceMilliseconds = Math.Max(1, formula.VariableCount / VariablesPerMillisecond);
        for (long slice = 16, end = steps + length; steps < end && Ending is null;)
        {
            (long stepsBefore, long flipsBefore, long restartsBefore) = (search.Steps, search.Flips, search.Restarts);
            TimeSpan began = clock.Elapsed;
            search.Advance(Math.Min(Math.Min(slice, end - steps), Math.Min(maxSteps - steps, maxFlips - flips)));
            double milliseconds = (clock.Elapsed - began).TotalMilliseconds;
            slice = (long)Math.Clamp(slice * sliceMilliseconds / (milliseconds + 1e-6), 1, 2 * slice);
            steps += search.Steps - stepsBefore;
            flips += search.Flips - flipsBefore;
            restarts += search.Restarts - restartsBefore;
            Collect(runner, search);
        }
    }

    private void Collect(Runner runner, Search search)
    {
        fewestFalse = Math.Min(fewestFalse, search.Best);
        if (search.BestCost < best.Cost)
        {
            leader = runner;
            Assignment found = search.BestAssignment()!;
            Improve(search.BestCost,
                runner.Simplified?.Complete(found) ?? (isDefault ? reduction.Complete(found) : found));
        }
    }

    private void Improve(ulong cost, Assignment model)
    {
        best = (cost, steps, model);
        onImprovement?.Invoke(cost, model);
    }

    private SearchedFormula? SimplifyInTime(FormulaForms forms)
    {
        try
        {
            return forms.Simplify(options.Timeout - clock.Elapsed, cancellation);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    // Either form can be much the easier, so the leader goes on with the formula as it was.
    private void Simplify()
    {
        if (SimplifyInTime(reduction.Forms) is not { } simplified)
        {
            return;
        }

        awaitsSimplifying = false;
        Formula left = simplified.Formula;
        isRefuted = left.ClauseCount > 0 && left[0].IsEmpty && left.CostOf(0) is null;
        target = Math.Max(target, reduction.SimplifiedBound = CostReduction.CostOfEmptyClauses(left));
        if (left.VariableCount <= MostVariablesLeft * formula.VariableCount)
        {
            runners = [.. members.Select(member => new Runner(member, simplified)), leader ?? runners[0]];
        }
    }

    // Soft clauses pull a search away from the few feasible assignments of a hard formula.
    private void SeekFeasible(long length)
    {
        if (SimplifyInTime(reduction.Hard) is not { } hard)
        {
            return;
        }

        RunResult result = AlgorithmChoice.For(hard.Formula).Solve(
            hard.Formula,
            new SearchOptions
            {
                Seed = NextSeed(),
                MaxSteps = Math.Min(length, Math.Min(maxSteps - steps, maxFlips - flips)),
                Timeout = options.Timeout - clock.Elapsed,
                RandomSource = options.RandomSource,
            },
            cancellation);
        (steps, flips) = (steps + result.Steps, flips + result.Flips);
        isRefuted = result.Outcome == Outcome.Unsatisfiable;
        if (result.Model is { } found)
        {
            Assignment model = hard.Complete(found);
            Improve(reduction.Given.CostOf(model)!.Value, model);
            start = Initialisation.From(model.Literals);
            runners.ForEach(runner => runner.Search = null);
        }
    }

    /// <summary>A member on one form of the formula: the simplified one, or for null the other.</summary>
    private sealed class Runner(AlgorithmSpec member, SearchedFormula? simplified)
    {
        public AlgorithmSpec Member => member;

        public SearchedFormula? Simplified => simplified;

        public Search? Search { get; set; }
    }
}
