using System.Runtime.InteropServices;

namespace Flipwright.Experiments.Reporting;

/// <summary>Reads the runs of one folder, those cut short too, and says what is missing from them.</summary>
internal sealed class ExperimentRuns(StoredExperiment experiment, Action<string> warn)
{
    private const int MostNamed = 20;

    private readonly ExperimentManifest manifest = experiment.Manifest;
    private readonly RowNames names = new(experiment.Manifest);
    private readonly Dictionary<(string Instance, string Algorithm, string Parameters), RunList> cells = [];

    public Dictionary<(string Instance, string Algorithm, string Parameters), RunList> Read()
    {
        RepeatFilter seen = experiment.CreateFilter();
        long rows = 0;
        foreach ((_, RunRow row) in experiment.ReadRows(warn, seen))
        {
            Add(row);
            rows++;
        }

        RunRow[] cutShort =
        [
            .. experiment.Shards.SelectMany(
                shard => new ShardNotes(experiment.Folder, shard).ReadCutShort(names))
                .Where(row => !seen.Has(row)),
        ];
        foreach (RunRow row in cutShort)
        {
            Add(row).HasCutShort = true;
        }

        NoteStrangers();
        NoteGaps(rows, cutShort.Length);
        FindObserversFiles();
        return cells;
    }

    private static string Listed(IEnumerable<string> items) =>
        string.Join(", ", items.Take(MostNamed))
            + (items.Count() - MostNamed is > 0 and int more ? $" and {Numbers.Whole(more)} more" : "");

    private static (string, string, string) KeyOf(RunRow row) => (row.Instance, row.Algorithm, row.Parameters);

    private RunList Add(RunRow row)
    {
        RunList runs = CollectionsMarshal.GetValueRefOrAddDefault(cells, KeyOf(row), out _) ??= new();
        runs.Add(row);
        if (manifest.HasCosts)
        {
            runs.AddHistory(row);
        }

        return runs;
    }

    private void NoteStrangers()
    {
        string[] strangers =
        [
            .. cells.Keys.Select(key => key.Instance).Except(manifest.Instances.Select(instance => instance.Name)),
            .. cells.Keys.Select(key => $"{new AlgorithmEntry(key.Algorithm, key.Parameters)}")
            .Except(manifest.Algorithms.Select(each => $"{each}")),
        ];
        if (manifest.Runs > 0 && strangers.Length > 0)
        {
            warn($"{experiment.Folder}: the rows have names that the manifest lacks, as if another program had changed "
                + $"them, and these count apart: {Listed(strangers.Select(name => $"'{name}'"))}");
        }
    }

    private void NoteGaps(long rows, int cutShort)
    {
        string[] unreadable =
            [.. manifest.Instances.Where(entry => entry.Error is not null).Select(entry => entry.Name)];
        if (unreadable.Length > 0)
        {
            warn($"{experiment.Folder}: {Numbers.Counted(unreadable.Length, "instance")} could not be read: "
                + $"{Listed(unreadable)}");
        }

        // Finding the missing shards reads every row again, so a complete experiment is spared it.
        long planned = manifest.Runs * manifest.Algorithms.Count * (manifest.Instances.Count - unreadable.Length);
        if (planned == 0 || rows == planned || experiment.FindMissingShards() is not { Count: > 0 } missing)
        {
            return;
        }

        string done = $"{Numbers.Whole(rows)} of {Numbers.Whole(planned)} runs are done";
        IEnumerable<string> shards = missing.Select(
            each => $"{each.Shard} ({Numbers.Whole(each.Done)} of {Numbers.Counted(each.Planned, "run")})");
        warn(manifest.Shards == 1
            ? $"{experiment.Folder}: only {done}: give the same 'flipwright run' command to go on"
            : $"{experiment.Folder}: only {done}; missing or unfinished shards: {Listed(shards)}");
        if (cutShort > 0)
        {
            warn($"{experiment.Folder}: {Numbers.Counted(cutShort, "run")} that a signal cut short count as unsolved "
                + "at the length that they had reached");
        }

        foreach (Shard shard in missing.Select(each => each.Shard))
        {
            if (StoredFile.Find(experiment.PathOf(shard)) is not null
                && !new ShardNotes(experiment.Folder, shard).WasStoppedInOrder)
            {
                MarkUnfinishedCells(shard);
            }
        }

        string[] biased =
        [
            .. cells.Where(cell => cell.Value.IsBiased).Select(cell => $"{cell.Key.Algorithm} on {cell.Key.Instance}"),
        ];
        if (biased.Length > 0)
        {
            warn($"{experiment.Folder}: it is still running or was killed, so the longest runs may lack rows: "
                + $"the figures are too good, and no verdict rests on them, for {Listed(biased)}");
        }
    }

    private void MarkUnfinishedCells(Shard shard)
    {
        var done = RowFile.Read(experiment.PathOf(shard), names).CountBy(KeyOf).ToDictionary();
        int count = manifest.Instances.Count * manifest.Algorithms.Count;
        for (int cell = 0; cell < count; cell++)
        {
            AlgorithmEntry algorithm = manifest.Algorithms[cell % manifest.Algorithms.Count];
            (string, string, string) key =
                (manifest.Instances[cell / manifest.Algorithms.Count].Name, algorithm.Name, algorithm.Parameters);
            if (cells.TryGetValue(key, out RunList? runs))
            {
                runs.IsBiased |= done.GetValueOrDefault(key) < shard.CountRuns(cell, count, manifest.Runs);
            }
        }
    }

    private void FindObserversFiles()
    {
        string root = Path.Combine(experiment.Folder, "observed");
        foreach (((string instance, string algorithm, string parameters), RunList runs) in Directory.Exists(root)
            ? cells
            : [])
        {
            if (Path.Combine(root, Observations.FolderOf(instance, new(algorithm, parameters))) is var folder
                && Directory.Exists(folder))
            {
                (runs.Observations ??= new()).AddFolder(folder);
            }
        }
    }
}
