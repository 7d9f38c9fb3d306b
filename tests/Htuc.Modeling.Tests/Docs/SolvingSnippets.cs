namespace Htuc.Modeling.Tests.Docs;

public sealed class SolvingSnippets
{
    [Fact]
    public async Task Options_progress_and_cancellation()
    {
        var (model, cancellationToken) = (TwoUnitTown.Builder().Build(), CancellationToken.None);

        #region Solve
        var options = new SolveOptions { Gap = 0.001, TimeLimit = TimeSpan.FromMinutes(5) };
        var progress = new Progress<SolveProgress>(now => Console.WriteLine($"{now.Iteration}: {now.Gap:P2}"));
        var result = await model.SolveAsync(options, progress, cancellationToken);
        #endregion

        Assert.Equal(TwoUnitTown.Optimum, result.CheckedAgainst(model).Objective.Value, 1e-3);
    }

    [Fact]
    public void Reading_the_causes()
    {
        var model = TwoUnitTown.Builder(gas: TwoUnitTown.Gas.ToBuilder().WithAvailability(0).Build()).Build();

        #region Infeasible
        var result = model.Solve();
        foreach (var cause in result.Infeasibilities)
        {
            Console.WriteLine(cause);   // The system is 40 MW short of its load in period 2 of scenario high.
        }
        #endregion

        Assert.Equal(
            "The system is 40 MW short of its load in period 2 of scenario high.", Assert.Single(result.Infeasibilities).Message);
    }

    [Fact]
    public void Resuming()
    {
        using var scratch = new Scratch();
        var (model, path) = (TwoUnitTown.Builder().Build(), scratch["day.checkpoint"]);

        #region Checkpoint
        var rough = model.Solve(new() { Gap = 0.02, CheckpointPath = path });
        var fine = model.Solve(new() { Gap = 0.001, CheckpointPath = path });   // carries on from the first
        #endregion

        Assert.Equal(rough.Objective.Value, fine.CheckedAgainst(model).History[0].UpperBound.Value, 1e-3);
    }

    [Fact]
    public void Choosing_formulations()
    {
        var model = ReferenceOptima.Model("small-0", "DCOUNT");
        var plant = model.HydroPlants[0];

        #region Formulations
        var mixed = model.ToBuilder()
            .WithFormulation(HpfFormulation.PlantContinuous)
            .Replace(plant, plant.ToBuilder().WithFormulation(HpfFormulation.UnitCount).Build())
            .Build();
        #endregion

        Assert.Equal(["count", "df5", "df5"], mixed.SolveChecked().Formulations.Select(used => used.Formulation));
    }
}
