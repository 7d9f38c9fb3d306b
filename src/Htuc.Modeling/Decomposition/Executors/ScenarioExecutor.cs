using Htuc.Modeling.Algebra;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>
/// Decides where scenarios are solved. Derive from it, and from <see cref="ScenarioSession"/>, to solve them elsewhere.
/// </summary>
public abstract class ScenarioExecutor
{
    /// <summary>Solves scenarios on threads of this process. The same thread count always gives the same outcomes.</summary>
    public static ScenarioExecutor Local { get; } = new LocalExecutor();

    /// <summary>Prepares to evaluate a program's scenarios, for one run.</summary>
    /// <exception cref="NotSupportedException">The second stage has an integer variable.</exception>
    public abstract ScenarioSession Open(TwoStageProgram program, ScenarioSettings settings);

    private sealed class LocalExecutor : ScenarioExecutor
    {
        public override ScenarioSession Open(TwoStageProgram program, ScenarioSettings settings) =>
            new LocalSession(program, settings);
    }
}

/// <summary>One run's subproblems. Calls come one at a time.</summary>
public abstract class ScenarioSession : IDisposable
{
    /// <summary>
    /// Above 0, the next evaluation may stop before it has stated every broken row, and so report too low a cost; its cuts
    /// still hold. A rise of less than this, in currency, is not worth another solve. The run sets it, to 0 for a point that
    /// may become a schedule. A session may ignore it and always be exact.
    /// </summary>
    public double Precision { get; set; }

    /// <summary>
    /// The <see cref="SubproblemGroup.Hints"/> of all scenarios. The run and the session both add to them. A session may ignore
    /// them and only be slower.
    /// </summary>
    public IReadOnlyList<int> Hints
    {
        get => Found.ToHints();
        set => Found = ScreenedParts.FromHints(value);
    }

    /// <summary>The lazy rows and deferred columns that any scenario has needed.</summary>
    internal ScreenedParts Found { get; set; } = ScreenedParts.None;

    /// <summary>Evaluates every scenario at a point.</summary>
    /// <returns>One outcome for each scenario, in the scenarios' order.</returns>
    /// <exception cref="SolverException">A scenario could not be solved. A run then stops with its best schedule.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public abstract IReadOnlyList<ScenarioOutcome> Evaluate(
        IReadOnlyList<double> point, CancellationToken cancellationToken = default);

    /// <summary>Frees the subproblems.</summary>
    public void Dispose()
    {
        Dispose(true);
        GC.SuppressFinalize(this);
    }

    /// <summary>Frees the subproblems. It may be called more than once.</summary>
    protected abstract void Dispose(bool disposing);
}

/// <summary>How a run wants its scenarios solved.</summary>
public sealed record ScenarioSettings
{
    /// <summary>The solver. By default HiGHS.</summary>
    public Solver Solver { get; init; } = Solver.Highs;

    /// <summary>How many scenarios this process solves at once. By default, one for each core.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The techniques in use. Screening and warm subproblems concern the scenarios.</summary>
    public Techniques Techniques { get; init; } = new();
}
