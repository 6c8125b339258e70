using System.Diagnostics;
using Flipwright.Algorithms;

namespace Flipwright.Cli;

/// <summary>One use of <c>solve</c>, from reading the formula to the answer.</summary>
internal sealed class SolveSession(
    string path, AlgorithmSpec? named, SearchSettings settings, MaxSatSettings costs, Observation? observation,
    SolverOutput output)
{
    private readonly Race race = new(settings.Threads ?? 1);
    private readonly long began = Stopwatch.GetTimestamp();

    // The worker sets these as it goes; the answer is given from however far it came.
    private volatile Formula? formula;
    private volatile UnitPropagation? propagation;
    private volatile Equivalences? equivalences;
    private volatile MaxSatSession? maxSat;
    private volatile bool isRefuted;

    public int Run(CancellationToken interruption)
    {
        // It stays undisposed, since a worker that was left behind may still use it.
        var stop = CancellationTokenSource.CreateLinkedTokenSource(interruption);
        Deadline.Run(() => Work(stop), settings.Options.Timeout, stop);
        bool wasInterrupted = interruption.IsCancellationRequested;
        return maxSat?.Answer(wasInterrupted) ?? Answer(wasInterrupted);
    }

    private void Work(CancellationTokenSource stop)
    {
        AlgorithmSpec? spec = named;
        output.Comment($"seed {settings.Options.Seed}");
        var reading = new DimacsOptions { Strict = settings.Strict, AsMaxSat = costs.AsMaxSat };
        Formula searched = formula = SearchSettings.LoadSatOrMaxSat(path, reading, stop.Token);
        string seconds = SolveStatistics.Seconds(Stopwatch.GetElapsedTime(began).TotalSeconds);
        output.Comment(
            $"read {searched.VariableCount} variables and {searched.ClauseCount} clauses in {seconds} seconds");
        bool isWatched = observation is not null || settings.Options.CountRandomDecisions;
        costs.RefuseMisfit(path, searched, watchesDefault: isWatched && named is null);
        if (searched.HasCosts)
        {
            maxSat = new MaxSatSession(searched, settings, costs.Target, output);
            maxSat.Work(named, isWatched ? CreateRecorder : null, stop);
            return;
        }

        propagation = new UnitPropagation(searched);
        if (propagation.IsUnsatisfiable)
        {
            return;
        }

        AlgorithmChoice? portfolio = null;
        if (spec is null)
        {
            // What observers report must be about the user's own clauses.
            searched = observation is null ? Simplify(propagation) : searched;
            AlgorithmChoice choice = AlgorithmChoice.For(searched);
            output.Comment($"chose {choice.Spec.Info.Name}: {choice.Reason}");
            spec = choice.Spec;
            portfolio = observation is null && choice.TakesTurns(settings.Options) ? choice : null;
        }

        output.Comment($"algorithm {spec}");
        if (settings.CanonicalText.Length > 0)
        {
            output.Comment($"options {settings.CanonicalText}");
        }

        if (portfolio is not null)
        {
            TakeTurns(portfolio, searched, stop);
            return;
        }

        Algorithm algorithm = spec.Create(searched);
        race.Run(settings.Options.Seed, (_, seed) => Search(algorithm, searched, seed, stop.Token), stop);
    }

    private static string Describe(Member member) => member.IsSimplified ? $"{member.Text} (simplified)" : member.Text;

    private void TakeTurns(AlgorithmChoice choice, Formula searched, CancellationTokenSource stop)
    {
        output.Comment($"taking turns with {string.Join(' ', Array.ConvertAll(choice.Lineup, Describe)[1..])}");
        var forms = new FormulaForms(searched, Report);
        race.Run(settings.Options.Seed, RunThread, stop);

        RunResult RunThread(int thread, ulong seed)
        {
            SearchOptions options = settings.Options with { Seed = seed, Timeout = null };
            var portfolio = new Portfolio(choice.MembersOf(thread, settings.Threads ?? 1), forms, options, stop.Token);
            RunResult result = portfolio.Run();
            if (portfolio.Winner is { } winner)
            {
                output.Comment($"solved by {Describe(winner)}");
            }

            return result;
        }

        void Report(Simplification simplification)
        {
            isRefuted = simplification.Simplified.HasEmptyClause;
            output.Comment(SolveStatistics.Describe(simplification));
        }
    }

    private Formula Simplify(UnitPropagation units)
    {
        if (units.FixedVariables > 0)
        {
            output.Comment($"unit propagation fixed {units.FixedVariables} variables and left {units.Simplified.ClauseCount} clauses");
        }

        equivalences = new Equivalences(units.Simplified);
        if (equivalences.MergedVariables > 0)
        {
            output.Comment($"merged {equivalences.MergedVariables} variables with others that binary clauses tie them to");
        }

        return equivalences.Simplified;
    }

    private RunRecorder? CreateRecorder() =>
        observation is null ? null
        : observation.Folder is { } folder ? RunRecorder.ToFolder(observation.Kinds, folder)
        : new RunRecorder(observation.Kinds, (kind, _) => output.Labelled(kind.Name));

    private RunResult Search(Algorithm algorithm, Formula searched, ulong seed, CancellationToken stop)
    {
        using RunRecorder? recorder = CreateRecorder();
        return algorithm.Solve(searched, settings.Options with { Seed = seed, Timeout = null, Observers = recorder is null ? [] : [recorder] }, stop);
    }

    private int Answer(bool wasInterrupted)
    {
        if (propagation is { IsUnsatisfiable: true })
        {
            output.Answer([formula!.HasEmptyClause ? "the formula has an empty clause" : "unit propagation makes a clause false"], "UNSATISFIABLE");
            return ExitCodes.Unsatisfiable;
        }

        if (isRefuted)
        {
            output.Answer([], "UNSATISFIABLE");
            return ExitCodes.Unsatisfiable;
        }

        List<RunResult> results = race.Results;
        RunResult? best = SolveStatistics.Best(results);
        List<string> comments = SolveStatistics.Describe(results, isRace: settings.Threads > 1);
        if (best?.Model is { } found)
        {
            Assignment model = propagation!.Complete(equivalences?.Complete(found) ?? found);
            if (!formula!.IsSatisfiedBy(model))
            {
                throw new InvalidOperationException($"the assignment found with seed {best.Seed} does not satisfy {path}");
            }

            comments.Add(SolverOutput.ModelChecked);
            output.Answer(comments, "SATISFIABLE", model);
            return ExitCodes.Satisfiable;
        }

        string cause = wasInterrupted ? "a signal" : best?.Outcome == Outcome.StepLimit ? "the step limit" : "the timeout";
        comments.Add(formula is null ? $"stopped by {cause} while loading" : $"stopped by {cause}");
        output.Answer(comments, "UNKNOWN");
        return ExitCodes.Unknown;
    }
}
