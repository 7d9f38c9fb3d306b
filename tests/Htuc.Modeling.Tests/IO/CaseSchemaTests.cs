using System.Text.Json.Nodes;
using Htuc.Modeling.IO;
using Json.Schema;

namespace Htuc.Modeling.Tests.IO;

/// <summary>Holds the published schema to the reader, by walking both along a case that uses every field.</summary>
public class CaseSchemaTests
{
    private static readonly string Text = File.ReadAllText(Repository.PathOf("docs/case.schema.json"));
    private static readonly JsonNode Root = JsonNode.Parse(Text)!;
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);

    [Theory]
    [InlineData("tests/cases/every-field.json")]
    [InlineData("tests/cases/small-5.json")]
    [InlineData("samples/cases/south46.json")]
    public void CasesAreValidAsGivenAndAsWritten(string path)
    {
        Assert.True(Accepts(JsonNode.Parse(File.ReadAllText(Repository.PathOf(path)))));
        Assert.True(Accepts(JsonNode.Parse(CaseText.Of(CaseFile.Read(Repository.PathOf(path))))));
    }

    [Fact]
    public void EveryObjectHasTheFieldsThatTheReaderKnows()
    {
        var tree = CaseText.Tree();
        foreach (var (node, rule) in Objects(tree))
        {
            node["zzzzzz"] = 1;
            var known = Assert.Single(CaseText.ProblemsOf(tree.ToJsonString())).Cause.Split("the fields here are ")[1];
            node.Remove("zzzzzz");

            Assert.Equal(
                known.TrimEnd('.').Split(", ").Order(), rule["properties"].AsObject().Select(field => field.Key).Order());
            Assert.False((bool)rule["additionalProperties"]);
        }
    }

    [Fact]
    public void TheCaseOfEveryFieldAndTheManualLeaveNoneOut()
    {
        var used = Objects(CaseText.Tree()).Concat(Objects(CaseText.DrawnTree()))
            .SelectMany(pair => pair.Node.Select(field => pair.Rule["properties"][field.Key])).ToHashSet();
        var fields = CaseText.Nodes(Root).OfType<JsonObject>().SelectMany(rule => rule["properties"]?.AsObject() ?? []).ToList();
        var manual = File.ReadAllText(Repository.PathOf("docs/case-format.md"));

        Assert.All(fields, field => Assert.True(used.Contains(field.Value), field.Value.GetPath()));
        Assert.All(fields, field => Assert.Contains($"`{field.Key}`", manual, StringComparison.Ordinal));
    }

    [Fact]
    public void TheSameFieldsAreRequired()
    {
        var tree = CaseText.Tree();
        foreach (var (node, rule) in Objects(tree))
        {
            foreach (var (name, value) in node.ToList())
            {
                node.Remove(name);
                var missed = CaseText.ProblemsOf(tree.ToJsonString())
                    .Any(problem => problem.Cause.EndsWith("no such field.", StringComparison.Ordinal));
                var listed = rule["required"]?.AsArray().Any(required => (string)required == name) ?? false;

                Assert.True(missed == listed || missed && !Accepts(tree), $"{node.GetPath()}.{name}");
                node[name] = value;
            }
        }
    }

    [Theory]
    [InlineData("minimum", -1)]
    [InlineData("exclusiveMinimum", 0)]
    [InlineData("maximum", 1)]
    public void TheReaderRefusesANumberBeyondTheSchemasBoundAtItsPath(string keyword, int direction)
    {
        var tree = CaseText.Tree();
        var bounded = Walk(tree, Root).Where(pair => pair.Node is JsonValue && pair.Rule[keyword] is not null).ToList();

        Assert.NotEmpty(bounded);
        foreach (var (node, rule) in bounded)
        {
            var (bound, path) = ((double)rule[keyword], node.GetPath());
            var beyond = JsonValue.Create(bound + direction * Math.Max(1, Math.Abs(bound) / 100));
            node.ReplaceWith(beyond);

            Assert.Contains(path, CaseText.ProblemsOf(tree.ToJsonString()).Select(problem => problem.Path));
            beyond.ReplaceWith(node);
        }
    }

    [Fact]
    public void TheFormulationsAreThoseOfTheReader() => Assert.All(Root["$defs"]["hpf"]["enum"].AsArray(), name =>
        Assert.Empty(CaseText.ProblemsOf(CaseText.With("\"df3\"", name.ToJsonString()))));

    internal static bool Accepts(JsonNode tree) => Schema.Evaluate(tree).IsValid;

    private static List<(JsonObject Node, JsonNode Rule)> Objects(JsonNode tree) =>
        [.. Walk(tree, Root).Where(pair => pair.Rule["properties"] is not null)
            .Select(pair => (pair.Node.AsObject(), pair.Rule))];

    private static IEnumerable<(JsonNode Node, JsonNode Rule)> Walk(JsonNode node, JsonNode rule)
    {
        rule = rule["$ref"] is { } reference ? Root["$defs"][((string)reference).Split('/')[^1]] : rule;
        return (node switch
        {
            JsonObject fields =>
                fields.SelectMany(field => Walk(field.Value, rule["properties"]?[field.Key] ?? rule["additionalProperties"])),
            JsonArray items => items.SelectMany(item => Walk(item, rule["items"])),
            _ => [],
        }).Prepend((node, rule));
    }
}
