using static System.FormattableString;

namespace Htuc.Modeling.Analysis;

/// <summary>Whether the result is about this model at all: its periods, scenarios, components and series.</summary>
internal sealed class ShapeCheck(HtucModel model, SolveResult result, Findings findings)
{
    private const string Rule = "shape";

    /// <returns>The scenarios of the model that the result is for.</returns>
    public IReadOnlyList<Scenario> Run()
    {
        var whole = findings.At();
        if (!result.HasSchedule)
        {
            whole.Report("no_schedule", $"it holds no schedule, as its status is {result.Status}");
            return [];
        }

        var horizon = model.Horizon;
        if (result.Periods != horizon.Periods || (result.PeriodLength - horizon.PeriodLength).Duration().TotalMilliseconds > 1)
        {
            var found = Invariant($"{result.Periods} periods of {result.PeriodLength.TotalHours} h");
            whole.Report(Rule, Invariant($"it has {found}, but the model has {horizon.Periods} of {horizon.PeriodHours} h"));
            return [];
        }

        Match(whole, "formulation of plant", model.HydroPlants, result.Formulations, CheckFormulation);
        if (findings.All.Count > 0)
        {
            return [];
        }

        CheckCommitment(result.Commitment);
        var scenarios = result.ScenarioSelection switch
        {
            ScenarioSelection.Forecast => [Scenario.Forecast],
            ScenarioSelection.One when model.Scenarios.FirstOrDefault(IsListed) is { } one => [one.WithProbability(1)],
            _ => model.ActiveScenarios,
        };
        Match(whole, "scenario", scenarios, result.Scenarios, (own, listed) => CheckProbability(own, listed.Probability));
        Match(whole, "dispatch of scenario", scenarios, result.Dispatches, CheckDispatch);
        return scenarios;

        bool IsListed(Scenario scenario) => result.Scenarios.Find(scenario.Name) is not null;
    }

    private static void Match<TOwn, TPart>(
        Place place, string kind, IReadOnlyList<TOwn> components, NamedList<TPart> parts, Action<TOwn, TPart> check)
        where TOwn : Component
        where TPart : NamedResult
    {
        var unseen = components.Select(component => component.Name).ToHashSet();
        foreach (var part in parts.Where(part => !unseen.Remove(part.Name)))
        {
            place.Report(Rule, $"the {kind} '{part.Name}' is given twice, or is not in the model");
        }

        foreach (var component in components)
        {
            if (parts.Find(component.Name) is { } part)
            {
                check(component, part);
            }
            else
            {
                place.Report(Rule, $"the {kind} '{component.Name}' is missing");
            }
        }
    }

    private void CheckFormulation(HydroPlant plant, PlantFormulation stated)
    {
        var own = model.FormulationOf(plant);
        if ((own.Name == stated.Formulation ? own : HpfFormulation.FromName(stated.Formulation))?.Detail != stated.Detail)
        {
            findings.At(plant).Report(Rule, $"the model knows no formulation '{stated.Formulation}' of detail {stated.Detail}");
        }
    }

    private void CheckProbability(Scenario scenario, double stated) =>
        findings.In(scenario.Name).At().Equal(
            "probability", "the probability", stated, scenario.Probability, Measure.Ratio, "the model's");

    private void CheckCommitment(Commitment commitment)
    {
        Match(findings.At(), "commitment of thermal unit", model.ThermalUnits, commitment.ThermalUnits,
            (unit, states) => CheckLength(findings.At(unit), "commitment", states.IsOn.Count));

        // A plant with nothing to commit may be left out.
        HydroPlant[] plants = [.. model.HydroPlants.Where(plant => commitment.HydroPlants.Find(plant.Name) is not null
            || (plant.UnitGroups.Count > 0 && DetailOf(plant) != HydroDetail.Plant))];
        Match(findings.At(), "commitment of plant", plants, commitment.HydroPlants, (plant, committed) =>
        {
            var place = findings.At(plant);
            Match(place, "commitment of group", GroupsOf(plant), committed.UnitGroups, (group, states) =>
                CheckUnits(place, group, states.Units, unit => CheckLength(place, "commitment", unit.Count)));
            Match(place, "commitment at bus", DetailOf(plant) == HydroDetail.PlantOnOff ? BusesOf(plant) : [],
                committed.EquivalentUnits, (_, states) => CheckLength(place, "commitment", states.IsOn.Count));
        });
    }

