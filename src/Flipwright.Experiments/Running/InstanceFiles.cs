using System.Security.Cryptography;
using Flipwright.Reading;

namespace Flipwright.Experiments;

/// <summary>Finds, names and reads the files of an experiment.</summary>
internal static class InstanceFiles
{
    /// <summary>
    /// Each file once, with its full path, in the order given and by name within a folder or archive.
    /// </summary>
    /// <param name="filesAndFolders">An archive counts as a folder.</param>
    /// <param name="warn">Is told of what was left out though it may be an instance.</param>
    public static IReadOnlyList<InstanceEntry> Find(IEnumerable<string> filesAndFolders, Action<string>? warn = null)
    {
        string[] paths = [.. filesAndFolders.SelectMany(path => Expand(path, warn)).Distinct()];
        string root =
            CommonFolder([.. paths.Where(path => Path.Exists(path) || InstanceArchive.Holding(path) is not null)])
            ?? throw new FlipwrightException(paths.Length == 0
                ? "there is no instance: give DIMACS files, folders or archives"
                : $"{paths[0]}: there is no such file or folder");
        InstanceEntry[] entries = [.. paths.Select(path => new InstanceEntry(NameOf(path, root)) { Path = path })];
        return entries.CountBy(entry => entry.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice
            ? throw new FlipwrightException($"two files would both be named '{twice}': rename one")
            : entries;
    }

    public static Formula LoadSatOrMaxSat(string path, bool strict, CancellationToken cancellation)
    {
        using Stream file = Open(path);
        return Formula.Load(file, path, new DimacsOptions { Strict = strict }, cancellation);
    }

    /// <summary>A file, or a member of an archive.</summary>
    public static Stream Open(string path) => InstanceArchive.Holding(path)?.Open(path) ?? InputFile.Open(path);

    public static string Hash(string path)
    {
        if (InstanceArchive.Holding(path) is { } archive)
        {
            return archive.Hash(path);
        }

        using FileStream file = File.OpenRead(path);
        return file.CanSeek
            ? Convert.ToHexStringLower(SHA256.HashData(file))
            : throw new FlipwrightException($"{path}: a stored experiment reads its instances more than once: save this one as a file");
    }

    /// <summary>One line on why a file cannot be read; null if the fault is of another kind.</summary>
    public static string? DescribeFault(string path, Exception fault) => fault switch
    {
        FlipwrightException => fault.Message,
        FileNotFoundException or DirectoryNotFoundException => $"{path}: there is no such file or folder",
        IOException or UnauthorizedAccessException => $"{path}: cannot read it: {fault.Message}",
        OutOfMemoryException => $"{path}: out of memory: use fewer threads or a machine with more memory",
        _ => null,
    };

    private static string[] Expand(string path, Action<string>? warn)
    {
        if (path.Length == 0)
        {
            throw new FlipwrightException("an instance's path is empty: give a DIMACS file or a folder");
        }

        InstanceArchive? archive = InstanceArchive.TryOpen(path);
        if (archive is null && !Directory.Exists(path))
        {
            return [Path.GetFullPath(path)];
        }

        var sieve = new InstanceSieve();
        string[] found = [.. (archive?.Paths ?? Below(new DirectoryInfo(path), sieve)).Order(StringComparer.Ordinal)];
        foreach (string warning in archive?.Warnings ?? sieve.Warnings)
        {
            warn?.Invoke(warning);
        }

        // An experiment is of one kind, and release 0.1.0 took the SAT formulas of such a folder.
        if (found.Count(InstanceSieve.HasMaxSatName) is > 0 and int weighted && weighted < found.Length)
        {
            warn?.Invoke($"{path}: its .wcnf files are left out, because it holds other formulas too: give them by "
                + "their own names if they are wanted");
            return Array.FindAll(found, file => !InstanceSieve.HasMaxSatName(file));
        }

        return found.Length > 0 ? found : throw new FlipwrightException(
            $"{path}: it holds no .cnf, .wcnf or .dimacs file, plain or compressed: name the files themselves");
    }

    private static IEnumerable<string> Below(DirectoryInfo folder, InstanceSieve sieve) =>
        folder.EnumerateFileSystemInfos().SelectMany(item =>
        {
            bool isHidden = item.Name.StartsWith('.');
            if (item is not DirectoryInfo inner)
            {
                return sieve.Accepts(item.FullName, isHidden, () => OpenUnlessPipe(item)) ? [item.FullName] : [];
            }

            // A link to a folder may lead in a circle, so only links to files are followed.
            if (inner.LinkTarget is null && !isHidden)
            {
                return Below(inner, sieve);
            }

            if (HoldsFormula(inner))
            {
                string what = isHidden ? "is hidden" : "is a link to a folder";
                sieve.LeaveOut(inner.FullName, $"it {what}: give it by its own name if its instances are wanted");
            }

            return [];
        });

    private static bool HoldsFormula(DirectoryInfo folder)
    {
        var nearby = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 3 };
        return folder.EnumerateFiles("*", nearby).Any(file => InstanceSieve.HasFormulaName(file.Name));
    }

    // Opening a pipe would wait for a writer. Pipes and devices have no length.
    private static Stream OpenUnlessPipe(FileSystemInfo item) =>
        (item.ResolveLinkTarget(returnFinalTarget: true) ?? item) is FileInfo { Exists: true, Length: > 0 }
            ? InputFile.Open(item.FullName)
            : Stream.Null;

    public static string? CommonFolder(string[] paths)
    {
        string? folder = paths.Length > 0 ? Path.GetDirectoryName(paths[0]) : null;
        foreach (string path in paths)
        {
            while (!path.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal) && Path.GetDirectoryName(folder) is { } parent)
            {
                folder = parent;
            }
        }

        return folder;
    }

    // Control characters are spelt out, so that a row is always one line and a name cannot steer a terminal.
    public static string NameOf(string path, string root) => string.Concat(
        Path.GetRelativePath(root, path).Replace(Path.DirectorySeparatorChar, '/').Select(letter => char.IsControl(letter) ? $"\\x{(int)letter:x2}" : $"{letter}"));
}
