namespace Htuc.Modeling.Reporting;

/// <summary>Lays out the page: the headline, the sections of charts, and the warnings.</summary>
internal static class ReportPage
{
    // In characters. Four sections can fold charts away, and together they must leave the page under 5 MB.
    private const int FoldedBudget = 900_000;
    private const int MessagesShown = 100;

    public static string Write(Subject subject, IReadOnlyList<Section> sections)
    {
        var html = new Html();
        var title = string.IsNullOrWhiteSpace(subject.Result.ModelName) ? "Unit commitment" : subject.Result.ModelName;
        html.Markup("""
            <!doctype html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            """);
        html.Element("title", title);
        using var style = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream("report.css")!);
        html.Markup($"<style>{style.ReadToEnd()}</style></head><body><main>");
        html.Element("header", () => Headline.Write(html, subject, title));
        Messages(
            html, "infeasible", "Why there is no schedule", [.. subject.Result.Infeasibilities.Select(cause => cause.Message)]);
        Messages(html, "violations", "Rules that the result breaks", [.. subject.Violations.Select(fault => fault.Message)]);
        html.Each("nav", sections, section => html.Element($"a href=\"#{section.Id}\"", section.Heading));
        foreach (var section in sections)
        {
            html.Element($"section id=\"{section.Id}\"", () => WriteSection(html, section));
        }

        if (subject.Result.HasSchedule)
        {
            html.Element("section id=\"totals\"", () => Totals.Write(html, subject));
        }

        Messages(html, "warnings", "Warnings", subject.Result.Warnings);
        html.Markup("</main></body></html>\n");
        return html.ToString();
    }

    private static void WriteSection(Html html, Section section)
    {
        html.Element("h2", section.Heading);
        html.Element("p", section.Lead);
        var grid = section.Charts[0].Width switch { Chart.PanelWidth => "panels", Chart.HalfWidth => "halves", _ => "whole" };
        html.Each($"div class=\"{grid}\"", section.Charts.Take(section.InView), chart => WriteFigure(html, chart, section));
        var folded = section.Charts.Skip(section.InView).ToList();
        if (folded.Count > 0)
        {
            html.Element("details", () =>
            {
                html.Element("summary", Text.Count(folded.Count, "more chart"));
                var (end, drawn) = (html.Length + FoldedBudget, 0);
                html.Element($"div class=\"{grid}\"", () =>
                {
                    while (drawn < folded.Count && html.Length < end)
                    {
                        WriteFigure(html, folded[drawn++], section);
                    }
                });
                html.Element("p", drawn == folded.Count ? null
                    : $"Left out for size: {Text.Count(folded.Count - drawn, "chart")}. htuc report --charts writes them all.");
            });
        }

        if (section.Table.Count > 0)
        {
            html.Table(section.Table);
        }
    }

    private static void WriteFigure(Html html, Chart chart, Section section) =>
        html.Element($"figure id=\"chart-{chart.Name}\"", () => WriteChart(html, chart, section));

    private static void WriteChart(Html html, Chart chart, Section section)
    {
        if (chart.Title != section.Heading)
        {
            html.Element("figcaption", () =>
            {
                html.Element("b", chart.Component ?? chart.Title);
                html.Element("span", chart.Remark);
            });
        }

        // Shrinking a wide chart would make its text too small for a phone, so it is laid out a second time.
        if (chart.Width > Chart.PanelWidth)
        {
            html.Markup($"<div class=\"wide\">{chart.ToInlineSvg(chart.Width)}</div>");
        }

        html.Markup($"<div class=\"narrow\">{chart.ToInlineSvg(Chart.PanelWidth)}</div>");
    }

    private static void Messages(Html html, string id, string heading, IReadOnlyList<string> messages)
    {
        if (messages.Count > 0)
        {
            html.Element($"section id=\"{id}\"", () =>
            {
                html.Element("h2", heading);
                html.Each("ul", messages.Take(MessagesShown), message => html.Element("li", message));
                html.Element("p", messages.Count > MessagesShown
                    ? $"And {Text.Number(messages.Count - MessagesShown)} more."
                    : null);
            });
        }
    }
}
