using Htuc.Modeling.Decomposition;
using Htuc.Modeling.Formulations;
using static Htuc.Modeling.Tests.Support.TwoUnitTown;

namespace Htuc.Modeling.Tests.Solves;

public sealed class CustomFormulationTests
{
    // 0.18 hm³ is 50 m³/s for an hour.
    private static readonly HydroPlant Dam = HydroPlant.Builder("dam").At(Town).WithReservoir(0, 1, 0.18)
        .WithUnits(1, new Turbine { MaxFlowM3PerS = 50, MaxPowerMw = 50, Productivity = 1 }).Build();

    // At 0.8 MW per m³/s the dam's 40 MWh replace gas in the high scenario, and coal in the low: 100 + 10 · (350 + 410) / 2.
    [Theory]
    [InlineData(HydroDetail.Units)]
    [InlineData(HydroDetail.PlantOnOff)]
    [InlineData(HydroDetail.Plant)]
    public void A_users_formulation_gets_right_cuts(HydroDetail detail) =>
        Builder().Add(Dam).WithFormulation(new Derated(detail, inSteps: false)).Build().AssertCostsByEveryMethod(3900);

    [Fact]
    public void An_integer_in_the_second_stage_rules_out_Benders()
    {
        var model = Builder().Add(Dam).WithFormulation(new Derated(HydroDetail.Plant, inSteps: true)).Build();

        var refusal = Assert.Throws<NotSupportedException>(() => new BendersDecomposition().Solve(model));
        var result = model.SolveChecked(new() { Gap = 0 });

        Assert.Contains("steps[dam,1]", refusal.Message);
        Assert.Contains("extensive", refusal.Message, StringComparison.OrdinalIgnoreCase);

        // In steps of 15 MW the dam gives 30 MWh, so gas stays on. They replace 30 of coal, or 20 of gas and 10 of coal.
        Assert.Equal("extensive", result.Method);
        Assert.Equal(Optimum - (300 + 700) / 2, result.Objective.Value, 1e-3);
    }

    private sealed class Derated(HydroDetail detail, bool inSteps) : HpfFormulation
    {
        public override string Name => "derated";

        public override HydroDetail Detail => detail;

        public override void Formulate(PlantContext plant)
        {
            for (var t = 0; t < plant.Horizon.Periods; t++)
            {
                plant.SecondStage.Add("production", plant.Plant, t, plant.PowerMw[t] <= 0.8 * plant.TurbinedM3PerS[t]);
                if (inSteps)
                {
                    var steps = plant.SecondStage.AddInteger("steps", plant.Plant, t, 0, 3);
                    plant.SecondStage.Add("in_steps", plant.Plant, t, plant.PowerMw[t] == 15 * steps);
                }
            }
        }
    }
}
