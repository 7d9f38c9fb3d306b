using System.Text;
using System.Text.Json.Nodes;
using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.IO;

/// <summary>Case files as text and as trees, for tests that change them.</summary>
internal static class CaseText
{
    public static string EveryField { get; } = File.ReadAllText(Repository.Case("every-field"));

    public static JsonNode Tree() => JsonNode.Parse(EveryField)!;

    /// <summary>The case with its scenarios drawn instead of listed, because those fields exclude each other.</summary>
    public static JsonNode DrawnTree()
    {
        var tree = JsonNode.Parse(With("\"cycle\"", "\"count\": 6, \"seed\": 7, \"reduceTo\": 2, \"cycle\""))!.AsObject();
        tree.Remove("scenarios");
        return tree;
    }

    public static string Of(HtucModel model)
    {
        using var stream = new MemoryStream();
        CaseFile.Write(model, stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    public static HtucModel Read(byte[] bytes) => CaseFile.Read(new MemoryStream(bytes));

    /// <summary>The text of every field, with one piece that occurs once replaced.</summary>
    public static string With(string piece, string replacement)
    {
        Assert.Equal(2, EveryField.Split(piece).Length);
        return EveryField.Replace(piece, replacement, StringComparison.Ordinal);
    }

    public static IReadOnlyList<CaseProblem> ProblemsOf(string json) =>
        Record.Exception(() => CaseFile.Parse(json)) is { } error ? Assert.IsType<CaseFormatException>(error).Problems : [];

    /// <summary>A node and all below it.</summary>
    public static IEnumerable<JsonNode> Nodes(JsonNode node) => (node switch
    {
        JsonObject fields => fields.Select(field => field.Value),
        JsonArray items => items,
        _ => [],
    }).OfType<JsonNode>().SelectMany(Nodes).Prepend(node);
}
