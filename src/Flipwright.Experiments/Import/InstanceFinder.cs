namespace Flipwright.Experiments.Import;

/// <summary>Works out which of the given formulas a file of another solver's output is about.</summary>
/// <param name="given">A formula, or a folder or archive of them.</param>
internal sealed class InstanceFinder(string given)
{
    private readonly Dictionary<string, (InstanceEntry Entry, bool IsRegular)> loaded = [];
    private readonly Dictionary<string, WeightedQuality> qualities = [];
    private readonly (string Path, string Stem)[]? candidates =
        Directory.Exists(given) || (given.Length > 0 && InstanceArchive.TryOpen(given) is not null)
            ? [.. InstanceFiles.Find([given]).Select(file => (file.Path!, InstanceSieve.Stem(file.Path!)))]
            : null;

    public InstanceEntry Find(ImportedCall call)
    {
        string path = candidates is null ? given : Pick(call.File, candidates);
        if (!loaded.TryGetValue(path, out (InstanceEntry Entry, bool IsRegular) known))
        {
            Formula formula = InstanceFiles.LoadSatOrMaxSat(path, strict: false, CancellationToken.None);
            if (formula.HasCosts && !call.Output.IsWeighted)
            {
                throw new FlipwrightException($"{call.File}: its runs had no weights, but {path} is MaxSAT: run UBCSAT "
                    + "with -w and the column best_w");
            }

            string name = candidates is null ? Path.GetFileName(path) : Path.GetRelativePath(given, path);
            var read = new InstanceEntry(
                name.Replace(Path.DirectorySeparatorChar, '/'), formula.VariableCount, formula.ClauseCount)
            {
                Path = Path.GetFullPath(path),
                Sha256 = InstanceFiles.Hash(path),
                CostDecimals = call.Output.IsWeighted ? formula.CostDecimals : null,
            };
            qualities[read.Name] = new(formula, path);
            loaded[path] = known = (read, formula.Warnings.Count == 0);
        }

        // UBCSAT believes the header, so its count of clauses is ours only where the header is right.
        (int variables, int clauses, _) = call.Output.Size;
        string? misfit =
            variables > 0 && variables != known.Entry.Variables
                ? $"{variables} variables, but {path} has {known.Entry.Variables}"
            : clauses > 0 && clauses != known.Entry.Clauses && known.IsRegular
                ? $"{clauses} clauses, but {path} has {known.Entry.Clauses}"
            : null;
        return misfit is null ? known.Entry : throw new FlipwrightException(
            $"{call.File}: its runs were on {misfit}: give the formula that they were made on");
    }

    /// <summary>Of an instance that it has found.</summary>
    public WeightedQuality QualityOn(InstanceEntry instance) => qualities[instance.Name];

    // uf50-01 must not claim the output of uf50-010.
    private static bool HoldsWord(string name, string word) =>
        name.IndexOf(word, StringComparison.Ordinal) is >= 0 and int start
        && !char.IsLetterOrDigit(name.ElementAtOrDefault(start - 1))
        && !char.IsLetterOrDigit(name.ElementAtOrDefault(start + word.Length));

    private string Pick(string output, (string Path, string Stem)[] files) =>
        files.Where(file => HoldsWord(Path.GetFileName(output), file.Stem)).GroupBy(file => file.Stem.Length).MaxBy(group => group.Key)?.ToArray() switch
        {
            [var only] => only.Path,
            [var one, var other, ..] => throw new FlipwrightException($"{output}: its name fits both {one.Path} and {other.Path}: give one of them, or its folder"),
            _ => throw new FlipwrightException($"{output}: its name holds that of no formula in {given}: rename it, or give the formula itself"),
        };
}
