using System.Globalization;
using System.Text;
using Flipwright.Runtime;

namespace Flipwright.Experiments;

/// <summary>What the threads of one experiment share.</summary>
internal sealed record Workplace(
    Schedule Schedule, ulong Seed, SearchOptions Search, RunnerOptions Options, Notices Notices, ShardFile? File,
    InstanceKinds Kinds);

/// <summary>One thread's share of the runs.</summary>
internal sealed class Worker(Workplace place, CancellationToken cancellation)
{
    // The supervisor writes rows out as they come; this bounds the backlog if the disk is slow.
    private const int MostUnwritten = 1 << 16;
    private const int MostLiteralsToWarmUp = 1_000_000;
    private const int WarmUpSteps = 256;

    private readonly List<(ulong Seed, long Run)> underWay = [];
    private readonly HashSet<(Type, ShapeKind, Layout, int, int)> warm = [];
    private readonly Lock writing = new();
    private readonly StringBuilder unwritten = new();
    private volatile Cell? searching;
    private long lastAdvance;
    private bool tookOneAlone;

    /// <summary>The cell on which no run has ended for so long, if there is one.</summary>
    public Cell? FindStall(TimeSpan patience) =>
        searching is { } cell && Environment.TickCount64 - Volatile.Read(ref lastAdvance) > patience.TotalMilliseconds ? cell : null;

    public void Work()
    {
        while (!cancellation.IsCancellationRequested && place.Schedule.Enter() is { } cell)
        {
            if (cell.Instance.Load(place.Options.Strict, place.Notices, cancellation) is not { } formula || !TrySearch(cell, formula))
            {
                place.Schedule.Abandon(cell, underWay.Count);
            }

            underWay.Clear();
            searching = null;
            place.Schedule.Leave(cell);
        }
    }

    public void WriteRows()
    {
        lock (writing)
        {
            place.File?.Append(unwritten);
            unwritten.Clear();
        }
    }

    // A rule that throws is a fault to fix before anything more is run; other refusals concern this instance alone.
    private bool TrySearch(Cell cell, Formula formula)
    {
        // An experiment that is not stored has not seen its instances before.
        place.Kinds.Admit(InstanceKinds.Describe(cell.Instance.Entry, formula));
        SearchOptions aimed = InstanceKinds.Aimed(place.Search, cell.Instance.Entry, formula);
        Volatile.Write(ref lastAdvance, Environment.TickCount64);
        searching = cell;
        SearchObserver? observer = place.Options.Observe?.Invoke(cell.Instance.Entry, cell.Algorithm);
        using var owned = observer as IDisposable;
        string names = cell.Names;
        try
        {
            var columns = place.Options.Columns?.Attach(cell.Instance.Entry, formula);
            SearchOptions options =
                aimed with { Observers = [.. new[] { observer, columns?.Observer }.OfType<SearchObserver>()] };
            Algorithm algorithm = cell.Spec.Create(formula);
            WarmUp(algorithm, formula, options.Observers);
            do
            {
                tookOneAlone = false;
                algorithm.SolveMany(
                    formula,
                    options,
                    TakeSeeds(cell),
                    result => Finish(cell, names, result, columns?.Values),
                    cancellation);
            }
            while (tookOneAlone && !cancellation.IsCancellationRequested);
            return true;
        }
        catch (AlgorithmException fault)
        {
            throw new FlipwrightException($"{fault.Message} (on {cell.Instance.Name}, as {cell.Algorithm})", fault);
        }
        catch (Exception fault) when (fault is OutOfMemoryException || (fault is FlipwrightException && !WholeFile.IsWriteFault(fault.InnerException ?? fault)))
        {
            place.Notices.Error($"{cell.Instance.Name}: {(fault is OutOfMemoryException ? "out of memory: use fewer threads" : fault.Message)}");
            return false;
        }
    }

    // The first call of a loop compiles it, which takes hundreds of short runs' time and must not count as one's seconds.
    // On a large formula that is lost in the time to start.
    private void WarmUp(Algorithm algorithm, Formula formula, IReadOnlyList<SearchObserver> observers)
    {
        Layout layout = LayoutChoice.For(algorithm.Info, formula, place.Search.Layout).Layout;
        ClauseIndex index = formula.Index;
        if (formula.LiteralCount < MostLiteralsToWarmUp
            && warm.Add((algorithm.GetType(), index.Shape, layout, index.LaneBlocksIn(layout), observers.Count)))
        {
            SearchOptions brief = place.Search with
            {
                MaxSteps = Math.Min(WarmUpSteps, place.Search.MaxSteps.Resolve(formula.VariableCount)),
                Timeout = null,

                // An observed run has a loop of its own. Measurements forget a run, but other observers may record it.
                Observers = [.. observers.Select(each => each is MeasurementObserver ? each : new IdleObserver())],
            };
            algorithm.SolveMany(formula, brief, [place.Seed], _ => { }, cancellation);
            algorithm.SolveMany(formula, brief, [place.Seed, place.Seed], _ => { }, cancellation);
        }
    }

    private IEnumerable<ulong> TakeSeeds(Cell cell)
    {
        // A thread interleaves several runs, and must not take more than its share of the last few.
        while ((long)underWay.Count * place.Options.Threads < place.Schedule.Unfinished && cell.TryTake(out long run))
        {
            ulong seed = Seeds.OfRun(place.Seed, run);
            underWay.Add((seed, run));

            // Runs that are stepped together end together, so under a time limit they could all be cut short for ever.
            tookOneAlone = cell.WasCutShort(run);
            yield return seed;
            if (tookOneAlone)
            {
                yield break;
            }
        }
    }

    private void Finish(Cell cell, string names, RunResult result, Func<IReadOnlyList<double>>? observed)
    {
        var row = new RunRow
        {
            Instance = cell.Instance.Name,
            Algorithm = cell.Algorithm.Name,
            Parameters = cell.Algorithm.Parameters,
            Run = TakeRunOf(result.Seed),
            Seed = result.Seed,
            Solved = result.Solved,
            Steps = result.Steps,
            Flips = result.Flips,
            Best = result.Best,
            Seconds = result.Seconds,
            CpuSeconds = result.CpuSeconds,
            RandomDecisions = result.RandomDecisions,
            Cost = result.Cost,
            CostStep = result.Cost is null ? null : result.CostStep,
            Improvements = result.Improvements,
            Extras = observed is null ? default : new(place.Options.Columns!.Names, [.. observed().Select(Field)]),
        };
        if (result.Outcome == Outcome.Cancelled)
        {
            cell.RecordCutShort(row);
            return;
        }

        Store(names, row);
        cell.Record(row);
        place.Schedule.CountFinished();
        Volatile.Write(ref lastAdvance, Environment.TickCount64);
        place.Options.OnRow?.Invoke(row);
    }

    private static string Field(double value) =>
        double.IsFinite(value) ? value.ToString(CultureInfo.InvariantCulture) : "";

    private long TakeRunOf(ulong seed)
    {
        int index = 0;
        while (underWay[index].Seed != seed)
        {
            index++;
        }

        long run = underWay[index].Run;
        underWay.RemoveAt(index);
        return run;
    }

    private void Store(string names, RunRow row)
    {
        if (place.File is null)
        {
            return;
        }

        lock (writing)
        {
            place.File.Layout.Append(unwritten, names, row);
            if (unwritten.Length > MostUnwritten)
            {
                WriteRows();
            }
        }
    }

    private sealed class IdleObserver : SearchObserver;
}
