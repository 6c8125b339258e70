using System.Globalization;

namespace Flipwright.Cli.Ubcsat;

/// <summary>Numbers as C's printf writes them.</summary>
internal static class Numerals
{
    public static string Fixed(double number, int decimals) =>
        !double.IsFinite(number) ? NotFinite(number)
        : decimals == 0 ? ((long)Math.Round(number)).ToString(CultureInfo.InvariantCulture)
        : number.ToString($"F{decimals}", CultureInfo.InvariantCulture);

    /// <summary>With at most so many significant digits, and no trailing zeros.</summary>
    public static string General(double number, int digits) =>
        double.IsFinite(number) ? number.ToString($"g{digits}", CultureInfo.InvariantCulture) : NotFinite(number);

    private static string NotFinite(double number) => double.IsNaN(number) ? "-nan" : number > 0 ? "inf" : "-inf";
}
