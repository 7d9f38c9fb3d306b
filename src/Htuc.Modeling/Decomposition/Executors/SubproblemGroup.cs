using System.Runtime.CompilerServices;
using Htuc.Modeling.Algebra;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Decomposition;

/// <summary>
/// Some of a program's scenarios, kept warm on a thread of their own: what a <see cref="ScenarioExecutor"/> of your own runs
/// on each core. Any thread may call it, and calls take their turn.
/// </summary>
public sealed class SubproblemGroup : IDisposable
{
    private static readonly ConditionalWeakTable<TwoStageProgram, SecondStageLayout> Screened = [], Whole = [];

    private readonly TwoStageProgram program;
    private readonly int[] scenarios;
    private readonly SubproblemPool pool;
    private readonly SolverThread thread;
    private volatile ScreenedParts known = ScreenedParts.None;
    private int isDisposed;

    /// <summary>Makes a group. Its linear programs are built when they are first needed.</summary>
    /// <param name="program">The program.</param>
    /// <param name="scenarios">Their numbers, best in the order of <see cref="InOrderOfLikeness"/>.</param>
    /// <param name="settings">The solver and the techniques. A group always has one thread.</param>
    /// <exception cref="NotSupportedException">The second stage has an integer variable.</exception>
    public SubproblemGroup(TwoStageProgram program, IEnumerable<int> scenarios, ScenarioSettings? settings = null)
    {
        ArgumentNullException.ThrowIfNull(program);
        (this.program, this.scenarios) = (program, [.. scenarios]);
        if (this.scenarios.Any(scenario => scenario < 0 || scenario >= program.ScenarioCount))
        {
            throw new ArgumentException($"Scenarios are numbered from 0 to {program.ScenarioCount - 1}.", nameof(scenarios));
        }

        settings ??= new();
        var screens = settings.Techniques.Screening;
        var layout = (screens ? Screened : Whole).GetValue(program, key => Subproblem.LayoutOf(key, screens));
        (pool, thread) = (new SubproblemPool(layout, settings, this.scenarios), new SolverThread());
    }

    /// <summary>
    /// Stands for the screened rows and columns that it has needed, or been told of. Other groups of the same program solve
    /// faster if they are told too; their costs do not depend on it.
    /// </summary>
    public IReadOnlyList<int> Hints => known.ToHints();

    /// <summary>All of a program's scenarios, each beside others that resemble it and so start it warm.</summary>
    /// <exception cref="NotSupportedException">The second stage has an integer variable.</exception>
    public static IReadOnlyList<int> InOrderOfLikeness(TwoStageProgram program) =>
        ScenarioGroups.InOrderOfLikeness(Subproblem.RequireContinuous(program));

    /// <summary>Evaluates its scenarios at a point.</summary>
    /// <param name="point">The first-stage values.</param>
    /// <param name="hints">Any of other groups' <see cref="Hints"/>. It remembers them.</param>
    /// <param name="precision">See <see cref="ScenarioSession.Precision"/>. By default, exact.</param>
    /// <param name="cancellationToken">Stops the solver.</param>
    /// <returns>One outcome for each scenario, in the group's order.</returns>
    /// <exception cref="SolverException">A scenario could not be solved.</exception>
    public Task<IReadOnlyList<ScenarioOutcome>> EvaluateAsync(
        IReadOnlyList<double> point, IReadOnlyList<int>? hints = null, double precision = 0,
        CancellationToken cancellationToken = default)
    {
        ObjectDisposedException.ThrowIf(isDisposed != 0, this);
        program.CheckPoint(point);
        double[] values = [.. point];
        var told = PartsOf(hints ?? []);
        return thread.Run<IReadOnlyList<ScenarioOutcome>>(() =>
        {
            var outcomes = new ScenarioOutcome[program.ScenarioCount];
            known = ScreenedParts.Union([known, told]);
            var found = pool.Evaluate(values, precision, known, outcomes, onSolution: null, cancellationToken);
            known = ScreenedParts.Union([known, found]);
            return Array.ConvertAll(scenarios, scenario => outcomes[scenario]);
        });
    }

    /// <summary>Waits for the calls already made, and frees the solver's memory and the thread.</summary>
    public void Dispose()
    {
        if (Interlocked.Exchange(ref isDisposed, 1) == 0)
        {
            _ = thread.Run(() =>
            {
                pool.Dispose();
                return true;
            });
            thread.Dispose();
        }
    }

    private ScreenedParts PartsOf(IReadOnlyList<int> hints)
    {
        bool IsKnown(int hint) => hint >= 0
            ? hint < program.SecondRowCount
            : program.Variables.ElementAtOrDefault(~hint) is { Kind: VariableKind.SecondStage };

        return hints.All(IsKnown)
            ? ScreenedParts.FromHints(hints)
            : throw new ArgumentException("These hints belong to another program.", nameof(hints));
    }
}
