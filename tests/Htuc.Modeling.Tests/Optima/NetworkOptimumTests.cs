using static Htuc.Modeling.Tests.Optima.Tiny;

namespace Htuc.Modeling.Tests.Optima;

public class NetworkOptimumTests
{
    private static readonly Bus North = new("north");
    private static readonly Bus South = Town(80, "south");

    [Fact]
    public void Each_island_balances_alone()
    {
        var (west, lone) = (Town(20, "west"), new Bus("lone") { Load = 5, DeficitCostPerMwh = 300 });

        Across(DcNetwork.Builder().AddLine(North, west, 0.1).Add(South, lone, new Bus("empty"))).Costs(
            200 + 4000 + 1500,
            result => new[] { west, South, lone }.Select(bus => result.Dispatch()[bus].PricePerMwh[0]).AreNear(10, 50, 300));
    }

    [Fact]
    public void A_link_joins_two_islands_either_way()
    {
        Across(DcNetwork.Builder().AddLink(North, South, 30)).Costs(300 + 2500);
        Across(DcNetwork.Builder().AddLink(South, North, 30))
            .Costs(300 + 2500, result => result.Dispatch().Links[0].FlowMw.AreNear(-30));
    }

    [Theory]
    [InlineData(15, 800 + 50 * 15, 80, 15)]
    [InlineData(60, 300 + 2500, 30, 40)]
    public void A_line_is_overloaded_only_where_that_pays(double overloadCost, double cost, double flow, double congestion) =>
        Across(DcNetwork.Builder().AddLine(South, North, 0.1, 30).WithOverloadCost(overloadCost)).Costs(cost, result =>
        {
            result.Dispatch().Lines[0].FlowMw.AreNear(-flow);
            result.Dispatch().Lines[0].CongestionPricePerMwh.AreNear(congestion);
        });

    // The limited line carries half of the transfer, less 100 MVA · 0.02 rad / 0.2 = 10 MW.
    [Theory]
    [InlineData(0.02, 70)]
    [InlineData(-0.02, 30)]
    public void A_phase_shifter_moves_flow_to_the_parallel_line(double radians, double transfer) =>
        Across(DcNetwork.Builder().AddLine(North, South, 0.1, 25, phaseShiftDegrees: radians * 180 / Math.PI)
            .AddLine(North, South, 0.1)).Costs(10 * transfer + 50 * (80 - transfer));

    // The direct line carries 0.2 / (0.2 − 0.05) = 4/3 of the transfer, so 60 MW fill it.
    [Fact]
    public void A_negative_reactance_carries_more_than_the_transfer()
    {
        var middle = new Bus("middle");

        Across(DcNetwork.Builder().AddLine(North, middle, 0.1).AddLine(middle, South, 0.1).AddLine(North, South, -0.05, 80))
            .Costs(600 + 1000);
    }

    [Fact]
    public void A_negative_load_is_taken_and_earns_no_deficit()
    {
        var mill = new Bus("mill") { Load = -20, DeficitCostPerMwh = 1 };

        Across(DcNetwork.Builder().AddLine(mill, North, 0.1).AddLine(North, South, 0.1, 50)).Costs(300 + 1500);
    }

    [Fact]
    public void A_farm_s_minimum_is_used_as_far_as_it_is_available() =>
        Day(2, Cheap(South).WithCosts(-5))
            .Add(WindFarm.Builder("wind").At(South).WithPower([40, 10]).Curtailable().WithMinPower(25).Build())
            .Costs(-5 * (55 + 70));

    private static HtucModelBuilder Across(DcNetworkBuilder network) =>
        Day(1, Cheap(North), Dear(South)).WithNetwork(network.Build());
}
