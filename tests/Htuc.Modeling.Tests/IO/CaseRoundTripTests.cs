using System.Text.Json.Nodes;
using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.IO;

public sealed class CaseRoundTripTests : IDisposable
{
    private readonly Scratch scratch = new();

    public static TheoryData<string> Cases =>
        ["small-0", "small-1", "small-2", "small-3", "small-4", "small-5", "south46-40", "south46-80", "south46-dry"];

    [Theory]
    [MemberData(nameof(Cases))]
    public void AReferenceCaseKeepsEveryValue(string name) => KeepsEveryValue(Repository.Case(name));

    [Fact]
    public void ANationalSystemKeepsEveryValue() => KeepsEveryValue(Repository.External("cases/brazil-1.json.gz"));

    [Fact]
    public void EveryFieldIsWrittenAsItWasGiven()
    {
        var given = CaseText.Tree().AsObject();
        given.Remove("$schema");

        Assert.True(JsonNode.DeepEquals(given, JsonNode.Parse(CaseText.Of(CaseFile.Parse(CaseText.EveryField)))));
    }

    [Fact]
    public void AFailedWriteLeavesTheOldFileAndNothingElse()
    {
        var path = scratch.Write("case.json", "old");

        Assert.Throws<IOException>(() => AtomicFile.Write(path, stream =>
        {
            stream.WriteByte(1);
            throw new IOException("The disk is full.");
        }));
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }

    public void Dispose() => scratch.Dispose();

    // Against the file itself, so that a field which both the reader and the writer drop is noticed.
    private static void Compare(JsonNode given, JsonNode written)
    {
        switch (given)
        {
            case JsonObject fields:
                fields.ToList().ForEach(field => Compare(field.Value, written?[field.Key]));
                break;
            case JsonArray items:
                items.Index().ToList().ForEach(item => Compare(item.Item, written?[item.Index]));
                break;
            case JsonValue value when value.TryGetValue(out double number):
                Assert.Equal(number, (double?)written ?? 0, 1e-12 * Math.Abs(number));
                break;
            default:
                Assert.Equal(given.ToString(), written?.ToString() ?? "false");
                break;
        }
    }

    private void KeepsEveryValue(string path)
    {
        var copy = scratch["copy.json.gz"];
        CaseFile.Write(CaseFile.Read(path), copy);

        Assert.Equal([0x1F, 0x8B], File.ReadAllBytes(copy)[..2]);
        Compare(JsonNode.Parse(InputText.ReadString(path)), JsonNode.Parse(InputText.ReadString(copy)));
        Assert.Equal(InputText.ReadString(copy), CaseText.Of(CaseFile.Read(copy)));
    }
}
