using Flipwright.Experiments.Tuning;

namespace Flipwright.Authoring;

/// <summary>
/// The rounds that change designs. Each takes what is left of its stage's share, and says whether the stage is over.
/// </summary>
internal sealed class Evolution(
    Course course, Workshop workshop, Pedigree pedigree, DiscoveryState state, Action<string> log)
{
    private const int LargestBrood = 16;
    private const int DrawnForEach = 4;
    private const int MostGenerations = 600;
    private const int TuningRounds = 4;
    private const int MostPruningRounds = 20;
    private const double ChanceOfCrossing = 0.15;
    private const double FewestRunsOfGeneration = 450;
    private const double RunsOfFirstGeneration = 1200;
    private const double RunsOfLastGeneration = 3000;
    private const double FewestRunsForEachDesign = 35;
    private const double RunsForEachTry = 60;
    private const double LeadToDisplace = 0.05;
    private const double MostOverMedianInConfirming = 8;

    // A budget of steps must not depend on a clock. So many take about as long as compiling a design and more.
    private const double StepsForEachDesign = 6e5;

    private readonly Population population = new(course, workshop, pedigree, state, log);

    public IEnumerable<AlgorithmSpec> InUse => population.InUse;

    /// <summary>It starts from algorithms of as many families as it can, but for those that are far behind.</summary>
    public bool Seed(Round round, double share)
    {
        IEnumerable<(int Place, AlgorithmSpec Spec)> sources = pedigree.Sources.Index();
        Entrant[] roots = population.Compile(
            sources.DistinctBy(source => Proposals.FamilyOf(source.Spec)).Union(sources).Take(Tribes.Size)
                .Select(source => new Ancestor(Making.Root, source.Place)),
            isStrict: false);
        if (roots.Length == 0)
        {
            throw new FlipwrightException(
                $"{pedigree.Sources[0].Info.Name} cannot be started from: {workshop.Objection}");
        }

        Dictionary<AlgorithmSpec, Standing> raced =
            roots.Length > 1 ? round.Survey([.. roots.Select(root => root.Spec)], share) : [];
        IEnumerable<Entrant> rated = roots
            .Select(root => root with { Standing = Standings.OfRoot(raced.GetValueOrDefault(root.Spec)) });
        population.Promote(Tribes.NotFarBehind([.. rated.OrderBy(root => root.Standing.LogCost)], progress: 0), round);
        return true;
    }

    public bool Breed(Round round, double share, double left)
    {
        double progress = Math.Clamp(1 - (left / share), 0, 1);
        var tribes = new Tribes(pedigree, progress, round.RunsFor(share));
        Entrant[] parents = tribes.WhoseTurn(population.Elites, state.RoundOfStage);
        bool isSteps = course.Budget.IsSteps;
        double allowance = AllowanceOfGeneration(share, progress);
        double affordable = round.RunsFor(allowance) / FewestRunsForEachDesign;
        affordable = Math.Min(affordable, isSteps ? allowance / StepsForEachDesign : LargestBrood);
        int brood = (int)Math.Clamp(Math.Round(affordable), 3, LargestBrood);

        Random random = round.Random;
        int Draw() => parents[random.Place(parents.Length, bias: 1.5)].Place!.Value;
        Ancestor Conceive(int _) => new(Making.Bred, Draw())
        {
            Mate = random.NextDouble() < ChanceOfCrossing && parents.Length > 1 ? Draw() : null,
            Choice = random.Next(),
        };
        Entrant[] children =
            population.Compile(Enumerable.Range(0, DrawnForEach * brood).Select(Conceive), isStrict: true, brood);

        // Other values cost no compiling, so a child gets as many tries as the runs allow.
        allowance = isSteps ? allowance : Math.Max(allowance, Math.Min(1.5 * round.Seconds, left - round.Seconds));
        int tries = (int)Math.Clamp(round.RunsFor(allowance) / (RunsForEachTry * brood), 1, 3);
        Entrant[] challengers =
        [
            .. children.SelectMany(child => SettingsOf(child, tries, random)),
            .. Retuned(parents, (brood + 1) / 2 * (tries + 1) / 2, progress * random.NextDouble(), random),
        ];
        population.Promote(tribes.Survivors(population.Rate(round, parents, challengers, allowance)), round);
        bool isOver = left - round.Spent < allowance / 2 || state.RoundOfStage + 1 >= MostGenerations;
        return isOver && state.CostOfRun == 0 ? throw Rivalry.TooFewSolved(course) : isOver;
    }

    public bool Tune(Round round, double left)
    {
        Entrant[] elites = population.Elites;
        int roundsLeft = TuningRounds - state.RoundOfStage;
        double allowance = left / roundsLeft;
        bool isLast = roundsLeft == 1;
        int count = isLast ? 0 : Proposals.CountFor(round.RunsFor(allowance));
        Entrant[] challengers = Retuned(elites, count, (state.RoundOfStage + 1.0) / TuningRounds, round.Random);
        Entrant[] ranking = population.Rate(round, elites, challengers, allowance);
        population.Promote(ranking.Take(isLast ? 1 : Tribes.Size), round);
        return isLast;
    }

    /// <summary>The leader gives way to a design that lacks something, unless that earns its place.</summary>
    public bool Prune(Round round, double share, double left)
    {
        Entrant[] elites = population.Elites;
        Entrant leader = elites[0];

        // What the runners-up of the last round lack is tried all at once, so that a round can drop several rules.
        string[] spare = [.. elites[1..].Select(elite => elite.Ancestor.Drops).Where(drops => drops.Length > 0)];
        IEnumerable<string> all = leader.Design.Simplifications(ofArguments: true)
            .Select(simpler => simpler.Tell(leader.Design))
            .Concat(spare.Select((_, last) => string.Join('\n', spare[..(last + 1)])));
        Entrant[] challengers = population.Compile(
            all.Select(drops => new Ancestor(Making.Simplified, leader.Place!.Value) { Drops = drops }),
            isStrict: true);
        round.SharesSeeds = true;
        double allowance = Math.Min(left, Math.Clamp(FewestRunsOfGeneration * state.CostOfRun, share / 8, share / 2));

        // The larger designs race on, so that a rule that was dropped by luck can come back.
        Entrant[] ranking = population.Rate(round, elites, challengers, allowance, isPruning: true);
        population.Promote(ranking.Take(Tribes.Size), round);
        return state.Elites[0] == leader.Place || left - round.Spent < allowance / 2
            || state.RoundOfStage + 1 >= MostPruningRounds;
    }

    /// <summary>
    /// Many close decisions can add up to a loss, and a rare stall takes many runs to show. So the winner meets some
    /// earlier leaders once more, and only these runs count.
    /// </summary>
    public bool Confirm(Round round, double left)
    {
        int unpruned = pedigree.LineOf(state.Elites[0])
            .Last(place => state.Ancestors[place].Making != Making.Simplified);
        int halfway = state.Leads.LastOrDefault(lead => 2 * lead.Spent <= state.SpentOnDesigns(), state.Leads[0])
            .Ancestor;
        int[] places = [.. state.Elites.Take(3).Concat([unpruned, halfway, state.Leads[0].Ancestor]).Distinct()];
        if (places.Length == 1)
        {
            return true;
        }

        Entrant[] field = population.Revive(places);
        (round.MostOverMedian, round.SharesSeeds) = (MostOverMedianInConfirming, true);
        Dictionary<AlgorithmSpec, Standing> raced =
            round.Rate([.. field.Select(each => each.Spec)], field[0].Spec, [], left, handicap: _ => 1);
        double KeyOf(Entrant each) => !raced.TryGetValue(each.Spec, out Standing standing) ? double.PositiveInfinity
            : Standings.Expected(standing) + (each == field[0] ? 0 : LeadToDisplace + (1 / Math.Sqrt(standing.Runs)));
        population.Promote([field.MinBy(KeyOf)!], round);
        return true;
    }

    /// <summary>A new rule often calls for other values of old parameters, such as less noise beside a tabu.</summary>
    private static IEnumerable<Entrant> SettingsOf(Entrant child, int tries, Random random)
    {
        AlgorithmSpec[] spread = Proposals.Across(child.Spec, 2, random, [.. child.Design.Unset]);
        AlgorithmSpec[] first = spread.Length > 0 ? spread : [child.Spec];
        return first.Concat(Enumerable.Range(1, tries - 1).Select(_ => Proposals.Near(random.OneOf(first), 0, random)))
            .OfType<AlgorithmSpec>().Distinct().Select(spec => child with { Spec = spec });
    }

    private static Entrant[] Retuned(Entrant[] parents, int count, double progress, Random random)
    {
        AlgorithmSpec[] specs = [.. parents.Select(parent => parent.Spec)];
        return
        [
            .. from each in Proposals.Around(specs, place => parents[place].Design.Shape, count, progress, random)
               let parent = parents[each.Parent]
               select new Entrant(new(Making.Tuned, parent.Place!.Value), parent.Design, each.Spec),
        ];
    }

    /// <summary>Many small generations get further than a few sure ones, if each can tell a large gain.</summary>
    private double AllowanceOfGeneration(double share, double progress)
    {
        double runs = double.Lerp(RunsOfFirstGeneration, RunsOfLastGeneration, progress);
        double wanted = state.CostOfRun > 0 ? runs * state.CostOfRun : share / 32;
        wanted = Math.Max(wanted, course.Budget.IsSteps ? LargestBrood * StepsForEachDesign : 0);
        double least = course.Budget.IsSteps ? 3 * StepsForEachDesign : 0;
        double most = Math.Clamp(Math.Max(least, FewestRunsOfGeneration * state.CostOfRun), share / 30, share / 8);
        return Math.Clamp(wanted, share / 150, most);
    }
}
