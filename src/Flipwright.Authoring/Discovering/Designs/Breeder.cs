namespace Flipwright.Authoring;

/// <summary>Makes a design from one or two others. The same seed gives the same child, which resuming needs.</summary>
/// <param name="donors">The algorithms whose rules it may borrow, the best first.</param>
/// <param name="seed">Of all its draws.</param>
internal sealed class Breeder(IReadOnlyList<Lazy<Design>> donors, int seed)
{
    private const int MostEdits = 3;
    private const int MostOfOneKind = 3;
    private const double ChanceOfFurtherEdit = 0.3;

    private static readonly Rule[] Growable = [Rule.Score, Rule.TieBreak];

    private readonly Random random = new(seed);

    public Design Breed(Design parent, Design? mate)
    {
        Design child = mate is null ? Edit(parent) : Cross(parent, mate);
        for (int edits = 1; edits < MostEdits && random.NextDouble() < ChanceOfFurtherEdit; edits++)
        {
            child = Edit(child);
        }

        return child;
    }

    private Design Edit(Design design)
    {
        (int Share, Func<Design, Design> Make)[] edits =
            [(2, Change), (4, Add), (2, Drop), (3, Exchange), (donors.Count > 1 ? 4 : 1, Borrow), (4, Grow)];
        return random.OneOf([.. edits.SelectMany(edit => Enumerable.Repeat(edit.Make, edit.Share))])(design);
    }

    private Design Change(Design design)
    {
        Part part = random.OneOf(design.Parts);
        return design.Replacing(part, part with { Rule = new StockRules(random).Change(part.Rule) });
    }

    /// <summary>A kind that it lacks is the likelier to be drawn.</summary>
    private Design Add(Design design)
    {
        Rule kind = random.OneOf([.. StockRules.Kinds, .. StockRules.Kinds.Where(each => !design.Has(each))]);
        return Insert(design, new(new StockRules(random).Draw(kind)));
    }

    /// <summary>It joins the rules of its kind where there may be several, and otherwise takes their place.</summary>
    private Design Insert(Design design, Part part)
    {
        List<Part> alike = [.. design.Parts.Where(each => each.Kind == part.Kind)];
        if (!RuleLanguage.UsageOf(part.Kind).AllowMultiple || alike.Count >= MostOfOneKind || random.Next(3) == 0)
        {
            alike.Clear();
        }

        alike.Insert(random.Next(alike.Count + 1), part);
        return design.With(design.Parts.Where(each => each.Kind != part.Kind).Concat(alike));
    }

    private Design Drop(Design design) =>
        design.Simplifications(ofArguments: true) is { Length: > 0 } simpler ? random.OneOf(simpler) : design;

    /// <summary>Two rules that each diversify the search are too much together, and neither can simply go.</summary>
    private Design Exchange(Design design)
    {
        Part[] optional = [.. design.Parts.Where(part => part.Kind is not (Rule.Neighbourhood or Rule.Score))];
        Design less = optional.Length > 0 ? design.Replacing(random.OneOf(optional), null) : design;
        return random.OneOf<Func<Design, Design>>([Add, Add, Borrow, Grow])(less);
    }

    private Design Borrow(Design design)
    {
        Design donor = donors[random.Place(donors.Count, bias: 2.5)].Value;
        Part part = random.OneOf(donor.Parts);
        return random.Next(3) switch
        {
            0 => Insert(design, part),
            1 => design.Taking(donor, Design.BoundTo(part.Kind)),
            _ => Cross(design, donor),
        };
    }

    private Design Cross(Design design, Design mate) => design.Taking(
        mate,
        [
            .. design.Parts.Concat(mate.Parts).Select(part => Design.BoundTo(part.Kind)).DistinctBy(kinds => kinds[0])
                .Where(_ => random.Next(2) == 0).SelectMany(kinds => kinds),
        ]);

    /// <summary>Adds a term, or replaces one. A rule with an argument named after the target can take it too.</summary>
    private Design Grow(Design design)
    {
        Rule target = Growable[random.Place(Growable.Length, bias: 1.7)];
        Part own = design.Find(target) ?? new(new(target, []));
        Part host = random.OneOf(
        [
            own,
            .. design.Parts.Where(part =>
                RuleLanguage.AttributeOf(part.Kind).GetProperty($"{target}")?.PropertyType == typeof(string)),
        ]);
        List<Term> terms = [.. host.Terms];
        if (terms.Count >= MostOfOneKind || (terms.Count > 0 && random.Next(4) == 0))
        {
            terms.RemoveAt(random.Next(terms.Count));
        }

        Part grown = host with { Terms = [.. terms, Term.Draw(target, random)] };
        return design.Has(host.Kind) ? design.Replacing(host, grown) : design.With([.. design.Parts, grown]);
    }
}
