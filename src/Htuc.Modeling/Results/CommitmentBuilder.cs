namespace Htuc.Modeling;

/// <summary>Makes a <see cref="Commitment"/> by hand. Setting a component again replaces what was set for it.</summary>
/// <remarks>Only lengths and counts are checked here. Whether a commitment can be run shows when it is evaluated.</remarks>
public sealed class CommitmentBuilder
{
    private readonly int periods;
    private readonly OrderedDictionary<string, UnitCommitment> thermalUnits;
    private readonly OrderedDictionary<string, PlantCommitment> plants;

    internal CommitmentBuilder(Commitment start)
    {
        periods = start.Periods;
        thermalUnits = new(start.ThermalUnits.Select(unit => KeyValuePair.Create(unit.Name, unit)));
        plants = new(start.HydroPlants.Select(plant => KeyValuePair.Create(plant.Name, plant)));
    }

    /// <summary>Sets whether a thermal unit runs, with one value for each period.</summary>
    public CommitmentBuilder Set(ThermalUnit unit, IEnumerable<bool> isOn)
    {
        ArgumentNullException.ThrowIfNull(unit);
        thermalUnits[unit.Name] = new(unit.Name, ByPeriod(unit.Name, isOn, nameof(isOn)));
        return this;
    }

    /// <summary>Sets whether a plant's equivalent unit at a bus runs, with one value for each period.</summary>
    public CommitmentBuilder Set(HydroPlant plant, Bus bus, IEnumerable<bool> isOn)
    {
        ArgumentNullException.ThrowIfNull(plant);
        ArgumentNullException.ThrowIfNull(bus);
        if (!plant.UnitGroups.Any(group => group.Bus.Name == bus.Name))
        {
            throw new ArgumentException($"'{plant.Name}' has no unit at bus '{bus.Name}'.", nameof(bus));
        }

        var unit = new UnitCommitment(bus.Name, ByPeriod(plant.Name, isOn, nameof(isOn)));
        plants[plant.Name] = Current(plant) with { EquivalentUnits = Replace(Current(plant).EquivalentUnits, unit) };
        return this;
    }

    /// <summary>Sets whether each unit of a group runs: for each unit, one value for each period.</summary>
    public CommitmentBuilder SetUnits(HydroPlant plant, UnitGroup group, IEnumerable<IEnumerable<bool>> units)
    {
        CheckMember(plant, group);
        ArgumentNullException.ThrowIfNull(units);
        bool[][] states = [.. units.Select(unit => ByPeriod(plant.Name, unit, nameof(units)))];
        if (states.Length != group.Count)
        {
            throw new ArgumentException(
                $"Group '{group.Name}' of '{plant.Name}' has {group.Count} units, but {states.Length} are given.", nameof(units));
        }

        var committed = new UnitGroupCommitment(group.Name, states);
        plants[plant.Name] = Current(plant) with { UnitGroups = Replace(Current(plant).UnitGroups, committed) };
        return this;
    }

    /// <summary>
    /// Sets how many units of a group run in each period. The unit that has been idle longest is the next to start, and the
    /// one that has run longest is the next to stop.
    /// </summary>
    public CommitmentBuilder SetUnitsOn(HydroPlant plant, UnitGroup group, IEnumerable<int> unitsOn)
    {
        CheckMember(plant, group);
        var counts = ByPeriod(plant.Name, unitsOn, nameof(unitsOn));
        if (counts.Any(count => count < 0 || count > group.Count))
        {
            throw new ArgumentOutOfRangeException(
                nameof(unitsOn), $"Group '{group.Name}' of '{plant.Name}' can run from 0 to {group.Count} units.");
        }

        var longestFirst = Enumerable.Range(0, group.Count).OrderByDescending(unit => group.InitialUnits[unit].Duration).ToList();
        var running = new Queue<int>(longestFirst.Where(unit => group.InitialUnits[unit].IsOn));
        var idle = new Queue<int>(longestFirst.Where(unit => !group.InitialUnits[unit].IsOn));
        bool[][] states = [.. longestFirst.Select(_ => new bool[periods])];
        for (var t = 0; t < periods; t++)
        {
            while (running.Count != counts[t])
            {
                var (from, to) = running.Count < counts[t] ? (idle, running) : (running, idle);
                to.Enqueue(from.Dequeue());
            }

            foreach (var unit in running)
            {
                states[unit][t] = true;
            }
        }

        return SetUnits(plant, group, states);
    }

    /// <summary>Makes the commitment. The builder can be used again.</summary>
    public Commitment Build() => new(periods) { ThermalUnits = [.. thermalUnits.Values], HydroPlants = [.. plants.Values] };

    private static void CheckMember(HydroPlant plant, UnitGroup group)
    {
        ArgumentNullException.ThrowIfNull(plant);
        ArgumentNullException.ThrowIfNull(group);
        if (!plant.UnitGroups.Any(member => member.Name == group.Name))
        {
            throw new ArgumentException($"'{plant.Name}' has no unit group '{group.Name}'.", nameof(group));
        }
    }

    private static NamedList<T> Replace<T>(NamedList<T> list, T item)
        where T : NamedResult =>
        list.Find(item.Name) is null ? [.. list, item] : [.. list.Select(other => other.Name == item.Name ? item : other)];

    private PlantCommitment Current(HydroPlant plant) => plants.GetValueOrDefault(plant.Name) ?? new(plant.Name);

    private T[] ByPeriod<T>(string component, IEnumerable<T> values, string parameter)
    {
        ArgumentNullException.ThrowIfNull(values, parameter);
        T[] copy = [.. values];
        return copy.Length == periods
            ? copy
            : throw new ArgumentException($"'{component}' needs {periods} values, one a period, not {copy.Length}.", parameter);
    }
}
