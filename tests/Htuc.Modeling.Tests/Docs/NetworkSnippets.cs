using Htuc.Modeling.Grid;

namespace Htuc.Modeling.Tests.Docs;

public sealed class NetworkSnippets
{
    [Fact]
    public void A_triangle_splits_a_flow_two_to_one()
    {
        #region triangle
        var (north, east, city) = (new Bus("north"), new Bus("east"), new Bus("city"));
        var network = DcNetwork.Builder()
            .AddLine(north, city, reactance: 0.1, capacityMw: 400)
            .AddLine(north, east, reactance: 0.1)
            .AddLine(east, city, reactance: 0.1)
            .WithSlackBus(city)
            .Build();

        var ptdf = PtdfMatrix.Of(network);
        double share = ptdf[network.Lines[0], north];  // 2/3
        double[] flowsMw = ptdf.FlowsMw([.. network.Buses.Select(bus => bus == north ? 300 : 0)]);  // 200, 100, 100
        #endregion

        Assert.Equal(2.0 / 3, share, 1e-12);
        Assert.Equal([200, 100, 100], flowsMw.Select(flow => Math.Round(flow, 9)));
    }
}
