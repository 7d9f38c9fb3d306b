using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Tests.Solvers;

/// <summary>What every solver must do. A class derived from this one runs it all on one solver.</summary>
public abstract partial class SolverContract
{
    private const double Inf = double.PositiveInfinity;

    protected abstract Solver Solver { get; }

    [Theory]
    [InlineData(SolverEmphasis.Default, true)]
    [InlineData(SolverEmphasis.Default, false)]
    [InlineData(SolverEmphasis.Light, true)]
    [InlineData(SolverEmphasis.InteriorPoint, false)]
    public void A_dispatch_has_the_values_prices_and_basis_worked_out_by_hand(SolverEmphasis emphasis, bool presolve)
    {
        using var lp = Dispatch();

        var result = lp.Solve(new() { Emphasis = emphasis, Presolve = presolve });

        AssertNear([7 + (40 * 10) + (30 * 20) + (30 * 50)], [result.Objective.Value]);
        AssertNear([40, 30, 30], lp.Values());
        AssertNear([50, -30], lp.Duals().Rows);
        AssertNear([-10, 0, 0], lp.Duals().Columns);
        var basis = lp.Model.ReadBasis();
        Assert.Equal([BasisStatus.AtUpper, BasisStatus.Basic, BasisStatus.Basic], basis.Columns);
        Assert.Equal([BasisStatus.AtLower, BasisStatus.AtUpper], basis.Rows);
    }

    [Theory]
    [InlineData(3, 2, BasisStatus.AtLower)]
    [InlineData(-3, 5, BasisStatus.AtUpper)]
    public void A_range_prices_whichever_end_binds(double cost, double value, BasisStatus status)
    {
        using var lp = New().Column(cost, -Inf, Inf).Row(4, 10, 2).Column(1, 1, 2);

        lp.AssertOptimal(lp.Solve());

        AssertNear([value, 1], lp.Values());
        AssertNear([cost / 2], lp.Duals().Rows);
        Assert.Equal([status], lp.Model.ReadBasis().Rows);
        Assert.Equal((2, 1), (lp.Model.ColumnCount, lp.Model.RowCount));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Every_verdict_along_random_edits_comes_with_its_proof(bool presolve)
    {
        var verdicts = new List<SolverStatus>();
        for (var random = new Random(7); verdicts.Count < 600;)
        {
            using var lp = New().Column(1, 0, 4).Column(-1, -2, 3);
            for (var edit = 0; edit < 30; edit++)
            {
                Edit(lp, random);
                var result = lp.Solve(new() { Presolve = presolve });
                verdicts.Add(result.Status);
                if (result.Status == SolverStatus.Infeasible)
                {
                    Assert.Equal(new SolverResult(SolverStatus.Infeasible), lp.Solve(new() { Presolve = false }));
                    lp.AssertRayProvesInfeasibility();
                }
                else
                {
                    lp.AssertOptimal(result);
                }
            }
        }

        Assert.InRange(verdicts.Count(status => status == SolverStatus.Infeasible), 50, 550);
    }

    [Fact]
    public void A_basis_decides_where_another_model_starts()
    {
        // Every corner is optimal, so the solver stays where it is put.
        foreach (var (corner, values) in new[] { (BasisStatus.AtLower, 2.0), (BasisStatus.AtUpper, 5) })
        {
            using var lp = New().Column(0, 0, 9).Column(0, 0, 9).Row(2, 5, 1, 1);
            lp.Model.SetBasis(new([BasisStatus.AtLower, BasisStatus.Basic], [corner]));
            lp.SetColumn(0, 0, 0, 8);
            lp.Row(-Inf, 100, 1, 1);

            lp.AssertOptimal(lp.Solve());

            AssertNear([0, values], lp.Values());
        }
    }

    [Fact]
    public void There_is_no_basis_before_a_solve_or_after_a_reset()
    {
        using var lp = Dispatch();
        Assert.Null(lp.Model.ReadBasis());
        var first = lp.Solve();

        lp.Model.Reset();

        Assert.Null(lp.Model.ReadBasis());
        Assert.Equal(first, lp.Solve());
    }

    [Fact]
    public void A_feasible_model_has_no_ray()
    {
        using var lp = Dispatch();
        lp.Solve();

        Assert.False(lp.Model.TryReadRay(new double[2]));
    }

    [Theory]
    [InlineData(5, Inf)]
    [InlineData(-Inf, -5)]
    public void A_row_without_entries_can_be_the_one_that_fails(double lower, double upper)
    {
        using var lp = Dispatch().Row(lower, upper, 0, 0, 0);

        Assert.Equal(SolverStatus.Infeasible, lp.Solve(new() { Presolve = false }).Status);
        lp.AssertRayProvesInfeasibility();
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_unbounded_cost_is_told_from_infeasibility(bool presolve)
    {
        using var lp = New().Column(-1, 0, Inf).Column(0, 0, Inf).Row(-Inf, 1, 1, -1);

        Assert.Equal(new SolverResult(SolverStatus.Unbounded), lp.Solve(new() { Presolve = presolve }));
    }

    [Fact]
    public void A_model_without_columns_costs_its_constant_unless_a_row_excludes_zero()
    {
        using var lp = New();
        lp.SetConstant(12);
        lp.AssertOptimal(lp.Solve());

        lp.AssertOptimal(lp.Row(-1, 1).Solve());

        Assert.Equal(new SolverResult(SolverStatus.Infeasible), lp.Row(1, Inf).Solve());
    }

    // Three plants at 10, 20 and 50 a unit meet a load of 100. The first gives 40 at most, and the first two 70.
    private MirroredModel Dispatch()
    {
        var lp = New().Column(10, 0, 40).Column(20, 0, Inf).Column(50, 0, Inf).Row(100, Inf, 1, 1, 1).Row(-Inf, 70, 1, 1, 0);
        lp.SetConstant(7);
        return lp;
    }

    private MirroredModel New() => new(Solver);

    private static void AssertNear(double[] expected, double[] actual) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) < 1e-6);

    private static void Edit(MirroredModel lp, Random random)
    {
        var (columns, rows) = (lp.Model.ColumnCount, lp.Model.RowCount);
        double Small() => random.Next(-4, 5);
        double[] Entries(int count) => [.. Enumerable.Range(0, count).Select(_ => Small())];
        var end = 2 * Small();
        var (lower, upper) = new[] { (end, Inf), (-Inf, end), (end, end), (end, end + 3), (-Inf, Inf) }[random.Next(5)];
        Action edit = random.Next(rows == 0 ? 4 : 7) switch
        {
            0 => () => lp.Column(Small(), -random.Next(3), random.Next(5), Entries(rows)),
            1 => () => lp.SetColumn(random.Next(columns), Small(), -random.Next(3), random.Next(5)),
            2 or 3 => () => lp.Row(lower, upper, Entries(columns)),
            4 => () => lp.DeleteRow(random.Next(rows)),
            _ => () => lp.SetRowBounds(random.Next(rows), lower, upper),
        };
        edit();
        lp.SetConstant(Small());
    }
}
