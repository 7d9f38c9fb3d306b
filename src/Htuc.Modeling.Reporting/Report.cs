using System.Text;
using Htuc.Modeling.IO;

namespace Htuc.Modeling.Reporting;

/// <summary>A result as one HTML page with no scripts and no network requests, and as separate charts. Thread-safe.</summary>
public sealed class Report
{
    private readonly Subject subject;
    private readonly Section[] sections;

    private Report(Subject subject)
    {
        this.subject = subject;
        Section[] all = !subject.Result.HasSchedule ? [BoundCharts.Of(subject)] :
        [
            GenerationChart.Of(subject), CommitmentCharts.Thermal(subject), CommitmentCharts.Hydro(subject),
            VolumeCharts.Of(subject), PriceCharts.Of(subject), LineCharts.Of(subject), BoundCharts.Of(subject),
            ProductionCharts.Of(subject),
        ];
        sections = [.. all.Where(section => section.Charts.Count > 0)];
        Charts = [.. sections.SelectMany(section => section.Charts)];
    }

    /// <summary>Every chart that this result has data for, also those that a very large page leaves out.</summary>
    public IReadOnlyList<Chart> Charts { get; }

    /// <summary>The chart with this <see cref="Chart.Name"/>.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public Chart this[string name] => Charts.FirstOrDefault(chart => chart.Name == name) ?? throw new KeyNotFoundException(
        $"The report has no chart '{name}'. It has {string.Join(", ", sections.Select(part => part.Charts[0].Name))}.");

    /// <summary>Reports on a result, with or without a schedule. The page gives the validator's verdict.</summary>
    /// <param name="model">The model that was solved, or the one that it is a variant of.</param>
    /// <param name="result">Its result.</param>
    /// <exception cref="ArgumentException">The result is not one of this model.</exception>
    public static Report Of(HtucModel model, SolveResult result)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(result);
        return new(new Subject(model, result));
    }

    /// <summary>The whole page.</summary>
    public string ToHtml() => ReportPage.Write(subject, sections);

    /// <summary>Writes the page. An existing file is replaced whole or not at all.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public void WriteHtml(string path) => WriteText(path, ToHtml());

    /// <summary>Writes each chart to a file called after it, such as generation.svg. The folder is made if need be.</summary>
    /// <exception cref="IOException">A file cannot be written.</exception>
    public void WriteCharts(string folder)
    {
        Directory.CreateDirectory(folder);
        foreach (var chart in Charts)
        {
            WriteText(Path.Combine(folder, $"{chart.Name}.svg"), chart.ToSvg());
        }
    }

    private static void WriteText(string path, string text) =>
        AtomicFile.Write(path, file => file.Write(Encoding.UTF8.GetBytes(text)));
}
