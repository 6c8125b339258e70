using System.Reflection;
using Flipwright.Experiments;
using Flipwright.Experiments.Reporting;
using Flipwright.Experiments.Tuning;

namespace Flipwright.Authoring;

/// <summary>Takes a discovery from its stored state to its end, round by round, and saves it after each.</summary>
internal sealed class DiscoveryRun : IDisposable
{
    // Below 10^9, so that a drawn seed is easy to type again.
    private const long DrawnSeeds = 1_000_000_000;

    private readonly Discovery discovery;
    private readonly ParallelOptions parallel;
    private readonly DiscoveryFolder folder;
    private readonly DiscoveryState state;
    private readonly Course course;
    private readonly Stages stages;
    private readonly Workshop workshop;
    private readonly Rivalry rivalry;
    private Round? round;
    private double spent;

    public DiscoveryRun(Discovery discovery, CancellationToken cancellation)
    {
        this.discovery = discovery;
        parallel = Track.Threads(discovery.Threads, cancellation);
        var budget = Budget.Parse(discovery.Budget);
        InstanceEntry[] entries =
            InstanceKinds.WithTargets(InstanceFiles.Find(discovery.Instances, discovery.Warn), discovery.Targets);
        Dictionary<string, string> settings = SettingsOf(discovery, budget, entries);
        stages = new(budget.Amount, discovery.From.Count == 0, discovery.Rival is null);
        folder = new(discovery.Folder, discovery.Warn);
        try
        {
            ulong seed = discovery.Seed ?? (ulong)Random.Shared.NextInt64(DrawnSeeds);
            DiscoveryState? stored = folder.Read(settings);
            state = stored ?? new() { Settings = settings, Seed = seed, Stage = stages.First };
            course = state.Seed == (discovery.Seed ?? state.Seed)
                ? new(discovery, entries, state.Seed, cancellation)
                : throw new FlipwrightException($"{discovery.Folder}: the discovery here has the seed {state.Seed}: "
                    + "give that or none to go on, or another --out");
            Assembly[] references =
            [
                .. discovery.From.Append(discovery.Rival).OfType<AlgorithmSpec>()
                    .SelectMany(spec => new ClassSource(spec.Info).References).Distinct(),
            ];
            workshop = new([.. course.Training, .. course.HeldOut], course.Search, references, parallel);
            rivalry = new(course, workshop, state, discovery.Rival);
        }
        catch
        {
            folder.Dispose();
            throw;
        }
    }

    /// <summary>Of the budget. Any thread may ask.</summary>
    public double ShareSpent => (spent + (round?.Spent ?? 0)) / course.Budget.Amount;

    /// <summary>Any thread may ask.</summary>
    public string Status => $"{Stages.NameOf(state.Stage)}; {Numbers.Counted(state.Compiled, "design")} so far";

    // These three need the donors, which the opening ranks.
    private Pedigree Pedigree => field ??=
        new Pedigree(discovery.From.Count > 0 ? discovery.From : rivalry.Ranked, state.Ancestors, course.OnCosts)
            is { IsFaithful: true } pedigree
            ? pedigree
            : throw folder.Unusable("it was written by a release that draws other rules");

    private Evolution Evolution => field ??= new(course, workshop, Pedigree, state, discovery.Log);

    private Judging Judging => field ??= new(course, workshop, Pedigree, state);

    private string? Source => state.Elites.Count > 0 ? Judging.Source : null;

