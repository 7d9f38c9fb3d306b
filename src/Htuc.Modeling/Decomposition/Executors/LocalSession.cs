using Htuc.Modeling.Algebra;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>
/// Solves scenarios on dedicated threads. Each scenario always goes to the same thread, and rows are shared only between
/// rounds, so no outcome depends on timing.
/// </summary>
internal sealed class LocalSession : ScenarioSession
{
    private readonly TwoStageProgram program;
    private readonly List<(SolverThread Thread, SubproblemPool Pool)> workers = [];

    public LocalSession(TwoStageProgram program, ScenarioSettings settings)
    {
        ArgumentNullException.ThrowIfNull(settings);
        ArgumentOutOfRangeException.ThrowIfLessThan(settings.Threads, 1);
        var layout = Subproblem.LayoutOf(program, settings.Techniques.Screening);
        this.program = program;
        var order = ScenarioGroups.InOrderOfLikeness(program);
        var threads = Math.Min(settings.Threads, order.Length);
        for (var k = 0; k < threads; k++)
        {
            // Dealt in turn, so that each thread has its share of easy and hard scenarios.
            int[] share = [.. order.Where((_, place) => place % threads == k)];
            workers.Add((new SolverThread(), new SubproblemPool(layout, settings, share)));
        }
    }

    public override IReadOnlyList<ScenarioOutcome> Evaluate(
        IReadOnlyList<double> point, CancellationToken cancellationToken = default) =>
        Evaluate(point, onSolution: null, cancellationToken);

    /// <summary>Also hands over each feasible scenario's solution, on that scenario's thread.</summary>
    public ScenarioOutcome[] Evaluate(IReadOnlyList<double> point, Action<ScenarioSolution>? onSolution, CancellationToken token)
    {
        ObjectDisposedException.ThrowIf(workers.Count == 0, this);
        program.CheckPoint(point);
        var outcomes = new ScenarioOutcome[program.ScenarioCount];
        var known = Found;
        var jobs = workers.Select(w => w.Thread.Run(() => w.Pool.Evaluate(point, Precision, known, outcomes, onSolution, token)))
            .ToArray();
        Found = ScreenedParts.Union([known, .. Task.WhenAll(jobs).GetAwaiter().GetResult()]);
        return outcomes;
    }

    protected override void Dispose(bool disposing)
    {
        foreach (var (thread, pool) in workers)
        {
            _ = thread.Run(() =>
            {
                pool.Dispose();
                return true;
            });
            thread.Dispose();
        }

        workers.Clear();
    }
}
