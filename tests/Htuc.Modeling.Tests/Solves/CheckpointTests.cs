using System.Security.Cryptography;
using Htuc.Modeling.Decomposition;

namespace Htuc.Modeling.Tests.Solves;

public sealed class CheckpointTests : IDisposable
{
    private const int HeadLength = 16 + 32;

    private static readonly HtucModel Model = ReferenceOptima.Model("small-1", "SF2");
    private static readonly HtucModel Town = TwoUnitTown.Builder().Build();

    private readonly Scratch scratch = new();

    private string Path => scratch["run.checkpoint"];

    private SolveOptions Benders => ReferenceOptima.Exact with { Method = SolveMethod.Benders, CheckpointPath = Path };

    [Fact]
    public void A_resumed_run_starts_where_it_stopped_and_does_less()
    {
        var whole = Model.SolveChecked(Benders with { CheckpointPath = null });
        var first = Model.SolveChecked(Benders with { IterationLimit = whole.Statistics.Iterations * 3 / 4 });

        var rest = ReferenceOptima.AssertReached("small-1", "SF2", Benders);

        Assert.Equal(SolveStatus.IterationLimit, first.Status);
        Assert.Equal(first.LowerBound.Value, rest.History[0].LowerBound.Value, 1e-3);
        Assert.Equal(first.Objective.Value, rest.History[0].UpperBound.Value, 1e-3);
        Assert.InRange(rest.Statistics.Iterations, 0, whole.Statistics.Iterations * 3 / 4);
    }

    [Fact]
    public void A_bound_that_a_schedule_disproved_does_not_come_back()
    {
        var program = Town.Formulate().Program;
        using var state = new SearchState(program, Benders, new(), null, CancellationToken.None);
        var checkpoints = new Checkpointing(Path, state, []);
        var pool = new CutPool(program, ScenarioGroups.Of(program, null));
        checkpoints.Attach(null, new(new SearchMemory(pool) { Frontier = new([], 9000) }));
        state.RaiseLowerBound(9000);
        double[] dear = [.. Town.Formulate().PointOf(TwoUnitTown.States("111", "111"))];
        Assert.Throws<Modeling.Solvers.SolverException>(() => state.Offer(new(dear, 5820, 5820)));
        checkpoints.Save();

        Assert.Equal(TwoUnitTown.Optimum, Town.SolveChecked(Benders).Objective.Value, 1e-3);
    }

    // Each leg may stop in any phase, and inside any node.
    [Theory]
    [InlineData("small-1", "SCOUNT")]
    [InlineData("small-3", "SF1")]
    [InlineData("small-2", "SF2")]
    public void A_run_in_many_short_legs_proves_the_optimum(string name, string variant)
    {
        var (model, legs) = (ReferenceOptima.Model(name, variant), new List<SolveResult>());
        while (legs.Count < 40 && legs.LastOrDefault()?.Status != SolveStatus.Optimal)
        {
            legs.Add(model.SolveChecked(Benders with { IterationLimit = 3 + 4 * legs.Count }));
            ReferenceOptima.AssertBracketed(legs[^1], ReferenceOptima.Of(name, variant));
        }

        Assert.InRange(legs.Count, 4, 39);
        Assert.Equal(ReferenceOptima.Of(name, variant), legs[^1].Objective.Value, ReferenceOptima.Tolerance);
    }

    [Fact]
    public void A_resumed_run_does_not_grow_its_tree_again()
    {
        var whole = Model.SolveChecked(Benders with { CheckpointPath = null }).Statistics;
        var first = Model.SolveChecked(Benders with { IterationLimit = whole.Iterations - 3 }).Statistics;

        var rest = ReferenceOptima.AssertReached("small-1", "SF2", Benders).Statistics;

        Assert.InRange(rest.Nodes, 1, first.Nodes / 3);
    }

