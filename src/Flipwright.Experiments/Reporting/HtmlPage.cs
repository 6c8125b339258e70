using System.Net;

namespace Flipwright.Experiments.Reporting;

/// <summary>One page with no script and nothing to fetch. Every text goes through <see cref="Element"/>, which escapes it.</summary>
internal sealed class HtmlPage(TextWriter writer, IReadOnlyDictionary<Figure, string> drawings)
{
    private const int MostRowsUnfolded = 24;

    private const string Head = """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
        <link rel="icon" href="data:,">
        <style>
        body { font: 15px/1.5 system-ui, sans-serif; color: #1b1b1b; background: #fff; max-width: 1500px; margin: 0 auto; padding: 16px 24px 48px; }
        h1 { font-size: 22px; margin-bottom: 0; overflow-wrap: anywhere; }
        h2 { font-size: 19px; margin: 36px 0 4px; padding-top: 12px; border-top: 1px solid #ccc; }
        p { max-width: 76em; margin: 6px 0; overflow-wrap: anywhere; }
        .note { color: #555; font-size: 13.5px; }
        .answer, .warnings { padding: 8px 16px; margin: 14px 0; border-left: 5px solid #08457e; background: #f0f5fa; }
        .answer p:first-child { font-size: 18px; font-weight: 600; }
        .warnings { border-color: #b85c00; background: #fdf5e8; }
        nav a { margin-right: 14px; color: #08457e; white-space: nowrap; }
        .exhibits { display: flex; flex-wrap: wrap; align-items: flex-start; gap: 16px 20px; margin-top: 12px; }
        figure { width: 560px; max-width: 100%; margin: 0; break-inside: avoid; }
        @media (min-width: 860px) { figure { width: calc(50% - 10px); } }
        @media (min-width: 1440px) { figure { width: calc(33.3% - 14px); } }
        pre { margin: 0; padding: 10px 14px; overflow: auto; font-size: 13px; background: #f6f7f8; }
        svg { width: 100%; height: auto; }
        details { min-width: min(100%, 380px); max-width: 100%; }
        details .note { contain: inline-size; }
        summary { font-weight: 600; cursor: pointer; }
        .rows { overflow: auto; max-height: 800px; }
        table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
        th, td { padding: 3px 7px; text-align: left; }
        th { position: sticky; top: 0; background: #e9edf1; vertical-align: bottom; }
        td { white-space: nowrap; }
        tr:nth-child(even) td { background: #f6f7f8; }
        .n { text-align: right; }
        @media print { .rows { max-height: none; } nav { display: none; } }
        </style>
        """;

    public void Write(Report report) =>
        Write("report", report.Title, report.Subject, report.Findings, report.Warnings, report.Sections);

    public void Write(
        string kind, string title, string subject, IReadOnlyList<string> findings, IReadOnlyList<string> warnings,
        IReadOnlyList<Section> sections)
    {
        writer.WriteLine(Head);
        Element("title", $"Flipwright {kind}: {title}");
        writer.WriteLine("</head>\n<body>");
        Element("h1", title);
        Note(subject);
        Box("answer", findings);
        Box("warnings", warnings);
        writer.WriteLine("<nav>");
        foreach (Section section in sections)
        {
            Element("a", section.Title, $" href=\"#{Anchor(section)}\"");
        }

        writer.WriteLine("</nav>");
        foreach (Section section in sections)
        {
            Write(section);
        }

        writer.WriteLine("</body>\n</html>");
    }

    private static string Anchor(Section section) => section.Title.ToLowerInvariant().Replace(' ', '-');

    private static string Alignment(Column column) => column.IsNumeric ? " class=\"n\"" : "";

    private void Write(Section section)
    {
        Element("h2", section.Title, $" id=\"{Anchor(section)}\"");
        Note(section.Introduction);
        writer.WriteLine("<div class=\"exhibits\">");
        foreach (Exhibit exhibit in section.Exhibits)
        {
            if (exhibit is Figure figure)
            {
                writer.WriteLine($"<figure>{drawings[figure]}</figure>");
            }
            else if (exhibit is Listing listing)
            {
                Element("pre", listing.Text);
            }
            else if (exhibit is Table { Placement: > Placement.Files } table)
            {
                Write(table);
            }
        }

        writer.WriteLine("</div>");
    }

    private void Write(Table table)
    {
        bool isOpen = table.RowCount <= MostRowsUnfolded;
        writer.WriteLine(isOpen ? "<details open>" : "<details>");
        Element("summary", isOpen ? table.Title : $"{table.Title} ({Numbers.Whole(table.RowCount)} rows)");
        Note(table.Note);
        writer.Write("<div class=\"rows\"><table>\n<tr>");
        table.Columns.ForEach(column => Element("th", column.Heading, Alignment(column)));
        for (int row = 0; row < table.RowCount; row++)
        {
            writer.Write("</tr><tr>");
            table.Columns.ForEach(column => Element("td", column.Text(row), Alignment(column)));
        }

        writer.WriteLine("</tr></table></div></details>");
    }

    private void Box(string kind, IReadOnlyList<string> sentences)
    {
        if (sentences.Count > 0)
        {
            writer.WriteLine($"<div class=\"{kind}\">");
            foreach (string sentence in sentences)
            {
                Element("p", sentence);
            }

            writer.WriteLine("</div>");
        }
    }

    private void Note(string text)
    {
        if (text.Length > 0)
        {
            Element("p", text, " class=\"note\"");
        }
    }

    private void Element(string tag, string text, string attributes = "") => writer.WriteLine($"<{tag}{attributes}>{WebUtility.HtmlEncode(text)}</{tag}>");
}
