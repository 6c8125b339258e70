using System.Text;

namespace Flipwright.Experiments;

/// <summary>
/// The names in a manifest, by which those in the rows are recognised after another program has saved them.
/// </summary>
internal sealed class RowNames(ExperimentManifest manifest)
{
    private readonly HashSet<string> known =
    [
        .. manifest.Instances.Select(instance => instance.Name),
        .. manifest.Algorithms.SelectMany(algorithm => new[] { algorithm.Name, algorithm.Parameters }),
    ];

    private readonly Dictionary<string, string> found = [];

    /// <summary>Whether some name was recognised that is not written as in the manifest.</summary>
    public bool HasAdapted { get; private set; }

    public bool HasCosts => manifest.HasCosts;

    /// <summary>The name that a field stands for: one of the manifest's, or else the field itself.</summary>
    public string Find(string field) =>
        found.TryGetValue(field, out string? name) ? name : found[field] = Recognise(field);

    /// <summary>Without the spaces and the other forms of letters that a program may have given it.</summary>
    public static string Plain(string name) =>
        name.Contains('\ufffe')
            ? name
            : RowDialect.Trim(name).ToString().Replace('\u00a0', ' ').Normalize(NormalizationForm.FormC);

    private string Recognise(string field)
    {
        string name = RowFormat.Unguard(field);
        if (known.Contains(name))
        {
            return name;
        }

        if (name.Contains('\ufffd'))
        {
            throw new FormatException($"the name '{name}' is not UTF-8, as if it had been saved in a legacy code page: "
                + "save the file as UTF-8");
        }

        string[] alike = [.. known.Where(each => Plain(each) == Plain(name)).Take(2)];
        HasAdapted |= alike.Length == 1;
        return alike.Length == 1 ? alike[0] : name;
    }
}
