using static Htuc.Modeling.Wording;

namespace Htuc.Modeling;

/// <summary>What a hydro plant must satisfy.</summary>
internal static class HydroChecks
{
    public static void Check(HydroPlant plant, Problems problems)
    {
        var check = problems.For(plant);
        var hasReservoir = check.Present("Reservoir", plant.Reservoir, "the least, the most and the initial volume")
            && Check(plant.Reservoir, check);
        check.Series("InflowM3PerS", plant.InflowM3PerS, -Limits.FlowM3PerS, Limits.FlowM3PerS, "m³/s");
        if (check.Series("MinOutflowM3PerS", plant.MinOutflowM3PerS, 0, Limits.FlowM3PerS, "m³/s")
            & check.Series("MaxOutflowM3PerS", plant.MaxOutflowM3PerS, 0, Limits.Loose, "m³/s")
            && plant is { MinOutflowM3PerS: { } least, MaxOutflowM3PerS: { } most })
        {
            check.NotAbove("MinOutflowM3PerS", least, most, "the maximum outflow");
        }

        check.Duration("TravelTime", plant.TravelTime);
        CheckPriorOutflows(plant.PriorOutflowsM3PerS, check);
        HpfChecks.Check(plant.Fit, check);

        var hasGroups = true;
        foreach (var group in plant.UnitGroups)
        {
            hasGroups &= UnitGroupChecks.Check(group, problems.For(group, plant));
        }

        problems.RequireUniqueNames(plant.UnitGroups, plant);
        if (plant.UnitGroups.Any(group => group.Bus is null))
        {
            check.Fail("Bus", "missing", "a bus for the plant, or one for each of its unit groups");
        }

        if (HpfChecks.Check(plant, check) && hasReservoir && hasGroups)
        {
            HpfChecks.CheckLevels(plant, check, problems);
        }
    }

    /// <summary>Reports each loop once, in time linear in the number of plants.</summary>
    public static void CheckCascades(IReadOnlyList<HydroPlant> plants, Problems problems)
    {
        var reachedFrom = new Dictionary<HydroPlant, HydroPlant>();
        foreach (var top in plants.Distinct())
        {
            var plant = top;
            while (plant is not null && reachedFrom.TryAdd(plant, top))
            {
                plant = plant.Downstream;
            }

            if (plant is not null && reachedFrom[plant] == top)
            {
                List<string> loop = [Quote(plant.Name)];
                for (var next = plant.Downstream!; next != plant && loop.Count <= 20; next = next.Downstream!)
                {
                    loop.Add(loop.Count < 20 ? Quote(next.Name) : "...");
                }

                problems.Again(plant).Fail("Downstream", Quote(plant.Downstream!.Name),
                    $"a cascade that ends, but this one loops: {string.Join(" -> ", loop)} -> {loop[0]}");
            }
        }
    }

    private static bool Check(Reservoir reservoir, Checker check)
    {
        const string Initial = "Reservoir.InitialHm3", Final = "Reservoir.MinFinalHm3";
        var (min, max) = (reservoir.MinHm3, reservoir.MaxHm3);
        check.Between("Reservoir.MaxSpillM3PerS", reservoir.MaxSpillM3PerS, 0, Limits.Loose, "m³/s");
        var hasRange = check.Between("Reservoir.MinHm3", min, 0, Limits.VolumeHm3, "hm³")
            & check.Between("Reservoir.MaxHm3", max, 0, Limits.VolumeHm3, "hm³")
            && check.NotAbove("Reservoir.MinHm3", min, max, "the maximum volume");
        if (check.Between(Final, reservoir.MinFinalHm3, 0, Limits.VolumeHm3, "hm³") && hasRange)
        {
            check.NotAbove(Final, reservoir.MinFinalHm3 ?? min, max, "the maximum volume");
        }

        return check.Between(Initial, reservoir.InitialHm3, 0, Limits.VolumeHm3, "hm³") && hasRange
            && check.AtLeast(Initial, reservoir.InitialHm3, min, "the minimum volume")
            && check.AtMost(Initial, reservoir.InitialHm3, max, "the maximum volume");
    }

    private static void CheckPriorOutflows(Series outflows, Checker check)
    {
        const string Name = "PriorOutflowsM3PerS";
        if (outflows.Length == 0)
        {
            check.Fail(Name, "an empty list", "one number, or a list that ends with the period just before the horizon");
        }

        // The entries are not periods of the horizon, so they are named by position.
        for (var k = 0; k < (outflows.Length ?? 1); k++)
        {
            if (!check.Between(outflows.IsConstant ? Name : $"{Name}[{k}]", outflows[k], 0, Limits.FlowM3PerS, "m³/s"))
            {
                return;
            }
        }
    }
}
