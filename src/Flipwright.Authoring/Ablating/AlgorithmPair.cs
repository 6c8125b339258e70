using System.Text.Json;

namespace Flipwright.Authoring;

/// <summary>A kind of rule, or just its trigger.</summary>
internal readonly record struct RulePart(Rule Kind, bool IsTrigger = false);

/// <summary>One way in which two algorithms differ: the parts that can only be swapped together.</summary>
/// <param name="Name">As in a variant's name.</param>
/// <param name="Parts">All that are swapped.</param>
/// <param name="Differing">Those of them in which the algorithms differ.</param>
internal sealed record Difference(string Name, IReadOnlyList<RulePart> Parts, IReadOnlyList<RulePart> Differing);

/// <summary>Two algorithms and their differences. It goes by their rules, and knows no algorithm.</summary>
internal sealed class AlgorithmPair
{
    private readonly HashSet<Rule> withSeparateTrigger;

    public AlgorithmPair(AlgorithmParts from, AlgorithmParts to)
    {
        (Base, Other) = (from, to);
        withSeparateTrigger = [.. RuleLanguage.Kinds.Where(RuleLanguage.HasTrigger).Where(TriggerStandsApart)];
        RulePart[] parts =
        [
            .. RuleLanguage.Kinds.SelectMany(
                kind => new RulePart[] { new(kind), new(kind, HasSeparateTrigger(kind)) }.Distinct()),
        ];
        List<List<RulePart>> groups = [];
        foreach (RulePart part in parts)
        {
            List<RulePart>[] bound =
                [.. groups.Where(group => group.Any(each => AreBound(each, part) || AreBound(part, each)))];
            groups = [.. groups.Except(bound), [.. bound.SelectMany(group => group), part]];
        }

        Differences =
        [
            .. from members in groups
               let differing = parts.Intersect(members).Where(Differs).ToArray()
               where differing.Length > 0
               orderby Array.IndexOf(parts, differing[0])
               select new Difference(string.Join("-and-", differing.Select(part => NameOf(part, differing)).Distinct()),
                   members, differing),
        ];
    }

    public AlgorithmParts Base { get; }

    public AlgorithmParts Other { get; }

    public List<Difference> Differences { get; }

    public bool HasSeparateTrigger(Rule kind) => withSeparateTrigger.Contains(kind);

    /// <summary>What one of the algorithms has where they differ, for people.</summary>
    public string Describe(AlgorithmParts algorithm, Difference difference)
    {
        StatedRule[] rules = [.. difference.Differing.SelectMany(part => RulesIn(algorithm, part))];
        List<SourceMember> needed = algorithm.Needs(rules);
        string[] inMethods =
        [
            .. needed.Where(member => member.Parameter is not null).Except(rules.SelectMany(rule => rule.Members))
                .Select(member => $"{member.Name.ToLowerInvariant()}={member.Parameter!.Text}"),
        ];
        string text = string.Join(' ', rules.Union(algorithm.HooksAmong(needed)));
        return text.Length == 0 ? ImpliedRules.Of(difference.Differing[0].Kind)?.Spell() ?? "none"
            : inMethods.Length == 0 ? text
            : $"{text} with {string.Join(", ", inMethods)}";
    }

    /// <summary>
    /// The code behind that description, where the other algorithm has other code under the same name. If the two
    /// descriptions are equal, it is all the code that the other lacks.
    /// </summary>
    public IEnumerable<string> DifferingCode(AlgorithmParts algorithm, Difference difference)
    {
        List<SourceMember> MembersOf(AlgorithmParts each) =>
            each.Needs(difference.Differing.SelectMany(part => RulesIn(each, part)));
        AlgorithmParts rival = algorithm == Base ? Other : Base;
        List<SourceMember> rivals = MembersOf(rival);
        bool looksAlike = Describe(algorithm, difference) == Describe(rival, difference);
        return MembersOf(algorithm)
            .Where(member => member.Parameter is null && member.Kind != MemberKind.Self)
            .Where(member => looksAlike || rivals.Exists(other => other.Name == member.Name))
            .Select(member => member.OnOneLine)
            .Except(rivals.Select(other => other.OnOneLine));
    }

    private static string Kebab(string name) => JsonNamingPolicy.KebabCaseLower.ConvertName(name);

    private StatedRule[] RulesIn(AlgorithmParts algorithm, RulePart part) =>
    [
        .. algorithm.RulesOf(part.Kind).Select(rule =>
            !HasSeparateTrigger(part.Kind) ? rule : part.IsTrigger ? rule.Trigger : rule.WithoutTrigger),
    ];

    private bool Differs(RulePart part) =>
        Base.Fingerprint(RulesIn(Base, part)) != Other.Fingerprint(RulesIn(Other, part));

    /// <summary>A rate belongs to what it triggers, unless it has another form or is all that differs.</summary>
    private bool TriggerStandsApart(Rule kind) => (Base.RulesOf(kind), Other.RulesOf(kind)) is ([var one], [var other])
        && (one.TriggerForm != other.TriggerForm
            || Base.Fingerprint(one.WithoutTrigger) == Other.Fingerprint(other.WithoutTrigger));

    /// <summary>An increase and its decay are made for each other, as are rules that share state.</summary>
    private bool AreBound(RulePart one, RulePart other) =>
        (one, other) is ({ Kind: Rule.Weighting, IsTrigger: false }, { Kind: Rule.Smoothing, IsTrigger: false })
        || (RuleLanguage.IsHook(one.Kind) && RuleLanguage.IsHook(other.Kind))
        || new[] { Base, Other }.Any(algorithm => RulesIn(algorithm, one).SelectMany(rule => rule.Members)
            .Any(member => member.MayChange(algorithm.Needs(RulesIn(algorithm, other)))));

    private string NameOf(RulePart part, RulePart[] differing) => part switch
    {
        { IsTrigger: true } => $"{Kebab(part.Kind.ToString())}-trigger",
        { Kind: Rule.Weighting } => "weight-update",
        { Kind: Rule.Smoothing } when differing.Contains(new(Rule.Weighting)) => "weight-update",
        { Kind: Rule.Neighbourhood or Rule.Tabu } when OnlyArgument(part.Kind) is { } argument => Kebab(argument),
        _ => RuleLanguage.IsHook(part.Kind) ? "hooks" : Kebab(part.Kind.ToString()),
    };

    /// <summary>The named argument in which alone the two rules of a kind differ, if there is such a one.</summary>
    private string? OnlyArgument(Rule kind) => (Base.RulesOf(kind), Other.RulesOf(kind)) is ([var one], [var other])
        ? one.Arguments.Concat(other.Arguments).Select(argument => argument.Name).OfType<string>().FirstOrDefault(
            name => Base.Fingerprint(one.Without(argument => argument.Name == name))
                == Other.Fingerprint(other.Without(argument => argument.Name == name)))
        : null;
}
