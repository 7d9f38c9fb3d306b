using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Tests.Solvers;

public abstract partial class SolverContract
{
    [Theory]
    [InlineData(SolverEmphasis.Default, true)]
    [InlineData(SolverEmphasis.Light, false)]
    [InlineData(SolverEmphasis.InteriorPoint, true)]
    public void Random_binary_programs_match_enumeration(SolverEmphasis emphasis, bool presolve)
    {
        const int Size = 7;
        var random = new Random(11);
        var points = Enumerable.Range(0, 1 << Size).Select(bits => Numbers(Size, j => (bits >> j) & 1)).ToList();
        for (var trial = 0; trial < 15; trial++)
        {
            using var mip = New();
            Array.ForEach(Numbers(Size, _ => random.Next(-9, 10)), cost => mip.Column(cost, 0, 1));
            mip.Row(4, 6, Numbers(Size, _ => random.Next(-5, 9))).Row(9, 9, Numbers(Size, _ => random.Next(1, 9)));
            mip.AllInteger().SetConstant(100);
            var best = points.Where(mip.Admits).Min(point => (double?)mip.CostOf(point));

            var result = mip.Solve(new() { Emphasis = emphasis, Presolve = presolve });

            Assert.Equal(best is null ? SolverStatus.Infeasible : SolverStatus.Optimal, result.Status);
            if (best is { } cost)
            {
                AssertNear([cost, cost, cost], [result.Objective.Value, result.Bound.Value, mip.CostOf(mip.Values())]);
            }
        }
    }

    [Fact]
    public void Columns_become_integer_and_continuous_again()
    {
        using var lp = New().Column(-1, 0, 10).Row(-Inf, 7, 2);

        AssertNear([-3, -3], [lp.AllInteger().Solve().Objective.Value, lp.Solve().Bound.Value]);
        Assert.Null(lp.Model.ReadBasis());

        lp.AssertOptimal(lp.AllInteger(false).Solve());
        AssertNear([3.5], lp.Values());
    }

    [Fact]
    public void An_unbounded_integer_program_is_not_called_infeasible_or_failed()
    {
        using var mip = New().Column(-1, 0, Inf).Column(0, 0, Inf).Row(-Inf, 1, 1, -1).AllInteger();

        Assert.Equal(new SolverResult(SolverStatus.Unbounded), mip.Solve());
    }

