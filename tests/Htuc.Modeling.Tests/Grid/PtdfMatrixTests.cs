using Htuc.Modeling.Grid;
using MathNet.Numerics.LinearAlgebra;

namespace Htuc.Modeling.Tests.Grid;

public class PtdfMatrixTests
{
    private readonly Bus a = new("a");
    private readonly Bus b = new("b");
    private readonly Bus c = new("c");
    private readonly Bus d = new("d");

    [Fact]
    public void An_even_triangle_sends_two_thirds_the_short_way()
    {
        var network = Triangle(0.1, 0.1, 0.1).WithSlackBus(c).Build();
        var ptdf = PtdfMatrix.Of(network);

        AssertClose([1 / 3.0, -1 / 3.0, 0], ptdf.Row(network.Lines[0]));
        AssertClose([1 / 3.0, 2 / 3.0, 0], ptdf.Row(network.Lines[1]));
        Assert.Equal(2 / 3.0, ptdf[network.Lines[2], a], 12);
        AssertClose([30, 30, 60], ptdf.FlowsMw([90, 0, 0]));
        Assert.Same(ptdf, PtdfMatrix.Of(network));
    }

    [Fact]
    public void A_negative_reactance_gives_factors_above_one()
    {
        // From a to c: 0.2 the long way and -0.05 the short way, so the short way takes 0.2 / 0.15.
        var network = Triangle(0.1, 0.1, -0.05).WithSlackBus(c).Build();

        AssertClose([-1 / 3.0, -1 / 3.0, 4 / 3.0], PtdfMatrix.Of(network).FlowsMw([1, 0, 0]));
    }

    [Fact]
    public void A_zero_on_the_diagonal_is_no_obstacle()
    {
        // The susceptances at b sum to zero, and the path through b is a short circuit.
        var network = Triangle(0.1, -0.1, 0.3).WithSlackBus(c).Build();

        AssertClose([1, 1, 0], PtdfMatrix.Of(network).FlowsMw([1, 0, 0]));
    }

    [Fact]
    public void A_phase_shift_drives_a_flow_around_the_loop()
    {
        // 0.03 rad over 0.3 p.u. is 10 MW, against the shifted line's direction.
        var network = DcNetwork.Builder().AddLine(a, b, 0.1, phaseShiftDegrees: double.RadiansToDegrees(0.03))
            .AddLine(b, c, 0.1).AddLine(a, c, 0.1).Build();
        var ptdf = PtdfMatrix.Of(network);

        AssertClose([-10, -10, 10], [.. network.Lines.Select(ptdf.ShiftFlowMw)]);
        AssertClose([20, 20, 70], ptdf.FlowsMw([90, 0, -90]));
    }

    [Fact]
    public void Islands_have_their_own_slack_buses_and_links_do_not_join_them()
    {
        var lone = new Bus("lone");
        var network = DcNetwork.Builder().Add(a, c, lone, b, d).AddLine(a, b, 0.1).AddLine(c, d, 0.2).AddLink(a, c, 10)
            .WithSlackBus(d).Build();
        var ptdf = PtdfMatrix.Of(network);

        Assert.Equal([[a, b], [c, d], [lone]], ptdf.Islands.Select(island => island.Buses.ToArray()));
        Assert.Equal([a, d, lone], ptdf.Islands.Select(island => island.SlackBus));
        Assert.Same(ptdf.Islands[1], ptdf.IslandOf(c));
        AssertClose([0, 0, 0, -1, 0], ptdf.Row(network.Lines[0]));
        AssertClose([-7, 5], ptdf.FlowsMw([100, 5, 100, 7, 100]));
    }

    [Theory]
    [InlineData(0.1, 0.1, -0.2)]
    [InlineData(0.1, 0.2, -0.3)]
    [InlineData(0.013, -0.7, 0.687)]
    public void Reactances_that_cancel_around_a_loop_are_refused_by_name(double ab, double bc, double ac)
    {
        var builder = Triangle(ab, bc, ac).AddLine(c, d, -0.4, name: "spur");

        var error = Assert.Throws<ModelException>(() => PtdfMatrix.Of(builder.Build()));

        Assert.Contains("'a-b', 'b-c', 'a-c'", error.Message);
        Assert.DoesNotContain("spur", error.Message);
    }

    [Fact]
    public void Parallel_lines_that_cancel_are_refused_by_name()
    {
        var builder = Triangle(0.1, 0.1, 0.1).AddLine(c, d, 0.2, name: "coil").AddLine(c, d, -0.2, name: "capacitor");

        var error = Assert.Throws<ModelException>(() => PtdfMatrix.Of(builder.Build()));

        Assert.Contains("'coil', 'capacitor'", error.Message);
        Assert.DoesNotContain("a-b", error.Message);
    }

    [Fact]
    public void A_zero_reactance_is_refused_by_name() =>
        Assert.Contains("'b-c'", Assert.Throws<ModelException>(() => PtdfMatrix.Of(Triangle(0.1, 0, 0.1).Build())).Message);

