using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Formulations;

/// <summary>Translates between a commitment and the values of the first stage's binaries.</summary>
internal sealed class CommitmentMap(ModelContext context)
{
    private readonly HtucModel model = context.Model;

    public Commitment Read(double[] values)
    {
        var builder = Commitment.Builder(model.Horizon);
        foreach (var unit in context.Thermal)
        {
            builder.Set(unit.Unit, States(unit.On));
        }

        foreach (var plant in context.Plants)
        {
            foreach (var group in plant.Groups)
            {
                _ = group.Units is { } units
                    ? builder.SetUnits(plant.Plant, group.Group, units.Select(States))
                    : builder.SetUnitsOn(
                        plant.Plant, group.Group, group.UnitsOn.Select(count => (int)Math.Round(count.ValueAt(values))));
            }

            foreach (var unit in plant.EquivalentUnits.Where(unit => unit.HasState))
            {
                builder.Set(plant.Plant, unit.Bus, States(unit.On));
            }
        }

        return builder.Build();

        IEnumerable<bool> States(IEnumerable<LinearExpression> on) => on.Select(state => state.ValueAt(values) > 0.5);
    }

    /// <summary>The binaries that a commitment decides, by variable index.</summary>
    public Dictionary<int, double> ValuesOf(Commitment commitment)
    {
        var values = new Dictionary<int, double>();
        foreach (var unit in context.Thermal)
        {
            Set(unit.On, commitment.ThermalUnits.Find(unit.Unit.Name)?.IsOn);
        }

        foreach (var plant in context.Plants)
        {
            var given = commitment.HydroPlants.Find(plant.Plant.Name);
            foreach (var group in plant.Groups)
            {
                for (var j = 0; j < group.Group.Count && given?.UnitGroups.Find(group.Group.Name) is { } units; j++)
                {
                    Set(group.Units?[j] ?? [], units.Units[j]);
                    Set(group.AtLeast?[j] ?? [], units.UnitsOn.Select(count => count > j));
                }
            }

            foreach (var unit in plant.EquivalentUnits)
            {
                Set(unit.On.OfType<Variable>(), given?.EquivalentUnits.Find(unit.Bus.Name)?.IsOn);
            }
        }

        return values;

        void Set(IEnumerable<Variable> binaries, IEnumerable<bool>? states)
        {
            foreach (var (binary, isOn) in binaries.Zip(states ?? []))
            {
                values[binary.Index] = isOn ? 1 : 0;
            }
        }
    }

    /// <summary>Refuses a commitment that names something which the model does not have.</summary>
    public static void Check(HtucModel model, Commitment commitment)
    {
        var units = model.ThermalUnits.Select(unit => unit.Name).ToHashSet();
        var plants = model.HydroPlants.ToDictionary(plant => plant.Name);
        IEnumerable<string> problems =
        [
            .. commitment.Periods == model.Horizon.Periods
                ? []
                : new[] { $"has {commitment.Periods} periods, not {model.Horizon.Periods}" },
            .. commitment.ThermalUnits.Where(unit => !units.Contains(unit.Name))
                .Select(unit => $"names an unknown unit, '{unit.Name}'"),
            .. commitment.HydroPlants.Where(plant => !plants.ContainsKey(plant.Name))
                .Select(p => $"names an unknown plant, '{p.Name}'"),
            .. from given in commitment.HydroPlants
               from groups in given.UnitGroups
               where plants.GetValueOrDefault(given.Name)?.UnitGroups
                   .Any(g => g.Name == groups.Name && g.Count == groups.Units.Count) == false
               select $"has a group '{groups.Name}' of {groups.Units.Count} units, which '{given.Name}' does not",
        ];
        if (problems.FirstOrDefault() is { } problem)
        {
            throw new ArgumentException($"The commitment does not fit the model: it {problem}.");
        }
    }

    public FirstStageCosts CostsOf(Commitment commitment, double[] values)
    {
        var (running, starts, stops) = (0.0, 0.0, 0.0);
        foreach (var unit in model.ThermalUnits)
        {
            var (wasOn, lastStop) = (unit.Initial.IsOn, -1);
            foreach (var (t, isOn) in commitment[unit].IsOn.Index())
            {
                running += isOn ? model.Horizon.PeriodHours * unit.CostPerHourOn[t] : 0;
                starts += isOn && !wasOn ? SwitchingCosts.StartupCost(unit, model.Horizon, lastStop, t) : 0;
                stops += wasOn && !isOn ? unit.ShutdownCost : 0;
                (lastStop, wasOn) = (wasOn && !isOn ? t : lastStop, isOn);
            }
        }

        starts += (
            from plant in context.Plants
            from units in plant.Groups
            from unit in commitment[plant.Plant][units.Group].Units.Zip(units.Group.InitialUnits)
            let rises = unit.First.Zip(unit.First.Prepend(unit.Second.IsOn)).Count(pair => pair.First && !pair.Second)
            select units.Group.StartupCost * rises).Sum();
        return new() { Fixed = running, Startup = starts, Shutdown = stops, Rules = context.FirstStage.Cost.ValueAt(values) };
    }
}
