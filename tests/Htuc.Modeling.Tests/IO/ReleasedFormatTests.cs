using System.Text.Json;
using System.Text.Json.Nodes;
using Htuc.Modeling.Analysis;
using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.IO;

/// <summary>Files of release 1.0.0, which later ones must read. docs/releasing.md says what to do on a failure.</summary>
public sealed class ReleasedFormatTests
{
    // The two-stage optimum of small-1 with a state for every unit, from tests/cases/optima.json.
    private const double Optimum = 49_875.45;

    private static readonly SolveOptions Benders = new() { Method = SolveMethod.Benders, Gap = 0.001, Threads = 1 };

    [Fact]
    public void A_case_is_read_whole()
    {
        var model = CaseFile.Read(PathOf("case.json"));

        AssertHolds(JsonNode.Parse(File.ReadAllText(PathOf("case.json"))), JsonNode.Parse(CaseText.Of(model)));
        Assert.Equal(TimeSpan.FromMinutes(30), model.Horizon.PeriodLength);
        Assert.Equal(TimeSpan.FromMinutes(45), model.HydroPlants[0].TravelTime);
        Assert.Equal(210.5, model.Network.Buses[1].Load[0]);
    }

    [Theory]
    [InlineData("result.json")]
    [InlineData("infeasible-result.json")]
    public void A_result_is_read_whole(string name)
    {
        using var written = new MemoryStream();

        ResultFile.Write(ResultFile.Read(PathOf(name)), written);

        AssertHolds(JsonNode.Parse(File.ReadAllText(PathOf(name))), JsonNode.Parse(written.ToArray()));
    }

    [Fact]
    public void A_result_still_meets_its_case()
    {
        var result = ResultFile.Read(PathOf("result.json"));

        Assert.True(result.HasSchedule);
        Assert.Empty(ScheduleValidator.Validate(CaseFile.Read(PathOf("case.json")), result));
    }

    [Fact]
    public void A_checkpoint_is_read_whole_and_resumes()
    {
        using var scratch = new Scratch();
        var model = CaseFile.Read(Repository.Case("small-1")).ToBuilder().WithFormulation(HpfFormulation.UnitCount).Build();
        var (kept, copy) = (PathOf("small-1.checkpoint"), scratch["run.checkpoint"]);
        if (Environment.GetEnvironmentVariable("HTUC_WRITE_CHECKPOINT") == "1")
        {
            WriteUnfinished(model, kept);
        }

        var saved = Checkpoint.Read(kept);
        saved.Write(copy);
        Assert.Equal(File.ReadAllBytes(kept), File.ReadAllBytes(copy));
        Assert.NotEmpty(saved.Shared.Cuts);

        var resumed = model.SolveChecked(Benders with { CheckpointPath = copy });

        Assert.Equal(saved.LowerBound, resumed.History[0].LowerBound.Value, 1e-3);
        Assert.NotNull(resumed.History[0].UpperBound);
        Assert.Equal(SolveStatus.Optimal, resumed.Status);
        Assert.InRange(Optimum, resumed.LowerBound.Value - 0.01, resumed.Objective.Value + 0.01);
    }

    private static string PathOf(string name) => Repository.PathOf($"tests/formats/v1/{name}");

    /// <summary>Stops a run at the iteration that finds its first schedule.</summary>
    private static void WriteUnfinished(HtucModel model, string path)
    {
        var exact = Benders with { Gap = 1e-6 };
        var first = model.Solve(exact with { IterationLimit = 150 }).History.First(progress => progress.UpperBound is not null);
        File.Delete(path);
        var stopped = model.SolveChecked(exact with { IterationLimit = first.Iteration, CheckpointPath = path });
        Assert.Equal(SolveStatus.IterationLimit, stopped.Status);
    }

    /// <summary>Everything in the old file is in the new one, which may have further fields.</summary>
    private static void AssertHolds(JsonNode old, JsonNode now)
    {
        Assert.True((old is null) == (now is null), $"{(old ?? now)?.GetPath()} is in only one of the files.");
        switch (old)
        {
            case JsonObject fields:
                Assert.All(fields, field => AssertHolds(field.Value, now[field.Key]));
                break;
            case JsonArray items:
                Assert.Equal(items.Count, now.AsArray().Count);
                Assert.All(items.Zip(now.AsArray()), pair => AssertHolds(pair.First, pair.Second));
                break;
            case not null when old.GetValueKind() == JsonValueKind.Number:
                // Totals are summed again when a result is written.
                Assert.Equal((double)old, (double)now, 1e-12 * Math.Abs((double)old));
                break;
            default:
                Assert.Equal(old?.ToJsonString(), now?.ToJsonString());
                break;
        }
    }
}