    private void CheckDispatch(Scenario scenario, ScenarioDispatch dispatch)
    {
        CheckProbability(scenario, dispatch.Probability);
        var found = findings.In(result.ScenarioSelection == ScenarioSelection.Forecast ? null : scenario.Name);
        var (whole, network) = (found.At(), model.Network);
        Match(whole, "thermal unit", model.ThermalUnits, dispatch.ThermalUnits, (unit, part) =>
            CheckSeries(found.At(unit), [("power", part.PowerMw)], ("reserve", part.ReserveMw)));
        Match(whole, "hydro plant", model.HydroPlants, dispatch.HydroPlants, (plant, part) =>
            CheckPlant(found.At(plant), plant, part));
        Match(whole, "wind farm", model.WindFarms, dispatch.WindFarms, (farm, part) =>
            CheckSeries(found.At(farm), [("power", part.PowerMw), ("curtailment", part.CurtailedMw)]));
        Match(whole, "bus", network.Buses, dispatch.Buses, (bus, part) =>
            CheckSeries(found.At(bus), [("deficit", part.DeficitMw)], ("price", part.PricePerMwh)));
        Match(whole, "line", network.Lines, dispatch.Lines, (line, part) =>
            CheckSeries(found.At(line), [("flow", part.FlowMw)], ("price", part.CongestionPricePerMwh)));
        Match(whole, "link", network.Links, dispatch.Links, (link, part) => CheckSeries(found.At(link), [("flow", part.FlowMw)]));
        Match(whole, "reserve zone", model.ReserveZones, dispatch.ReserveZones, (zone, part) =>
            CheckSeries(found.At(zone), [("shortfall", part.ShortfallMw)], ("price", part.PricePerMwh)));
    }

    private void CheckPlant(Place place, HydroPlant plant, HydroDispatch water)
    {
        CheckSeries(place, [("volume", water.VolumeHm3), ("turbined flow", water.TurbinedM3PerS)]);
        CheckSeries(place, [("spill", water.SpilledM3PerS), ("power", water.PowerMw)], ("water value", water.WaterValuePerHm3));
        Match(place, "group", GroupsOf(plant), water.UnitGroups, (group, part) =>
        {
            var inGroup = place with { Part = $"group '{group.Name}'" };
            CheckSeries(inGroup, [("flow", part.FlowM3PerS), ("power", part.PowerMw)], ("reserve", part.ReserveMw));
            CheckUnits(place, group, part.Units, unit =>
                CheckSeries(inGroup, [("flow of a unit", unit.FlowM3PerS), ("power of a unit", unit.PowerMw)]));
        });
        Match(place, "equivalent unit at bus", DetailOf(plant) == HydroDetail.Units ? [] : BusesOf(plant), water.EquivalentUnits,
            (_, part) => CheckSeries(place, [("flow", part.FlowM3PerS), ("power", part.PowerMw)], ("reserve", part.ReserveMw)));
    }

    private static void CheckUnits<T>(Place place, UnitGroup group, IReadOnlyList<T> units, Action<T> check)
    {
        if (units.Count != group.Count)
        {
            place.Report(Rule, Invariant($"group '{group.Name}' has {group.Count} units, but {units.Count} are given"));
        }

        foreach (var unit in units)
        {
            check(unit);
        }
    }

    private void CheckSeries(
        Place place,
        ReadOnlySpan<(string What, IReadOnlyList<double> Values)> required,
        (string What, IReadOnlyList<double> Values)? optional = null)
    {
        foreach (var (what, values) in optional is { Values.Count: > 0 } given ? [.. required, given] : required)
        {
            CheckLength(place, what, values.Count);
            if (!values.All(double.IsFinite))
            {
                place.Report(Rule, $"the {what} is not a finite number in every period");
            }
        }
    }

    private void CheckLength(Place place, string what, int length)
    {
        if (length != model.Horizon.Periods)
        {
            place.Report(Rule, Invariant($"the {what} has {length} values for {model.Horizon.Periods} periods"));
        }
    }

    private HydroDetail DetailOf(HydroPlant plant) => result.Formulations[plant.Name].Detail;

    private IReadOnlyList<UnitGroup> GroupsOf(HydroPlant plant) => DetailOf(plant) == HydroDetail.Units ? plant.UnitGroups : [];

    private static Bus[] BusesOf(HydroPlant plant) => [.. plant.UnitGroups.Select(group => group.Bus).Distinct()];
}
