using System.Diagnostics;
using Htuc.Modeling.Decomposition;

namespace Htuc.Modeling.Tests.Decomposition;

public sealed class OwnCountsTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Cuts_and_bounds_hold_under_any_new_prices(int seed)
    {
        var program = ReferenceOptima.Model("small-2", "SCOUNT").Formulate().Program;
        var options = new SolveOptions { Threads = 1 }.Resolve(program.ScenarioCount);
        using var state = new SearchState(program, options, Stopwatch.StartNew(), null, CancellationToken.None);
        var memory = new BendersMemory(new(new CutPool(program, ScenarioGroups.Of(program, null))));
        var random = new Random(seed);
        double[][] prices =
            [.. program.Scenarios.Select(_ => state.FirstStage.Counted.Select(_ => 400 * random.NextDouble() - 200).ToArray())];
        OwnCountsSearch Search() => new(state, memory, own => ScenarioExecutor.Local.Open(own, new() { Threads = 1 }));
        double[] point;
        using (var first = Search())
        {
            first.Close(gap: 1);
            point = first.Best.Point;
            first.Reprice(prices);
        }

        using var subproblem = new Subproblem(OwnCountsProgram.Of(state.FirstStage, memory.Prices));
        var carried = memory.Own.Pool.Cuts.Where(pooled => pooled.Estimate != CutPool.Feasibility).ToList();
        var costs = Array.ConvertAll(memory.Shared.Pool.Groups, group => subproblem.Evaluate(group.Single(), point).Cost.Value);
        using var second = Search();
        second.Close(gap: 1);

        Assert.NotEmpty(carried);
        Assert.All(carried, pooled => Assert.True(pooled.Cut.ValueAt(point) <= costs[pooled.Estimate] + 1e-4));
        Assert.InRange(state.LowerBound, 0, ReferenceOptima.Of("small-2", "SCOUNT") + ReferenceOptima.Tolerance);
    }
}
