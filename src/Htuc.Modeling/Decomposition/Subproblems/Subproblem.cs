using Htuc.Modeling.Algebra;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>
/// The second stage as a linear program that stays warm in its solver. It serves any scenario at any first-stage point, by
/// changing bounds alone. Make, use and dispose it on one thread.
/// </summary>
public sealed class Subproblem : IDisposable
{
    // Each proof of infeasibility concerns about one period. More of them in one visit save rounds with the master.
    private const int MostRays = 8;

    private static readonly SolverSettings Warm = new() { Emphasis = SolverEmphasis.Light, Presolve = false };

    private readonly TwoStageProgram program;
    private readonly SolverModel model;
    private readonly SecondStageCopy copy;
    private readonly Dictionary<StatedRow, double> widening = [];
    private bool isWarm;

    /// <summary>Loads a program's second stage into a solver, by default HiGHS.</summary>
    /// <exception cref="NotSupportedException">The second stage has an integer variable.</exception>
    public Subproblem(TwoStageProgram program, Solver? solver = null)
        : this(LayoutOf(program, screens: true), solver ?? Solver.Highs)
    {
    }

    internal Subproblem(SecondStageLayout layout, Solver solver)
    {
        program = layout.Program;
        model = solver.CreateModel();
        copy = new SecondStageCopy(layout, model, scenario: 0);
    }

    /// <summary>The lazy rows and deferred columns that it has needed, in order.</summary>
    internal ScreenedParts Found => ScreenedParts.Of(copy);

    /// <summary>Solves one scenario at a point, whose values may be fractions, and derives its cuts.</summary>
    /// <exception cref="SolverException">The solver failed, or the scenario's cost has no lower limit.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public ScenarioOutcome Evaluate(int scenario, IReadOnlyList<double> point, CancellationToken cancellationToken = default) =>
        Evaluate(scenario, point, precision: 0, cancellationToken);

    /// <summary>Stops adding rows once they raise the cost by less than a precision. The cut is valid all the same.</summary>
    internal ScenarioOutcome Evaluate(
        int scenario, IReadOnlyList<double> point, double precision, CancellationToken cancellationToken)
    {
        var (lastCost, isRefactorized) = (double.NegativeInfinity, false);
        program.CheckPoint(point);
        ArgumentOutOfRangeException.ThrowIfNegative(scenario);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(scenario, program.ScenarioCount);
        var feasibilityCuts = Load(scenario, point);
        for (var rays = 0; rays < MostRays;)
        {
            if (!SolveStated(cancellationToken))
            {
                rays += TakeRay(point, feasibilityCuts, cancellationToken) ? 1 : 0;
                continue;
            }

            var cost = copy.Read(model.Values());
            if (precision == 0 && feasibilityCuts.Count == 0 && !isRefactorized && copy.HasDrifted())
            {
                model.Refactorize();
                isRefactorized = true;
                continue;
            }

            var duals = model.Duals();
            var paying = copy.FindPaying(duals.Rows, isRay: false);
            var cut = AddDuals(new CutAssembler(copy), duals).ToCut();
            copy.Admit(paying);
            var beganWithFoundRows = lastCost == double.NegativeInfinity && copy.Rows.Count > copy.Layout.InitialRows.Count;
            var isCloseEnough = precision > 0 && (beganWithFoundRows || cost - lastCost < precision);
            lastCost = cost;
            if ((!copy.StateBroken() || isCloseEnough) && paying.Count == 0)
            {
                return new ScenarioOutcome(scenario)
                {
                    Cost = feasibilityCuts.Count == 0 ? cost : null,
                    FutureCost = program.TerminalCost.ValueAt(copy.Values) - program.TerminalCost.Constant,
                    DeficitMwh = program.Shortfall.ValueAt(copy.Values),
                    OptimalityCut = cut,
                    FeasibilityCuts = feasibilityCuts,
                };
            }
        }

        return new ScenarioOutcome(scenario) { FeasibilityCuts = feasibilityCuts };
    }

    /// <summary>Frees the solver's memory.</summary>
    public void Dispose() => model.Dispose();

    internal static SecondStageLayout LayoutOf(TwoStageProgram program, bool screens) =>
        new(RequireContinuous(program), firstStageIsGiven: true, screens);

    internal static TwoStageProgram RequireContinuous(TwoStageProgram program)
    {
        ArgumentNullException.ThrowIfNull(program);
        return program.SecondStageInteger is not { } integer
            ? program
            : throw new NotSupportedException(
                $"Benders decomposition needs a continuous second stage, because its cuts come from duals, but {integer} is an "
                + "integer variable in it. Move that variable to the first stage, or solve the extensive form.");
    }

    /// <summary>The solution behind the last outcome, which must have had a cost.</summary>
    internal ScenarioSolution ReadSolution(int scenario) =>
        new(scenario, [.. copy.Values], AddDuals(new CutAssembler(copy) { Weights = [] }, model.Duals()).Weights!);

