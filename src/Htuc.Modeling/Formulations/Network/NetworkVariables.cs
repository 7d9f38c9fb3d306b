using Htuc.Modeling.Algebra;
using Htuc.Modeling.Grid;

namespace Htuc.Modeling.Formulations;

/// <summary>Wind, deficit and links, and the power balance of each island, Sousa (3.7).</summary>
internal sealed class NetworkVariables
{
    // A deficit enters nearly every line's row. On a large grid it stays out until its bus's price calls for it.
    private const int MostBusesWithDeficitsUpFront = 200;

    private readonly Draft draft;
    private readonly DcNetwork network;
    private readonly List<(Bus Bus, IReadOnlyList<LinearExpression> Mw)> sources;

    public NetworkVariables(Draft draft, IEnumerable<(Bus Bus, IReadOnlyList<LinearExpression> Mw)> generation)
    {
        (this.draft, network, sources) = (draft, draft.Model.Network, [.. generation]);
        Ptdf = PtdfMatrix.Of(network);
        Wind = draft.Model.WindFarms.ToDictionary(farm => farm, farm => draft.ByPeriod(t => AddWind(farm, t)));
        Links = [.. network.Links.Select(link =>
            draft.ByPeriod(t => draft.Second.AddVariable("link_flow", link, t, -link.CapacityMw, link.CapacityMw)))];
        var uncertainLoads = draft.Model.ActiveScenarios.SelectMany(scenario => scenario.LoadsMw.Keys).ToHashSet();
        Deficit = [.. network.Buses.Select(bus => AddLoad(bus, uncertainLoads.Contains(bus)))];
        sources.AddRange(Wind.Select(farm => (farm.Key.Bus, (IReadOnlyList<LinearExpression>)farm.Value)));
        foreach (var (link, flow) in network.Links.Zip(Links))
        {
            sources.AddRange([(link.To, flow), (link.From, Array.ConvertAll(flow, mw => -mw))]);
        }

        var byIsland = sources.ToLookup(source => Ptdf.IslandOf(source.Bus));
        BalanceRows = [.. Ptdf.Islands.Select(island => draft.ByPeriod(t => draft.Second.Add(
            new Label("power_balance", Ptdf.Islands.Count > 1 ? island : null, t),
            LinearExpression.Sum(byIsland[island], source => source.Mw[t]) == 0)))];
        Injections = draft.ByPeriod(t =>
            Formulations.Injections.Of(
                network.Buses.Count, sources.Select(source => (network.IndexOf(source.Bus), source.Mw[t]))));
        draft.Program.Family = Limits = new LineLimits(network, Injections, draft.Hours);
    }

    public PtdfMatrix Ptdf { get; }

    public Dictionary<WindFarm, LinearExpression[]> Wind { get; }

    public Variable[][] Links { get; }

    /// <summary>By bus and period; null for a bus that can have none.</summary>
    public LinearExpression[]?[] Deficit { get; }

    /// <summary>The numbers of the balance rows, by island and period.</summary>
    public int[][] BalanceRows { get; }

    public Injections[] Injections { get; }

    public LineLimits Limits { get; }

    public LinearExpression FlowMw(Line line, int t)
    {
        var factors = Ptdf.Row(line);
        return Ptdf.ShiftFlowMw(line)
            + LinearExpression.Sum(sources, source => factors[network.IndexOf(source.Bus)] * source.Mw[t]);
    }

    /// <summary>The limits that a dispatch of the same network comes near, and the deficits that it has.</summary>
    public (int[] Rows, int[] Columns) PartsBindingIn(ScenarioDispatch dispatch)
    {
        const double NearlyFull = 0.99;
        var lines =
            from member in Enumerable.Range(0, Limits.Count)
            let place = Limits.PlaceOf(member)
            where Math.Abs(dispatch.Lines[place.Line].FlowMw[place.Period]) >= NearlyFull * network.Lines[place.Line].CapacityMw
            select draft.Program.StoredSecondRows + member;
        var deficits = Deficit.Zip(dispatch.Buses)
            .SelectMany(bus => bus.First?.Where((_, t) => bus.Second.DeficitMw[t] > 0) ?? []);
        return ([.. lines], [.. deficits.OfType<Variable>().Select(deficit => deficit.Index)]);
    }

    private LinearExpression AddWind(WindFarm farm, int t)
    {
        var available = draft.Uncertain("available_wind", farm, t, scenario => scenario.WindMw(farm)[t]);
        if (!farm.Curtailable)
        {
            return available;
        }

        var used = draft.Second.AddVariable("wind", farm, t);
        draft.Second.Add("wind_limit", farm, t, used <= available);
        if (farm.MinPowerMw[t] > 0)
        {
            var least =
                draft.Uncertain("least_wind", farm, t, scenario => Math.Min(farm.MinPowerMw[t], scenario.WindMw(farm)[t]));
            draft.Second.Add("min_wind", farm, t, used >= least);
        }

        return used;
    }

    /// <returns>The bus's deficit.</returns>
    private LinearExpression[]? AddLoad(Bus bus, bool isUncertain)
    {
        if (!isUncertain && bus.Load is { Min: 0, Max: 0 })
        {
            return null;
        }

        sources.Add((bus, draft.ByPeriod(t =>
            isUncertain ? -draft.Uncertain("load", bus, t, s => s.LoadMw(bus)[t]) : -bus.Load[t])));
        if (bus.DeficitCostPerMwh is not { } cost)
        {
            return null;
        }

        var isDeferred = Ptdf.IslandOf(bus).Buses.Count > MostBusesWithDeficitsUpFront;
        var deficits = draft.ByPeriod(t =>
        {
            var most = isUncertain ? draft.Model.ActiveScenarios.Max(scenario => scenario.LoadMw(bus)[t]) : bus.Load[t];
            if (most <= 0)
            {
                return LinearExpression.Zero;
            }

            var deficit =
                draft.Program.NewVariable(new("deficit", bus, t), VariableKind.SecondStage, 0, most, isDeferred: isDeferred);
            draft.Program.AddCost(draft.Hours * cost * deficit, VariableKind.SecondStage);
            draft.Program.Shortfalls.Add(draft.Hours * deficit);
            if (isUncertain)
            {
                var sheddable = draft.Uncertain("positive_load", bus, t, scenario => Math.Max(0, scenario.LoadMw(bus)[t]));
                draft.Second.Add("deficit_limit", bus, t, deficit <= sheddable);
            }

            return deficit;
        });
        sources.Add((bus, deficits));
        return deficits;
    }
}
