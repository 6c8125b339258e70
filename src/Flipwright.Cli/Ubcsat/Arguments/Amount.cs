using System.Globalization;

namespace Flipwright.Cli.Ubcsat;

/// <summary>An option's number, which may be a multiple of the number of variables.</summary>
internal sealed record Amount(decimal Number, bool IsPerVariable = false)
{
    /// <summary>Counts beyond this have no end.</summary>
    public long Whole => (long)Math.Min(Number, long.MaxValue);

    public ulong Cost => (ulong)Math.Min(Number, ulong.MaxValue);

    public static decimal GreatestOf(ValueKind kind) => kind == ValueKind.Count ? uint.MaxValue : ulong.MaxValue;

    /// <summary>Null if the word is not a number of that kind.</summary>
    public static Amount? Parse(string word, ValueKind kind)
    {
        bool isCount = kind is ValueKind.Count or ValueKind.LongCount;
        if (isCount && word == "max")
        {
            return new(GreatestOf(kind));
        }

        if (word.EndsWith('n'))
        {
            return (word == "n" ? 1 : ParseNumber(word[..^1])) is >= 0 and < 1e18m and var factor
                ? new(factor, true)
                : null;
        }

        // A negative count goes round, as C reads it, so -1 is the greatest.
        return ParseNumber(word) is not { } number ? null
            : !isCount ? new(number)
            : number >= 0 ? new(decimal.Floor(number))
            : decimal.IsInteger(number) && number >= -GreatestOf(kind) ? new(GreatestOf(kind) + 1 + number)
            : null;
    }

    /// <summary>A number too great to hold is the greatest count.</summary>
    public static decimal? ParseNumber(string word)
    {
        const NumberStyles Style = NumberStyles.Float;
        return decimal.TryParse(word, Style, CultureInfo.InvariantCulture, out decimal number) ? number
            : word == "inf" || (double.TryParse(word, Style, CultureInfo.InvariantCulture, out double huge) && huge > 0)
                ? ulong.MaxValue
                : null;
    }

    public Amount Resolve(ValueKind kind, int variables) =>
        !IsPerVariable ? this : new(kind == ValueKind.Real ? Number * variables : decimal.Floor(Number * variables));

    public override string ToString() => Number.ToString(CultureInfo.InvariantCulture);
}
