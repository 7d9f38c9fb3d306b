using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Formulations;

/// <summary>
/// A model's variables, as an <see cref="IModelRule"/> sees them. Periods count from 0. States belong to the first stage, and
/// all else to the second. It belongs to one solve.
/// </summary>
/// <remarks>Components are found by name, so a rule carries over to any variant of its model.</remarks>
public sealed class ModelContext
{
    private readonly Dictionary<string, ThermalVariables> thermalByName;
    private readonly Dictionary<string, PlantContext> plantsByName;

    // The whole formulation, in order.
    internal ModelContext(Draft draft)
    {
        (Draft, Model) = (draft, draft.Model);
        Thermal = [.. Model.ThermalUnits.Select(unit => ThermalVariables.Add(draft, unit))];
        if (draft.TightRows)
        {
            CapacityRows.Add(draft, Thermal);
        }

        Plants = [.. Model.HydroPlants.Select(plant => AddPlant(draft, plant))];
        var plants = Plants.ToDictionary(plant => plant.Plant);
        WaterBalanceRows = [.. Plants.Select(plant => WaterRows.Add(draft, plant, plants))];
        if (Model.FutureCost is { } futureCost)
        {
            FutureCostRows.Add(draft, futureCost, plants);
        }

        var turbines = Plants.SelectMany(plant => plant.Turbines).ToList();
        Reserves = [.. Model.ReserveZones.Select(zone => new ReserveVariables(draft, zone, Thermal, turbines))];
        Network = new NetworkVariables(
            draft, [.. Thermal.Select(unit => (unit.Unit.Bus, unit.Power)),
                .. turbines.Select(unit => (unit.Bus, unit.PowerMw))]);
        draft.Program.Risk = Model.RiskAversion is { Weight: > 0 } risk ? new TailRisk(risk.CvarLevel, risk.Weight) : null;

        (thermalByName, plantsByName) =
            (Thermal.ToDictionary(unit => unit.Unit.Name), Plants.ToDictionary(plant => plant.Plant.Name));
        foreach (var rule in Model.Rules)
        {
            rule.Apply(this);
        }
    }

    /// <summary>The model that is being solved.</summary>
    public HtucModel Model { get; }

    /// <summary>The periods, from 0.</summary>
    public IEnumerable<int> Periods => Enumerable.Range(0, Draft.Periods);

    /// <summary>Where constraints and costs over states alone go.</summary>
    public Stage FirstStage => Draft.UserFirst;

    /// <summary>Where constraints and costs go that hold in each scenario.</summary>
    public Stage SecondStage => Draft.UserSecond;

    internal Draft Draft { get; }

    internal ThermalVariables[] Thermal { get; }

    internal PlantContext[] Plants { get; }

    internal int[][] WaterBalanceRows { get; }

    internal ReserveVariables[] Reserves { get; }

    internal NetworkVariables Network { get; }

    /// <summary>1 while a unit is on, and otherwise 0.</summary>
    public LinearExpression On(ThermalUnit unit, int period) => Of(unit).On[Checked(period)];

    /// <summary>1 in a unit's first period on, and otherwise 0.</summary>
    public LinearExpression Start(ThermalUnit unit, int period) => Of(unit).Switching.Starts[Checked(period)];

    /// <summary>1 in a unit's first period off, and otherwise 0.</summary>
    public LinearExpression Stop(ThermalUnit unit, int period) => Of(unit).Switching.Stops[Checked(period)];

    /// <summary>How many of a plant's units run. Under <see cref="HydroDetail.PlantOnOff"/> it counts equivalent units.</summary>
    /// <exception cref="InvalidOperationException">The plant's formulation has no states.</exception>
    public LinearExpression UnitsOn(HydroPlant plant, int period) =>
        Of(plant) is var own && own.EquivalentUnits.All(unit => unit.HasState)
        ? LinearExpression.Sum(
            [.. own.Groups.Select(g => g.UnitsOn[Checked(period)]), .. own.EquivalentUnits.Select(u => u.On[Checked(period)])])
        : throw NoUnits(plant);

    /// <summary>How many units of one of a plant's groups run.</summary>
    /// <exception cref="InvalidOperationException">The plant is not scheduled by unit.</exception>
    public LinearExpression UnitsOn(HydroPlant plant, UnitGroup group, int period) => Of(plant).EquivalentUnits.Count == 0
        ? Of(plant).Groups[IndexIn(Of(plant).Plant.UnitGroups, group)].UnitsOn[Checked(period)]
        : throw NoUnits(plant);

