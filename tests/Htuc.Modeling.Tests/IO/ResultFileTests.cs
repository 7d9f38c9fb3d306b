using System.Collections;
using System.Text;
using System.Text.Json.Nodes;
using Htuc.Modeling.Analysis;
using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.IO;

public sealed class ResultFileTests
{
    private static readonly HtucModel Model = HandSchedule.Model();

    private static readonly SolveResult Full = HandSchedule.Result(Model) with
    {
        Warnings = ["São \"Simão\" <b>\n"],
        Infeasibilities = [new("min_volume", "upper", 2, "high", 1.0 / 3, "hm³", "Too low."),
            new("r", null, null, null, 1, "", "m")],
        Statistics = new()
        {
            Variables = 5_000_000_000,
            IntegerVariables = 2,
            Constraints = 3,
            Iterations = 4,
            Nodes = 5,
            Cuts = 6,
            BuildTime = TimeSpan.FromTicks(7),
            MasterTime = TimeSpan.FromTicks(123_456_789_012),
            SubproblemTime = TimeSpan.FromTicks(9),
            CutTime = TimeSpan.FromTicks(10),
        },
    };

    [Theory]
    [InlineData("result.json")]
    [InlineData("result.json.gz")]
    public void Every_public_property_reads_back(string name)
    {
        using var scratch = new Scratch();
        ResultFile.Write(Full, scratch[name]);
        var read = ResultFile.Read(scratch[name]);
        Assert.Equal(Leaves(Full, "$"), Leaves(read, "$"));
        Assert.Empty(ScheduleValidator.Validate(Model, read));
        Assert.Equal(name.EndsWith(".gz", StringComparison.Ordinal) ? 0x1F : '{', File.ReadAllBytes(scratch[name])[0]);
    }

    [Fact]
    public void The_top_fields_are_there_even_without_a_schedule()
    {
        var stopped = SolveResult.For(Model, SolveStatus.TimeLimit);
        Assert.StartsWith(
            """{"formatVersion":1,"status":"timeLimit","objective":null,"lowerBound":null,"gap":null,"immediateCost":null,"""
                + "\"futureCost\":null,\"seconds\":0,",
            JsonNode.Parse(Text(stopped)).ToJsonString(),
            StringComparison.Ordinal);
        Assert.Equal(Leaves(stopped, "$"), Leaves(Parse(Text(stopped)), "$"));
    }

    [Theory]
    [InlineData("\"formatVersion\": 1", "\"formatVersion\": 2", "$.formatVersion", "version 1")]
    [InlineData("\"optimal\"", "\"fine\"", "$.status", "timeLimit")]
    [InlineData("\"periods\": 4", "\"periods\": 0", "$.periods", "from 1")]
    [InlineData("[40, 60, 40, 0]", "[40, 60]", "$.dispatches[0].thermalUnits[0].power", "2 values for 4 periods")]
    [InlineData("[40, 60, 40, 0]", "[40, \"NaN\", 40, 0]", "$.dispatches[0].thermalUnits[0].power[1]", "finite")]
    [InlineData("[1, 1, 1, 0]", "[1, 0.5, 1, 0]", "$.commitment.thermalUnits[0].on[1]", "true or false")]
    [InlineData("\"weak\"", "\"strong\"", "$.dispatches[0].lines[1].name", "twice")]
    [InlineData("\"method\"", "\"horizon\"", "$", "This is a case")]
    public void A_fault_is_named_with_its_place(string good, string bad, string path, string cause)
    {
        var error = Assert.Throws<CaseFormatException>(() => Parse(Text(Full).Replace(good, bad, StringComparison.Ordinal)));
        Assert.Equal(path, error.Problems[0].Path);
        Assert.Contains(cause, error.Problems[0].ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_saved_again_by_an_editor_or_a_later_release_reads_the_same()
    {
        var text = Text(Full).Replace("\"name\"", "\"later\": [1], /* note */ \"Name\"", StringComparison.Ordinal)
            .ReplaceLineEndings("\r\n");
        using var stream = new MemoryStream([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)]);
        Assert.Equal(Leaves(Full, "$"), Leaves(ResultFile.Read(stream), "$"));
    }

    [Fact]
    public void A_mutated_file_gives_a_verdict_or_a_clear_error()
    {
        string[] values = ["null", "0", "-1", "1e308", "\"x\"", "[]", "{}", "true", "[1]", "\"one\"", "\"df5\"", "\"plant\""];
        var (random, text, refused, faulted) = (new Random(4), Text(Full), 0, 0);
        for (var trial = 0; trial < 400; trial++)
        {
            var root = JsonNode.Parse(text);
            var nodes = Descendants(root).ToList();
            nodes[random.Next(nodes.Count)].ReplaceWith(JsonNode.Parse(values[random.Next(values.Length)]));
            try
            {
                faulted += Math.Sign(ScheduleValidator.Validate(Model, Parse(root.ToJsonString())).Count);
            }
            catch (CaseFormatException)
            {
                refused++;
            }
        }

        Assert.True(refused > 130 && faulted > 25, $"{refused} refused, {faulted} with violations");

        static IEnumerable<JsonNode> Descendants(JsonNode node) =>
            (node is JsonObject fields ? fields.Select(field => field.Value) : node as JsonArray ?? [])
            .Where(child => child is not null).SelectMany(child => Descendants(child).Prepend(child));
    }

    private static string Text(SolveResult result)
    {
        using var stream = new MemoryStream();
        ResultFile.Write(result, stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private static SolveResult Parse(string text) => ResultFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)));

    private static IEnumerable<(string Path, object Value)> Leaves(object value, string path) => value switch
    {
        null or string or ValueType => [(path, value)],
        IEnumerable items => items.Cast<object>().SelectMany((item, k) => Leaves(item, $"{path}[{k}]")),
        _ => value.GetType().GetProperties().Where(property => property.GetIndexParameters().Length == 0)
            .SelectMany(property => Leaves(property.GetValue(value), $"{path}.{property.Name}")),
    };
}