    [Theory]
    [InlineData(0.5, 0)]
    [InlineData(0, 1000)]
    public void A_gap_ends_the_search_and_counts_the_constant(double relative, double absolute)
    {
        using var mip = MarketSplit(out _);
        mip.SetConstant(2000);

        var result = mip.Solve(new() { RelativeGap = relative, AbsoluteGap = absolute, Emphasis = SolverEmphasis.Light });

        Assert.Equal(SolverStatus.Optimal, result.Status);
        Assert.InRange(result.Bound.Value, 2000 - 1e-6, 2000 + 1e-6);
        Assert.InRange(result.Objective.Value, 2000, 4000);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_start_is_taken_up_whole_or_in_part(bool whole)
    {
        using var mip = MarketSplit(out var planted);
        double[] start = whole ? [.. planted, .. new double[mip.Model.ColumnCount - planted.Length]] : planted;
        mip.Model.SetStart([.. Enumerable.Range(0, start.Length)], start);
        mip.SetConstant(5);
        mip.Row(-Inf, 1, Numbers(mip.Model.ColumnCount, j => j == 0 ? 1 : 0));

        var result = mip.Solve(new() { TimeLimit = TimeSpan.FromSeconds(10) });

        Assert.Equal(SolverStatus.Optimal, result.Status);
        AssertNear([5], [result.Objective.Value]);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(99)]
    public void A_start_that_breaks_a_row_or_a_bound_is_ignored(double value)
    {
        using var mip = New().Column(-1, 0, 10).Row(-Inf, 7, 2).AllInteger();
        mip.Model.SetStart([0], [value]);

        AssertNear([-3], [mip.Solve().Objective.Value]);
    }

    [Fact]
    public void A_time_limit_keeps_only_what_is_proved_and_does_not_carry_over()
    {
        using var mip = MarketSplit(out _);

        var result = mip.Solve(new() { TimeLimit = TimeSpan.FromMilliseconds(60) });

        Assert.Equal(SolverStatus.TimeLimit, result.Status);
        Assert.True(result.Bound is null or <= 1e-6);
        Assert.True(result.Objective is null || mip.Admits(mip.Values()));
        Assert.Equal(SolverStatus.TimeLimit, mip.Solve(new() { TimeLimit = TimeSpan.Zero }).Status);
        mip.AssertOptimal(mip.AllInteger(false).Solve());
    }

    [Fact]
    public void A_monitor_sees_the_bounds_and_stops_only_its_own_solve()
    {
        using var mip = MarketSplit(out _);
        mip.SetConstant(50);
        var seen = new List<(double Bound, double Best)>();

        var result = mip.Solve(new()
        {
            Emphasis = SolverEmphasis.Light,
            Monitor = (bound, best) =>
            {
                seen.Add((bound, best));
                return double.IsFinite(bound) && double.IsFinite(best);
            },
        });

        Assert.Equal(SolverStatus.Interrupted, result.Status);
        Assert.All(seen, pair => Assert.True(pair is (-Inf or (> -1e9 and < 50.001), Inf or (>= 50 and < 1e9))));
        AssertNear([50, mip.CostOf(mip.Values())], [result.Bound.Value, result.Objective.Value]);
        Assert.InRange(result.Objective.Value, 50, seen[^1].Best + 1e-6);
        mip.AssertOptimal(mip.AllInteger(false).Solve());
    }

    [Fact]
    public void The_bound_of_a_partial_start_is_never_shown_as_the_models()
    {
        using var mip = MarketSplit(out var planted);
        mip.Column(1000, 0, 1).Model.SetInteger([mip.Model.ColumnCount - 1], true);
        mip.Model.SetStart([.. Enumerable.Range(0, 45), mip.Model.ColumnCount - 1], [.. planted[..45].Select(x => 1 - x), 1]);
        var bound = -Inf;

        var result = mip.Solve(new() { Emphasis = SolverEmphasis.Light, Monitor = (seen, _) => (bound = seen) > -Inf });

        Assert.InRange(bound, -1e9, 1e-6);
        Assert.InRange(result.Bound.Value, -1e9, 1e-6);
    }

    [Fact]
    public void A_monitors_exception_reaches_the_caller()
    {
        using var mip = MarketSplit(out _);

        Assert.Throws<FormatException>(() => mip.Solve(new() { Monitor = (_, _) => throw new FormatException() }));
        mip.AssertOptimal(mip.AllInteger(false).Solve());
    }

    [Fact]
    public void Cancellation_is_a_status_before_and_during_a_solve()
    {
        using var mip = MarketSplit(out _);
        using var source = new CancellationTokenSource();
        bool Cancel(double bound, double best)
        {
            source.Cancel();
            return false;
        }

        Assert.Equal(SolverStatus.Interrupted, mip.Model.Solve(new() { Monitor = Cancel }, source.Token).Status);
        Assert.Equal(new SolverResult(SolverStatus.Interrupted), mip.Model.Solve(new(), source.Token));
        mip.AssertOptimal(mip.AllInteger(false).Solve());
    }

    private static double[] Numbers(int count, Func<int, int> number) =>
        [.. Enumerable.Range(0, count).Select(j => (double)number(j))];

    // Cornuéjols and Dawande's market split with a planted optimum of 0, which branching would take days to find.
    private MirroredModel MarketSplit(out double[] planted)
    {
        const int Rows = 7, Binaries = 60;
        var random = new Random(3);
        var mip = New();
        planted = Numbers(Binaries, _ => random.Next(2));
        Array.ForEach(planted, _ => mip.Column(0, 0, 1));
        for (var i = 0; i < Rows; i++)
        {
            var entries = Numbers(Binaries, _ => random.Next(100));
            var total = entries.Zip(planted, (a, x) => a * x).Sum();
            mip.Row(total, total, entries);
        }

        mip.AllInteger();
        for (var k = 0; k < 2 * Rows; k++)
        {
            mip.Column(1, 0, Inf, Numbers(Rows, i => i == k / 2 ? 1 - (2 * (k % 2)) : 0));
        }

        return mip;
    }
}
