using Flipwright.Experiments.Tuning;

namespace Flipwright.Authoring;

/// <summary>The rounds that check and measure the winner. No run on a held-out instance changes it.</summary>
internal sealed class Judging(Course course, Workshop workshop, Pedigree pedigree, DiscoveryState state)
{
    private const string ClassName = "Best";
    private const int MostChecked = 4;
    private const int MostInHistory = 5;

    private (int Place, AlgorithmSpec Spec)? built;

    public string? Source => state.Elites.Count > 0 ? SourceOf(state.Elites[0]) : null;

    private AlgorithmSpec Winner => Build(state.Elites[0]);

    /// <summary>A borrowed method may fail on formulas unlike the instances. An earlier leader then wins.</summary>
    public bool Check(CancellationToken cancellation)
    {
        int[] leaders =
            [.. state.Leads.Select(lead => lead.Ancestor).Reverse().DistinctBy(each => pedigree[each].Shape)];
        string? fault = null;
        foreach (int place in leaders.Take(MostChecked))
        {
            if (FaultOf(place, cancellation) is not { } found)
            {
                state.Elites = [place];
                return true;
            }

            fault ??= found;
        }

        state.FailedCheck = fault;
        return true;
    }

    /// <summary>It runs the very file that is handed back, with all its loops.</summary>
    public bool Decide(Round round, AlgorithmSpec rival, double share)
    {
        workshop.Warm([Winner, rival]);
        var verdict = Duel.Together([(DiscoveryFolder.BestName, round.Measure(Winner, rival, share))], course)[0];
        state.Verdict = verdict with { Spent = state.SpentOnDesigns() };
        return true;
    }

    /// <summary>Each variant lacks one of the winner's rules or terms, or has the rival's in its place.</summary>
    public bool Ablate(Round round, AlgorithmSpec rival, double share)
    {
        Design winner = pedigree[state.Elites[0]];
        var other = Design.Of(new(rival, rival.Info.Name), course.OnCosts);
        Design[] variants =
        [
            .. winner.Simplifications(ofArguments: false)
                .Concat(other.Parts.Select(part => winner.Taking(other, Design.BoundTo(part.Kind))))
                .DistinctBy(Label).Where(variant => Label(variant).Length > 0),
        ];
        string Label(Design variant) => variant.Tell(winner);
        state.Effects = [.. Against(Winner, variants, Label, round, share).Where(duel => duel.Runs > 0)];
        return true;
    }

    /// <summary>The races flatter their winners, so some of the earlier leaders are measured anew.</summary>
    public bool Retrace(Round round, AlgorithmSpec rival, double share)
    {
        Lead[] leads =
        [
            .. Enumerable.Range(0, MostInHistory)
                .Select(step => state.SpentOnDesigns() * Math.Pow((double)step / MostInHistory, 1.5))
                .Select(spent => state.Leads.LastOrDefault(lead => lead.Spent <= spent, state.Leads[0]))
                .DistinctBy(lead => lead.Ancestor),
        ];
        Duel[] duels = Against(rival, [.. leads.Select(lead => pedigree[lead.Ancestor])], _ => "", round, share);
        state.History = [.. duels.Zip(leads, (duel, lead) => duel with { Spent = lead.Spent })];
        return true;
    }

    private Duel[] Against(
        AlgorithmSpec second, Design[] designs, Func<Design, string> label, Round round, double share)
    {
        AlgorithmSpec?[] specs = workshop.Compile(designs, isStrict: false);
        double each = share / Math.Max(1, specs.Count(spec => spec is not null));
        Gain? Measure(AlgorithmSpec? spec) => spec is null ? null : round.Measure(spec, second, each);
        return Duel.Together([.. designs.Zip(specs, (design, spec) => (label(design), Measure(spec)))], course);
    }

    // The name tells the winners of two discoveries apart in one experiment.
    private string SourceOf(int place) => pedigree[place].Writer(ClassName).Write(
        $"found-{Pedigree.DigestOf(pedigree[place].Shape + state.Ancestors[place].Values)[..4]}",
        $"Discovered from {pedigree.RootOf(place).Name} with seed {state.Seed}.");

    private AlgorithmSpec Build(int place)
    {
        if (built?.Place != place)
        {
            SourceFile file = new(DiscoveryFolder.BestName, SourceOf(place));
            Build build = BuildCache.Get([file], references: workshop.References);
            AlgorithmInfo info = build.HasErrors
                ? throw new FlipwrightException(build.Findings.First(each => each.IsError).Describe(file.Name))
                : new AlgorithmCatalog(build.Load(workshop.References)).All.Single();
            built = (place, pedigree[place].Writer(ClassName).SpecOf(info));
        }

        return built.Value.Spec;
    }

    private string? FaultOf(int place, CancellationToken cancellation)
    {
        try
        {
            foreach (CheckResult result in new LoopChecks(Build(place)).Run())
            {
                cancellation.ThrowIfCancellationRequested();

                // To throw on costs is no fault of an algorithm for SAT.
                if (!result.Passed && (course.OnCosts || result is not { OnCosts: true, Threw: true }))
                {
                    return result.ToString();
                }
            }

            return null;
        }
        catch (FlipwrightException fault)
        {
            return fault.Message;
        }
    }
}
