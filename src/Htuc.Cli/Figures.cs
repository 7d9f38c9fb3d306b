using System.Globalization;
using Htuc.Modeling;

namespace Htuc.Cli;

/// <summary>How the commands write numbers.</summary>
internal static class Figures
{
    public static string Number(double? value, string format = "N2") =>
        value is { } known ? (Math.Round(known, 9) + 0.0).ToString(format, CultureInfo.InvariantCulture) : "none";

    public static string Money(double? value, string? currency) => value is null
        ? "none"
        : $"{Number(value)} {currency}".TrimEnd();

    public static string Percent(double? fraction) => fraction is > 0 and < 1e-6 ? "<0.0001%" : Number(fraction, "0.####%");

    public static string Count(long count, string one, string? many = null) =>
        $"{Number(count, "N0")} {(count == 1 ? one : many ?? one + "s")}";

    /// <summary>The size of a model, on one line.</summary>
    public static string Size(HtucModel model)
    {
        (int Count, string One, string? Many)[] parts =
        [
            (model.Network.Buses.Count, "bus", "buses"), (model.Network.Lines.Count, "line", null),
            (model.ThermalUnits.Count, "thermal unit", null), (model.HydroPlants.Count, "hydro plant", null),
            (model.HydroPlants.Sum(plant => plant.UnitGroups.Sum(group => group.Count)), "hydro unit", null),
            (model.WindFarms.Count, "wind farm", null), (model.Scenarios.Count, "scenario", null),
        ];
        return string.Join(", ", parts.Where(part => part.Count > 0).Select(part => Count(part.Count, part.One, part.Many))
            .Prepend($"{Count(model.Horizon.Periods, "period")} of {Number(model.Horizon.PeriodHours, "0.###")} h"));
    }
}
