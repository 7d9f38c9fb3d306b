using static Htuc.Modeling.Wording;

namespace Htuc.Modeling;

/// <summary>What a model must satisfy as a whole, and the checks of its smaller parts. The work is linear in its size.</summary>
internal static class ModelChecks
{
    public static void Check(ModelParts model, Problems problems)
    {
        // The horizon is the one object that stays the same from the builder to here, so it stands for the model.
        var check = problems.For(model.Horizon, "model");
        if (!CheckSizes(model, check))
        {
            return;
        }

        NetworkChecks.Check(model.Network, problems);
        CheckAll(model.ThermalUnits, ThermalChecks.Check);
        CheckAll(model.HydroPlants, HydroChecks.Check);
        CheckAll(model.WindFarms, Check);
        CheckAll(model.ReserveZones, Check);
        CheckReferences(model, problems);
        HydroChecks.CheckCascades(model.HydroPlants, problems);
        ScenarioChecks.Check(model, problems);
        GeneratorChecks.Check(model, problems);
        HpfChecks.Check(model.Fit, check);
        if (model.FutureCost is { } futureCost)
        {
            Check(futureCost, problems);
        }

        if (model.RiskAversion is { } risk)
        {
            check.Between("RiskAversion.CvarLevel", risk.CvarLevel, 0, 0.999999);
            check.Between("RiskAversion.Weight", risk.Weight, 0, 1);
        }

        void CheckAll<T>(IReadOnlyList<T> components, Action<T, Problems> checkOne)
            where T : Component
        {
            foreach (var component in components.Distinct())
            {
                checkOne(component, problems);
            }

            problems.RequireUniqueNames(components);
        }
    }

    public static void Check(Horizon horizon, Problems problems)
    {
        var check = problems.For(horizon, "horizon");
        check.Between("Periods", horizon.Periods, 1, Limits.Periods);
        if (horizon.PeriodLength < TimeSpan.FromSeconds(1) || horizon.PeriodLength > TimeSpan.FromDays(366))
        {
            check.Fail("PeriodLength", Hours(horizon.PeriodLength), "a time from one second to 366 days");
        }
    }

    public static void Check(WindFarm farm, Problems problems)
    {
        var check = problems.For(farm);
        check.Present("Bus", farm.Bus, "the bus at which the farm injects");
        check.Series("PowerMw", farm.PowerMw, 0, Limits.PowerMw, "MW");
        check.Series("MinPowerMw", farm.MinPowerMw, 0, Limits.PowerMw, "MW");
    }

    public static void Check(ReserveZone zone, Problems problems)
    {
        var check = problems.For(zone);
        check.Series("RequirementMw", zone.RequirementMw, 0, Limits.PowerMw, "MW");
        check.Between("ShortfallCostPerMwh", zone.ShortfallCostPerMwh, 0, Limits.CostPerMwh);
    }

    public static void Check(FutureCostFunction function, Problems problems)
    {
        problems.For(function, "future cost").Length("Cuts", function.Cuts.Count, Limits.FutureCostCuts);
        foreach (var (k, cut) in function.Cuts.Index())
        {
            var check = For(cut, k, problems);
            check.Between("Intercept", cut.Intercept, -Limits.FutureCost, Limits.FutureCost);
            foreach (var (plant, value) in cut.WaterValuesPerHm3)
            {
                check.Between(new("WaterValuesPerHm3", plant.Name), value, -Limits.Cost, Limits.Cost);
            }
        }
    }

    public static void RequireMembers(Checker check, string field, IEnumerable<Component> keys, HashSet<Component> members)
    {
        foreach (var stranger in keys.Where(key => !members.Contains(key)))
        {
            check.Fail(new(field, stranger.Name), $"for a {stranger.Kind} that is not in the model", AddedOrReplaced(stranger));
        }
    }

    private static string AddedOrReplaced(Component stranger) =>
        $"a {stranger.Kind} of the model. Add it, or if it is a variant of one that is there, Replace the original with it";

    private static Checker For(FutureCostCut cut, int index, Problems problems) =>
        problems.For(cut, $"future cost cut {index + 1}");

    private static bool CheckSizes(ModelParts model, Checker check)
    {
        var (network, groups) = (model.Network, model.HydroPlants.SelectMany(plant => plant.UnitGroups).ToList());
        var size = (long)(check.Horizon?.Periods ?? 1) * (network.Buses.Count + network.Lines.Count + network.Links.Count
            + model.ThermalUnits.Count + model.HydroPlants.Count + model.WindFarms.Count
            + groups.Sum(group => (long)group.InitialUnits.Count));
        return check.Length("ThermalUnits", model.ThermalUnits.Count, Limits.ThermalUnits)
            & check.Length("HydroPlants", model.HydroPlants.Count, Limits.HydroPlants)
            & check.Length("WindFarms", model.WindFarms.Count, Limits.WindFarms)
            & check.Length("ReserveZones", model.ReserveZones.Count, Limits.ReserveZones)
            & (groups.Count <= Limits.UnitGroups
                || check.Fail(
                    "HydroPlants", $"a list with {Count(groups.Count)} unit groups", $"at most {Count(Limits.UnitGroups)}"))
            & (size <= Limits.ComponentPeriods || check.Fail("Horizon.Periods", Count(model.Horizon.Periods),
                $"components times periods of at most {Count(Limits.ComponentPeriods)}, not {Count(size)}"));
    }

    private static void CheckReferences(ModelParts model, Problems problems)
    {
        var plants = model.HydroPlants.ToHashSet<Component>();
        foreach (var (owner, bus) in model.ThermalUnits.Select(unit => ((Component)unit, (Bus?)unit.Bus))
            .Concat(model.WindFarms.Select(farm => ((Component)farm, (Bus?)farm.Bus)))
            .Concat(model.HydroPlants.SelectMany(plant =>
                plant.UnitGroups.Select(group => group.OwnBus).Prepend(plant.Bus).Distinct()
                    .Select(bus => ((Component)plant, bus)))))
        {
            NetworkChecks.RequireBus(problems.Again(owner), "Bus", bus, model.Network);
        }

        foreach (var zone in model.ReserveZones)
        {
            foreach (var (k, bus) in zone.Buses.Index().Where(bus => model.Network.IndexOf(bus.Item) < 0))
            {
                NetworkChecks.RequireBus(problems.Again(zone), $"Buses[{k}]", bus, model.Network);
            }
        }

        foreach (var plant in model.HydroPlants.Where(plant => plant.Downstream is { } next && !plants.Contains(next)))
        {
            problems.Again(plant).Fail("Downstream", Quote(plant.Downstream!.Name), AddedOrReplaced(plant));
        }

        foreach (var (k, cut) in (model.FutureCost?.Cuts ?? []).Index())
        {
            RequireMembers(For(cut, k, problems), "WaterValuesPerHm3", cut.WaterValuesPerHm3.Keys, plants);
        }
    }
}
