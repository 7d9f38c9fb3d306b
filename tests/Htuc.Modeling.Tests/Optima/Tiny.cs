namespace Htuc.Modeling.Tests.Optima;

/// <summary>The parts of systems that are small enough to solve by hand.</summary>
internal static class Tiny
{
    /// <summary>The water in an hour's flow of 1 m³/s, which is 1 MWh at a productivity of 1.</summary>
    public const double Hm3PerMwh = 0.0036;

    public static TimeSpan Hours(double hours) => TimeSpan.FromHours(hours);

    public static Bus Town(Series load, string name = "town") => new(name) { Load = load };

    /// <summary>Up to 100 MW at 10 per MWh.</summary>
    public static ThermalUnitBuilder Cheap(Bus bus, double minMw = 0) =>
        ThermalUnit.Builder("cheap").At(bus).WithPower(minMw, 100).WithCosts(perMwh: 10);

    /// <summary>Up to 100 MW at 50 per MWh.</summary>
    public static ThermalUnitBuilder Dear(Bus bus, double minMw = 0) =>
        ThermalUnit.Builder($"dear {bus.Name}").At(bus).WithPower(minMw, 100).WithCosts(perMwh: 50);

    public static Turbine Turbine(double maxFlow, double minFlow = 0, double productivity = 1) =>
        new()
        {
            MinFlowM3PerS = minFlow,
            MaxFlowM3PerS = maxFlow,
            MaxPowerMw = productivity * maxFlow,
            Productivity = productivity
        };

    public static HydroPlantBuilder RunOfRiver(Bus bus, Series inflow) =>
        HydroPlant.Builder("river").At(bus).WithReservoir(1, 1, 1).WithInflow(inflow);

    /// <summary>1 hm³ in store and no inflow.</summary>
    public static HydroPlantBuilder Lake(Bus bus) => HydroPlant.Builder("lake").At(bus).WithReservoir(0, 2, 1);

    /// <summary>
    /// A future cost that rises from <paramref name="constant"/> with each MWh taken from a <see cref="Lake"/>.
    /// </summary>
    public static FutureCostFunction WaterAt(double perMwh, HydroPlant lake, double constant = 0) =>
        FutureCostFunction.Builder().AddCut(constant + perMwh / Hm3PerMwh, (lake, perMwh / Hm3PerMwh)).Build();

    public static HtucModelBuilder Day(int periods, params ThermalUnitBuilder[] units) =>
        HtucModel.Builder(Horizon.Hourly(periods)).Add(units.Select(unit => unit.Build()));

    public static Scenario Load(Bus bus, Series mw, double probability) =>
        Scenario.Builder($"load {mw[0]}").WithLoad(bus, mw).WithProbability(probability).Build();

    /// <summary>A unit's states as ones and zeros.</summary>
    public static string States(this SolveResult result, string unit) =>
        string.Concat(result.Commitment.ThermalUnits[unit].IsOn.Select(isOn => isOn ? '1' : '0'));
}
