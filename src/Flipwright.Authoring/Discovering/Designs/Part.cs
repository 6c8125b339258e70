namespace Flipwright.Authoring;

/// <summary>One rule of a design.</summary>
/// <param name="Rule">As it is without the terms.</param>
/// <param name="Origin">The algorithm whose members it may use; null for a rule that was drawn.</param>
internal sealed record Part(StatedRule Rule, AlgorithmParts? Origin = null)
{
    public Rule Kind => Rule.Kind;

    public object? Form => StockRules.FormOf(Rule);

    /// <summary>What has grown on it: it is a score or a tie-break, or it has one as an argument.</summary>
    public IReadOnlyList<Term> Terms { get; init; } = [];

    /// <summary>What a reader has to take in: one for a rule or a term, and less for an argument.</summary>
    public double Size =>
        Terms.Count + (IsImplied ? 0 : 1) + (0.5 * Rule.Arguments.Count(each => each.Name is not null));

    /// <summary>Whether its rule says only what holds without it.</summary>
    public bool IsImplied => Rule.Method is null && ImpliedRules.Of(Kind) is { } implied
        && (Rule.Arguments.Count == 0 || Rule.Spell() == implied.Spell());

    /// <summary>The rule with its terms written as methods.</summary>
    public StatedRule Stated(Design design) => Terms.GroupBy(term => term.Target).Aggregate(Rule, (rule, terms) =>
    {
        string name = terms.Key == Flipwright.Rule.Score ? "Merit" : "Key";
        GrownMethod grown = Grow(terms, design);
        if (terms.Key == Kind)
        {
            return rule.Without(argument => argument.Value is Scoring) with { Method = grown.Finish(name) };
        }

        SourceMember method = grown.Finish(Kind + name);
        RuleArgument named = new($"{terms.Key}", method.Name) { Member = method };
        return rule with { Arguments = [.. rule.Arguments.Where(each => each.Name != named.Name), named] };
    });

    /// <summary>For people, and without values.</summary>
    public string Describe(Design design)
    {
        string rule = $"{Rule.Spell(argument => argument.Member?.Name)} {Rule.Method?.Name}".TrimEnd();
        IEnumerable<string> grown = Terms.GroupBy(term => term.Target)
            .Select(terms => $"{terms.Key} = {Grow(terms, design)}");
        return string.Join(", ", Terms.Any(term => term.Target == Kind) ? grown : grown.Prepend(rule));
    }

    private GrownMethod Grow(IGrouping<Rule, Term> terms, Design design)
    {
        bool isOwn = terms.Key == Kind;
        bool isShare = isOwn && Kind == Flipwright.Rule.Score && design.DrawsInProportion;
        bool hasWeights = design.Has(Flipwright.Rule.Weighting);
        Scoring? stock = terms.Key != Flipwright.Rule.Score || isShare ? null
            : isOwn ? Form as Scoring?
            : hasWeights ? Scoring.Weighted
            : Scoring.MakeMinusBreak;
        SourceMember? inner =
            isOwn ? Rule.Method : Rule.Arguments.FirstOrDefault(each => each.Name == $"{terms.Key}")?.Member;
        var method = new GrownMethod(inner, stock, hasWeights);
        terms.ToList().ForEach(isShare ? method.Multiply : method.Add);
        return method;
    }
}
