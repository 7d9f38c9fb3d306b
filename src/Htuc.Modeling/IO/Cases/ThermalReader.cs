using System.Text.Json;

namespace Htuc.Modeling.IO;

/// <summary>Reads a case's thermal units.</summary>
internal static class ThermalReader
{
    public static ThermalUnit Read(JsonFields fields, CaseContext context)
    {
        var unit = ThermalUnit.Builder(CaseContext.NameOf(fields))
            .WithDescription(fields["description"]?.Text())
            .At(context.Buses.Find(fields.Required("bus"))!)
            .WithPower(fields["minPower"]?.Series() ?? 0, fields.Required("maxPower").Series())
            .WithRamps(fields["rampUp"]?.Number(), fields["rampDown"]?.Number(),
                fields["rampsThroughStartAndStop"]?.Flag() ?? false)
            .WithStartAndStopLimits(fields["startupLimit"]?.Number(), fields["shutdownLimit"]?.Number())
            .WithMinimumTimes(fields["minUpHours"]?.Hours() ?? default, fields["minDownHours"]?.Hours() ?? default)
            .WithMustRun(ReadFlags(fields["mustRun"]) ?? 0)
            .WithAvailability(ReadFlags(fields["available"]) ?? 1);
        ReadCosts(fields, unit);
        fields["initial"]?.Object(initial =>
            unit.WithInitialState(ReadState(initial, unreadable: true), initial["power"]?.Number()));
        return context.From(fields, unit.BuildUnchecked());
    }

    /// <param name="fields">An object with "on" and "hours".</param>
    /// <param name="unreadable">The stand-in for an "on" that cannot be read.</param>
    public static UnitState ReadState(JsonFields fields, bool unreadable = false) =>
        new(fields.Required("on").Flag() ?? unreadable, fields["hours"]?.Hours() ?? UnitState.LongEnough);

    private static void ReadCosts(JsonFields fields, ThermalUnitBuilder unit)
    {
        var (curve, quadratic, startup) = (fields["costCurve"], fields["quadraticCost"], fields["startupCost"]);

        // A unit whose cost was forgotten would run for free.
        var variable = curve is null && quadratic is null ? fields.Required("variableCost") : fields["variableCost"];
        unit.WithCosts(variable?.Series(), fields["fixedCost"]?.Series(), perStop: fields["shutdownCost"]?.Number())
            .WithCostCurve(curve?.Objects(Limits.Pieces, point =>
                new CostPoint(point.Required("power").Number(), point.Required("cost").Number())) ?? [])
            .WithQuadraticCost(quadratic?.Number() ?? 0, fields["quadraticCostError"]?.Number());
        if (startup is { IsList: true })
        {
            unit.WithStartupCosts(startup.Objects(Limits.Pieces, tier =>
                new StartupCost(tier.Required("offlineHours").Hours() ?? default, tier.Required("cost").Number())));
        }
        else
        {
            unit.WithCosts(perStart: startup?.Number());
        }
    }

    private static Series? ReadFlags(JsonPlace? place)
    {
        return place is null ? null : place.IsList ? place.Items().Select(Value).ToArray() : (Series?)Value(place);

        // A number is left to the model's checks, which report a series once.
        static double Value(JsonPlace flag) => flag.Element.ValueKind == JsonValueKind.Number
            ? flag.Number()
            : flag.Flag() switch { true => 1, false => 0, null => double.NaN };
    }
}
