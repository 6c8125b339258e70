namespace Flipwright.Authoring;

/// <summary>An algorithm that a search may change: its rules, and its parameters' values. It is immutable.</summary>
internal sealed class Design
{
    // A member that has its class's name is renamed, and none has this one.
    private const string AnyName = "Design_";

    private readonly Dictionary<SourceMember, string> values;
    private Design[]? allSimplifications;

    private Design(IReadOnlyList<Part> parts, Dictionary<SourceMember, string> values, bool onCosts) =>
        (Parts, this.values, OnCosts) = (parts, values, onCosts);

    public IReadOnlyList<Part> Parts { get; }

    /// <summary>Whether it is for MaxSAT.</summary>
    public bool OnCosts { get; }

    public double Size => Parts.Sum(part => part.Size);

    public bool DrawsInProportion => Find(Rule.Selection)?.Form is Pick.Proportional;

    /// <summary>Equal for designs that differ only in their values.</summary>
    public string Shape => field ??= Writer(AnyName, parameter => parameter.Parameter!.Default).Write("shape", "");

    /// <summary>The parameters that were made up, and have not been given a value yet.</summary>
    public IEnumerable<string> Unset => Writer(AnyName).Parameters
        .Where(each => Knob.IsOne(each.Member) && !values.ContainsKey(each.Member)).Select(each => each.Name);

    /// <summary>A hint is left out, since it may not suit other rules.</summary>
    public static Design Of(AlgorithmParts algorithm, bool onCosts)
    {
        Part[] parts =
        [
            .. RuleLanguage.Kinds.Where(kind => kind != Rule.Hint).SelectMany(algorithm.RulesOf)
                .Select(rule => new Part(rule, algorithm)),
        ];
        return new Design(parts, [], onCosts).With(parts);
    }

    /// <summary>The kinds that are swapped along with this one: an increase and its decay suit each other.</summary>
    public static Rule[] BoundTo(Rule kind) =>
        kind is Rule.Weighting or Rule.Smoothing ? [Rule.Weighting, Rule.Smoothing]
        : kind is Rule.SoftWeighting or Rule.SoftSmoothing ? [Rule.SoftWeighting, Rule.SoftSmoothing]
        : [kind];

    public Part? Find(Rule kind) => Parts.FirstOrDefault(part => part.Kind == kind);

    public bool Has(Rule kind) => Find(kind) is not null;

    /// <summary>With these rules, and the changes that follow from them.</summary>
    public Design With(IEnumerable<Part> parts) => new(Consequences.Apply(parts, this), values, OnCosts);

    /// <param name="old">One of its parts.</param>
    /// <param name="replacement">Null to drop it.</param>
    public Design Replacing(Part old, Part? replacement) =>
        With(Parts.Select(part => ReferenceEquals(part, old) ? replacement : part).OfType<Part>());

    /// <summary>With another design's rules of these kinds, at their values there.</summary>
    public Design Taking(Design other, IReadOnlyCollection<Rule> kinds)
    {
        var merged = values.Concat(other.values).DistinctBy(each => each.Key).ToDictionary();
        return new Design(Parts, merged, OnCosts).With(Parts.Where(part => !kinds.Contains(part.Kind))
            .Concat(other.Parts.Where(part => kinds.Contains(part.Kind))));
    }

    /// <param name="parameters">As <see cref="AlgorithmSpec.Parameters"/> gives them.</param>
    public Design At(string parameters)
    {
        Dictionary<string, SourceMember> members = Writer(AnyName).Parameters.ToDictionary();
        return new(
            Parts,
            AlgorithmSpec.Split($":{parameters}").Settings.Where(each => members.ContainsKey(each.Key))
                .ToDictionary(each => members[each.Key], each => each.Value),
            OnCosts);
    }

    /// <summary>Each design that lacks one rule or term of this, or also one argument.</summary>
    public Design[] Simplifications(bool ofArguments) =>
        ofArguments ? allSimplifications ??= Simplify(ofArguments) : Simplify(ofArguments);

    /// <summary>The simplification that <see cref="Tell"/> describes so, or itself if it has none such.</summary>
    public Design Without(string drop) =>
        Array.Find(Simplifications(ofArguments: true), simpler => simpler.Tell(this) == drop) ?? this;

    /// <summary>Its changes from another, in one line.</summary>
    public string Tell(Design earlier) => string.Join("; ", ChangesFrom(earlier));

    /// <summary>What it has that the other lacks, and what it has dropped with nothing in its place.</summary>
    public string[] ChangesFrom(Design earlier)
    {
        Part[] Extra(Design one, Design other) =>
            [.. one.Parts.ExceptBy(other.Parts.Select(part => part.Describe(other)), part => part.Describe(one))];
        (Part[] added, Part[] dropped) = (Extra(this, earlier), Extra(earlier, this));
        string Source(Part part) => part.Origin is { } origin && earlier.Parts.All(each => each.Origin != origin)
            ? $" of {origin.Label}"
            : "";
        string Verb(Part part) => dropped.Any(old => old.Kind == part.Kind) ? "change to" : "add";
        return
        [
            .. added.Select(part => $"{Verb(part)} {part.Describe(this)}{Source(part)}"),
            .. dropped.Where(old => added.All(part => part.Kind != old.Kind))
                .Select(old => $"drop {old.Describe(earlier)}"),
        ];
    }

    public DeclarationWriter Writer(string className) =>
        Writer(className, parameter => values.GetValueOrDefault(parameter, parameter.Parameter!.Text));

    private Design[] Simplify(bool ofArguments)
    {
        IEnumerable<Part?> Smaller(Part part) =>
        [
            .. part.Kind == Rule.Neighbourhood ? [] : new Part?[] { null },
            .. part.Terms.Select(term => part with { Terms = [.. part.Terms.Where(other => other != term)] }),
            .. from argument in part.Rule.Arguments
               where ofArguments && argument.Name is not null && !StockRules.IsRequired(part.Rule, argument)
               select part with { Rule = part.Rule.Without(other => other == argument) },
        ];
        return
        [
            .. Parts.SelectMany(part => Smaller(part).Select(smaller => Replacing(part, smaller)))
                .Where(design => design.Size < Size).DistinctBy(design => design.Shape),
        ];
    }

    private DeclarationWriter Writer(string className, Func<SourceMember, string> valueOf)
    {
        var draft = new DeclarationDraft();
        (AlgorithmParts? Origin, StatedRule Rule)[] stated =
            [.. Parts.Select(part => (part.Origin, part.Stated(this)))];
        draft.Rules.AddRange(stated.Select(each => each.Rule));
        foreach (IGrouping<AlgorithmParts?, StatedRule> rules in stated.GroupBy(each => each.Origin, each => each.Rule))
        {
            if (rules.Key is { } origin)
            {
                draft.AddNeedsOf(origin, rules);
                continue;
            }

            draft.Members.AddRange(
                SourceMember.Closure(rules.SelectMany(rule => rule.Members)).Select(member => (rules.Key, member)));
        }

        // With a value each, no two parameters are merged, so that their names do not depend on the values.
        foreach ((_, SourceMember member) in draft.Members.Where(each => each.Member.Kind == MemberKind.Parameter))
        {
            draft.Values[member] = valueOf(member);
        }

        return new(draft, className);
    }
}
