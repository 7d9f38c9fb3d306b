using System.Collections.Concurrent;
using Htuc.Modeling.Algebra;
using Htuc.Modeling.Grid;

namespace Htuc.Modeling.Formulations;

/// <summary>The limit of each line in each period, Sousa (3.8). A row is made only once a solver needs it.</summary>
internal sealed class LineLimits(DcNetwork network, Injections[] injections, double periodHours) : RowFamily
{
    // Overloads come in clusters, and the worst few lines of one relieve the rest.
    private const int MostForEachPeriod = 15;

    private readonly PtdfMatrix ptdf = PtdfMatrix.Of(network);
    private readonly int[] limited =
        [.. Enumerable.Range(0, network.Lines.Count).Where(k => network.Lines[k].CapacityMw is not null)];
    private readonly ConcurrentDictionary<int, Row> made = [];

    /// <summary>What it was made from.</summary>
    public (DcNetwork Network, Injections[] Injections, double PeriodHours) Parts => (network, injections, periodHours);

    public override int Count => limited.Length * injections.Length;

    public override Row this[int member] => made.GetOrAdd(member, Make);

    /// <summary>The index of a member's line in the network, and its period.</summary>
    public (int Line, int Period) PlaceOf(int member) => (limited[member % limited.Length], member / limited.Length);

    public override IEnumerable<int> FindBroken(double[] values, Func<int, bool> isStated)
    {
        var (flows, broken) = (new double[network.Lines.Count], new List<int>());
        for (var t = 0; limited.Length > 0 && t < injections.Length; t++)
        {
            ptdf.FlowsMw(injections[t].At(values), flows);
            var overloads = new List<(int Member, double Mw)>();
            for (var k = 0; k < limited.Length; k++)
            {
                var (member, excess) =
                    (t * limited.Length + k, Math.Abs(flows[limited[k]]) - network.Lines[limited[k]].CapacityMw!.Value);
                if (excess > Row.Tolerance && !isStated(member))
                {
                    overloads.Add((member, excess));
                }
            }

            broken.AddRange(overloads.OrderByDescending(overload => overload.Mw).Take(MostForEachPeriod).Select(o => o.Member));
        }

        return broken;
    }

    public override IEnumerable<double> DefiningNumbers() =>
    [
        network.OverloadCostPerMwh * periodHours ?? -1,
        .. network.Lines.SelectMany((line, k) => (double[])
            [network.IndexOf(line.From), network.IndexOf(line.To), line.Reactance, line.CapacityMw ?? -1, ptdf.ShiftFlowMw(k)]),
        .. injections.SelectMany(
            period => (double[])[.. period.FixedMw, .. period.Buses, .. period.Variables, .. period.Factors]),
    ];

    private Row Make(int member)
    {
        var (index, t) = PlaceOf(member);
        var (line, shift) = (network.Lines[index], ptdf.ShiftFlowMw(index));
        var capacity = line.CapacityMw!.Value;
        var row = injections[t].Weighted(new Label("line_limit", line, t), ptdf.Row(index), -capacity - shift, capacity - shift);
        return row with { IsLazy = true, Penalty = network.OverloadCostPerMwh * periodHours };
    }
}
