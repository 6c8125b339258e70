namespace Flipwright.Authoring;

/// <summary>
/// The rounds that change designs. Each takes what is left of its stage's share, and says whether the stage is over.
/// </summary>
internal sealed class Evolution(
    Course course, Workshop workshop, Pedigree pedigree, DiscoveryState state, Action<string> log)
{
    private const int EliteCount = 5;
    private const int LargestBrood = 16;
    private const int DrawnForEach = 4;
    private const int MostGenerations = 600;
    private const int TuningRounds = 4;
    private const int MostPruningRounds = 20;
    private const double ChanceOfCrossing = 0.15;
    private const double RunsOfGeneration = 1000;
    private const double FewestRunsForEachDesign = 35;

    // A budget of steps must not depend on a clock. So many take about as long as compiling a design and more.
    private const double StepsForEachDesign = 6e5;

    // By how much each rule or term must lower the cost to be worth having.
    private const double PriceInBreeding = 0.01;
    private const double PriceInPruning = 0.05;

    private Entrant[] elites = [];

    public IEnumerable<AlgorithmSpec> InUse => elites.Select(elite => elite.Spec);

    public bool Seed(Round round)
    {
        Ancestor[] roots =
            [.. pedigree.Sources.Take(EliteCount).Select((_, place) => new Ancestor(Making.Root, place))];
        Entrant[] entrants = Compile(roots, isStrict: false);
        Promote(
            entrants.Length > 0 ? entrants : throw new FlipwrightException(
                $"{pedigree.Sources[0].Info.Name} cannot be started from: {workshop.Objection}"),
            round);
        return true;
    }

    public bool Breed(Round round, double share, double left)
    {
        Entrant[] parents = Elites();
        bool isSteps = course.Budget.IsSteps;
        double wanted = state.CostOfRun > 0 ? RunsOfGeneration * state.CostOfRun : share / 32;
        wanted = Math.Max(wanted, isSteps ? LargestBrood * StepsForEachDesign : 0);
        double allowance = Math.Clamp(wanted, share / 150, share / 8);
        double affordable = round.RunsFor(allowance) / FewestRunsForEachDesign;
        affordable = Math.Min(affordable, isSteps ? allowance / StepsForEachDesign : LargestBrood);
        int brood = (int)Math.Clamp(Math.Round(affordable), 3, LargestBrood);

        Random random = round.Random;
        int Draw() => parents[random.Place(parents.Length, bias: 1.5)].Place!.Value;
        Ancestor Conceive(int _) => new(Making.Bred, Draw())
        {
            Mate = random.NextDouble() < ChanceOfCrossing ? Draw() : null,
            Choice = random.Next(),
        };
        Entrant[] children =
            Compile([.. Enumerable.Range(0, DrawnForEach * brood).Select(Conceive)], isStrict: true, brood);

        // Other values cost no compiling, so a child gets as many tries as the runs allow.
        allowance = isSteps ? allowance : Math.Max(allowance, Math.Min(1.5 * round.Seconds, left - round.Seconds));
        int tries = (int)Math.Clamp(round.RunsFor(allowance) / (120 * brood), 1, 3);
        Entrant[] challengers =
        [
            .. children.SelectMany(child => SettingsOf(child, tries, random)),
            .. Retuned(parents, tries * (brood + 3) / 4, progress: 0.3, random),
        ];
        Promote(Proposals.Varied(Race(round, challengers, allowance, PriceInBreeding), NicheOf, EliteCount, 2), round);
        bool isOver = left - round.Spent < allowance / 2 || state.RoundOfStage + 1 >= MostGenerations;
        return isOver && state.CostOfRun == 0 ? throw Rivalry.TooFewSolved(course) : isOver;
    }

    public bool Tune(Round round, double left)
    {
        int roundsLeft = TuningRounds - state.RoundOfStage;
        double allowance = left / roundsLeft;
        int count = roundsLeft == 1 ? 0 : Proposals.CountFor(round.RunsFor(allowance));
        Entrant[] challengers = Retuned(Elites(), count, (state.RoundOfStage + 1.0) / TuningRounds, round.Random);
        bool isLast = roundsLeft == 1;
        Promote([.. Race(round, challengers, allowance, PriceInBreeding, isLast).Take(isLast ? 1 : EliteCount)], round);
        return isLast;
    }

    /// <summary>The leader gives way to a design that lacks one thing, unless that thing earns its place.</summary>
    public bool Prune(Round round, double share, double left)
    {
        Entrant leader = Elites()[0];
        Ancestor[] simpler =
        [
            .. leader.Design.Simplifications(ofArguments: true)
                .Select((_, choice) => new Ancestor(Making.Simplified, leader.Place!.Value) { Choice = choice }),
        ];
        Entrant[] challengers = Compile(simpler, isStrict: true);
        round.SharesSeeds = true;
        Promote([Race(round, challengers, Math.Max(left / 3, share / 6), PriceInPruning, isLast: true)[0]], round);
        return elites[0].Place == leader.Place || state.SpentOn(DiscoveryStage.Pruning) + round.Spent > 2 * share
            || state.RoundOfStage + 1 >= MostPruningRounds;
    }

    private static string ShapeOf(Entrant entrant) => entrant.Design.Shape;

    /// <summary>Designs that differ only in arguments and terms must not crowd all others out.</summary>
    private static string NicheOf(Entrant entrant) => string.Join(
        ' ', entrant.Design.Parts.Select(part => $"{part.Kind}{part.Form}{part.Rule.Method?.Name}"));

    private static IEnumerable<Entrant> SettingsOf(Entrant child, int tries, Random random)
    {
        string[] unset = [.. child.Design.Unset];
        AlgorithmSpec[] spread = Proposals.Across(child.Spec, tries + 1, random, unset);
        AlgorithmSpec?[] specs = spread.Length > 0
            ? [.. spread]
            : [child.Spec, .. Enumerable.Range(1, tries - 1).Select(_ => Proposals.Near(child.Spec, 0, random))];
        return specs.OfType<AlgorithmSpec>().Select(spec => child with { Spec = spec });
    }

    private static Entrant[] Retuned(Entrant[] parents, int count, double progress, Random random)
    {
        AlgorithmSpec[] specs = [.. parents.Select(parent => parent.Spec)];
        return
        [
            .. from each in Proposals.Around(specs, place => ShapeOf(parents[place]), count, progress, random)
               let parent = parents[each.Parent]
               select new Entrant(new(Making.Tuned, parent.Place!.Value), parent.Design, each.Spec),
        ];
    }

    /// <summary>After an interruption they must be compiled again.</summary>
    private Entrant[] Elites()
    {
        if (elites.Length == 0)
        {
            AlgorithmSpec?[] specs = workshop.Compile([.. state.Elites.Select(place => pedigree[place])], false);
            elites =
            [
                .. state.Elites.Zip(specs, (place, spec) =>
                    new Entrant(state.Ancestors[place], pedigree[place], spec!) { Place = place }),
            ];
        }

        return elites;
    }

    /// <summary>Up to so many of those that are new, and make sense.</summary>
    private Entrant[] Compile(Ancestor[] conceived, bool isStrict, int most = int.MaxValue)
    {
        (Ancestor Ancestor, Design Design)[] made =
        [
            .. conceived.Select(ancestor => (ancestor, Design: pedigree.Make(ancestor)))
                .ExceptBy(elites.Select(ShapeOf), each => each.Design.Shape),
        ];
        int refused = workshop.Refused;
        AlgorithmSpec?[] specs = workshop.Compile([.. made.Select(each => each.Design)], isStrict, most);
        state.Refused += workshop.Refused - refused;
        state.Compiled += specs.Count(spec => spec is not null);
        return
        [
            .. made.Zip(specs).Where(each => each.Second is not null)
                .Select(each => new Entrant(each.First.Ancestor, each.First.Design, each.Second!)),
        ];
    }

    private Entrant[] Race(Round round, Entrant[] challengers, double allowance, double price, bool isLast = false)
    {
        Dictionary<AlgorithmSpec, Entrant> all = elites.Concat(challengers).ToDictionary(each => each.Spec);
        Dictionary<AlgorithmSpec, double> handicaps =
            all.ToDictionary(each => each.Key, each => Math.Pow(1 + price, each.Value.Design.Size));
        AlgorithmSpec[] ranking = round.Rank(
            [.. InUse], [.. challengers.Select(each => each.Spec)], allowance, isLast, spec => handicaps[spec]);
        return ranking.Length > 0 ? [.. ranking.Select(spec => all[spec])] : elites;
    }

    private void Promote(Entrant[] best, Round round)
    {
        double spent = state.SpentOnDesigns() + round.Spent;
        Entrant Recorded(Entrant entrant)
        {
            int place = pedigree.Add(entrant.Ancestor with { Values = entrant.Spec.Parameters, Spent = spent });
            return entrant with { Place = place, Design = pedigree[place] };
        }

        elites = [.. best.Select(entrant => entrant.Place is null ? Recorded(entrant) : entrant)];
        state.Elites = [.. elites.Select(elite => elite.Place!.Value)];
        int? before = state.Leads.LastOrDefault()?.Ancestor;
        if (before == state.Elites[0])
        {
            return;
        }

        state.Leads.Add(new(state.Elites[0], spent));
        string[] changes = before is { } place
            ? elites[0].Design.ChangesFrom(pedigree[place])
            : pedigree.ChangesOf(state.Elites[0]);
        if (changes.Length > 0)
        {
            log($"  after {course.Show(spent)}: {string.Join("; ", changes)}");
        }
    }

    /// <summary>A design at some values, compiled.</summary>
    private sealed record Entrant(Ancestor Ancestor, Design Design, AlgorithmSpec Spec)
    {
        /// <summary>In the pedigree, once it has been among the best.</summary>
        public int? Place { get; init; }
    }
}
