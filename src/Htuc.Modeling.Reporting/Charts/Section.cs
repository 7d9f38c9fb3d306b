namespace Htuc.Modeling.Reporting;

/// <summary>A part of the page. One without charts is left out.</summary>
internal sealed record Section(string Id, string Heading, string Lead, IReadOnlyList<Chart> Charts)
{
    /// <summary>How many charts are in view. The rest are folded away.</summary>
    public int InView { get; init; } = int.MaxValue;

    /// <summary>Rows of text under the charts, headers first.</summary>
    public IReadOnlyList<string[]> Table { get; init; } = [];
}
