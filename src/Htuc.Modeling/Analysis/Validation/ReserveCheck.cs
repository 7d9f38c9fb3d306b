namespace Htuc.Modeling.Analysis;

/// <summary>The spinning reserve of each zone in one scenario.</summary>
internal sealed class ReserveCheck(DispatchUnderCheck subject)
{
    /// <summary>Checks that a reserve fits between the power and the running capacity.</summary>
    public static void CheckHeadroom(Place place, double reserveMw, double powerMw, double capacityMw)
    {
        var mw = Measure.Mw with { Absolute = Measure.Mw.Tolerance(capacityMw) };
        place.Within("reserve_headroom", "the reserve", reserveMw, 0, Math.Max(0, capacityMw - powerMw), mw);
    }

    /// <returns>The recomputed cost of the shortfalls.</returns>
    public double Run() => subject.Model.ReserveZones.Sum(CheckZone);

    private double CheckZone(ReserveZone zone)
    {
        var buses = zone.Buses.Select(bus => bus.Name).ToHashSet();
        var reserves = subject.Generators()
            .Where(generator => buses.Count == 0 || buses.Contains(generator.Bus.Name))
            .Select(generator => generator.ReserveMw).ToList();
        var shortfall = subject.Dispatch[zone].ShortfallMw;
        for (var t = 0; t < subject.Periods; t++)
        {
            var place = subject.Findings.At(zone, t);
            var covered = shortfall[t] + reserves.Sum(reserve => DispatchUnderCheck.Held(reserve, t));
            place.AtLeast("reserve_requirement", "the reserve, with any shortfall,", covered, zone.RequirementMw[t], Measure.Mw);
            double? most = zone.ShortfallCostPerMwh is null ? 0 : null;
            place.Within("shortfall_limit", "the shortfall", shortfall[t], 0, most, Measure.Mw);
        }

        return subject.Hours * (zone.ShortfallCostPerMwh ?? 0) * shortfall.Sum();
    }
}
