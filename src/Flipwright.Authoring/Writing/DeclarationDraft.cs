namespace Flipwright.Authoring;

/// <summary>A new declaration before it is written: typed rules, and the members that they need.</summary>
internal sealed class DeclarationDraft
{
    public List<StatedRule> Rules { get; } = [];

    /// <summary>A member that was made up has no origin.</summary>
    public List<(AlgorithmParts? Origin, SourceMember Member)> Members { get; } = [];

    /// <summary>The parameters that get another value than their own, as a specification writes it.</summary>
    public Dictionary<SourceMember, string> Values { get; } = [];

    /// <summary>Adds the members and hooks that these rules of an algorithm need.</summary>
    public void AddNeedsOf(AlgorithmParts origin, IEnumerable<StatedRule> rules)
    {
        List<SourceMember> needed = origin.Needs(rules);
        Members.AddRange(needed.Where(member => member.Kind != MemberKind.Self)
            .OrderBy(member => member.Place)
            .Select(member => ((AlgorithmParts?)origin, member)));
        Rules.AddRange([.. origin.HooksAmong(needed).Except(Rules)]);
    }
}
