namespace Flipwright.Cli;

/// <summary>What the <see cref="SearchFlags"/> asked for.</summary>
internal sealed class SearchSettings
{
    private const string StandardInputName = "standard input";

    /// <summary>Its seed is the given one, or else freshly drawn. It has no observers: each run needs its own.</summary>
    public required SearchOptions Options { get; init; }

    public required bool SeedWasGiven { get; init; }

    /// <summary>Null leaves it to the command.</summary>
    public required int? Threads { get; init; }

    public required bool Strict { get; init; }

    /// <summary>
    /// The flags that shape a run, beyond its seed and limits, in one spelling and order; empty if all are defaults.
    /// A file stands as the hash of its content, so equal texts mean equal runs wherever the file lies.
    /// </summary>
    public required string CanonicalText { get; init; }

    /// <summary>As <see cref="LoadSatOrMaxSat"/>, for a command that knows no costs.</summary>
    public static Formula Load(string path, bool strict, CancellationToken cancellation = default) =>
        LoadSatOrMaxSat(path, new DimacsOptions { Strict = strict }, cancellation)
            .RefuseCostsOfFile(NameOf(path));

    public static string NameOf(string path) => path == "-" ? StandardInputName : path;

    /// <summary>Reads a formula, from standard input for <c>-</c>, and prints its warnings.</summary>
    public static Formula LoadSatOrMaxSat(string path, DimacsOptions options, CancellationToken cancellation = default)
    {
        Formula formula = path == "-"
            ? Formula.Load(StandardInput.Open(), StandardInputName, options, cancellation)
            : Formula.Load(path, options, cancellation);
        foreach (string warning in formula.Warnings)
        {
            Messages.Warn(warning);
        }

        return formula;
    }
}
