using Htuc.Modeling.Algebra;
using Htuc.Modeling.Decomposition;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Extensive;

/// <summary>The optimum of a relaxation. Its cost is a bound on every point in its box.</summary>
internal sealed record Relaxed(double[] Point, double Cost);

/// <summary>
/// The first stage and every scenario's second stage in one solver model, with lazy rows added as they are broken.
/// </summary>
internal sealed class ExtensiveModel : IDisposable
{
    private readonly TwoStageProgram program;
    private readonly FirstStageLayout first;
    private readonly SolverModel model;
    private readonly SecondStageCopy[] copies;
    private readonly bool isContradictory;
    private int[] integers = [];
    private bool isWarm;
    private int solvedRows;

    public ExtensiveModel(TwoStageProgram program, FirstStageLayout first, SolveOptions options)
    {
        (this.program, this.first, model) = (program, first, first.Load(options.Solver));
        var layout = new SecondStageLayout(program, firstStageIsGiven: false,
            options.Techniques.Screening && program.SecondStageInteger is null);
        var firstCostRow = program.Risk is { } risk ? AddRiskRows(risk) : (int?)null;
        double Weight(int s) => (1 - (program.Risk?.Weight ?? 0)) * program.ProbabilityOf(s);
        copies = [.. program.Scenarios.Select((_, s) => new SecondStageCopy(layout, model, s, Weight(s), firstCostRow + s))];
        if (firstCostRow is { } row)
        {
            var given = Array.ConvertAll(copies, copy => copy.GivenCost);
            model.SetRowBounds([.. Enumerable.Range(row, copies.Length)], given, given);
        }

        Constant = program.CostConstant + copies.Select((copy, s) => Weight(s) * copy.GivenCost).Sum();
        isContradictory = first.IsContradictory || copies.Any(copy => copy.Admitted.Exists(copy.Bounds.Cross)
            || layout.ConstantRows.Exists(number => program.SecondRows[number].ViolationAt(copy.Values) > Row.Tolerance));
    }

    /// <summary>The part of the cost that the solver does not see.</summary>
    public double Constant { get; }

    public ScreenedParts Found => ScreenedParts.Union([.. copies.Select(ScreenedParts.Of)]);

    /// <summary>Each scenario's values in the last solution.</summary>
    public IEnumerable<ScenarioSolution> Solutions => copies.Select((copy, s) => new ScenarioSolution(s, [.. copy.Values], null));

    /// <summary>Each scenario's cost in the last solution.</summary>
    public double[] ScenarioCosts { get; private set; } = [];

    public bool HasAllColumns => copies.All(copy => copy.HasAllColumns);

    public void AdmitAllColumns() => Array.ForEach(copies, copy => copy.Admit(copy.Layout.DeferredColumns));

    /// <summary>A lone scenario's solution with its duals, after a relaxation whose box fixed every integer.</summary>
    public ScenarioSolution ReadPriced()
    {
        var (copy, duals) = (copies.Single(), model.Duals());
        var weights = new CutAssembler(copy) { Weights = [] }.AddAll(duals.Rows, j => duals.Columns[copy.ColumnOf(j)]).Weights;
        return new ScenarioSolution(0, [.. copy.Values], weights);
    }

    /// <summary>Makes the next solve start cold.</summary>
    public void Forget()
    {
        model.Reset();
        isWarm = false;
    }

    public void Include(ScreenedParts parts) => Array.ForEach(copies, parts.AddTo);

    /// <summary>States every stored lazy row.</summary>
    public bool StateStoredRows() => Array.ConvertAll(copies, ScreenedParts.AddEverythingTo).Contains(true);

    /// <summary>Solves the linear relaxation within a box, against all rows and columns.</summary>
    /// <param name="box">The bounds on the first stage.</param>
    /// <param name="token">Stops the solver.</param>
    /// <param name="isEnough">
    /// Is told each round's bound. If it returns true, that bound is returned with a point that may break rows.
    /// </param>
    /// <returns>Null if it is infeasible.</returns>
    public Relaxed? Relax(Box box, CancellationToken token, Func<double, bool>? isEnough = null)
    {
        Prepare(box, []);
        for (var isRefactorized = false; !isContradictory;)
        {
            var result = Solve(SettingsForRelaxation(first.Counted.Count(place => box.Lower[place] < box.Upper[place])), token);
            isWarm = true;
            if (result.Status == SolverStatus.Infeasible)
            {
                if (!AdmitAgainstRay())
                {
                    break;
                }

                continue;
            }

            token.ThrowIfCancellationRequested();
            var point = Read();
            if (!isRefactorized && Array.Exists(copies, copy => copy.HasDrifted()))
            {
                model.Refactorize();
                isRefactorized = true;
                continue;
            }

            var duals = HasAllColumns ? [] : model.Duals().Rows;
            var bound = result.Objective!.Value + Constant - copies.Sum(copy => copy.MostSavedByMissing(duals));
            if (isEnough?.Invoke(bound) == true)
            {
                return new Relaxed(point, bound);
            }

            var paying = Array.ConvertAll(copies, copy => copy.FindPaying(duals, isRay: false));
            if (!(Admit(paying) | StateBroken()))
            {
                return new Relaxed(point, result.Objective!.Value + Constant);
            }
        }

        return null;
    }