    public DiscoveryResult Finish()
    {
        string heldOut = course.HeldOut.Count > 0 ? $", with {course.HeldOut.Count} more held out," : "";
        discovery.Log($"{(state.Round == 0 ? "Discovering" : "Resuming")} on "
            + $"{Numbers.Counted(course.Training.Count, "instance")}{heldOut} with seed {state.Seed}. "
            + $"Runs are judged by {course.Judging}.");
        if (state.Round > 0)
        {
            folder.Save(state, Source);
        }

        try
        {
            for (string? told = null; state.Stage != DiscoveryStage.Done; TakeRound())
            {
                if (told != Stages.NameOf(state.Stage))
                {
                    told = Stages.NameOf(state.Stage);
                    discovery.Log($"{char.ToUpperInvariant(told[0])}{told[1..]}...");
                }
            }
        }
        catch (Exception) when (parallel.CancellationToken.IsCancellationRequested)
        {
            // The last round that ended is saved, and the designs are as it left them.
        }

        if (Source is not { } source)
        {
            return new() { Findings = ["It was stopped before the first race ended."], State = state };
        }

        var account = new DiscoveryAccount(course, stages, Pedigree, state);
        DiscoveryPage.Write(folder.PagePath, account, source);
        return new()
        {
            Source = source,
            IsBetter = account.IsBetter,
            Findings = [.. account.Findings],
            Warnings = [.. account.Warnings],
            Effort = account.Effort,
            Effects = account.Effects,
            State = state,
        };
    }

    public void Dispose()
    {
        workshop.Dispose();
        folder.Dispose();
    }

    private static Dictionary<string, string> SettingsOf(Discovery discovery, Budget budget, InstanceEntry[] entries)
    {
        static string Describe(AlgorithmSpec spec) =>
            $"{spec} {Pedigree.DigestOf(AlgorithmFile.Of(spec.Info)?.Source.Text ?? spec.Info.Source)}";
        string OfAll(Func<InstanceEntry, string> text) => Pedigree.DigestOf(string.Join(' ', entries.Select(text)));
        SearchOptions search = discovery.Search;
        return new()
        {
            ["instances"] = $"{entries.Length} {OfAll(entry => InstanceFiles.Hash(entry.Path!))}",
            ["targets"] = discovery.Targets is null ? "none" : OfAll(entry => Numbers.Cost(entry.Target)),
            ["budget"] = Numbers.Exact(budget.Amount) + (budget.IsSteps ? "steps" : "s"),
            ["cost"] = discovery.ByScore ? "score" : discovery.Measure.Key(),
            ["start"] = discovery.From.Count == 0 ? "shipped" : string.Join("; ", discovery.From.Select(Describe)),
            ["rival"] = discovery.Rival is { } rival ? Describe(rival) : "shipped",
            ["limits"] = $"{search.MaxSteps} steps, "
                + $"{AlgorithmParameter.Format(search.Timeout?.TotalSeconds ?? double.PositiveInfinity)} seconds",
            ["search options"] = discovery.SearchText,
        };
    }

    private void TakeRound()
    {
        parallel.CancellationToken.ThrowIfCancellationRequested();
        DiscoveryStage stage = state.Stage;
        (double share, double left, double compiling) = (stages.Share(state), stages.Left(state), workshop.Seconds);
        (spent, round) = (state.Spent.Values.Sum(), new(course, state, parallel));
        bool isOver = stage switch
        {
            DiscoveryStage.Opening => rivalry.Open(round, left),
            DiscoveryStage.Seeding => Evolution.Seed(round, share),
            DiscoveryStage.Breeding => Evolution.Breed(round, share, left),
            DiscoveryStage.Tuning => Evolution.Tune(round, left),
            DiscoveryStage.Pruning => Evolution.Prune(round, share, left),
            DiscoveryStage.Confirming => Evolution.Confirm(round, left),
            DiscoveryStage.Checking => Judging.Check(parallel.CancellationToken),
            DiscoveryStage.TuningRival => rivalry.Tune(round, left),
            DiscoveryStage.Verdict => Judging.Decide(round, rivalry.Best, share),
            DiscoveryStage.Ablation => Judging.Ablate(round, rivalry.Best, share),
            _ => Judging.Retrace(round, rivalry.Best, share),
        };
        workshop.KeepOnly(state.Elites.Count > 0 ? Evolution.InUse : []);
        state.Spent[stage] = state.SpentOn(stage) + round.Spent;
        state.Seconds += round.Seconds;
        state.SecondsCompiling += workshop.Seconds - compiling;
        state.Round++;
        (state.Stage, state.RoundOfStage) = isOver ? (stages.After(stage), 0) : (stage, state.RoundOfStage + 1);
        folder.Save(state, Source);
    }
}
