using System.Globalization;

namespace Flipwright.Benchmarks.Speed;

/// <summary>
/// An authors' program that has no limit on steps of its own, changed so that it can be compared: called with a file
/// and a seed, it stops after the steps in the variable FLIPS and prints "R COST SECONDS", without the time of reading.
/// </summary>
internal sealed class CountedPeer(string program)
{
    /// <summary>Null if it ended sooner, as it does on satisfying every clause.</summary>
    public (double Cost, Effort Effort)? Run(Instance instance, long steps, int seed)
    {
        ProgramResult result = ExternalProgram.Run(
            program, [instance.Path, seed], setting: ("FLIPS", steps.ToString(CultureInfo.InvariantCulture)));
        return result.Output.Contains("\nR ", StringComparison.Ordinal) || result.Output.StartsWith('R')
            ? (result.Number(@"R (\d+) "), new Effort(steps, steps, result.Number(@"R \d+ ([\d.]+)")))
            : null;
    }
}