    [Fact]
    public void Strangers_and_wrong_lengths_are_refused()
    {
        var ptdf = PtdfMatrix.Of(Triangle(0.1, 0.1, 0.1).Build());

        Assert.Contains("'d'", Assert.Throws<ArgumentException>(() => ptdf.IslandOf(d)).Message);
        Assert.Contains("3 buses", Assert.Throws<ArgumentException>(() => ptdf.FlowsMw([1, 2])).Message);
    }

    [Fact]
    public void Flows_rows_and_their_transpose_agree_with_bus_angles_on_random_grids()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var network = RandomGrid(random, random.Next(2, 40));
            var ptdf = PtdfMatrix.Of(network);
            double[] injections = [.. network.Buses.Select(_ => (200 * random.NextDouble()) - 100)];
            double[] weights = [.. network.Lines.Select(_ => random.NextDouble())];
            var byBus = new double[injections.Length];
            ptdf.WeightedRowSum(weights, byBus);

            var expected = FlowsFromAngles(network, injections);

            AssertClose(expected, ptdf.FlowsMw(injections));
            AssertClose(expected, [.. network.Lines.Select(line =>
                ptdf.ShiftFlowMw(line) + ptdf.Row(line).Zip(injections, (factor, mw) => factor * mw).Sum())]);
            AssertClose(
                [.. network.Buses.Select(bus => network.Lines.Zip(weights, (line, w) => w * ptdf[line, bus]).Sum())], byBus);
        }
    }

    [Fact]
    public void Threads_do_not_disturb_each_other()
    {
        var random = new Random(1);
        var network = RandomGrid(random, 300);
        var ptdf = PtdfMatrix.Of(network);
        var injections = Enumerable.Range(0, 8).Select(_ => network.Buses.Select(_ => random.NextDouble()).ToArray()).ToArray();
        var expected = injections.Select(mw => ptdf.FlowsMw(mw)).ToArray();

        Parallel.For(0, 8000, k => Assert.True(expected[k % 8].AsSpan().SequenceEqual(ptdf.FlowsMw(injections[k % 8]))));
    }

    [Fact]
    public void Flows_into_a_span_allocate_nothing()
    {
        var network = RandomGrid(new Random(2), 50);
        var (ptdf, injections, flows) = (PtdfMatrix.Of(network), new double[50], new double[network.Lines.Count]);
        ptdf.FlowsMw(injections, flows);

        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var k = 0; k < 100; k++)
        {
            ptdf.FlowsMw(injections, flows);
        }

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static DcNetwork RandomGrid(Random random, int size)
    {
        Bus[] buses = [.. Enumerable.Range(0, size).Select(k => new Bus($"{k}"))];
        var builder = DcNetwork.Builder().Add(buses).WithSlackBus(buses[random.Next(size)]).WithBaseMva(50);
        foreach (var to in Enumerable.Range(1, size - 1).SelectMany(bus => Enumerable.Repeat(bus, random.Next(1, 3))))
        {
            var reactance = (0.01 + random.NextDouble()) * (random.Next(8) == 0 ? -0.1 : 1);
            builder.AddLine(buses[random.Next(to)], buses[to], reactance, phaseShiftDegrees: random.Next(6) == 0 ? 5 : 0);
        }

        return builder.Build();
    }

    private static double[] FlowsFromAngles(DcNetwork network, double[] injections)
    {
        var incidence = Matrix<double>.Build.Dense(network.Lines.Count, injections.Length, (line, bus) =>
            network.Buses[bus] == network.Lines[line].From ? 1 : network.Buses[bus] == network.Lines[line].To ? -1 : 0);
        var mwPerRadian = Matrix<double>.Build.DenseOfDiagonalArray(
            [.. network.Lines.Select(line => network.BaseMva / line.Reactance)]);
        var shifts = Vector<double>.Build.DenseOfEnumerable(network.Lines.Select(line => line.PhaseShiftDegrees * Math.PI / 180));
        var balance = incidence.Transpose() * mwPerRadian * incidence;
        var rightSide = Vector<double>.Build.DenseOfArray(injections) + (incidence.Transpose() * mwPerRadian * shifts);
        var slack = network.IndexOf(network.SlackBus);
        balance.ClearRow(slack);
        (balance[slack, slack], rightSide[slack]) = (1, 0);
        return [.. mwPerRadian * ((incidence * balance.Solve(rightSide)) - shifts)];
    }

    private static void AssertClose(double[] expected, double[] actual) =>
        Assert.Equal(expected, actual, (x, y) => Math.Abs(x - y) < 1e-7);

    private DcNetworkBuilder Triangle(double ab, double bc, double ac) =>
        DcNetwork.Builder().AddLine(a, b, ab).AddLine(b, c, bc).AddLine(a, c, ac);
}
