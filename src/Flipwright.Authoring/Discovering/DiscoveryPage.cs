using Flipwright.Experiments;
using Flipwright.Experiments.Reporting;
using OxyPlot;

namespace Flipwright.Authoring;

/// <summary>A discovery's page: its verdict, the winner, the cost over time, the ancestry and the ablation.</summary>
internal static class DiscoveryPage
{
    public static void Write(string path, DiscoveryAccount account, string source)
    {
        Figure? history = History(account);
        Section?[] sections =
        [
            new("The winner", "", [new Listing(DiscoveryFolder.BestName, source)]),
            history is null ? null : new(
                "Best cost over time",
                "Some of the leaders were measured anew at the end, on the same instances as the verdict. The bars are "
                    + "95% intervals, and the last point is the verdict.",
                [history]),
            new("Ancestry", "Each line of descent was tuned on the way, which is not listed.", [account.Ancestry]),
            account.Effects is { } effects ? new("Ablation", "", [effects]) : null,
        ];
        Dictionary<Figure, string> drawings = history is null ? [] : new() { [history] = FigureFormats.Svg(history) };
        string title = Path.GetFileName(Path.GetDirectoryName(Path.GetFullPath(path)))!;
        string[] warnings = [.. account.Warnings.Select(text => $"{char.ToUpperInvariant(text[0])}{text[1..]}.")];
        WholeFile.Replace(path, writer => new HtmlPage(writer, drawings).Write(
            "discovery", title, $"Runs are judged by {account.Course.Judging}. {account.Effort}",
            [.. account.Findings], warnings, [.. sections.OfType<Section>()]));
    }

    private static Figure? History(DiscoveryAccount account)
    {
        (bool isByScore, bool isSteps) = (account.Course.IsByScore, account.Course.Budget.IsSteps);
        Duel[] duels =
        [
            .. account.State.History.Append(account.State.Verdict).OfType<Duel>()
                .Where(duel => double.IsFinite(duel.Value) && (isByScore || duel.Value > 0)),
        ];
        if (duels.Length == 0)
        {
            return null;
        }

        double At(Duel duel) => isSteps ? duel.Spent / 1e6 : duel.Spent;
        bool HasBar(Duel duel) => double.IsFinite(duel.High - duel.Low) && (isByScore || duel.Low > 0);
        double even = isByScore ? 0 : 1;
        double[] values =
            [even, .. duels.SelectMany(duel => HasBar(duel) ? [duel.Low, duel.High] : new[] { duel.Value })];
        string up = account.Against("the rival");
        var figure = new Figure(
            "history",
            $"The leader against the tuned rival: {(isByScore ? "higher" : "lower")} is better",
            Axes.Linear($"{(isSteps ? "millions of steps" : "seconds")} spent on the search", [0, .. duels.Select(At)]),
            isByScore ? Axes.Linear(up, values) : Axes.Log(up, values));
        figure.Add("leader", Pen.All[0], duels.Select(duel => new DataPoint(At(duel), duel.Value)), true, true);
        figure.Add("tuned rival", Pen.All[1], [new(0, even), new(At(duels[^1]), even)], true, hasMarkers: false);
        foreach (Duel duel in duels.Where(HasBar))
        {
            figure.Add(null, Pen.All[0], [new(At(duel), duel.Low), new(At(duel), duel.High)], true, hasMarkers: false)
                .StrokeThickness = 1;
        }

        return figure;
    }
}
