namespace Flipwright.Experiments.Reporting;

/// <summary>A column as people see it: rounded, with an interval in one cell.</summary>
/// <param name="Heading">In plain text.</param>
/// <param name="IsNumeric">Whether it is set flush right.</param>
/// <param name="IsDetail">Whether the terminal leaves it out.</param>
/// <param name="Text">The cell in a row.</param>
internal sealed record Column(string Heading, bool IsNumeric, bool IsDetail, Func<int, string> Text);

/// <summary>A column as programs see it. A value is a string, a double, a bool or null.</summary>
internal sealed record Field(string Key, Func<int, object?> Value);

/// <summary>A part of a report. Its name is that of its files.</summary>
internal abstract class Exhibit(string name, string title)
{
    public string Name => name;

    public string Title => title;
}

/// <summary>Code, shown as it is.</summary>
internal sealed class Listing(string name, string text) : Exhibit(name, name)
{
    public string Text => text;
}

/// <summary>Rows that every format is written from. Cells are worked out as they are asked for.</summary>
internal abstract class Table(string name, string title, int rowCount) : Exhibit(name, title)
{
    public int RowCount => rowCount;

    public List<Column> Columns { get; } = [];

    public List<Field> Fields { get; } = [];

    /// <summary>How to read it.</summary>
    public string Note { get; init; } = "";

    public Placement Placement { get; init; } = Placement.Page;
}

/// <summary>Where a table appears. Each place includes those before it.</summary>
internal enum Placement
{
    Files,
    Page,
    Terminal,
}
