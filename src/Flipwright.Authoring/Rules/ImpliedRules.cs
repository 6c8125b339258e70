using System.Reflection;

namespace Flipwright.Authoring;

/// <summary>The rules that hold where a declaration states none of their kind. Each is its bare attribute.</summary>
internal static class ImpliedRules
{
    public static StatedRule? Of(Rule kind) =>
        kind is Rule.Score or Rule.Selection or Rule.TieBreak ? RuleLanguage.Bare(kind) : null;

    /// <summary>Those that bear on an algorithm: some picks leave no ties, and some look at no score.</summary>
    public static IEnumerable<StatedRule> InForce(AlgorithmInfo algorithm)
    {
        StatedRule[] stated = [.. AttributeReader.Read(algorithm).Select(each => each.Rule)];
        object? pick = stated.Where(rule => rule.Kind == Rule.Selection).SelectMany(rule => rule.Arguments)
            .FirstOrDefault(argument => argument.Value is Pick)?.Value;

        // A selection method sees the score and the tie-break only in a ranking.
        bool isUnranked = algorithm.Rules.Any(rule => rule is { Kind: Rule.Selection, Method: { } name }
            && !rule.DeclaredIn.GetMember(name, AttributeReader.OwnMembers).OfType<MethodInfo>()
                .Where(method => method.IsDefined(typeof(SelectionAttribute)))
                .SelectMany(method => method.GetParameters())
                .Select(parameter => parameter.ParameterType.GetElementType() ?? parameter.ParameterType)
                .Contains(typeof(Ranking)));
        return RuleLanguage.Kinds
            .Where(kind => !(isUnranked && kind is Rule.Score or Rule.TieBreak))
            .Where(kind => stated.All(rule => rule.Kind != kind))
            .Where(kind => (kind, pick) is not ((Rule.Score, Pick.Random or Pick.InTurn or Pick.Oldest)
                or (Rule.TieBreak, Pick.Random or Pick.InTurn or Pick.Proportional)))
            .Select(Of)
            .OfType<StatedRule>();
    }
}
