namespace Flipwright.Experiments;

/// <summary>Makes some stored runs again, to find out whether this build's rows may join them.</summary>
/// <param name="plan">The stored experiment, with the paths that its instances have now.</param>
/// <param name="isOtherBuild">If the version and commit are the same, only a few quick runs are made.</param>
internal sealed class Replay(ExperimentPlan plan, bool isOtherBuild)
{
    private const double SecondsForOtherBuild = 10;
    private const double SecondsForSameBuild = 0.2;

    // For each algorithm and instance: the longest run that is quick enough, or else the quickest.
    private readonly Dictionary<(string Algorithm, string Parameters, string Instance), RunRow> chosen = [];

    private int InstancesEach => isOtherBuild ? 3 : 1;

    private double SecondsEach =>
        (isOtherBuild ? SecondsForOtherBuild : SecondsForSameBuild) / plan.Specs.Count / InstancesEach;

    public bool HasEveryAlgorithm =>
        chosen.Keys.DistinctBy(key => (key.Algorithm, key.Parameters)).Count() >= plan.Specs.Count;

    public void Consider(RunRow row)
    {
        (string, string, string) key = (row.Algorithm, row.Parameters, row.Instance);

        // Planned runs are numbered from 1, so no seed repeats another.
        if (row.Run > 0 && (!chosen.TryGetValue(key, out RunRow? other) || Merit(row).CompareTo(Merit(other)) > 0))
        {
            chosen[key] = row;
        }
    }

    /// <summary>The first stored run that comes out otherwise, in words; null if all are the same.</summary>
    public string? FindDifference(SearchOptions search, bool strict, CancellationToken cancellation)
    {
        Dictionary<string, InstanceEntry> instances = plan.Manifest.Instances.Where(each => each.Error is null)
            .ToDictionary(each => each.Name);
        Dictionary<(string, string), AlgorithmSpec> specs =
            plan.Specs.ToDictionary(spec => (spec.Info.Name, spec.Parameters));
        IEnumerable<RunRow> rows = chosen.Values
            .Where(row => instances.ContainsKey(row.Instance) && specs.ContainsKey((row.Algorithm, row.Parameters)))
            .GroupBy(row => (row.Algorithm, row.Parameters))
            .SelectMany(Pick);
        foreach (IGrouping<string, RunRow> onInstance in rows.GroupBy(row => row.Instance))
        {
            InstanceEntry instance = instances[onInstance.Key];
            Formula formula = InstanceFiles.LoadSatOrMaxSat(instance.Path!, strict, cancellation);
            SearchOptions aimed = InstanceKinds.Aimed(search, instance, formula);
            foreach (RunRow row in onInstance)
            {
                // The stored length is the limit, so that a run which the clock stopped can be repeated too.
                ulong seed = Seeds.OfRun(plan.Manifest.Seed, row.Run);
                SearchOptions options = aimed with { Seed = seed, MaxSteps = row.Steps, Timeout = null };
                RunResult again = specs[(row.Algorithm, row.Parameters)].Create(formula)
                    .Solve(formula, options, cancellation);
                cancellation.ThrowIfCancellationRequested();
                string stored = Outcome(row.Solved, row.Steps, row.Flips, row.Best, row.Cost);
                string now = Outcome(again.Solved, again.Steps, again.Flips, again.Best, again.Cost);
                if (now != stored)
                {
                    return $"{row.Description} is stored as {stored}, and is now {now}";
                }
            }
        }

        return null;

        // The smallest, a middle and the largest instance may each have another layout, and so another loop.
        IEnumerable<RunRow> Pick(IEnumerable<RunRow> ofAlgorithm)
        {
            RunRow[] quick = [.. ofAlgorithm.Where(IsQuick).OrderBy(row => instances[row.Instance].Clauses)];
            return quick.Length > 0
                ? new[] { quick[0], quick[quick.Length / 2], quick[^1] }.Take(InstancesEach).Distinct()
                : isOtherBuild ? [ofAlgorithm.MinBy(row => row.Seconds)!]
                : [];
        }
    }

    private static string Outcome(bool solved, long steps, long flips, int best, ulong? cost) =>
        $"{(solved ? "solved" : $"unsolved (best {best})")} after {steps} steps and {flips} flips"
        + (cost is null ? "" : $" at cost {cost}");

    private bool IsQuick(RunRow row) => (row.CpuSeconds ?? row.Seconds) <= SecondsEach;

    // Two different searches can reach the limit alike, but hardly a model after the same number of steps.
    private (bool, bool, double) Merit(RunRow row) =>
        IsQuick(row) ? (true, row.Solved && row.Steps > 0, row.Steps) : (false, false, -row.Seconds);
}
