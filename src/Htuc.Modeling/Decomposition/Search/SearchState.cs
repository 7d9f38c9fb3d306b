using System.Diagnostics;
using Htuc.Modeling.Algebra;
using Htuc.Modeling.Solvers;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace Htuc.Modeling.Decomposition;

/// <summary>A first-stage point that meets every constraint in every scenario.</summary>
internal sealed record Incumbent(double[] Point, double Cost, double ImmediateCost);

/// <summary>
/// The bounds of one run, and its limits. A limit ends the run by cancelling <see cref="Token"/>, and what is held here
/// is then the result.
/// </summary>
internal sealed partial class SearchState : IDisposable
{
    private readonly Stopwatch clock;
    private readonly SearchState? outer;
    private readonly IProgress<SolveProgress>? progress;
    private readonly CancellationTokenSource stop;
    private readonly CancellationToken callersToken;

    public SearchState(
        TwoStageProgram program, SolveOptions options, Stopwatch clock,
        IProgress<SolveProgress>? progress, CancellationToken token)
    {
        (Program, Options, this.clock, this.progress, callersToken) = (program, options, clock, progress, token);
        FirstStage = new FirstStageLayout(program, options.Techniques.CountsLast);
        stop = CancellationTokenSource.CreateLinkedTokenSource(token);
        if (options.TimeLimit - clock.Elapsed is { TotalDays: < 40 } left)
        {
            stop.CancelAfter(left > TimeSpan.Zero ? left : TimeSpan.Zero);
        }
    }

    /// <summary>
    /// The state of a search on a relaxation. Its bounds and its effort count for the outer run, and its points do not.
    /// </summary>
    public SearchState(TwoStageProgram relaxation, SearchState outer)
        : this(relaxation, outer.Options with { TimeLimit = null }, outer.clock, null, outer.Token) =>
        (this.outer, MasterClock, SubproblemClock, CutClock) = (outer, outer.MasterClock, outer.SubproblemClock, outer.CutClock);

    public TwoStageProgram Program { get; }

    public FirstStageLayout FirstStage { get; }

    public SolveOptions Options { get; }

    public CancellationToken Token
    {
        get
        {
            // The timer needs a pool thread, and in a busy process a solver's own limit could fall first.
            if (clock.Elapsed >= Options.TimeLimit || outer?.Token.IsCancellationRequested == true)
            {
                stop.Cancel();
            }

            return stop.Token;
        }
    }

    /// <summary>
    /// A limit for a solver's own clock, which it reads in places where it does not look at <see cref="Token"/>. It falls just
    /// after the run's, so that the token is cancelled by then.
    /// </summary>
    public TimeSpan? SolverTimeLimit => Options.TimeLimit - clock.Elapsed is { TotalDays: < 40 } left
        ? TimeSpan.FromSeconds(Math.Max(0, left.TotalSeconds) + 1)
        : outer?.SolverTimeLimit;

    public string Phase { get; set => (field, _) = (value, outer?.Phase = value); } = "start";

    /// <summary>The gap at which a search on a relaxation ends, in currency.</summary>
    public double? OwnGap { get; set; }

    /// <summary>About what the terminal cost will be, for an immediate gap before there is a schedule.</summary>
    public double? TerminalCostGuess { get; set; }

    public int Iterations { get; private set; }

    public long Nodes { get; private set; }

    public long Cuts { get; private set; }

    public Stopwatch MasterClock { get; } = new();

    public Stopwatch SubproblemClock { get; } = new();

    public Stopwatch CutClock { get; } = new();

    public List<SolveProgress> History { get; } = [];

    /// <summary>Called when the bounds have been reported, at a moment when the run can be saved.</summary>
    public Action? OnProgress { get; set; }

    public Incumbent? Best { get; private set; }

    public double UpperBound => Best?.Cost ?? double.PositiveInfinity;

    /// <summary>The proved bound. It is infinite once the program is proved infeasible.</summary>
    public double LowerBound { get => Math.Min(field, UpperBound); private set; } = double.NegativeInfinity;

    /// <summary>Whether a schedule has disproved a bound, so that no cut or leaf of this run can be trusted.</summary>
    public bool IsContradicted { get; private set; }

    /// <summary>A lower bound that would prove the gap asked for.</summary>
    public double Target => Math.Min(
        outer?.Target ?? double.PositiveInfinity,
        Best is null ? double.PositiveInfinity : Best.Cost - (OwnGap ?? AllowedGap(Best.Cost, Best.ImmediateCost)));

    public bool IsProved => LowerBound >= Target || outer?.IsProved == true;

