using Htuc.Modeling.Decomposition;
using Htuc.Modeling.Solvers;
using Microsoft.Extensions.Logging;

namespace Htuc.Modeling;

/// <summary>How to solve a model, and when to stop. The defaults suit most models.</summary>
/// <remarks>
/// A solve ends when any gap that is given is proved. With none given, <see cref="Gap"/> is 0.005 for a model with several
/// scenarios and 0.001 otherwise.
/// </remarks>
public sealed record SolveOptions
{
    /// <summary>The largest (objective − lower bound) / |objective| to accept, as a fraction.</summary>
    public double? Gap { get; init; }

    /// <summary>The largest objective − lower bound to accept, in the model's currency.</summary>
    public double? AbsoluteGap { get; init; }

    /// <summary>The largest (objective − lower bound) / |immediate cost| to accept, as a fraction.</summary>
    public double? ImmediateGap { get; init; }

    /// <summary>When to end the search. Working out the best schedule's dispatch comes on top.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>How many iterations to allow: rounds of subproblems in Benders, and solves of the extensive form.</summary>
    public int? IterationLimit { get; init; }

    /// <summary>How many scenarios to solve at once. By default, one for each core.</summary>
    public int? Threads { get; init; }

    /// <summary>The method. By default it is chosen by the model's size.</summary>
    public SolveMethod Method { get; init; }

    /// <summary>
    /// How Benders picks the points that it evaluates. By default <see cref="InOut"/>. With several scenarios, giving one makes
    /// <see cref="SolveMethod.Auto"/> pick Benders.
    /// </summary>
    public Stabilization? Stabilization { get; init; }

    /// <summary>
    /// Into how many groups Benders sorts the scenarios, each with a cut of its own in every round: 1 averages them all, and
    /// the number of scenarios or more gives one cut each. By default there are at most 20.
    /// </summary>
    public int? CutGroups { get; init; }

    /// <summary>
    /// Solve as Sousa (2018) does, as a baseline: no <see cref="Techniques"/>, the solver's own settings, and in Benders one
    /// averaged cut and the proximal bundle.
    /// </summary>
    public bool AsPrinted { get; init; }

    /// <summary>The techniques to use. By default all.</summary>
    public Techniques Techniques { get; init; } = new();

    /// <summary>The solver. By default HiGHS.</summary>
    public Solver Solver { get; init; } = Solver.Highs;

    /// <summary>Where Benders solves the scenarios. By default on this process's threads.</summary>
    public ScenarioExecutor? Executor { get; init; }

    /// <summary>A file to save progress in as the run goes. If it exists, the run resumes from it.</summary>
    public string? CheckpointPath { get; init; }

    /// <summary>A commitment to try first. It may leave units out, and need not be feasible.</summary>
    public Commitment? StartFrom { get; init; }

    /// <summary>States that every schedule must have. Units that it leaves out are free.</summary>
    public Commitment? FixedCommitment { get; init; }

    /// <summary>Where to log the bounds as they move. By default nowhere.</summary>
    public ILogger? Logger { get; init; }

    /// <summary>Checks the options, and fills in what <see cref="AsPrinted"/> and the defaults stand for.</summary>
    internal SolveOptions Resolve(int scenarios)
    {
        Require(Gap is null or (>= 0 and < 1), nameof(Gap), Gap, "a fraction from 0 up to 1, such as 0.005 for 0.5%");
        Require(AbsoluteGap is null or (>= 0 and <= double.MaxValue), nameof(AbsoluteGap), AbsoluteGap, "0 or more");
        Require(ImmediateGap is null or (>= 0 and <= double.MaxValue), nameof(ImmediateGap), ImmediateGap, "0 or more");
        Require(!(TimeLimit < TimeSpan.Zero), nameof(TimeLimit), TimeLimit, "0 or more");
        Require(IterationLimit is null or > 0, nameof(IterationLimit), IterationLimit, "1 or more");
        Require(Threads is null or > 0, nameof(Threads), Threads, "1 or more");
        Require(CutGroups is null or > 0, nameof(CutGroups), CutGroups, "1 or more");
        Require(Enum.IsDefined(Method), nameof(Method), Method, "Auto, Extensive or Benders");
        Require(Techniques is not null, nameof(Techniques), "null", "given");
        Require(Solver is not null, nameof(Solver), "null", "given");
        Require(CheckpointPath is null || CheckpointPath.Trim().Length > 0, nameof(CheckpointPath), "blank", "a file's path");
        return this with
        {
            Gap = (Gap, AbsoluteGap, ImmediateGap) is (null, null, null) ? scenarios > 1 ? 0.005 : 0.001 : Gap,
            Threads = Threads ?? Environment.ProcessorCount,
            CutGroups = CutGroups ?? (AsPrinted ? 1 : null),
            Techniques = AsPrinted ? Techniques.None with { WarmSubproblems = true } : Techniques!,
        };
    }

    private static void Require(bool holds, string option, object? value, string expected)
    {
        if (!holds)
        {
            throw new ArgumentException(FormattableString.Invariant($"The option {option} is {value}, but must be {expected}."));
        }
    }
}
