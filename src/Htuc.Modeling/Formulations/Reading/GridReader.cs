using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Formulations;

/// <summary>Works out one scenario's line flows and bus prices, for the lines that were never stated too.</summary>
internal sealed class GridReader
{
    private readonly ModelContext context;
    private readonly Scenario scenario;
    private readonly ScenarioSolution solution;
    private readonly DcNetwork network;
    private readonly double[][] lineDuals;

    public GridReader(ModelContext context, Scenario scenario, ScenarioSolution solution)
    {
        (this.context, this.scenario, this.solution, network) = (context, scenario, solution, context.Model.Network);
        lineDuals = context.Draft.ByPeriod(_ => new double[network.Lines.Count]);
        var firstLimit = context.Draft.Program.StoredSecondRows;
        foreach (var (number, dual) in solution.Duals?.Where(pair => pair.Key >= firstLimit) ?? [])
        {
            var (line, t) = context.Network.Limits.PlaceOf(number - firstLimit);
            lineDuals[t][line] = dual;
        }
    }

    private Draft Draft => context.Draft;

    public IEnumerable<LineDispatch> Lines()
    {
        var flows = Draft.ByPeriod(t => context.Network.Ptdf.FlowsMw(context.Network.Injections[t].At(solution.Values)));
        return network.Lines.Select((line, k) => new LineDispatch(line.Name)
        {
            FlowMw = Draft.ByPeriod(t => DispatchReader.Clean(flows[t][k])),
            CongestionPricePerMwh =
                solution.Duals is null ? [] : Draft.ByPeriod(t => DispatchReader.Clean(Math.Abs(lineDuals[t][k]) / Draft.Hours)),
        });
    }

    public IEnumerable<BusDispatch> Buses()
    {
        var congestion = Draft.ByPeriod(t =>
        {
            var byBus = new double[network.Buses.Count];
            context.Network.Ptdf.WeightedRowSum(lineDuals[t], byBus);
            return byBus;
        });
        return network.Buses.Select((bus, k) => new BusDispatch(bus.Name)
        {
            DeficitMw = Draft.ByPeriod(t => DispatchReader.Clean(context.Network.Deficit[k]?[t].ValueAt(solution.Values) ?? 0)),
            PricePerMwh = solution.Duals is { } duals ? Draft.ByPeriod(t => Price(duals, k, t, congestion[t][k])) : [],
        });
    }

    private double Price(IReadOnlyDictionary<int, double> duals, int index, int t, double congestion)
    {
        var balance = duals.GetValueOrDefault(context.Network.BalanceRows[context.Network.Ptdf.IslandIndexOf(index)][t]);
        var price = DispatchReader.Clean((balance + congestion) / Draft.Hours);

        // More load may itself go unserved.
        var bus = network.Buses[index];
        return bus.DeficitCostPerMwh is { } cost && scenario.LoadMw(bus)[t] >= 0 ? Math.Min(price, cost) : price;
    }
}
