using System.Globalization;

namespace Flipwright.Authoring;

/// <summary>Makes up the parameters that new rules and terms need.</summary>
internal static class Knob
{
    public static bool IsOne(SourceMember member) => member is { Kind: MemberKind.Parameter, Owner: "" };

    /// <summary>Its values are spread by ratio, and its default lies in the middle.</summary>
    public static SourceMember Create(string name, double low, double high, bool isReal)
    {
        double middle = Math.Sqrt(low * high);
        string value = middle.ToString(isReal && middle < 10 ? "G2" : "0", CultureInfo.InvariantCulture);
        SourceToken type = new("", isReal ? "double" : "long", " ");
        var knob = new SourceMember(MemberKind.Parameter, name, owner: "")
        {
            Parameter = new(isReal ? typeof(double) : typeof(long), [type], value, value),
        };
        string range = $"{AlgorithmParameter.Format(low)}, {AlgorithmParameter.Format(high)}";
        knob.Tokens.AddRange(
            new("", $"[Parameter({range}, Logarithmic = true)]", "\n"), new("", "public", " "), type,
            new("", name, "", knob));
        return knob;
    }
}
