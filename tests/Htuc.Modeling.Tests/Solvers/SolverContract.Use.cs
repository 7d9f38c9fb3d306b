using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Tests.Solvers;

public abstract partial class SolverContract
{
    [Fact]
    public void Empty_edits_change_nothing()
    {
        using var lp = Dispatch();
        var model = lp.Model;

        model.AddColumns([], new());
        model.AddRows(new());
        model.DeleteRows([]);
        model.SetColumnBounds([], [], []);
        model.SetRowBounds([], [], []);
        model.SetCosts([], []);
        model.SetInteger([], true);
        model.SetStart([], []);

        lp.AssertOptimal(lp.Solve());
    }

    [Fact]
    public void Batches_are_added_changed_and_deleted_in_order()
    {
        using var lp = New();
        var model = lp.Model;
        model.AddColumns([1, 1, 1], new SparseBatch().Begin(0, 9).Begin(0, 9).Begin(0, 9));
        model.AddRows(
            new SparseBatch().Begin(8, 9).Add(0, 1).Begin(1, 5).Add(0, 1).Begin(8, Inf).Add(1, 1).Begin(2, 2).Add(1, 1));
        model.DeleteRows([0, 2]);
        model.AddRows(new SparseBatch().Begin(-Inf, Inf).Begin(3, Inf).Add(2, 1));
        model.SetRowBounds([1, 3], [4, 6], [7, 8]);
        model.SetCosts([0, 2], [-1, -2]);

        AssertNear([-5 + 4 - 16], [lp.Solve().Objective.Value]);
        Assert.Equal((3, 4), (model.ColumnCount, model.RowCount));
    }

    [Fact]
    public void Lists_of_the_wrong_length_never_reach_native_code()
    {
        using var lp = Dispatch();
        var model = lp.Model;
        lp.Solve();

        Assert.Throws<ArgumentException>(() => model.AddColumns([1, 2], new SparseBatch().Begin(0, 1)));
        Assert.Throws<ArgumentException>(() => model.SetColumnBounds([0, 1], [0, 0], [1]));
        Assert.Throws<ArgumentException>(() => model.SetRowBounds([0, 1], [0], [1]));
        Assert.Throws<ArgumentException>(() => model.SetCosts([0, 1], [0]));
        Assert.Throws<ArgumentException>(() => model.SetStart([0, 1], [0]));
        Assert.Throws<ArgumentException>(() => model.ReadValues(new double[2]));
        Assert.Throws<ArgumentException>(() => model.ReadDuals(new double[1], new double[3]));
        Assert.Throws<ArgumentException>(() => model.TryReadRay(new double[1]));
        Assert.Throws<ArgumentException>(() => model.SetBasis(new([], [])));
    }

    [Fact]
    public void A_bad_index_or_number_is_refused_and_the_model_lives_on()
    {
        using var lp = Dispatch();
        var model = lp.Model;

        Assert.Throws<SolverException>(() => model.AddRows(new SparseBatch().Begin(0, 1).Add(3, 1)));
        Assert.Throws<SolverException>(() => model.AddRows(new SparseBatch().Begin(0, 1).Add(0, double.NaN)));
        Assert.Throws<SolverException>(() => model.AddRows(new SparseBatch().Begin(double.NaN, 1).Add(0, 1)));
        Assert.Throws<SolverException>(() => model.AddColumns([1], new SparseBatch().Begin(0, 1).Add(2, 1)));
        Assert.Throws<SolverException>(() => model.SetCosts([3], [1]));
        Assert.Throws<SolverException>(() => model.SetCosts([0], [double.NaN]));
        Assert.Throws<SolverException>(() => model.SetColumnBounds([0], [0], [double.NaN]));
        Assert.Throws<SolverException>(() => model.SetRowBounds([-1], [0], [1]));
        Assert.Throws<SolverException>(() => model.DeleteRows([2]));
        Assert.Throws<SolverException>(() => lp.Solve(new() { RelativeGap = -1 }));

        lp.AssertOptimal(lp.Solve());
    }

    [Fact]
    public void A_disposed_model_says_so()
    {
        var lp = Dispatch();
        lp.Dispose();
        lp.Dispose();

        Assert.Throws<ObjectDisposedException>(() => lp.Solve());
        Assert.Throws<ObjectDisposedException>(() => lp.Model.SetCosts([0], [1]));
    }

    [Fact]
    public void It_writes_an_mps_file_or_says_that_it_cannot()
    {
        using var lp = Dispatch();
        var folder = Directory.CreateTempSubdirectory();
        var path = Path.Combine(folder.FullName, "model.mps");

        lp.Model.Write(path);

        Assert.Matches(@"(?s)ROWS.*\sG\s.*\sL\s.*COLUMNS.*\s50\s.*RHS.*\s100\s.*ENDATA", File.ReadAllText(path));
        folder.Delete(recursive: true);
        Assert.Throws<SolverException>(() => lp.Model.Write(path));
    }

    [Fact]
    public async Task Threads_make_solve_and_free_their_models_side_by_side()
    {
        var solver = Solver;
        double Work(int thread) => Enumerable.Range(0, 10).Sum(_ =>
        {
            using var mip = new MirroredModel(solver).Column(-1, 0, 99).Column(-1, 0, 99).Row(-Inf, (2 * thread) + 1, 2, 2);
            return mip.AllInteger().Solve(new() { Presolve = false, Emphasis = SolverEmphasis.Light }).Objective.Value;
        });

        var totals = await Task.WhenAll(Enumerable.Range(0, 4).Select(thread => SolverThread.RunOnce(() => Work(thread))));

        AssertNear([0, -10, -20, -30], totals);
    }
}