    [Fact]
    public void A_file_saved_in_the_middle_of_a_run_resumes()
    {
        // What a kill would leave: the file as it stands while the run goes on. Saves are a second apart.
        var (copy, waited) = (scratch["killed.checkpoint"], false);
        Model.Solve(Benders, new Watcher(progress =>
        {
            if (waited && File.Exists(Path) && !File.Exists(copy))
            {
                File.Copy(Path, copy);
            }

            Thread.Sleep(!waited && progress.LowerBound is not null ? 1100 : 0);
            waited |= progress.LowerBound is not null;
        }));

        Assert.True(File.Exists(copy));
        var resumed = ReferenceOptima.AssertReached("small-1", "SF2", Benders with { CheckpointPath = copy });
        Assert.NotNull(resumed.History[0].LowerBound);
    }

    [Theory]
    [InlineData(SolveMethod.Benders, SolveMethod.Benders)]
    [InlineData(SolveMethod.Benders, SolveMethod.Extensive)]
    [InlineData(SolveMethod.Extensive, SolveMethod.Benders)]
    [InlineData(SolveMethod.Extensive, SolveMethod.Extensive)]
    public void A_finished_run_needs_no_more_search(SolveMethod before, SolveMethod after)
    {
        Model.SolveChecked(Benders with { Method = before });

        var again = ReferenceOptima.AssertReached("small-1", "SF2", Benders with { Method = after, Gap = 1e-5 });

        Assert.InRange(again.Statistics.Iterations, 0, 1);
    }

    [Fact]
    public void A_loose_run_can_be_tightened_with_other_settings()
    {
        Model.SolveChecked(Benders with { Gap = 0.05, CutGroups = 1 });

        ReferenceOptima.AssertReached("small-1", "SF2", Benders with { CutGroups = 3, Threads = 2 });
    }

    [Fact]
    public void Another_case_or_formulation_is_refused_and_the_file_is_kept()
    {
        Model.SolveChecked(Benders with { Gap = 0.2 });
        var line = Model.Network.Lines[0];
        HtucModel[] others =
        [
            Town,
            ReferenceOptima.Model("small-1", "SF3"),
            Model.Deterministic(),
            Model.ToBuilder().AddRule(m => m.FirstStage.AddCost(m.On(Model.ThermalUnits[0], 0))).Build(),
            Model.ToBuilder().WithNetwork(Model.Network.ToBuilder().AddLine(line.From, line.To, 0.3).Build()).Build(),
        ];

        Assert.All(others, other => AssertRefused(other, "another case or formulation"));
    }

    [Fact]
    public void A_damaged_file_is_refused()
    {
        Town.SolveChecked(Benders);
        var good = File.ReadAllBytes(Path);

        File.WriteAllBytes(Path, good[..^1]);
        AssertRefused(Town, "damaged");
        File.WriteAllBytes(Path, [.. good[..^1], (byte)(good[^1] ^ 1)]);
        AssertRefused(Town, "damaged");
    }

    [Fact]
    public void A_later_version_is_refused()
    {
        Town.SolveChecked(Benders);
        var good = File.ReadAllBytes(Path);
        byte[] body = [2, .. good[(HeadLength + 1)..]];
        File.WriteAllBytes(Path, [.. good[..16], .. SHA256.HashData(body), .. body]);

        AssertRefused(Town, "version 2");
    }

    [Fact]
    public void Another_kind_of_file_is_never_overwritten()
    {
        File.Copy(Repository.Case("small-0"), Path);

        AssertRefused(Town, "not a checkpoint");
    }

    [Fact]
    public void A_path_that_cannot_be_written_is_refused_before_the_search()
    {
        var blocked = System.IO.Path.Combine(scratch.Write("file", ""), "run.checkpoint");

        Assert.ThrowsAny<IOException>(() =>
            Town.Solve(new() { CheckpointPath = blocked }, new Watcher(_ => Assert.Fail("The search began."))));
    }

    public void Dispose() => scratch.Dispose();

    private void AssertRefused(HtucModel model, string reason)
    {
        var before = File.ReadAllBytes(Path);
        Assert.Contains(reason, Assert.Throws<InvalidDataException>(() => model.Solve(Benders)).Message);
        Assert.Equal(before, File.ReadAllBytes(Path));
    }
}
