using System.Text;

namespace Htuc.Modeling.Reporting;

/// <summary>Builds a page. Whatever is passed as text is escaped; tags and attributes are the report's own.</summary>
internal sealed class Html
{
    private readonly StringBuilder page = new();

    public int Length => page.Length;

    public void Markup(string markup) => page.Append(markup);

    /// <param name="tag">The element's name, and any attributes.</param>
    /// <param name="content">Writes what is inside.</param>
    public void Element(string tag, Action content)
    {
        page.Append('<').Append(tag).Append('>');
        content();
        page.Append("</").Append(tag.Split(' ')[0]).Append(">\n");
    }

    /// <summary>An element with text in it, unless the text is empty.</summary>
    public void Element(string tag, string? text)
    {
        if (!string.IsNullOrEmpty(text))
        {
            Element(tag, () => Markup(Text.Escape(text)));
        }
    }

    public void Each<T>(string tag, IEnumerable<T> items, Action<T> write) => Element(tag, () => items.ToList().ForEach(write));

    /// <summary>A table whose first row holds the headers.</summary>
    public void Table(IEnumerable<string[]> rows) => Element("div class=\"table\"", () => Each("table", rows.Index(), row =>
        Each("tr", row.Item, cell => Element(row.Index == 0 ? "th" : "td", () => Markup(Text.Escape(cell))))));

    public override string ToString() => page.ToString();
}
