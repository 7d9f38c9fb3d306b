namespace Htuc.Modeling.Analysis;

/// <summary>Joins the first periods of consecutive results, each of one scenario, into one schedule of a long model.</summary>
internal sealed class ScheduleJoiner(HtucModel model, IReadOnlyList<SolveResult> parts, int periodsEach)
{
    public SolveResult Join()
    {
        var (commitment, dispatch) = (JoinCommitment(), JoinDispatch());
        dispatch = dispatch with { Costs = ScheduleCosts.Of(model, commitment, dispatch) };
        var firstStage = ScheduleCosts.Of(model, commitment);
        return SolveResult.For(model, SolveStatus.Feasible) with
        {
            Method = "rolling",
            Objective = firstStage.Total + dispatch.Costs.Total,
            FirstStageCosts = firstStage,
            Commitment = commitment,
            Dispatches = [dispatch],
        };
    }

    private static NamedList<T> Each<T>(IReadOnlyList<NamedList<T>> lists, Func<T[], T> join)
        where T : NamedResult => [.. lists[0].Select(item => join([.. lists.Select(list => list[item.Name])]))];

    private static NamedList<T> Each<TOwner, T>(IEnumerable<TOwner> owners, Func<TOwner, NamedList<T>> list, Func<T[], T> join)
        where T : NamedResult => Each([.. owners.Select(list)], join);

    // A series that any part lacks, such as prices, is left empty.
    private T[] Join<TPart, T>(TPart[] pieces, Func<TPart, IReadOnlyList<T>> series) =>
        pieces.Any(piece => series(piece).Count == 0) ? [] : [.. pieces.SelectMany(piece => series(piece).Take(periodsEach))];

    private Commitment JoinCommitment() => new(model.Horizon.Periods)
    {
        ThermalUnits = Each(parts, part => part.Commitment!.ThermalUnits, JoinStates),
        HydroPlants = Each(parts, part => part.Commitment!.HydroPlants, plant => plant[0] with
        {
            EquivalentUnits = Each(plant, own => own.EquivalentUnits, JoinStates),
            UnitGroups = Each(plant, own => own.UnitGroups, group =>
                new(group[0].Name, [.. group[0].Units.Select((_, unit) => Join(group, own => own.Units[unit]))])),
        }),
    };

    private UnitCommitment JoinStates(UnitCommitment[] unit) => new(unit[0].Name, Join(unit, own => own.IsOn));

    private ScenarioDispatch JoinDispatch()
    {
        var all = parts.Select(part => part.Dispatch()).ToList();
        return new ScenarioDispatch(model.ActiveScenarios[0].Name, 1)
        {
            HydroPlants = Each(all, part => part.HydroPlants, JoinPlant),
            ThermalUnits = Each(all, part => part.ThermalUnits, unit =>
                unit[0] with { PowerMw = Join(unit, own => own.PowerMw), ReserveMw = Join(unit, own => own.ReserveMw) }),
            WindFarms = Each(all, part => part.WindFarms, farm =>
                farm[0] with { PowerMw = Join(farm, own => own.PowerMw), CurtailedMw = Join(farm, own => own.CurtailedMw) }),
            Buses = Each(all, part => part.Buses, bus =>
                bus[0] with { DeficitMw = Join(bus, own => own.DeficitMw), PricePerMwh = Join(bus, own => own.PricePerMwh) }),
            Lines = Each(all, part => part.Lines, line => line[0] with
            {
                FlowMw = Join(line, own => own.FlowMw),
                CongestionPricePerMwh = Join(line, own => own.CongestionPricePerMwh),
            }),
            Links = Each(all, part => part.Links, link => link[0] with { FlowMw = Join(link, own => own.FlowMw) }),
            ReserveZones = Each(all, part => part.ReserveZones, zone => zone[0] with
            {
                ShortfallMw = Join(zone, own => own.ShortfallMw),
                PricePerMwh = Join(zone, own => own.PricePerMwh),
            }),
        };
    }

    private HydroDispatch JoinPlant(HydroDispatch[] plant) => plant[0] with
    {
        VolumeHm3 = Join(plant, own => own.VolumeHm3),
        TurbinedM3PerS = Join(plant, own => own.TurbinedM3PerS),
        SpilledM3PerS = Join(plant, own => own.SpilledM3PerS),
        PowerMw = Join(plant, own => own.PowerMw),
        WaterValuePerHm3 = Join(plant, own => own.WaterValuePerHm3),
        EquivalentUnits = Each(plant, own => own.EquivalentUnits, unit => unit[0] with
        {
            FlowM3PerS = Join(unit, own => own.FlowM3PerS),
            PowerMw = Join(unit, own => own.PowerMw),
            ReserveMw = Join(unit, own => own.ReserveMw),
        }),
        UnitGroups = Each(plant, own => own.UnitGroups, group => group[0] with
        {
            FlowM3PerS = Join(group, own => own.FlowM3PerS),
            PowerMw = Join(group, own => own.PowerMw),
            ReserveMw = Join(group, own => own.ReserveMw),
            Units = [.. group[0].Units.Select((first, unit) => first with
            {
                FlowM3PerS = Join(group, own => own.Units[unit].FlowM3PerS),
                PowerMw = Join(group, own => own.Units[unit].PowerMw),
            })],
        }),
    };
}
