namespace Flipwright.Authoring;

/// <summary>Writes the method that a score or a tie-break becomes once it has terms.</summary>
internal sealed class GrownMethod
{
    private readonly List<SourceToken> body = [];
    private readonly bool hasWeights;
    private readonly bool takesState;

    /// <param name="inner">The method that it had, which the new one calls.</param>
    /// <param name="stock">Otherwise the stock score that it had.</param>
    /// <param name="hasWeights">Whether the algorithm has a weighting.</param>
    public GrownMethod(SourceMember? inner, Scoring? stock, bool hasWeights)
    {
        this.hasWeights = hasWeights;
        if (inner is not null)
        {
            takesState = inner.Takes(nameof(SearchState));
            Say(inner, takesState ? "(v, state)" : "(v)");
        }
        else if (stock is { } scoring)
        {
            Say(scoring switch
            {
                Scoring.MakeMinusBreak => "v.Score",
                Scoring.Weighted => "v.WeightedScore",
                Scoring.Break or Scoring.WeightedBreak => $"-v.{scoring}",
                _ => $"v.{scoring}",
            });
        }
    }

    public void Add(Term term)
    {
        if (body.Count > 0)
        {
            Say(term.IsNegative ? " - " : " + ");
            Say(term.Factor, term.Operation(hasWeights));
            return;
        }

        // Only the order of the keys matters, so the first term needs no parameter.
        Say(term.IsNegative ? "-" : "");
        Say(term.IsInverse ? $"1.0{term.Operation(hasWeights)}" : term.Product(hasWeights));
    }

    /// <summary>For a draw in proportion, whose shares must not be negative.</summary>
    public void Multiply(Term term)
    {
        if (term.IsOfHistory)
        {
            Say(term.IsNegative ? body.Count == 0 ? "1 / (1 + " : " / (1 + " : body.Count == 0 ? "(1 + " : " * (1 + ");
        }
        else
        {
            Say($"{(body.Count == 0 ? "" : " * ")}Math.Exp({(term.IsNegative ? "-" : "")}");
        }

        Say(term.Factor, term.Operation(hasWeights) + ")");
    }

    public SourceMember Finish(string name)
    {
        const int LongestBodyOnFirstLine = 60;
        var method = new SourceMember(MemberKind.Method, name, owner: "");
        bool isShort = body.Sum(token => token.Text.Length) <= LongestBodyOnFirstLine;
        string parameters = takesState ? "(Candidate v, SearchState state)" : "(Candidate v)";
        method.Tokens.AddRange(
        [
            new("", "private double", " "), new("", name, "", method),
            new("", $"{parameters} =>", isShort ? " " : "\n    "), .. body, new("", ";", ""),
        ]);
        method.Uses.AddRange(body.Select(token => token.Names).OfType<SourceMember>());
        return method;
    }

    public override string ToString() => SourceMember.Spell(body, member => member.Name);

    private void Say(string text) => body.Add(new("", text, ""));

    private void Say(SourceMember member, string after) =>
        body.AddRange(new("", member.Name, "", member), new("", after, ""));
}
