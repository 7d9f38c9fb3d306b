namespace Htuc.Modeling;

// Replacing and removing components, and mending the references to them.
public sealed partial class HtucModelBuilder
{
    // By origin, so that a caller may name a component by the object that they built or by a model's copy of it.
    private readonly Dictionary<Component, Component> heirs = [];
    private int lastPosition;

    /// <summary>
    /// Puts a component in another's place. All that referred to the old one refers to the new one in the model that is built:
    /// lines and units at a bus, plants upstream, future cost cuts, reserve zones and scenarios. Those are copied to that end,
    /// and <see cref="HtucModel.Resolve"/> finds the copies.
    /// </summary>
    /// <param name="existing">
    /// A bus, line, link, thermal unit, hydro plant, wind farm, reserve zone or scenario of the model.
    /// </param>
    /// <param name="replacement">What takes its place. It may have another name.</param>
    /// <exception cref="ArgumentException">The model has no such component.</exception>
    public HtucModelBuilder Replace<T>(T existing, T replacement)
        where T : Component
    {
        ArgumentNullException.ThrowIfNull(existing);
        ArgumentNullException.ThrowIfNull(replacement);
        if (existing.GetType() != replacement.GetType())
        {
            throw new ArgumentException($"A {replacement.Kind} cannot replace a {existing.Kind}.", nameof(replacement));
        }

        var list = ListOf(existing);
        list[PositionOf(existing, list)] = replacement;
        heirs.Remove(replacement.Origin);
        if (existing.Origin != replacement.Origin)
        {
            heirs[existing.Origin] = replacement.Origin;
        }

        return this;
    }

    /// <summary>Takes a component out. <see cref="Build"/> reports anything that still refers to it.</summary>
    /// <exception cref="ArgumentException">The model has no such component.</exception>
    public HtucModelBuilder Remove(Component component)
    {
        ArgumentNullException.ThrowIfNull(component);
        var list = ListOf(component);
        list.RemoveAt(PositionOf(component, list));
        return this;
    }

    // The search goes on from the last find, so that replacing every bus in turn takes linear time.
    private int PositionOf(Component component, List<Component> list)
    {
        lastPosition = list.FindIndex(Math.Clamp(lastPosition, 0, list.Count), IsIt) is >= 0 and var later
            ? later
            : list.FindIndex(IsIt);
        return lastPosition >= 0
            ? lastPosition
            : throw new ArgumentException(component is UnitGroup
                ? "A unit group is changed through its plant's builder."
                : $"The {component.Kind} '{component.Name}' is not part of this model.");

        bool IsIt(Component member) => member.Origin == component.Origin;
    }

    private List<Component> ListOf(Component component) => component is Bus or Line or DcLink ? grid ??= GridMembers() : members;

    private List<Component> GridMembers() => parts.Network is { } network
        ? [.. network.Buses, .. network.Lines, .. network.Links]
        : [.. members.SelectMany(BusesOf).OfType<Bus>().Distinct().Take(1)];

    private static IEnumerable<Bus?> BusesOf(Component member) => member switch
    {
        ThermalUnit unit => [unit.Bus],
        HydroPlant plant => [plant.Bus, .. plant.UnitGroups.Select(group => group.Bus)],
        WindFarm farm => [farm.Bus],
        _ => [],
    };

    internal ModelParts Link()
    {
        var grid = this.grid ?? GridMembers();
        var relinker = new Relinker(heirs, grid.Concat(members));

        // In this order: each step needs the copies that the steps before it made.
        return parts with
        {
            Network = relinker.Relink(
                parts.Network ?? DcNetwork.Builder().BuildUnchecked(),
                [.. grid.OfType<Bus>()], grid.OfType<Line>(), grid.OfType<DcLink>()),
            ThermalUnits = Lists.Copy(members.OfType<ThermalUnit>().Select(relinker.Relink)),
            HydroPlants = relinker.Relink([.. members.OfType<HydroPlant>()]),
            WindFarms = Lists.Copy(members.OfType<WindFarm>().Select(relinker.Relink)),
            ReserveZones = Lists.Copy(members.OfType<ReserveZone>().Select(relinker.Relink)),
            FutureCost = parts.FutureCost is { } futureCost ? relinker.Relink(futureCost) : null,
            Scenarios = Lists.Copy(members.OfType<Scenario>().Select(relinker.Relink)),
            ScenarioGenerator = parts.ScenarioGenerator?.Relinked(relinker),
        };
    }
}
