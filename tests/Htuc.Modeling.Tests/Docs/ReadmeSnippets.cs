namespace Htuc.Modeling.Tests.Docs;

public sealed class ReadmeSnippets
{
    [Fact]
    public void The_first_example()
    {
        #region Example
        var city = new Bus("city") { Load = [300, 450, 600, 400] };
        var coal = ThermalUnit.Builder("coal").At(city).WithPower(minMw: 110, maxMw: 400)
            .WithCosts(perMwh: 30, perStart: 1000).Build();
        var dam = HydroPlant.Builder("dam").At(city).WithReservoir(minHm3: 10, maxHm3: 50, initialHm3: 13.6)
            .WithUnits(count: 2, new Turbine { MaxFlowM3PerS = 200, MaxPowerMw = 160, Productivity = 0.8 }).Build();

        var model = HtucModel.Builder(Horizon.Hourly(4)).WithNetwork(city).Add(coal).Add(dam).Build();
        var result = model.Solve();
        Console.WriteLine($"{result.Status}: {result.Objective:0}");    // Optimal: 29500
        #endregion

        // The dam's 3.6 hm³ give 800 of the 1,750 MWh.
        Assert.Equal(1000 + 950 * 30, result.CheckedAgainst(model).Objective.Value, 1e-3);
    }
}