    /// <summary>The gap that heuristics aim at. What is asked for below it is left to the exact search.</summary>
    public double HeuristicGap => Math.Max(AllowedGapNear(FiniteBound), 5e-5 * Math.Abs(FiniteBound));

    /// <summary>A finite number of about the optimum's size.</summary>
    public double FiniteBound => double.IsFinite(LowerBound)
        ? LowerBound
        : outer?.FiniteBound ?? Best?.Cost ?? Program.CostConstant;

    /// <summary>Why <see cref="Token"/> was cancelled.</summary>
    public SolveStatus StopReason =>
        callersToken.IsCancellationRequested ? SolveStatus.Cancelled
        : Iterations >= Options.IterationLimit ? SolveStatus.IterationLimit
        : SolveStatus.TimeLimit;

    /// <summary>The gap, in currency, that would be accepted for a schedule of about this cost.</summary>
    public double AllowedGapNear(double cost) =>
        OwnGap ?? AllowedGap(cost, Best?.ImmediateCost ?? cost - (TerminalCostGuess ?? Program.TerminalCost.Constant));

    public void RaiseLowerBound(double? bound)
    {
        if (bound > LowerBound)
        {
            Contradict(bound.Value, UpperBound);
            LowerBound = bound.Value;
            outer?.RaiseLowerBound(LowerBound);
        }
    }

    public void Offer(Incumbent candidate)
    {
        if (candidate.Cost < UpperBound)
        {
            var bound = LowerBound;
            Best = candidate;
            Contradict(bound, candidate.Cost);
        }
    }

    /// <summary>Counts an iteration, or ends the run if none is left.</summary>
    public void BeginIteration()
    {
        outer?.BeginIteration();
        if (outer is null && Iterations >= Options.IterationLimit)
        {
            stop.Cancel();
        }

        Token.ThrowIfCancellationRequested();
        Iterations++;
    }

    public void CountCuts(int added)
    {
        Cuts += added;
        outer?.CountCuts(added);
    }

    public void CountNode()
    {
        Nodes++;
        outer?.CountNode();
    }

    /// <summary>Records the bounds after an iteration; between iterations, only twice a second.</summary>
    public void Report(bool always = false)
    {
        if (outer is not null)
        {
            OnProgress?.Invoke();
            outer.Report(always);
            return;
        }

        var last = History.LastOrDefault();
        if (!always && last?.Iteration == Iterations && last.UpperBound == Best?.Cost
            && (clock.Elapsed - last.Elapsed).TotalSeconds < 0.5)
        {
            return;
        }

        var entry = new SolveProgress
        {
            Iteration = Iterations,
            Phase = Phase,
            Elapsed = clock.Elapsed,
            LowerBound = double.IsFinite(LowerBound) ? LowerBound : null,
            UpperBound = Best?.Cost,
        };
        if (last is null || entry with { Elapsed = last.Elapsed } != last)
        {
            History.Add(entry);
            LogBounds(Options.Logger ?? NullLogger.Instance, entry.Iteration, entry.Phase, entry.LowerBound, entry.UpperBound);
        }

        OnProgress?.Invoke();
        progress?.Report(entry);
    }

    public void Dispose() => stop.Dispose();

    [LoggerMessage(
        Level = LogLevel.Information, Message = "Iteration {Iteration} ({Phase}): bound {LowerBound}, best {UpperBound}")]
    private static partial void LogBounds(ILogger logger, int iteration, string phase, double? lowerBound, double? upperBound);

    // A bound above a schedule's cost shows that a solver has erred. Cut down to that cost, it would read as a gap of zero.
    private void Contradict(double bound, double cost)
    {
        if (bound > cost + 1e-4 * (1 + Math.Abs(cost - Program.CostConstant)))
        {
            for (var state = this; state is not null; state = state.outer)
            {
                (state.LowerBound, state.IsContradicted) = (double.NegativeInfinity, true);
            }

            throw new SolverException("The solver gave a bound above the cost of a known schedule, so no bound is reported.");
        }
    }

    private double AllowedGap(double cost, double immediateCost)
    {
        // Below this, two costs differ by round-off alone.
        var noise = 1e-6 + 1e-9 * Math.Abs(cost - Program.CostConstant) + 1e-14 * Math.Abs(cost);
        var relative = Math.Max(Options.Gap * Math.Abs(cost) ?? 0, Options.ImmediateGap * Math.Abs(immediateCost) ?? 0);
        return Math.Max(Math.Max(relative, Options.AbsoluteGap ?? 0), noise);
    }
}
