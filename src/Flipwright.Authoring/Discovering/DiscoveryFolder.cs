using System.Text.Json;
using Flipwright.Experiments;

namespace Flipwright.Authoring;

/// <summary>The files of a discovery, which it alone may write while it runs.</summary>
internal sealed class DiscoveryFolder : IDisposable
{
    public const string BestName = "Best.cs";
    public const string PageName = "discovery.html";

    private readonly string folder;
    private readonly Action<string> warn;
    private readonly FileLock turn;

    public DiscoveryFolder(string folder, Action<string> warn)
    {
        (this.folder, this.warn) = (folder, warn);
        turn = folder.Length == 0 || File.Exists(folder)
            ? throw new FlipwrightException($"'{folder}' is no folder: give --out a new one, or a discovery's")
            : FileLock.TryTake(StatePath)
                ?? throw new FlipwrightException($"{folder}: a discovery is running here: wait, or give another --out");
    }

    public string PagePath => Path.Combine(folder, PageName);

    private string StatePath => Path.Combine(folder, "discovery.json");

    private string BestPath => Path.Combine(folder, BestName);

    /// <summary>Null if there is none.</summary>
    /// <param name="settings">Those that it must have been begun with.</param>
    public DiscoveryState? Read(Dictionary<string, string> settings)
    {
        if (!File.Exists(StatePath))
        {
            return null;
        }

        DiscoveryState? state;
        try
        {
            state = JsonSerializer.Deserialize(StoredFile.ReadText(StatePath), DiscoveryJson.Default.DiscoveryState);
        }
        catch (JsonException fault)
        {
            throw Unusable($"line {fault.LineNumber + 1} cannot be read");
        }

        foreach ((string name, string value) in settings)
        {
            if (state?.Settings.GetValueOrDefault(name) is not { } stored)
            {
                throw Unusable("it is no discovery's");
            }

            if (stored != value)
            {
                throw new FlipwrightException($"{folder}: the discovery here differs in its {name} ('{stored}', not "
                    + $"'{value}'): give the same command to go on, or another --out");
            }
        }

        return state;
    }

    public FlipwrightException Unusable(string reason) => new(
        $"{StatePath}: {reason}: give another --out, with --from {BestPath} to start from the best so far");

    /// <summary>The state is written first, so that it knows whichever text a kill leaves in Best.cs.</summary>
    public void Save(DiscoveryState state, string? source)
    {
        string? present = File.Exists(BestPath) ? StoredFile.ReadText(BestPath) : null;
        bool isDue = source is not null && source != present && (present is null || state.Stage != DiscoveryStage.Done);
        if (isDue && present is not null && !state.Written.Contains(Pedigree.DigestOf(present)))
        {
            string aside = Enumerable.Range(1, int.MaxValue - 1)
                .Select(number => Path.Combine(folder, $"Edited{number}.cs"))
                .First(path => NewFile.TryHave(path, present));
            warn($"{BestPath}: it is not as this discovery wrote it, so it is kept as {aside}");
        }

        state.Written = isDue ? [.. state.Written.TakeLast(1), Pedigree.DigestOf(source!)] : state.Written;
        string json = JsonSerializer.Serialize(state, DiscoveryJson.Default.DiscoveryState);
        WholeFile.Replace(StatePath, writer => writer.WriteLine(json));
        if (isDue)
        {
            WholeFile.Replace(BestPath, writer => writer.Write(source));
        }
    }

    public void Dispose() => turn.Dispose();
}
