using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;

namespace Htuc.Modeling.Tests.IO;

/// <summary>Seeded damage to a file.</summary>
internal static class Mutations
{
    private static readonly string[] Values =
    [
        "null", "true", "false", "[]", "{}", "[[]]", "[null]", "[{}]", "\"\"", "\" \"", "\"NaN\"", "\"1,5\"", "\"upper\"",
        "\"north\"", "0", "-0", "1", "-1", "0.5", "2", "200", "1e-7", "5e-324", "1e4", "1e7", "-1e7", "1e9",
        "2147483648", "1e308", "-1e308", "1e999",
        "[1]", "[0, 0, 0]", "[1, 0, 1]", "[1e7, -1e7, 0]", "\"\\u0000\"", "\"\\uFFFE\"",
    ];

    /// <summary>The number of mutations: HTUC_MUTATIONS, or else few enough for every run.</summary>
    public static int Count =>
        int.Parse(Environment.GetEnvironmentVariable("HTUC_MUTATIONS") ?? "2000", CultureInfo.InvariantCulture);

    /// <summary>One to three changes that leave the syntax of JSON whole.</summary>
    public static byte[] OfTree(string json, Random random)
    {
        var tree = JsonNode.Parse(json)!;
        for (var changes = random.Next(1, 4); changes > 0; changes--)
        {
            var nodes = CaseText.Nodes(tree).Skip(1).ToArray();
            var (node, other) = (nodes[random.Next(nodes.Length)], nodes[random.Next(nodes.Length)]);
            switch (random.Next(7), node.Parent)
            {
                case (0, JsonObject fields):
                    fields.Remove(node.GetPropertyName());
                    break;
                case (0, JsonArray items):
                    items.Remove(node);
                    break;
                case (1, JsonArray items):
                    items.Add(node.DeepClone());
                    break;
                case (2, _):
                    node.ReplaceWith(other.DeepClone());
                    break;
                case ( < 5, _) when node is JsonValue value && value.TryGetValue(out double number) && Math.Abs(number) < 1e200:
                    node.ReplaceWith(
                        number * (random.Next(5) == 0 ? -1 : 1) * Math.Pow(10, random.Next(-6, 7) * random.NextDouble()));
                    break;
                default:
                    node.ReplaceWith(JsonNode.Parse(Values[random.Next(Values.Length)]));
                    break;
            }
        }

        return Encoding.UTF8.GetBytes(tree.ToJsonString());
    }

    /// <summary>One to three bytes or runs of bytes changed, dropped or repeated.</summary>
    public static byte[] OfBytes(byte[] original, Random random)
    {
        var bytes = original.ToList();
        var marks = "\"'{}[],;:\\/*\r\n\t\0-+.e019 %"u8;
        for (var changes = random.Next(1, 4); changes > 0 && bytes.Count > 0; changes--)
        {
            var at = random.Next(bytes.Count);
            var length = Math.Min(bytes.Count - at, 1 << random.Next(7));
            switch (random.Next(8))
            {
                case 0:
                    bytes.RemoveRange(at, random.Next(4) == 0 ? bytes.Count - at : length);
                    break;
                case 1:
                    bytes.InsertRange(at, bytes.GetRange(at, length));
                    break;
                case 2:
                    bytes[at] = (byte)random.Next(256);
                    break;
                case 3 or 4:
                    bytes.Insert(at, marks[random.Next(marks.Length)]);
                    break;
                default:
                    bytes[at] = marks[random.Next(marks.Length)];
                    break;
            }
        }

        return [.. bytes];
    }
}
