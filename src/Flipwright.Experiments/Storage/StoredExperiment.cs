namespace Flipwright.Experiments;

/// <summary>A folder with a manifest and rows. It may be read while the experiment is still running.</summary>
public sealed class StoredExperiment
{
    private StoredExperiment(string folder, ExperimentManifest manifest) => (Folder, Manifest) = (folder, manifest);

    public string Folder { get; }

    public ExperimentManifest Manifest { get; }

    internal IEnumerable<Shard> Shards =>
        Enumerable.Range(0, Manifest.Shards).Select(index => new Shard(index, Manifest.Shards));

    public static StoredExperiment Open(string folder) => new(folder, ManifestFile.Read(folder));

    /// <summary>Stores rows that were made elsewhere, in a folder that holds no experiment yet.</summary>
    /// <param name="folder">It is made if need be.</param>
    /// <param name="rows">The rows, in the order to keep.</param>
    /// <param name="manifest">By default, one that lists the rows' instances and algorithms and plans no runs.</param>
    public static StoredExperiment Write(string folder, IReadOnlyCollection<RunRow> rows, ExperimentManifest? manifest = null)
    {
        manifest ??= new ExperimentManifest
        {
            Instances = [.. rows.Select(row => new InstanceEntry(row.Instance)).Distinct()],
            Algorithms = [.. rows.Select(row => new AlgorithmEntry(row.Algorithm, row.Parameters)).Distinct()],
        };
        ArgumentOutOfRangeException.ThrowIfNotEqual(manifest.Shards, 1, nameof(manifest));
        if (File.Exists(ManifestFile.PathIn(folder)) || HasRowFiles(folder))
        {
            throw new FlipwrightException($"{folder}: it holds an experiment already: choose another folder");
        }

        if (rows.Any(row => row.Cost is not null))
        {
            manifest = manifest with { FormatVersion = ExperimentManifest.CostFormat };
        }

        Directory.CreateDirectory(folder);
        RowLayout layout = RowLayout.Of(
            rows.Any(row => row.RandomDecisions is not null),
            rows.Any(row => row.CpuSeconds is not null),
            manifest.HasCosts,
            rows.SelectMany(row => row.Extras.Names ?? []).Distinct());
        RowFile.Write(Path.Combine(folder, Shard.Whole.FileName()), layout, rows);
        ManifestFile.Write(folder, manifest);
        return new StoredExperiment(folder, manifest);
    }

    /// <summary>
    /// Streams the rows of all shards, file by file. Those of one instance need not be next to each other. A row that
    /// is there twice comes once. A last line without a line end may be cut off, and is left out.
    /// </summary>
    public IEnumerable<RunRow> ReadRows() => ReadRows(warn: _ => { }).Select(each => each.Row);

    /// <summary>Counts each shard's rows, which reads them all. Unreadable instances are not planned.</summary>
    public IReadOnlyList<ShardProgress> ReadProgress()
    {
        Dictionary<int, long> done = [];
        foreach ((Shard shard, _) in ReadRows(warn: _ => { }))
        {
            done[shard.Index] = done.GetValueOrDefault(shard.Index) + 1;
        }

        return [.. Shards.Select(
            shard => new ShardProgress(shard, done.GetValueOrDefault(shard.Index), CountPlanned(shard)))];
    }

    /// <summary>The shards that have not begun or not finished.</summary>
    public IReadOnlyList<ShardProgress> FindMissingShards() => [.. ReadProgress().Where(shard => !shard.IsFinished)];

    internal static bool HasRowFiles(string folder) =>
        Directory.Exists(folder) && Directory.EnumerateFiles(folder, "runs*.csv*").Any();

    internal string PathOf(Shard shard) => Path.Combine(Folder, shard.FileName());

    /// <summary>The builds and machines that made the rows.</summary>
    internal IReadOnlyList<Origin> ReadOrigins() =>
        [.. Shards.SelectMany(shard => new ShardNotes(Folder, shard).ReadOrigins(Manifest))];

    /// <summary>A filter that has seen no row yet.</summary>
    internal RepeatFilter CreateFilter() =>
        new(() => Shards.SelectMany(shard => RowFile.Read(PathOf(shard), new(Manifest))));

    internal IEnumerable<(Shard Shard, RunRow Row)> ReadRows(Action<string> warn, RepeatFilter? repeats = null)
    {
        var names = new RowNames(Manifest);
        repeats ??= CreateFilter();
        foreach (Shard shard in Shards)
        {
            using RowReader? reader = RowReader.Open(PathOf(shard), names);
            (long copies, string? firstCopy) = (0, null);
            while (reader?.Next() is { } row)
            {
                switch (repeats.Add(row))
                {
                    case Repeat.Copy:
                        (copies, firstCopy) = (copies + 1, firstCopy ?? $"{reader.Place}: {row.Description}");
                        break;

                    // Imported rows follow no plan, and may number different runs alike.
                    case Repeat.Conflict when Manifest.Runs > 0:
                        throw new FlipwrightException(
                            $"{reader.Place}: {row.Description} is there twice, with different results: delete the "
                                + "wrong line, or both");
                    default:
                        bool isSeedKnown = reader.DamagedSeed is not null && Manifest.Runs > 0 && row.Run > 0;
                        yield return (shard, isSeedKnown
                            ? row with { Seed = Seeds.OfRun(Manifest.Seed, row.Run) }
                            : row);
                        break;
                }
            }

            if (firstCopy is not null)
            {
                warn($"{firstCopy} is there twice, and is counted "
                    + $"once{(copies > 1 ? $", as are {copies - 1} more" : "")}");
            }

            if (reader is { EndsInTornLine: true })
            {
                warn($"{reader.Path}: the last line has no line end, so it may be cut off and is left out: if it is "
                    + "whole, add one");
            }
        }
    }

    private long CountPlanned(Shard shard)
    {
        int algorithms = Manifest.Algorithms.Count;
        int cells = Manifest.Instances.Count * algorithms;
        return Enumerable.Range(0, cells)
            .Where(cell => Manifest.Instances[cell / algorithms].Error is null)
            .Sum(cell => shard.CountRuns(cell, cells, Manifest.Runs));
    }
}
