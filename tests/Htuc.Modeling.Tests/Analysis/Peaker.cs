namespace Htuc.Modeling.Tests.Analysis;

/// <summary>One hour, one unit at 1500 an hour and 10 a MWh, and deficit at 100 a MWh.</summary>
internal static class Peaker
{
    public static HtucModel Model(double minMw = 0)
    {
        var city = new Bus("city") { Load = 10, DeficitCostPerMwh = 100 };
        var unit = ThermalUnit.Builder("peaker").At(city).WithPower(minMw, 100).WithCosts(10, 1500).Build();
        return HtucModel.Builder(Horizon.Hourly(1)).Add(unit)
            .WithScenarios(Load(city, 0, 0.25), Load(city, 10, 0.5), Load(city, 80, 0.25)).Build();
    }

    public static Scenario Load(Bus bus, double mw, double? probability = null) =>
        Scenario.Builder($"{mw:0} MW").WithLoad(bus, mw).WithProbability(probability).Build();
}
