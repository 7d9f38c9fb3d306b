using Htuc.Modeling.Decomposition;
using Htuc.Modeling.Formulations;
using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests;

/// <summary>The mistakes of a first day with the library each get an answer that says what to do.</summary>
public sealed class FirstUseTests
{
    private static readonly Bus Town = new("town") { Load = [30, 60.5, 40] };
    private static readonly ThermalUnit Gas =
        ThermalUnit.Builder("gas").At(Town).WithPower(10, 100).WithCosts(perMwh: 70).Build();

    private static readonly HydroPlant Dam = HydroPlant.Builder("dam").At(Town).WithReservoir(0, 10, 5)
        .WithUnits(1, new Turbine { MaxFlowM3PerS = 20, MaxPowerMw = 20, Productivity = 1 }).Build();

    private static HtucModelBuilder Model => HtucModel.Builder(Horizon.Hourly(3)).Add(Gas);

    [Fact]
    public void Models_and_results_print_their_contents()
    {
        var model = Model.Build();
        var result = model.SolveChecked();

        Assert.Equal("Model: periods 3, buses 1, thermal units 1, hydro plants 0, wind farms 0, scenarios 0", model.ToString());
        Assert.Equal("[30, 60.5, 40]", result.Dispatch()[Gas].PowerMw.ToString());
        Assert.Equal("[70, 70, 70]", result.ExpectedPricePerMwh(Town).ToString());
        Assert.Equal("[True, True, True]", result.Commitment[Gas].IsOn.ToString());
        Assert.Equal("[gas]", result.Commitment.ThermalUnits.ToString());
    }

    [Fact]
    public void An_infeasible_result_prints_its_first_cause()
    {
        var result = Model.Build().ForScenario(Scenario.Builder("hot").WithLoad(Town, [30, 140, 150]).Build()).Solve();

        Assert.Equal($"Infeasible: no schedule. {result.Infeasibilities[0]} Infeasibilities lists 1 more.", result.ToString());
    }

    [Fact]
    public void A_forgotten_plant_or_network_is_named()
    {
        var upper = Dam.ToBuilder().Named("upper");

        Assert.Contains("Add it", Assert.Throws<ModelException>(Model.Add(upper.FlowsInto(Dam).Build()).Build).Message);
        Assert.Contains("WithNetwork", Assert.Throws<ModelException>(Model.Add(upper.At(new("far")).Build(), Dam).Build).Message);
    }

    [Theory]
    [InlineData(-400, 1)]
    [InlineData(0, 0)]
    [InlineData(400, 0)]
    public void Slopes_given_as_water_values_are_warned_of(double value, int warnings)
    {
        var model = Model.Add(Dam).WithFutureCost(FutureCostFunction.Builder().AddCut(9000, (Dam, value)).Build()).Build();

        Assert.Equal(warnings, model.Warnings.Count(warning => warning.Contains("change their signs")));
    }

    [Theory]
    [InlineData("hour,Load (MW)\n1,5\n2,6\n3,7", "headed by its name, such as 'town'")]
    [InlineData("hour,bus,load\n1,town,5\n2,town,6\n3,town,7", "headed by its name, such as 'town'")]
    [InlineData("bus,1,2,3\ntown,5,6,7", "Transpose the table")]
    [InlineData("town (kW)\n5\n6\n7", "give power in MW")]
    public void A_table_of_another_shape_or_unit_is_explained(string text, string advice)
    {
        using var scratch = new Scratch();
        var path = scratch.Write("loads.csv", text);

        Assert.Contains(advice, Assert.Throws<CaseFormatException>(() => Model.Build().WithLoadsFromCsv(path)).Message);
    }

    [Fact]
    public void A_formulation_that_reads_the_wrong_list_is_refused()
    {
        var model = Model.Add(Dam).WithFormulation(new ByGroups()).Build();

        Assert.Contains("PlantContext.EquivalentUnits", Assert.Throws<ArgumentException>(() => model.Solve()).Message);
    }

    [Fact]
    public void A_given_stabilization_is_used()
    {
        var model = Model
            .WithScenarios(Scenario.Builder("mild").Build(), Scenario.Builder("hot").WithLoad(Town, 80).Build()).Build();

        Assert.Equal("extensive", model.SolveChecked().Method);
        Assert.Equal("benders", model.SolveChecked(new() { Stabilization = new InOut() }).Method);
    }

    private sealed class ByGroups : HpfFormulation
    {
        public override string Name => "by-groups";

        public override HydroDetail Detail => HydroDetail.Plant;

        public override void Formulate(PlantContext plant)
        {
            foreach (var group in plant.Groups)
            {
                plant.SecondStage.Add("production", group, 0, group.PowerMw[0] <= group.FlowM3PerS[0]);
            }
        }
    }
}
