namespace Htuc.Modeling;

/// <summary>Puts a <see cref="HydroPlant"/> together. Build a cascade from its lowest plant upwards.</summary>
public sealed class HydroPlantBuilder
{
    private readonly HydroPlant draft;
    private readonly List<UnitGroupBuilder> groups;

    internal HydroPlantBuilder(HydroPlant draft)
    {
        this.draft = draft;
        groups = [.. draft.UnitGroups.Select(group => new UnitGroupBuilder(Component.Fresh(group)))];
    }

    /// <summary>Renames the plant.</summary>
    public HydroPlantBuilder Named(string name) => Set(() => draft.Name = name);

    /// <summary>Sets the free text.</summary>
    public HydroPlantBuilder WithDescription(string? description) => Set(() => draft.Describe(description));

    /// <summary>Sets the bus of the groups that have none of their own.</summary>
    public HydroPlantBuilder At(Bus? bus) => Set(() => draft.Bus = bus);

    /// <summary>Sets the storage.</summary>
    public HydroPlantBuilder WithReservoir(Reservoir reservoir) => Set(() => draft.Reservoir = reservoir);

    /// <summary>Sets the storage. A null limit is no limit.</summary>
    public HydroPlantBuilder WithReservoir(
        double minHm3, double maxHm3, double initialHm3, double? maxSpillM3PerS = null, double? minFinalHm3 = null) =>
        WithReservoir(new Reservoir(minHm3, maxHm3, initialHm3) { MaxSpillM3PerS = maxSpillM3PerS, MinFinalHm3 = minFinalHm3 });

    /// <summary>Sets the natural inflow, by default 0.</summary>
    public HydroPlantBuilder WithInflow(Series m3PerS) => Set(() => draft.InflowM3PerS = m3PerS);

    /// <summary>Sets the upstream level in m as a polynomial in the volume in hm³, constant first.</summary>
    public HydroPlantBuilder WithForebay(params IEnumerable<double> coefficients) =>
        Set(() => draft.Forebay = Lists.Copy(coefficients));

    /// <summary>
    /// Sets the downstream level in m as a polynomial in the outflow in m³/s, constant first. The default is 0.
    /// </summary>
    public HydroPlantBuilder WithTailrace(params IEnumerable<double> coefficients) =>
        Set(() => draft.Tailrace = Lists.Copy(coefficients));

    /// <summary>Adds a group of identical units. Call it once for each kind of unit and each bus.</summary>
    /// <param name="count">The number of units.</param>
    /// <param name="turbine">The physical data of one.</param>
    /// <param name="configure">Sets the rest, such as <c>units => units.WithMaxStartups(2)</c>.</param>
    public HydroPlantBuilder WithUnits(int count, Turbine turbine, Action<UnitGroupBuilder>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(turbine);
        var group = new UnitGroupBuilder(new UnitGroup($"{groups.Count + 1}", count, turbine));
        configure?.Invoke(group);
        groups.Add(group);
        return this;
    }

    /// <summary>Changes the group with a name: by default "1" for the first.</summary>
    public HydroPlantBuilder ChangeUnits(string groupName, Action<UnitGroupBuilder> change)
    {
        ArgumentNullException.ThrowIfNull(change);
        change(groups.Find(group => group.Name == groupName)
            ?? throw new ArgumentException($"The plant '{draft.Name}' has no unit group '{groupName}'.", nameof(groupName)));
        return this;
    }

    /// <summary>Takes all the groups out.</summary>
    public HydroPlantBuilder WithoutUnits() => Set(groups.Clear);

    /// <summary>Bounds the flow turbined and spilled. Null means no limit.</summary>
    public HydroPlantBuilder WithOutflowLimits(Series? minM3PerS = null, Series? maxM3PerS = null) =>
        Set(() => (draft.MinOutflowM3PerS, draft.MaxOutflowM3PerS) = (minM3PerS, maxM3PerS));

    /// <summary>Sends the outflow to another plant.</summary>
    /// <param name="downstream">The plant that receives it; null for none.</param>
    /// <param name="travelTime">How long it takes, by default no time.</param>
    /// <param name="priorOutflowM3PerS">What this plant released before the horizon; see <see cref="WithPriorOutflow"/>.</param>
    public HydroPlantBuilder FlowsInto(
        HydroPlant? downstream, TimeSpan travelTime = default, Series? priorOutflowM3PerS = null) =>
        Set(() => (draft.Downstream, draft.TravelTime) = (downstream, travelTime))
            .WithPriorOutflow(priorOutflowM3PerS ?? draft.PriorOutflowsM3PerS);

    /// <summary>
    /// Sets the outflow before the horizon, by default 0: a constant, or one value per period with the oldest first.
    /// </summary>
    public HydroPlantBuilder WithPriorOutflow(Series m3PerS) => Set(() => draft.PriorOutflowsM3PerS = m3PerS);

    /// <summary>Pins the straight lines of the levels. Null has one fitted from its polynomial.</summary>
    public HydroPlantBuilder WithLevelLines(LevelLine? forebay, LevelLine? tailrace) =>
        Set(() => (draft.ForebayLine, draft.TailraceLine) = (forebay, tailrace));

    /// <summary>Pins the linear model of the equivalent unit, for a plant whose groups share a bus. Null has it fitted.</summary>
    public HydroPlantBuilder WithPiecewise(PiecewiseHpf? piecewise) => Set(() => draft.Piecewise = piecewise);

    /// <summary>Sets how finely to fit this plant. Null follows the model.</summary>
    public HydroPlantBuilder WithFit(HpfFitOptions? fit) => Set(() => draft.Fit = fit);

    /// <summary>Sets this plant's formulation. Null follows the model.</summary>
    public HydroPlantBuilder WithFormulation(HpfFormulation? formulation) => Set(() => draft.Formulation = formulation);

    /// <summary>Builds the plant. What depends on the horizon is checked when the model is built.</summary>
    /// <exception cref="ModelException">Lists all that is wrong with it.</exception>
    public HydroPlant Build() => Problems.Vetted(BuildUnchecked(), HydroChecks.Check);

    internal HydroPlant BuildUnchecked()
    {
        var plant = Component.Fresh(draft);
        plant.UnitGroups = Lists.Copy(groups.Select(group => group.BuildAt(plant.Bus)));
        return plant;
    }

    private HydroPlantBuilder Set(Action change)
    {
        change();
        return this;
    }
}
