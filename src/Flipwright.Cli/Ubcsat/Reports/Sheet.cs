namespace Flipwright.Cli.Ubcsat;

/// <summary>Where a report goes.</summary>
/// <param name="writer">Takes its text.</param>
/// <param name="commentMark">What begins a comment; null to leave comments out.</param>
internal sealed class Sheet(TextWriter writer, string? commentMark)
{
    private const int MostDigits = 20;

    private readonly char[] cell = new char[MostDigits];

    public bool HasComments => commentMark is not null;

    public void Write(ReadOnlySpan<char> text) => writer.Write(text);

    /// <summary>Aligned to the right. It makes no string, since a call may print millions.</summary>
    public void WriteWhole(ulong number, int width)
    {
        int start = MostDigits;
        do
        {
            cell[--start] = (char)('0' + number % 10);
            number /= 10;
        }
        while (number > 0);

        while (MostDigits - start < width)
        {
            cell[--start] = ' ';
        }

        writer.Write(cell, start, MostDigits - start);
    }

    public void Line(ReadOnlySpan<char> text)
    {
        writer.Write(text);
        writer.Write('\n');
    }

    public void Comments(params string[] lines)
    {
        foreach (string line in HasComments ? lines : [])
        {
            Line($"{commentMark} {Messages.OneLine(line)}");
        }
    }
}
