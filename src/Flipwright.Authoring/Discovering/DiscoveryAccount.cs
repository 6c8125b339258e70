using Flipwright.Experiments.Reporting;
using Flipwright.Experiments.Statistics;

namespace Flipwright.Authoring;

/// <summary>What a discovery has found, in sentences and tables for the terminal and the page.</summary>
internal sealed class DiscoveryAccount(Course course, Stages stages, Pedigree pedigree, DiscoveryState state)
{
    private const string Best = DiscoveryFolder.BestName;
    private const string Nothing = "Nothing better was found";
    private const int FewInstances = 6;

    public Course Course => course;

    public DiscoveryState State => state;

    public bool IsBetter => state.Verdict is { Verdict: Verdict.FirstWins, FirstThrew: false };

    public IEnumerable<string> Findings
    {
        get
        {
            if (state.Verdict is not { } verdict)
            {
                yield return $"It was stopped before the verdict. {Best} is the best so far, and is not yet measured.";
                yield break;
            }

            yield return Headline(verdict);
            if (!double.IsNaN(verdict.Value))
            {
                string where = course.HeldOut.Count == 0
                    ? "the one instance (there is none to hold out)"
                    : Numbers.Counted(verdict.Instances, "held-out instance");
                string amount = course.IsByScore
                    ? $"has a mean score of {verdict.Shown} against the rival's"
                    : $"takes {verdict.Shown} times the expected {course.Unit} of the rival";
                yield return $"On {where}, in {Numbers.Counted(verdict.Runs, "fresh run")} of each, {Best} {amount} "
                    + $"(95% interval {verdict.ShownInterval}, p {Numbers.PValue(verdict.PValue)}). {verdict.Detail}";
            }

            yield return $"The rival is {state.Rivals[0]}. It was given {course.Show(stages.SpentByRival(state))}, and "
                + $"the search {course.Show(stages.SpentBySearch(state))}.";
            int winner = state.Elites[0];
            if (pedigree[winner].ChangesFrom(pedigree[pedigree.LineOf(winner)[0]]).Length == 0)
            {
                yield return $"{Best} has the rules of {pedigree.RootOf(winner).Name}.";
            }
        }
    }

    public IEnumerable<string> Warnings => new[]
    {
        state.FailedCheck is { } fault ? $"{Best} fails a check, as do the leaders before it: {fault}" : null,
        state.Failures.Count(each => each.Value >= Training.FailuresOfHopeless) is > 0 and int dropped
            ? $"the races left out {Numbers.Counted(dropped, "instance")} that nothing solved in its share of a round"
            : null,
        state.Verdict is { Verdict: Verdict.NoDifference, Instances: > 1 and < FewInstances and var few }
            ? $"{few} held-out instances can show only a large difference: give more instances"
            : null,
    }.OfType<string>();

    public string Effort => $"{Numbers.Counted(state.Compiled, "design")} compiled and raced, "
        + $"{Numbers.Whole(state.Refused)} refused; {Numbers.Counted(state.Threw, "setting")} threw. Compiling took "
        + $"{Numbers.Percent(state.SecondsCompiling / state.Seconds)} of {Numbers.Show(state.Seconds)} seconds.";

    public Table? Effects => state.Effects.Count == 0 ? null
        : new Table<Duel>("effects", $"Variants of {Best}: {Against(Best)}", state.Effects)
        {
            Note = "Each variant lacks one rule or term, or has the rival's rule. None is tuned again. "
                + "The p-values have Holm's correction.",
        }
            .Text("Variant", null, duel => duel.Label)
            .Show(course.IsByScore ? "Score" : "Ratio", duel => duel.Shown)
            .Show("95% interval", duel => duel.ShownInterval)
            .Show("p", duel => Numbers.PValue(duel.PValue))
            .Text("Verdict", null, duel => duel switch
            {
                { FirstThrew: true } => "it throws",
                { Verdict: Verdict.SecondWins } => $"{Best} gains by its rule",
                { Verdict: Verdict.FirstWins } => "the variant is better",
                { Verdict: Verdict.Mixed } => "mixed",
                _ => "no difference found",
            });

    /// <summary>One row for each change of the rules. Changes of values alone are left out.</summary>
    public Table Ancestry => new Table<(Ancestor Ancestor, string Change, bool IsFirst)>(
        "ancestry",
        "From the start to the winner",
        [
            .. from place in pedigree.LineOf(state.Elites[0])
               from change in pedigree.ChangesOf(place).Index()
               select (state.Ancestors[place], change.Item, change.Index == 0),
        ])
        .Show("After", row => row.IsFirst ? course.Show(row.Ancestor.Spent) : "")
        .Text("By", null, row => !row.IsFirst ? "" : row.Ancestor switch
        {
            { Mate: { } mate } => $"crossing with a descendant of {pedigree.RootOf(mate).Name}",
            { Making: Making.Bred } => "a random change",
            { Making: Making.Simplified } => "pruning",
            _ => "",
        })
        .Text("Change", null, row => row.Change);

    /// <summary>What the value of a duel with this means.</summary>
    public string Against(string second) =>
        course.IsByScore ? $"mean score less that of {second}" : $"expected {course.Unit} over those of {second}";

    private static string Headline(Duel verdict) => verdict switch
    {
        { FirstThrew: true } => $"{Nothing}: {Best} throws on a held-out instance.",
        { Value: double.NaN } => $"{Nothing}: too few runs ended to compare it with the rival. Give a larger budget.",
        { HasTooFewInstances: true } => $"{Nothing}: a verdict on scores needs one instance, or at least 14.",
        { Verdict: Verdict.FirstWins } => $"{Best} is better than the tuned rival.",
        { Verdict: Verdict.SecondWins } => $"{Nothing}: the tuned rival is better than {Best}.",
        { Verdict: Verdict.Mixed } => $"{Nothing}: {Best} and the tuned rival differ, but neither wins throughout.",
        _ => $"{Nothing}: no difference between {Best} and the tuned rival was shown.",
    };
}
