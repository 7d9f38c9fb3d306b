using System.Collections.ObjectModel;

namespace Htuc.Modeling;

/// <summary>
/// Points components at the model's own buses, plants and farms after some were replaced. Components are immutable, so one whose
/// references change is copied; every other is returned as it is.
/// </summary>
internal sealed class Relinker
{
    private readonly IReadOnlyDictionary<Component, Component> replacements;
    private readonly Dictionary<Component, Component> own = [];

    /// <param name="replacements">The origin of each replaced component, with the origin of what took its place.</param>
    /// <param name="members">The components of the model.</param>
    public Relinker(IReadOnlyDictionary<Component, Component> replacements, IEnumerable<Component> members)
    {
        this.replacements = replacements;
        foreach (var member in members)
        {
            own.TryAdd(member.Origin, member);
        }
    }

    /// <summary>The member that a reference means. One that is not in the model stays, for the checks to report.</summary>
    public T Own<T>(T reference)
        where T : Component?
    {
        for (var origin = reference?.Origin; origin is not null; origin = replacements.GetValueOrDefault(origin))
        {
            if (this.own.TryGetValue(origin, out var own))
            {
                return (T)own;
            }
        }

        return reference;
    }

    public DcNetwork Relink(DcNetwork network, IReadOnlyList<Bus> buses, IEnumerable<Line> lines, IEnumerable<DcLink> links)
    {
        var newLines = lines.Select(line => CopyIf(Moved(line.From) || Moved(line.To), line,
            copy => (copy.From, copy.To) = (Own(line.From), Own(line.To)))).ToList();
        var newLinks = links.Select(link => CopyIf(Moved(link.From) || Moved(link.To), link,
            copy => (copy.From, copy.To) = (Own(link.From), Own(link.To)))).ToList();
        return buses.SequenceEqual(network.Buses) && newLines.SequenceEqual(network.Lines)
            && newLinks.SequenceEqual(network.Links)
            ? network
            : new DcNetwork(buses, newLines, newLinks)
            {
                SlackBus = Own(network.SlackBus),
                OverloadCostPerMwh = network.OverloadCostPerMwh,
                BaseMva = network.BaseMva,
            };
    }

    public ThermalUnit Relink(ThermalUnit unit) => CopyIf(Moved(unit.Bus), unit, copy => copy.Bus = Own(unit.Bus));

    public WindFarm Relink(WindFarm farm) => CopyIf(Moved(farm.Bus), farm, copy => copy.Bus = Own(farm.Bus));

    public ReserveZone Relink(ReserveZone zone) =>
        CopyIf(zone.Buses.Any(Moved), zone, copy => copy.Buses = Lists.Copy(zone.Buses.Select(Own).Distinct()));

    /// <summary>A replaced plant can close a loop. The loop is kept, for the checks to report.</summary>
    public IReadOnlyList<HydroPlant> Relink(IReadOnlyList<HydroPlant> plants)
    {
        var upstream = plants.Where(plant => plant.Downstream is not null).ToLookup(plant => Own(plant.Downstream));
        var stale = new Queue<HydroPlant>(plants.Where(plant =>
            Moved(plant.Downstream) || Moved(plant.Bus) || plant.UnitGroups.Any(group => Moved(group.Bus))));
        var copies = new Dictionary<HydroPlant, HydroPlant>();
        while (stale.TryDequeue(out var plant))
        {
            if (copies.TryAdd(plant, Component.StandIn(plant)))
            {
                upstream[plant].ToList().ForEach(stale.Enqueue);
            }
        }

        foreach (var copy in copies.Values)
        {
            own[copy.Origin] = copy;
        }

        foreach (var copy in copies.Values)
        {
            (copy.Bus, copy.Downstream) = (Own(copy.Bus), Own(copy.Downstream));
            copy.UnitGroups = Lists.Copy(copy.UnitGroups.Select(group =>
                CopyIf(Moved(group.Bus), group, moved => (moved.Bus, moved.OwnBus) = (Own(group.Bus), Own(group.OwnBus)))));
        }

        return Lists.Copy(plants.Select(plant => copies.GetValueOrDefault(plant, plant)));
    }

    public FutureCostFunction Relink(FutureCostFunction function) =>
        function.Cuts.Any(cut => cut.WaterValuesPerHm3.Keys.Any(Moved))
        ? new FutureCostFunction(function.Cuts.Select(cut => new FutureCostCut(cut.Intercept, Rekey(cut.WaterValuesPerHm3))))
        : function;

    public Scenario Relink(Scenario scenario) => CopyIf(
        scenario.LoadsMw.Keys.Any(Moved) || scenario.WindsMw.Keys.Any(Moved) || scenario.InflowsM3PerS.Keys.Any(Moved),
        scenario,
        copy => (copy.LoadsMw, copy.WindsMw, copy.InflowsM3PerS) =
            (Rekey(scenario.LoadsMw), Rekey(scenario.WindsMw), Rekey(scenario.InflowsM3PerS)));

    private bool Moved(Component? reference) => Own(reference) != reference;

    private T CopyIf<T>(bool stale, T component, Action<T> mend)
        where T : Component
    {
        if (!stale)
        {
            return component;
        }

        var copy = Component.StandIn(component);
        mend(copy);
        own[copy.Origin] = copy;
        return copy;
    }

    // Where both a replaced component and its heir have an entry, the later entry holds.
    private ReadOnlyDictionary<TKey, TValue> Rekey<TKey, TValue>(IReadOnlyDictionary<TKey, TValue> map)
        where TKey : Component
    {
        var rekeyed = new Dictionary<TKey, TValue>(map.Count);
        foreach (var (key, value) in map)
        {
            rekeyed[Own(key)] = value;
        }

        return rekeyed.AsReadOnly();
    }
}