    /// <summary>A thermal unit's power.</summary>
    public LinearExpression PowerMw(ThermalUnit unit, int period) => Of(unit).Power[Checked(period)];

    /// <summary>The power of all of a plant's units.</summary>
    public LinearExpression PowerMw(HydroPlant plant, int period) => Of(plant).PowerMw[Checked(period)];

    /// <summary>The power taken from a farm.</summary>
    public LinearExpression PowerMw(WindFarm farm, int period) =>
        Network.Wind[Model.WindFarms[IndexIn(Model.WindFarms, farm)]][Checked(period)];

    /// <summary>A plant's volume at the end of a period.</summary>
    public LinearExpression VolumeHm3(HydroPlant plant, int period) => Of(plant).VolumeHm3[Checked(period)];

    /// <summary>The flow through all of a plant's turbines.</summary>
    public LinearExpression TurbinedM3PerS(HydroPlant plant, int period) => Of(plant).TurbinedM3PerS[Checked(period)];

    /// <summary>The flow that a plant spills.</summary>
    public LinearExpression SpilledM3PerS(HydroPlant plant, int period) => Of(plant).SpilledM3PerS[Checked(period)];

    /// <summary>The load not served at a bus.</summary>
    public LinearExpression DeficitMw(Bus bus, int period) =>
        Network.Deficit[IndexIn(Model.Network.Buses, bus)]?[Checked(period)] ?? 0;

    /// <summary>The flow on a line, positive from its first bus to its second.</summary>
    public LinearExpression FlowMw(Line line, int period)
    {
        var own = Model.Network.Lines[IndexIn(Model.Network.Lines, line)];
        return Network.FlowMw(own, Checked(period));
    }

    /// <summary>The flow on a DC link, positive from its first bus to its second.</summary>
    public LinearExpression FlowMw(DcLink link, int period) => Network.Links[IndexIn(Model.Network.Links, link)][Checked(period)];

    private static PlantContext AddPlant(Draft draft, HydroPlant plant)
    {
        var context = new PlantContext(draft, plant);
        var (formulation, rowsBefore) = (draft.Model.FormulationOf(plant), draft.Program.StoredSecondRows);
        formulation.Formulate(context);
        if (context.Turbines.Any() && draft.Program.StoredSecondRows == rowsBefore)
        {
            throw new ArgumentException(
                $"The formulation '{formulation.Name}' put no second-stage constraint on '{plant.Name}', whose power would need "
                + $"no water. Its Detail is {formulation.Detail}, so its variables are in PlantContext."
                + (formulation.Detail == HydroDetail.Units ? "Groups." : "EquivalentUnits."));
        }

        foreach (var group in context.Groups.Where(group => group.Units is null))
        {
            group.CommitCount();
        }

        // A rule, a given commitment or another's formulation may tell one unit from the next.
        if (formulation is PerUnitFormulation or SummedPlanesFormulation && draft is { Fixed: null, Model.Rules.Count: 0 })
        {
            context.Groups.ToList().ForEach(group => group.MarkTwins());
        }

        return context;
    }

    private static int IndexIn(IEnumerable<Component> members, Component wanted) =>
        members.Index().Where(member => member.Item.Name == wanted.Name).Select(member => (int?)member.Index).FirstOrDefault()
        ?? throw Absent(wanted);

    private static ArgumentException Absent(Component component) =>
        new($"A rule uses the {component.Kind} '{component.Name}', which is not part of this model.");

    private InvalidOperationException NoUnits(HydroPlant plant) => new(
        $"A rule counts the running units of '{plant.Name}', which the formulation {Model.FormulationOf(Of(plant).Plant)} does not decide.");

    private ThermalVariables Of(ThermalUnit unit) => thermalByName.GetValueOrDefault(unit.Name) ?? throw Absent(unit);

    private PlantContext Of(HydroPlant plant) => plantsByName.GetValueOrDefault(plant.Name) ?? throw Absent(plant);

    private int Checked(int period) => period >= 0 && period < Draft.Periods
        ? period
        : throw new ArgumentOutOfRangeException(nameof(period), period, $"A rule's periods run from 0 to {Draft.Periods - 1}.");
}
