using Flipwright.Experiments.Tuning;

namespace Flipwright.Authoring;

/// <summary>The best designs so far. It compiles their challengers, races them, and records those that stay.</summary>
internal sealed class Population(
    Course course, Workshop workshop, Pedigree pedigree, DiscoveryState state, Action<string> log)
{
    private const int TrialsWithNewParameters = 3;

    // By how much each rule or term must lower the cost to be worth having.
    private const double PriceInBreeding = 0.015;
    private const double PriceInPruning = 0.05;

    // Fewer would let the price outweigh a real loss. Only rules that never act can then go.
    private const int LeastRunsToPrune = 30;

    private Entrant[] elites = [];

    public IEnumerable<AlgorithmSpec> InUse => elites.Select(elite => elite.Spec);

    /// <summary>The best first. After an interruption they are compiled again.</summary>
    public Entrant[] Elites => elites.Length > 0 ? elites : elites = Revive(state.Elites);

    /// <summary>Compiles the designs at these places of the pedigree.</summary>
    public Entrant[] Revive(IReadOnlyList<int> places) =>
    [
        .. places.Zip(
            workshop.Compile([.. places.Select(place => pedigree[place])], isStrict: false),
            (place, spec) => new Entrant(state.Ancestors[place], pedigree[place], spec!)
            {
                Place = place,
                Standing = state.Standings.GetValueOrDefault(place),
            }),
    ];

    /// <summary>Up to so many of those that are no elites, and make sense. The untried ones go first.</summary>
    public Entrant[] Compile(IEnumerable<Ancestor> conceived, bool isStrict, int most = int.MaxValue)
    {
        (Ancestor Ancestor, Design Design)[] made =
        [
            .. conceived.Select(ancestor => (Ancestor: ancestor, Design: pedigree.Make(ancestor)))
                .ExceptBy(elites.Select(elite => elite.Design.Shape), each => each.Design.Shape)
                .OrderBy(each => state.Tried.Contains(TrialOf(each.Ancestor, each.Design))),
        ];
        int refused = workshop.Refused;
        AlgorithmSpec?[] specs = workshop.Compile([.. made.Select(each => each.Design)], isStrict, most);
        Entrant[] compiled =
        [
            .. made.Zip(specs).Where(each => each.Second is not null)
                .Select(each => new Entrant(each.First.Ancestor, each.First.Design, each.Second!)),
        ];
        state.Refused += workshop.Refused - refused;
        state.Compiled += compiled.Length;
        state.Tried.UnionWith(compiled.Select(each => TrialOf(each.Ancestor, each.Design)));
        return compiled;
    }

    /// <summary>Races challengers against these elites and the leader.</summary>
    /// <returns>The elites and the challengers that came through, with their new standings, the best first.</returns>
    public Entrant[] Rate(
        Round round, Entrant[] parents, Entrant[] challengers, double allowance, bool isPruning = false)
    {
        double price = isPruning ? PriceInPruning : PriceInBreeding;
        Dictionary<AlgorithmSpec, double> handicaps = elites.Concat(challengers)
            .ToDictionary(each => each.Spec, each => Math.Pow(1 + price, each.Design.Size));
        Dictionary<AlgorithmSpec, Standing> raced = round.Rate(
            [.. parents.Select(each => each.Spec)], elites[0].Spec, [.. challengers.Select(each => each.Spec)],
            allowance, spec => handicaps[spec]);

        Entrant[] ran = [.. elites.Where(each => raced.ContainsKey(each.Spec))];
        double shift = Standings.ShiftOf([.. ran.Select(each => (each.Standing, raced[each.Spec]))]);
        Dictionary<int, Standing> known = new(state.Standings);
        Array.ForEach(ran, each => known[each.Place!.Value] = Standings.After(each.Standing, raced[each.Spec], shift));
        IEnumerable<Entrant> kept =
            ran.Union(elites[1..].Except(parents)).Select(each => each with { Standing = known[each.Place!.Value] });
        IEnumerable<Entrant> admitted =
            from child in challengers
            where raced.ContainsKey(child.Spec)
            let parent = known[child.Ancestor.Parent]
            let isTwin = round.Twins.Contains(child.Spec)
            where !isPruning || isTwin || raced[child.Spec].Runs >= LeastRunsToPrune
            select child with { Standing = isTwin ? parent : Standings.OfChild(parent, raced[child.Spec], shift) };

        // In pruning it is the rule that must prove itself, not the newcomer that lacks it.
        double KeyOf(Entrant entrant) => Math.Log(handicaps[entrant.Spec])
            + (isPruning ? Standings.Expected(entrant.Standing) : Standings.Cautious(entrant.Standing));
        Entrant[] all = [.. kept.Concat(admitted).OrderBy(KeyOf)];
        return all.Length > 0 ? all : elites;
    }

    /// <summary>Makes these the elites, and tells of a new leader.</summary>
    public void Promote(IEnumerable<Entrant> best, Round round)
    {
        double spent = state.SpentOnDesigns() + round.Spent;
        Entrant Recorded(Entrant entrant)
        {
            int place = pedigree.Add(entrant.Ancestor with { Values = entrant.Spec.Parameters, Spent = spent });
            return entrant with { Place = place, Design = pedigree[place] };
        }

        elites = [.. best.Select(entrant => entrant.Place is null ? Recorded(entrant) : entrant)];
        state.Elites = [.. elites.Select(elite => elite.Place!.Value)];
        state.Standings = elites.ToDictionary(elite => elite.Place!.Value, elite => elite.Standing);
        int? before = state.Leads.LastOrDefault()?.Ancestor;
        if (before == state.Elites[0])
        {
            return;
        }

        state.Leads.Add(new(state.Elites[0], spent));
        string changes = before is { } place
            ? elites[0].Design.Tell(pedigree[place])
            : string.Join("; ", pedigree.ChangesOf(state.Elites[0]));
        if (changes.Length > 0)
        {
            log($"  after {course.Show(spent)}: {changes}");
        }
    }

    private static string TrialOf(Ancestor ancestor, Design design) => Pedigree.DigestOf(
        $"{design.Shape} {(design.Unset.Any() ? ancestor.Choice % TrialsWithNewParameters : 0)}")[..8];
}
