using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Flipwright.Benchmarks;

/// <summary>What a process printed, on both streams, and how long it took.</summary>
internal sealed record ProgramResult(string Output, double Seconds, bool TimedOut)
{
    /// <summary>The number in the pattern's group, at its last match.</summary>
    public double Number(string pattern) => Regex.Matches(Output, pattern) is [.., Match last]
        ? double.Parse(last.Groups[1].Value, CultureInfo.InvariantCulture)
        : throw new FlipwrightException($"a program printed nothing like '{pattern}': check that its path is the right program's");
}

internal static class ExternalProgram
{
    public static ProgramResult Run(
        string program, IEnumerable<object> arguments, double limitSeconds = 120,
        (string Name, string Value)? setting = null)
    {
        var start = new ProcessStartInfo(program, arguments.Select(argument => Convert.ToString(argument, CultureInfo.InvariantCulture)!))
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        if (setting is var (name, value))
        {
            start.Environment[name] = value;
        }

        var clock = Stopwatch.StartNew();
        using Process process = Start(start);
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        bool timedOut = !process.WaitForExit(TimeSpan.FromSeconds(limitSeconds));
        double seconds = clock.Elapsed.TotalSeconds;
        if (timedOut)
        {
            process.Kill(entireProcessTree: true);
        }

        return new ProgramResult(output.Result + errors.Result, seconds, timedOut);
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (System.ComponentModel.Win32Exception error)
        {
            throw new FlipwrightException($"{start.FileName} cannot be run: check its path", error);
        }
    }
}