    /// <summary>
    /// Solves it with some integers, over the rows and columns stated so far. Its bound holds only with all columns.
    /// </summary>
    /// <returns>The result, whose figures leave out <see cref="Constant"/>, and the point if there is one.</returns>
    public (SolverResult Result, double[]? Point) Search(
        Box box, int[] places, double[]? start, SolverSettings settings, CancellationToken token)
    {
        var second = program.Variables.Where(variable => variable is { IsInteger: true, Kind: VariableKind.SecondStage });
        Prepare(box,
            [.. places.Concat(second.SelectMany(variable => copies.Select(copy => copy.ColumnOf(variable.Index)))).Order()]);
        if (start is not null && places.Length > 0)
        {
            model.SetStart(places, Array.ConvertAll(places, place => start[place]));
        }

        isWarm = false;
        var result = isContradictory ? new(SolverStatus.Infeasible) : Solve(settings, token);
        return (result, result.Objective is null ? null : Read());
    }

    /// <summary>States the rows that the last solution breaks.</summary>
    /// <returns>Whether there were any.</returns>
    public bool StateBroken() => Array.ConvertAll(copies, copy => copy.StateBroken()).Contains(true);

    public void Dispose() => model.Dispose();

    // On a large model, a basis that thousands of new rows break is worth less than presolve, and the solver's careful pricing
    // pays from a few hundred.
    private SolverSettings SettingsForRelaxation(int freeCounts)
    {
        const int LargeModelRows = 50_000;
        var added = model.RowCount > LargeModelRows ? model.RowCount - solvedRows : 0;
        solvedRows = model.RowCount;
        if (isWarm && added > 3000)
        {
            Forget();
        }

        // With thousands of free counts the simplex method stalls on ties.
        if (!isWarm && freeCounts > 10_000)
        {
            return new() { Emphasis = SolverEmphasis.InteriorPoint };
        }

        return new() { Emphasis = added > 300 ? SolverEmphasis.Default : SolverEmphasis.Light, Presolve = !isWarm };
    }

    private SolverResult Solve(SolverSettings settings, CancellationToken token)
    {
        var result = model.SolveWithRetry(settings, token);
        return result.Status != SolverStatus.Unbounded
            ? result
            : StateStoredRows() ? Solve(settings, token) : throw Unbounded.Exception();
    }

    private void Prepare(Box box, int[] integerColumns)
    {
        box.ApplyTo(model);
        if (!integers.SequenceEqual(integerColumns))
        {
            model.SetInteger(integers, false);
            model.SetInteger(integers = integerColumns, true);
        }
    }

    private double[] Read()
    {
        var values = model.Values();
        ScenarioCosts = Array.ConvertAll(copies, copy => copy.Read(values));
        return first.PointIn(values);
    }

    /// <summary>After an infeasible solve, admits the left-out columns that could make it feasible.</summary>
    private bool AdmitAgainstRay()
    {
        if (HasAllColumns)
        {
            return false;
        }

        var ray = new double[model.RowCount];
        var largest = model.TryReadRay(ray) ? ray.Max(Math.Abs) : 0;
        return Admit(Array.ConvertAll(copies, copy => largest > 0
            ? InEveryPeriod(copy, copy.FindPaying([.. ray.Select(weight => weight / largest)], isRay: true))
            : [.. copy.Layout.DeferredColumns]));
    }

    // A ray speaks of one period, and the next would probably ask for the same.
    private List<int> InEveryPeriod(SecondStageCopy copy, List<int> variables)
    {
        var owners = variables.Select(j => program.Variables[j].Label.Owner).ToHashSet();
        return [.. copy.Layout.DeferredColumns.Where(j => owners.Contains(program.Variables[j].Label.Owner))];
    }

    private bool Admit(List<int>[] variables)
    {
        foreach (var (copy, own) in copies.Zip(variables))
        {
            copy.Admit(own);
        }

        return variables.Any(own => own.Count > 0);
    }

    /// <returns>The first of the rows that give each scenario's cost to a column of its own.</returns>
    private int AddRiskRows(TailRisk risk)
    {
        var (firstCost, count, columns, rows) = (model.ColumnCount, program.ScenarioCount, new SparseBatch(), new SparseBatch());
        for (var s = 0; s < count; s++)
        {
            columns.Begin(double.NegativeInfinity, double.PositiveInfinity);
            rows.Begin(0, 0).Add(firstCost + s, 1);
        }

        model.AddColumns([.. new double[count], risk.Weight], columns.Begin(double.NegativeInfinity, double.PositiveInfinity));
        risk.AddRows(model, firstCost, [.. program.Scenarios.Select(scenario => scenario.Probability)], firstCost + count);
        model.AddRows(rows);
        return model.RowCount - count;
    }
}
