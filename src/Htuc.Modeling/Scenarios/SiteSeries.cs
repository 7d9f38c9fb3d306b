namespace Htuc.Modeling;

/// <summary>Treats the three kinds of uncertain series alike: a farm's wind, a bus's load and a plant's inflow.</summary>
internal static class SiteSeries
{
    /// <summary>What files call a site's series.</summary>
    public static string Quantity(Component site) => site switch
    {
        WindFarm => "wind",
        Bus => "load",
        HydroPlant => "inflow",
        _ => throw new ArgumentException($"The {site.Kind} '{site.Name}' is no wind farm, bus or hydro plant.", nameof(site)),
    };

    public static Series ValuesAt(this Scenario scenario, Component site) => site switch
    {
        WindFarm farm => scenario.WindMw(farm),
        Bus bus => scenario.LoadMw(bus),
        _ => scenario.InflowM3PerS((HydroPlant)site),
    };

    public static ScenarioBuilder WithValues(this ScenarioBuilder scenario, Component site, Series values) => site switch
    {
        WindFarm farm => scenario.WithWind(farm, values),
        Bus bus => scenario.WithLoad(bus, values),
        _ => scenario.WithInflow((HydroPlant)site, values),
    };

    public static IEnumerable<Component> ReplacedBy(Scenario scenario) =>
        scenario.WindsMw.Keys.Concat<Component>(scenario.LoadsMw.Keys).Concat(scenario.InflowsM3PerS.Keys);

    /// <summary>The values that a model accepts for a site.</summary>
    public static (double Min, double Max) Range(Component site) => site switch
    {
        WindFarm => (0, Limits.PowerMw),
        HydroPlant => (-Limits.FlowM3PerS, Limits.FlowM3PerS),
        _ => (-Limits.PowerMw, Limits.PowerMw),
    };
}
