using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Htuc.Modeling.IO;
using Htuc.Modeling.Reporting;

namespace Htuc.Modeling.Tests.Reporting;

public sealed class ReportTests
{
    private static readonly HtucModel Model = HandSchedule.Model();
    private static readonly SolveResult Result = HandSchedule.Result(Model);

    private static readonly string[] ChartNames =
    [
        "generation", "unserved", "thermal-commitment", "hydro-commitment", "volume-1", "volume-2", "price", "bus-prices",
        "lines", "bounds", "production-1", "production-2",
    ];

    [Fact]
    public void The_page_opens_with_the_status_the_costs_and_the_gap()
    {
        var page = Report.Of(Model, Result with { Warnings = ["Water is free."] }).ToHtml();
        var header = page.Split("<header>")[1].Split("</header>")[0];
        string[] expected = ["Optimal", "Passed the validator", "16,280 R$", "14,228 R$", "802.16 R$", "1.72%", "12.5 MWh",
            "1 warning"];
        Assert.All(expected, text => Assert.Contains(text, header));
        Assert.Contains("<li>Water is free.</li>", page);
        Assert.Contains("<td>93.8%</td>", page);
    }

    [Fact]
    public void Each_chart_stands_alone_as_svg_with_a_unit_on_an_axis()
    {
        var report = Report.Of(Model, Result);
        Assert.Equal(ChartNames, report.Charts.Select(chart => chart.Name));
        Assert.All(report.Charts, chart =>
        {
            var texts = Texts(chart).Select(text => text.Value).ToList();
            Assert.Contains(chart.Title, texts);
            Assert.Contains(texts, text => Regex.IsMatch(text, @"\((MW|h|hm³|R\$|% of capacity)\)$"));
        });
    }

    [Fact]
    public void The_load_is_drawn_where_its_axis_says()
    {
        var chart = Report.Of(Model, Result)["generation"];
        var ticks = Texts(chart).Where(text => (string)text.Attribute("text-anchor") == "end")
            .ToDictionary(text => text.Value, text => (double)text.Attribute("y") - (0.35 * 12));
        var line = XDocument.Parse(chart.ToSvg()).Descendants().First(path => (string)path.Attribute("stroke") == "#1f2933");
        var drawn = Regex.Matches((string)line.Attribute("d"), @"[ V]([\d.]+)")
            .Select(y =>
                100 * (ticks["0"] - double.Parse(y.Groups[1].Value, CultureInfo.InvariantCulture)) / (ticks["0"] - ticks["100"]));

        // The last is 10 + 0.75 · 70 + 0.25 · 80.
        Assert.Equal([110, 140, 115, 82.5], drawn, (right, found) => Math.Abs(right - found) < 0.2);
    }

    [Fact]
    public void Names_stay_text()
    {
        const string Name = "<i a='1'>x_{y}&\"";
        using var scratch = new Scratch();
        CaseFile.Write(Model, scratch["case"]);
        ResultFile.Write(Result with { Warnings = ["coal"] }, scratch["result"]);
        foreach (var path in (string[])[scratch["case"], scratch["result"]])
        {
            var quoted = System.Text.Json.JsonSerializer.Serialize(Name);
            File.WriteAllText(path, Regex.Replace(File.ReadAllText(path), "\"(coal|upper|strong|by hand|R\\$)\"", quoted));
        }

        var report = Report.Of(CaseFile.Read(scratch["case"]), ResultFile.Read(scratch["result"]));
        Assert.DoesNotContain("<i ", report.ToHtml());
        Assert.Contains("<h1>&lt;i a=&#39;1&#39;&gt;x_{y}&amp;&quot;</h1>", report.ToHtml());
        Assert.All(report.Charts, chart => Assert.NotEmpty(Texts(chart)));
        Assert.Contains(Name, Texts(report["thermal-commitment"]).Select(text => text.Value));
    }

    [Fact]
    public void The_page_is_the_same_in_any_culture()
    {
        var (usual, culture) = (Report.Of(Model, Result).ToHtml(), CultureInfo.CurrentCulture);
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = odd;
        var other = Report.Of(Model, Result).ToHtml();
        CultureInfo.CurrentCulture = culture;
        Assert.Equal(usual, other);
    }

    [Fact]
    public void A_result_that_is_wrong_or_has_no_schedule_says_so()
    {
        var wrong = Report.Of(Model, Result with { LowerBound = 17_000 }).ToHtml();
        Assert.Contains("the lower bound is 17,000", wrong);
        Assert.DoesNotContain("Passed the validator", wrong);
        var none = SolveResult.For(
            Model, SolveStatus.Infeasible) with
        { Infeasibilities = [new("r", null, 0, null, 1, "", "Too dry.")] };
        Assert.Contains("Infeasible: no schedule", Report.Of(Model, none).ToHtml());
        Assert.Contains("<li>Too dry.</li>", Report.Of(Model, none).ToHtml());
        Assert.Throws<ArgumentException>(() => Report.Of(CaseFile.Read(Repository.Case("small-1")), Result));
    }

    [Fact]
    public void The_command_writes_the_page_and_every_chart()
    {
        using var scratch = new Scratch();
        CaseFile.Write(Model, scratch["case"]);
        ResultFile.Write(Result, scratch["result"]);
        var run = CliRun.Of("report", scratch["case"], scratch["result"], "--out", scratch["r.html"], "--charts", scratch["svg"]);
        Assert.Equal(0, run.ExitCode);
        Assert.Equal(Report.Of(Model, Result).ToHtml(), File.ReadAllText(scratch["r.html"]));
        Assert.Equal(ChartNames.Order(), Directory.GetFiles(scratch["svg"]).Select(Path.GetFileNameWithoutExtension).Order());
    }

    [Fact]
    public async Task A_browser_draws_every_chart_with_no_error_and_no_request()
    {
        using var scratch = new Scratch();
        Report.Of(Model, Result).WriteHtml(scratch["report.html"]);

        // The report allows no script, so a page around it does the measuring, at a desktop's width and at a phone's.
        var escaped = System.Net.WebUtility.HtmlEncode(File.ReadAllText(scratch["report.html"]));
        File.WriteAllText(scratch["probe.html"], $$"""
            <!doctype html><meta charset="utf-8">
            <iframe width="1200" srcdoc="{{escaped}}"></iframe><iframe width="360" srcdoc="{{escaped}}"></iframe>
            <script>
            onload = () => document.body.textContent = [...document.querySelectorAll("iframe")].map(frame => {
              const page = frame.contentDocument, root = page.documentElement;
              const drawn = [...page.querySelectorAll("figure div > svg")].filter(svg => svg.getBoundingClientRect().width > 250);
              const requests = frame.contentWindow.performance.getEntriesByType("resource").length;
              return `${frame.width}: ${drawn.length} charts, ${requests} requests, ${root.scrollWidth - root.clientWidth} over`;
            }).join("; ");
            console.info("probe ran");
            </script>
            """);
        var (dom, log) = await Chromium.LoadAsync(scratch["probe.html"], scratch["profile"]);
        Assert.Contains("1200: 12 charts, 0 requests, 0 over; 360: 12 charts, 0 requests, 0 over", dom);

        // Bad SVG, and any request that the page's policy blocks, would be further lines on the console.
        Assert.Contains("probe ran", Assert.Single(log.Split('\n'), line => line.Contains(":CONSOLE", StringComparison.Ordinal)));
    }

    private static List<XElement> Texts(Chart chart) =>
        [.. XDocument.Parse(chart.ToSvg()).Descendants().Where(element => element.Name.LocalName == "text")];
}
