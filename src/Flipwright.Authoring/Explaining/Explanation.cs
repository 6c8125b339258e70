using System.Text.Json;

namespace Flipwright.Authoring;

/// <summary>What the generator made of a declaration: the text of <c>flipwright explain</c>.</summary>
public static class Explanation
{
    /// <summary>The rules, parameters, state, costs and layouts, and the layout chosen for a formula.</summary>
    public static string Of(AlgorithmSpec algorithm, Formula? formula = null) =>
        string.Join('\n', Lines(algorithm, formula, "the formula")) + '\n';

    /// <summary>The generated C#: all of it, or only the loop that is chosen for a formula.</summary>
    /// <exception cref="FlipwrightException">The algorithm's assembly was built without symbols.</exception>
    public static string SourceOf(AlgorithmInfo algorithm, Formula? formula = null)
    {
        IEnumerable<SourceFile> files = formula is null
            ? GeneratedSource.Of(algorithm)
            : [GeneratedSource.LoopOf(algorithm, LayoutChoice.For(algorithm, formula).Layout, formula.HasCosts)];
        return string.Join('\n', files.Select(file => $"// {file.Name}\n{file.Text.TrimEnd()}\n"));
    }

    internal static IEnumerable<string> Lines(AlgorithmSpec spec, Formula? formula, string? formulaName)
    {
        AlgorithmInfo info = spec.Info;
        string OriginOf(DeclaredRule rule) => rule.DeclaredIn == info.Type ? "" : $"from {rule.DeclaredIn.Name}";
        IEnumerable<(string, string)> rules = info.Rules
            .Select(rule => (rule.Kind, Code: $"[{rule.Code}] {rule.Method}".TrimEnd(), Origin: OriginOf(rule)))
            .Concat(ImpliedRules.InForce(info).Select(rule => (rule.Kind, Code: rule.Spell(), Origin: "by default")))
            .OrderBy(rule => rule.Kind)
            .Select(rule => (rule.Code, rule.Origin));
        IEnumerable<(string, string)> parameters =
            info.Parameters.Select(each => ($"{each.Name}={spec.ValueOf(each.Name)}", each.Help ?? ""));
        return
        [
            info.Summary is null ? info.Name : $"{info.Name}: {info.Summary}",
            .. Section("Rules", rules),
            .. Section("Parameters", parameters),
            .. Section("State maintained", info.State.Select(state => (state.Name, state.Reason))),
            .. Section("What a step costs", info.Costs.Select(cost => (cost, ""))),
            .. Section("Layouts", info.Layouts.Select(layout => (NameOf(layout), Describe(layout)))),
            "",
            formula is null
                ? "The formula's shape chooses the layout: name a FILE to see which."
                : DescribeChoice(info, formulaName, formula),
        ];
    }

    private static string NameOf(Layout layout) => JsonNamingPolicy.KebabCaseLower.ConvertName(layout.ToString());

    private static string DescribeChoice(AlgorithmInfo info, string? formulaName, Formula formula)
    {
        LayoutChoice choice = LayoutChoice.For(info, formula);
        return $"Layout chosen for {formulaName} ({formula.VariableCount} variables, {formula.ClauseCount} clauses, "
            + $"the longest of {formula.LongestClause} literals): {NameOf(choice.Layout)}, because {choice.Reason}."
            + (LayoutChoice.KeepsPairsApart(info, formula.Index, choice.Layout)
                ? " Its binary clauses are kept apart, in lists of partners."
                : "");
    }

    internal static string Describe(Layout layout) => layout switch
    {
        Layout.Cached => "each flip updates the scores",
        Layout.OnDemand => "the picked clause's scores are counted when asked for",
        Layout.Dense => "clauses are bit planes, and scores population counts",
        Layout.ScoreBuckets => "cached, with the variables kept in order of score",
        Layout.ImprovingSet => "cached, with the set of variables whose score is positive",
        Layout.Tournament => "cached, with a tree that finds the best improving variable",
        Layout.Ordered => "cached, with the candidates kept in order of score and tie-break",
        Layout.BinaryBlocks => "binary clauses are masks over blocks of literals, which a flip takes by vectors",
        _ => throw new ArgumentOutOfRangeException(nameof(layout), layout, "It has no description."),
    };

    private static string[] Section(string title, IEnumerable<(string Item, string Remark)> entries)
    {
        (string Item, string Remark)[] rows = [.. entries];
        int width = rows.Where(row => row.Remark.Length > 0).Select(row => row.Item.Length).DefaultIfEmpty().Max();
        return rows.Length == 0
            ? []
            : ["", title, .. rows.Select(row => $"  {row.Item.PadRight(width)}  {row.Remark}".TrimEnd())];
    }
}