    internal void Include(ScreenedParts parts) => parts.AddTo(copy);

    internal Basis? ReadBasis() => model.ReadBasis();

    /// <summary>Starts from an earlier basis of this subproblem.</summary>
    internal void StartFrom(Basis basis)
    {
        model.SetBasis(basis.GrownTo(model.ColumnCount, model.RowCount));
        isWarm = true;
    }

    internal void StartCold()
    {
        model.Reset();
        isWarm = false;
    }

    /// <summary>Makes this new subproblem a warm twin of another.</summary>
    internal void Imitate(Subproblem other)
    {
        Include(other.Found);

        // Slack and deferred columns are appended as they come, so only a model without them is sure to be in the same order.
        if (model.ColumnCount == copy.Layout.InitialColumns.Length && other.ReadBasis() is { } basis)
        {
            StartFrom(basis);
        }
    }

    /// <returns>Cuts for what is impossible before any solve.</returns>
    private List<Cut> Load(int scenario, IReadOnlyList<double> point)
    {
        copy.SetScenario(scenario);
        copy.SetPrices(scenario);
        for (var position = 0; position < program.First.Length; position++)
        {
            copy.Values[program.First[position].Index] = point[position];
        }

        var bounds = copy.Bounds;
        bounds.Update(copy.Values);
        model.SetColumnBounds(
            [.. copy.Admitted.Select(copy.ColumnOf)],
            [.. copy.Admitted.Select(j => bounds.Lower[j])],
            [.. copy.Admitted.Select(j => Math.Max(bounds.Lower[j], bounds.Upper[j]))]);
        widening.Clear();
        SendRowBounds(copy.Rows);

        var crossed = copy.Admitted.Where(bounds.Cross).Select(j => new CutAssembler(copy).AddBound(j, 1).AddBound(j, -1));
        var broken =
            from number in copy.Layout.ConstantRows
            let row = program.SecondRows[number]
            where row.ViolationAt(copy.Values) > Row.Tolerance
            select new CutAssembler(copy).AddRow(number, row, row.ValueAt(copy.Values) < row.Lower ? 1 : -1);
        return [.. crossed.Concat(broken).Take(MostRays).Select(assembler => assembler.ToCut())];
    }

    private void SendRowBounds(List<StatedRow> rows)
    {
        var (numbers, lower, upper) = (new int[rows.Count], new double[rows.Count], new double[rows.Count]);
        for (var k = 0; k < rows.Count; k++)
        {
            var (least, most) = rows[k].BoundsAt(copy.Values);
            var extra = widening.GetValueOrDefault(rows[k]);
            (numbers[k], lower[k], upper[k]) = (rows[k].SolverRow, least - extra, most + extra);
        }

        model.SetRowBounds(numbers, lower, upper);
    }

    /// <returns>Whether the rows stated so far have a solution.</returns>
    private bool SolveStated(CancellationToken cancellationToken)
    {
        var status = model.SolveWithRetry(isWarm ? Warm : new SolverSettings(), cancellationToken).Status;
        isWarm = true;
        return status switch
        {
            SolverStatus.Optimal => true,
            SolverStatus.Infeasible => false,
            SolverStatus.Unbounded when ScreenedParts.AddEverythingTo(copy) => SolveStated(cancellationToken),
            SolverStatus.Unbounded => throw Unbounded.Exception(),
            _ => throw new OperationCanceledException(cancellationToken),
        };
    }

    /// <summary>
    /// Turns the solver's proof of infeasibility into a cut, and widens the rows in it so that the next solve gets past
    /// them. Duals do not depend on limits, so what that solve finds still gives valid cuts.
    /// </summary>
    /// <returns>False where the proof only lacked columns, or had to be sought again.</returns>
    private bool TakeRay(IReadOnlyList<double> point, List<Cut> cuts, CancellationToken cancellationToken)
    {
        var proof = InfeasibilityProof.Read(model, copy, point);
        if (proof is null)
        {
            model.Reset();
            if (SolveStated(cancellationToken))
            {
                return false;
            }

            proof = InfeasibilityProof.Read(model, copy, point)
                ?? throw SolverRetry.Failure(model, "The solver called a scenario infeasible, but gave no proof that holds.");
        }

        if (proof.MissingColumns.Count > 0)
        {
            copy.Admit(proof.MissingColumns);
            return false;
        }

        cuts.Add(proof.Cut);
        foreach (var row in proof.Rows)
        {
            widening[row] = widening.GetValueOrDefault(row) + proof.Widening;
        }

        SendRowBounds(proof.Rows);
        return true;
    }

    private CutAssembler AddDuals(CutAssembler assembler, (double[] Rows, double[] Columns) duals) =>
        assembler.AddConstant(copy.GivenCost).AddAll(duals.Rows, j => duals.Columns[copy.ColumnOf(j)]);
}
