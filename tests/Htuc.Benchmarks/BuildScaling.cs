using System.Diagnostics;
using System.Text.Json.Nodes;
using Htuc.Modeling.IO;

namespace Htuc.Benchmarks;

/// <summary>How the time and memory for reading a case and writing its program grow with its size.</summary>
internal static class BuildScaling
{
    public static void Run(IEnumerable<string> paths)
    {
        Console.WriteLine("\n| Case | Buses | Periods | Seconds | MiB held |\n|---|---|---|---|---|");
        _ = CaseFile.Read(Stretched(1)).Formulate(); // So that compiling the code is not timed.
        foreach (var path in ((int[])[1, 3, 10]).Select(Stretched).Concat(paths))
        {
            var (before, clock) = (GC.GetTotalMemory(forceFullCollection: true), Stopwatch.StartNew());
            var program = CaseFile.Read(path).Deterministic().Formulate();
            var (seconds, model) = (clock.Elapsed.TotalSeconds, program.Model);
            var held = (GC.GetTotalMemory(forceFullCollection: true) - before) >> 20;
            Console.WriteLine(FormattableString.Invariant(
                $"| {model.Name} | {model.Network.Buses.Count} | {model.Horizon.Periods} | {seconds:0.00} | {held} |"));
            GC.KeepAlive(program);
        }
    }

    // The 46-bus day repeated: every list of 24 numbers in its file is a series.
    private static string Stretched(int days)
    {
        var json = JsonNode.Parse(File.ReadAllText("tests/cases/south46-40.json"))!;
        Repeat(json);
        json["horizon"]!["periods"] = 24 * days;
        var path = Path.Combine(Path.GetTempPath(), $"htuc-benchmark-{days}-days.json");
        File.WriteAllText(path, json.ToJsonString());
        return path;

        void Repeat(JsonNode? node)
        {
            if (node is JsonArray { Count: 24 } series && series[0] is JsonValue)
            {
                Enumerable.Range(0, 24 * (days - 1)).ToList().ForEach(t => series.Add(series[t]!.DeepClone()));
            }

            foreach (var child in (node as JsonObject)?.Select(field => field.Value) ?? node as JsonArray ?? [])
            {
                Repeat(child);
            }
        }
    }
}
