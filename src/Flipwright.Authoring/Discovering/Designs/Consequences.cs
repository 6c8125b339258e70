namespace Flipwright.Authoring;

/// <summary>
/// The changes that one change calls for, such as a weighted score for a new weighting. They only save a search from
/// drawing both at once: the generator alone says what makes sense.
/// </summary>
internal static class Consequences
{
    private static readonly (Scoring Plain, Scoring Weighted)[] Scorings =
    [
        (Scoring.MakeMinusBreak, Scoring.Weighted), (Scoring.Break, Scoring.WeightedBreak),
        (Scoring.Make, Scoring.WeightedMake),
    ];

    public static Part[] Apply(IEnumerable<Part> changed, Design before)
    {
        List<Part> parts = [.. changed];
        bool Has(Rule kind) => parts.Exists(part => part.Kind == kind);
        object? FormOf(Rule kind) => parts.Find(part => part.Kind == kind)?.Form;
        void Drop(bool when, params Rule[] kinds) => parts.RemoveAll(part => when && kinds.Contains(part.Kind));

        Drop(!Has(Rule.Weighting), Rule.Smoothing, Rule.OnWeightUpdate);
        Drop(!Has(Rule.Weighting) || !before.OnCosts, Rule.SoftWeighting);
        Drop(!Has(Rule.SoftWeighting), Rule.SoftSmoothing);
        Drop(!Has(Rule.Smoothing), Rule.OnSmooth);
        Drop(FormOf(Rule.Neighbourhood) is not Candidates.OneFalseClause, Rule.ClauseChoice);
        bool isUnranked = parts.Find(part => part.Kind == Rule.Selection)?.Rule.Method?.Takes(nameof(Ranking)) == false;
        bool ignoresScore = isUnranked || FormOf(Rule.Selection) is Pick.Random or Pick.InTurn or Pick.Oldest;
        Drop(ignoresScore, Rule.Score);
        Drop(isUnranked || FormOf(Rule.Selection) is Pick.Random or Pick.InTurn or Pick.Proportional, Rule.TieBreak);
        if (!Has(Rule.Score) && !ignoresScore)
        {
            parts.Add(new(RuleLanguage.Bare(Rule.Score)));
        }

        bool? weighs = !Has(Rule.Weighting) ? false : before.Has(Rule.Weighting) ? null : true;
        bool isShare = FormOf(Rule.Selection) is Pick.Proportional;
        return
        [
            .. parts.Select(part => part.Form is Scoring ? Rescored(part, weighs, isShare) : part)
                .Select(part => Has(Rule.Prefer) ? part : WithoutTiers(part))
                .Select(part => before.OnCosts && Has(Rule.Weighting) ? part : WithoutSoftFactor(part))
                .Where(part => !part.IsImplied || part.Terms.Count > 0)
                .OrderBy(part => part.Kind),
        ];
    }

    /// <param name="score">A stock score.</param>
    /// <param name="weighs">Whether it must be weighted; null if it may be either.</param>
    /// <param name="isShare">Whether a draw goes in proportion to it.</param>
    private static Part Rescored(Part score, bool? weighs, bool isShare)
    {
        var form = (Scoring)score.Form!;
        (Scoring plain, Scoring weighted) = Array.Find(Scorings, each => each.Plain == form || each.Weighted == form);
        Scoring wanted = weighs switch { true => weighted, false => plain, null => form };
        RuleArgument[] arguments =
            [RuleLanguage.Positional(wanted), .. score.Rule.Arguments.Where(argument => argument.Name is not null)];
        return score with
        {
            Rule = score.Rule with { Arguments = arguments },
            Terms = isShare && plain != Scoring.Make && score.Terms.Count == 0 ? [Term.AgainstBreak()] : score.Terms,
        };
    }

    private static Part WithoutTiers(Part part) =>
        part.Rule.Arguments.Any(argument => argument.Value is Condition.NoPreferredMove)
            ? Without(part, each => each.Value is Condition || each.Name == nameof(WeightingAttribute.BeforeChoice))
            : part;

    private static Part WithoutSoftFactor(Part part) => part.Kind == Rule.Score
        ? Without(part, argument => argument.Name == nameof(ScoreAttribute.SoftFactor))
        : part;

    private static Part Without(Part part, Func<RuleArgument, bool> isDropped) =>
        part with { Rule = part.Rule.Without(isDropped) };
}
