namespace Flipwright.Generators.Emitting;

/// <summary>Writes indented C#, with a blank line after each block.</summary>
internal sealed class CodeWriter
{
    private readonly List<string> lines = [];
    private int depth;
    private bool owesBlankLine;

    public bool IsEmpty => lines.Count == 0;

    /// <summary>An <c>if</c> as text; a null condition is true.</summary>
    public static string Guarded(string? condition, string statement)
    {
        var code = new CodeWriter();
        code.If(condition, statement);
        return code.ToString();
    }

    /// <summary>Writes one line or several.</summary>
    public void Line(string text)
    {
        bool continues = text.StartsWith("else", StringComparison.Ordinal);
        if (owesBlankLine && !continues && lines.Count > 0 && lines[lines.Count - 1].Trim() != "{")
        {
            lines.Add("");
        }

        owesBlankLine = false;
        lines.AddRange(text.Split('\n').Select(line => line.Length == 0 ? "" : new string(' ', 4 * depth) + line));
    }

    public void Lines(IEnumerable<string> texts)
    {
        foreach (string text in texts)
        {
            Line(text);
        }
    }

    public void LineIf(bool applies, string text) => Lines(applies ? [text] : []);

    /// <summary>Begins a paragraph.</summary>
    public void Gap() => owesBlankLine = true;

    public void Comment(string text)
    {
        Gap();
        Line("// " + text);
    }

    /// <summary>Opens a block that disposing closes. Without a header there is no block.</summary>
    public Scope Block(string? header, string closing = "}")
    {
        if (header is null)
        {
            return default;
        }

        Line(header);
        Line("{");
        depth++;
        return new Scope(this, closing);
    }

    /// <summary>Opens an <c>if</c>; a null condition is true.</summary>
    public Scope If(string? condition) => Block(condition is null ? null : $"if ({condition})");

    public void If(string? condition, string statement)
    {
        using (If(condition))
        {
            Line(statement);
        }
    }

    public override string ToString() => string.Join("\n", lines);

    internal readonly struct Scope(CodeWriter? writer, string closing) : IDisposable
    {
        public void Dispose()
        {
            if (writer is not null)
            {
                writer.depth--;
                writer.owesBlankLine = false;
                writer.Line(closing);
                writer.owesBlankLine = true;
            }
        }
    }
}
