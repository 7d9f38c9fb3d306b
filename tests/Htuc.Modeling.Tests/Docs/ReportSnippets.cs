using Htuc.Modeling.Reporting;

namespace Htuc.Modeling.Tests.Docs;

public sealed class ReportSnippets
{
    [Fact]
    public void Writing_the_page_and_the_charts()
    {
        using var scratch = new Scratch();
        var (model, folder) = (HandSchedule.Model(), scratch.Folder);
        var result = HandSchedule.Result(model);

        #region Report
        var report = Report.Of(model, result);
        report.WriteHtml(Path.Combine(folder, "report.html"));
        report.WriteCharts(folder);                                     // generation.svg and the rest
        var svg = report["generation"].ToSvg(width: 700);
        #endregion

        Assert.True(File.Exists(scratch["report.html"]) && File.Exists(scratch["generation.svg"]));
        Assert.Contains("width=\"700\"", svg);
    }
}
