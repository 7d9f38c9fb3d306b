namespace Htuc.Modeling.IO;

/// <summary>Reads a thermal generator of PGLib-UC. Numbers in brackets are the equations of that library's model.</summary>
internal static class PglibThermalReader
{
    private const double RoundingMw = 1e-6;

    public static ThermalUnit Read(string name, PglibFields fields, Bus bus, ImportNotes notes)
    {
        var minMw = fields.Required("power_output_minimum", "MinPowerMw").Number();
        var maxMw = fields.Required("power_output_maximum", "MaxPowerMw").Number();
        var builder = ThermalUnit.Builder(name).At(bus).WithPower(minMw, maxMw)
            .WithMustRun(fields.Required("must_run", "MustRun").Flag() is true ? 1 : 0)
            .WithRamps(
                fields.Required("ramp_up_limit", "RampUpMwPerHour").Number(),
                fields.Required("ramp_down_limit", "RampDownMwPerHour").Number(),
                throughStartAndStop: true)
            .WithStartAndStopLimits(
                fields.Required("ramp_startup_limit", "StartupLimitMw").Number(),
                fields.Required("ramp_shutdown_limit", "ShutdownLimitMw").Number())
            .WithMinimumTimes(
                fields.Required("time_up_minimum", "MinUpTime").Hours() ?? default,
                fields.Required("time_down_minimum", "MinDownTime").Hours() ?? default)
            .WithStartupCosts(Entries(fields.Required("startup", "StartupCosts"), notes, tier =>
                new StartupCost(tier.Required("lag").Hours() ?? default, tier.Required("cost").Number())))
            .WithCostCurve(ReadCurve(name, fields.Required("piecewise_production", "CostCurve"), minMw, maxMw, notes));
        ReadInitialState(name, fields, builder, notes);
        var unit = builder.BuildUnchecked();
        NoteOverchargedStarts(unit, notes);
        return unit;
    }

    // (21) to (23) mix the points freely, which is their convex envelope, and put the first one at the minimum power.
    private static List<CostPoint> ReadCurve(string name, JsonPlace place, double minMw, double maxMw, ImportNotes notes)
    {
        var points =
            Entries(place, notes, point => new CostPoint(point.Required("mw").Number(), point.Required("cost").Number()));
        if (points.Count == 0)
        {
            place.Expected("a list with at least the point at the minimum power");
            return points;
        }

        var shiftMw = minMw - points[0].PowerMw;
        if (Math.Abs(shiftMw) > RoundingMw)
        {
            notes.Add(
                "Cost curves whose first point is not at the minimum power are moved there, as in the library's model", name);
            points = points.ConvertAll(point => point with { PowerMw = point.PowerMw + shiftMw });
        }

        if (points.Max(point => point.PowerMw) < maxMw - RoundingMw)
        {
            notes.Add(
                "Cost curves that end below the maximum power are extended; the library's model stops the unit there", name);
        }

        return ConvexCosts.Envelope(points, name, notes);
    }

    private static void ReadInitialState(string name, PglibFields fields, ThermalUnitBuilder builder, ImportNotes notes)
    {
        var isOn = fields.Required("unit_on_t0").Flag() ?? true;
        var duration = fields.Required(isOn ? "time_up_t0" : "time_down_t0", "Initial").Hours() ?? default;
        var other = fields.Optional(isOn ? "time_down_t0" : "time_up_t0")?.Number() ?? 0;
        var powerMw = fields.Required("power_output_t0", "InitialPowerMw").Number();
        if (other != 0 || !isOn && powerMw != 0)
        {
            notes.Add("Initial times and powers that contradict 'unit_on_t0' are left out", name);
        }

        builder.WithInitialState(new UnitState(isOn, duration), isOn ? powerMw : 0);
    }

    // (15) offers no tier for a time offline below the first lag. (7) bars a tier early in the horizon by the initial time
    // offline, even to a unit that has run since. Both then charge a colder start than the data describe.
    private static void NoteOverchargedStarts(ThermalUnit unit, ImportNotes notes)
    {
        if (unit.StartupCosts is not [var hottest, .., var coldest])
        {
            return;
        }

        var (up, down) = (Math.Max(1, unit.MinUpTime.TotalHours), Math.Max(1, unit.MinDownTime.TotalHours));
        var earliestRestart = Math.Max(0, unit.MinDownTime.TotalHours - unit.Initial.Duration.TotalHours) + up + down + 1;
        if (hottest.OfflineAtLeast.TotalHours > down || !unit.Initial.IsOn && earliestRestart < coldest.OfflineAtLeast.TotalHours)
        {
            notes.Add(
                "A quick restart pays for its true time offline, where the library's model can charge a colder start", unit.Name);
        }
    }

    private static List<T> Entries<T>(JsonPlace list, ImportNotes notes, Func<PglibFields, T> read)
    {
        List<T> entries = [];
        foreach (var fields in list.Items(Limits.Pieces).Select(item => PglibFields.Of(item, notes)).OfType<PglibFields>())
        {
            entries.Add(read(fields));
            fields.NoteUnknown();
        }

        return entries;
    }
}
