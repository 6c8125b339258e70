namespace Flipwright.Experiments.Reporting;

/// <summary>A heading, what to know before reading on, and tables and figures.</summary>
internal sealed record Section(string Title, string Introduction, IReadOnlyList<Exhibit> Exhibits);

/// <summary>The whole analysis of experiments: a page, figures and tables.</summary>
public sealed class Report
{
    public Report(ResultSet results, ReportOptions? options = null)
    {
        options ??= new();
        CostScores? scores = results.HasCosts ? new(results) : null;
        ScoreContest? contest = scores is null ? null : new(scores);
        var study = new Study(results, options, contest?.Sets[0].Ranking);

        // On MaxSAT it is usual that every run goes to its limit, and then its length says nothing.
        bool hasLengths = scores is null || study.Samples.Any(sample => sample.Runs.Solved > 0);
        Func<Study, Section>[] parts = !hasLengths ? [ObservedSection.Of, InventorySection.WithoutLengths] :
        [
            RankingSection.Of, SweepSection.Of, HardnessSection.Of, DistributionSection.Of, ObservedSection.Of,
            StagnationSection.Of, ComparisonSection.Of, FitSection.Of, CorrelationSection.Of, ScalingSection.Of,
            RestartSection.Of, InventorySection.Of,
        ];
        Section[] ofCosts = scores is null ? [] :
        [
            CostSection.Of(scores, contest!),
            new ProgressSection(study, scores, areNamed: options.Instances.Count > 0).Create(),
        ];
        Sections = [.. ofCosts.Concat(parts.Select(part => part(study)))
            .Select(section => section with { Exhibits = [.. section.Exhibits.Where(exhibit => exhibit is not Table { RowCount: 0 })] })
            .Where(section => section.Exhibits.Count > 0)];
        Subject = $"{Numbers.Counted(results.RunCount, "run")} of {Numbers.Counted(results.Configurations.Count, "configuration")} "
            + $"on {Numbers.Counted(results.Instances.Count, "instance")}";
        Title = string.Join(", ", results.Experiments.Select(Labels.ShortName));
        Findings = scores is null ? [.. Answer.Findings(study)] :
        [
            .. ScoreAnswer.Findings(scores, contest!),
            .. hasLengths
                ? Answer.Findings(study).Select(finding => $"Run lengths to the targets. {finding}")
                : ["No run reached a target, so there are no run lengths to compare."],
        ];
        Warnings =
        [
            .. results.Warnings,
            .. hasLengths ? Answer.Warnings(study) : [],
            .. scores is null ? [] : ScoreAnswer.Warnings(scores),
        ];
    }

    /// <summary>Which algorithm wins where, and how surely, in sentences. The first is about all instances.</summary>
    public IReadOnlyList<string> Findings { get; }

    /// <summary>What limits the findings: missing shards, stagnation, instances that were never solved.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal string Title { get; }

    internal string Subject { get; }

    internal IReadOnlyList<Section> Sections { get; }

    internal IEnumerable<Exhibit> Exhibits => Sections.SelectMany(section => section.Exhibits);

    /// <summary>Writes report.html, figures/ and tables/ in place of an earlier report's, and returns the page's path.</summary>
    public string Save(string folder) => ReportFiles.Save(this, folder);
}
