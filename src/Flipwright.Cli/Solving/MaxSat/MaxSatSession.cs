using Flipwright.Algorithms;

namespace Flipwright.Cli;

/// <summary>What <c>solve</c> does with a formula that has costs, in the format of the MaxSAT Evaluation.</summary>
internal sealed class MaxSatSession(Formula formula, SearchSettings settings, decimal? target, SolverOutput output)
{
    private readonly Race race = new(settings.Threads ?? 1);
    private readonly Lock improving = new();
    private volatile MaxSatSolver? solver;

    // Kept here, so that the answer need not wait for a search that is slow to stop.
    private (ulong Cost, ulong Seed, Assignment Model)? best;
    private bool isClosed;

    private ulong TargetCost => CostText.AtMost(target ?? 0, formula);

    /// <param name="named">Null for the default.</param>
    /// <param name="createRecorder">Given if that algorithm is observed, or its random decisions are counted.</param>
    /// <param name="stop">Ends the runs.</param>
    public void Work(AlgorithmSpec? named, Func<RunRecorder?>? createRecorder, CancellationTokenSource stop)
    {
        output.Comment(
            $"{formula.ClauseCount - formula.SoftClauseCount} clauses are hard, and {formula.SoftClauseCount} are soft "
            + $"with a total weight of {TextOf(formula.TotalCost)}");
        MaxSatSolver chosen = solver = new MaxSatSolver(formula, named is null ? [] : [named]);
        output.Comment(named is null
            ? $"taking turns: {string.Join(' ', chosen.Algorithms.Select(spec => spec.Info.Name))}"
            : $"algorithm {named}");
        if (settings.CanonicalText.Length > 0)
        {
            output.Comment($"options {settings.CanonicalText}");
        }

        SearchOptions options = settings.Options with { Timeout = null, TargetCost = TargetCost };
        race.Run(settings.Options.Seed, (_, seed) => Search(options with { Seed = seed }), stop);

        RunResult Search(SearchOptions seeded)
        {
            void Improved(ulong cost, Assignment model) => Offer(cost, seeded.Seed, model);
            if (createRecorder is null || chosen.LowerBound is not { } bound)
            {
                return chosen.Solve(seeded with { CountRandomDecisions = false }, Improved, stop.Token);
            }

            using RunRecorder? recorder = createRecorder();
            SearchObserver?[] observers = [new ImprovementRelay(Improved), recorder];
            seeded = seeded with
            {
                TargetCost = Math.Max(TargetCost, bound),
                Observers = [.. observers.OfType<SearchObserver>()],
            };
            return named!.Create(formula).Solve(formula, seeded, stop.Token);
        }
    }

    public int Answer(bool wasInterrupted)
    {
        lock (improving)
        {
            isClosed = true;
        }

        List<RunResult> results = race.Results;
        if (solver is { LowerBound: null } || results.Exists(result => result.Outcome == Outcome.Unsatisfiable))
        {
            output.Answer(["the hard clauses have no model"], "UNSATISFIABLE");
            return ExitCodes.Unsatisfiable;
        }

        List<string> comments = results.Count == 0 ? [] :
        [
            $"steps {results.Sum(result => result.Steps)}",
            $"flips {results.Sum(result => result.Flips)}",
            $"seconds {SolveStatistics.Seconds(results.Max(result => result.Seconds))}",
        ];
        if (results.Exists(result => result.RandomDecisions is not null))
        {
            comments.Add($"random decisions {results.Sum(result => result.RandomDecisions)}");
        }

        bool isOptimal = best is not null && best?.Cost == solver?.LowerBound;
        comments.Add(
            isOptimal ? "no assignment can cost less"
            : best?.Cost <= TargetCost ? "reached the target"
            : wasInterrupted ? "stopped by a signal"
            : results.Exists(result => result.Outcome == Outcome.StepLimit) ? "stopped by the step limit"
            : "stopped by the timeout");
        if (best is not var (cost, seed, model))
        {
            output.Answer(comments, "UNKNOWN");
            return ExitCodes.Unknown;
        }

        if (formula.CostOf(model) != cost)
        {
            throw new InvalidOperationException($"the assignment found with seed {seed} does not cost {TextOf(cost)}");
        }

        if (settings.Threads > 1)
        {
            comments.Add($"best seed {seed}");
        }

        comments.Add("cost recounted from the clauses as read");
        output.Answer(comments, isOptimal ? "OPTIMUM FOUND" : "SATISFIABLE", model, ModelLines.WriteBits);
        return isOptimal ? ExitCodes.Optimum : ExitCodes.Satisfiable;
    }

    private string TextOf(ulong cost) => CostText.Of(cost, formula.CostDecimals);

    private void Offer(ulong cost, ulong seed, Assignment model)
    {
        lock (improving)
        {
            if (!isClosed && !(best?.Cost <= cost))
            {
                best = (cost, seed, model);
                output.Cost(TextOf(cost));
            }
        }
    }
}
