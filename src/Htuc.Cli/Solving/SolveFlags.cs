using System.CommandLine;
using Htuc.Cli.Cluster;
using Htuc.Modeling;
using Htuc.Modeling.Decomposition;
using Htuc.Modeling.IO;

namespace Htuc.Cli.Solving;

/// <summary>The flags that make up <see cref="SolveOptions"/>.</summary>
internal sealed class SolveFlags
{
    private const double LongestSeconds = 1e6 * 3600;

    private readonly Option<double?> gap = Flag.Number(
        "--gap", "G", "Stop at this relative gap. With no gap flag: 0.005 in two stages, otherwise 0.001.",
        "a fraction from 0 to below 1, such as 0.005 for 0.5%", value => value is >= 0 and < 1);

    private readonly Option<double?> absoluteGap = NotNegative(
        "--abs-gap", "A", "Stop when the bounds are this close, in currency.");
    private readonly Option<double?> immediateGap = NotNegative(
        "--immediate-gap", "G", "Stop at this gap relative to the immediate cost.");
    private readonly Option<double?> timeLimit = NotNegative("--time-limit", "SECONDS", "Stop the search after this long.");
    private readonly Option<int?> iterationLimit = Flag.Count("--iteration-limit", "Stop after this many iterations.");
    private readonly Option<string?> method = Flag.Choice("--method", ["auto", "extensive", "benders"], "How to solve.");

    private readonly Option<string?> stabilization =
        Flag.Choice("--stabilization", ["auto", .. Stabilization.Names], "How Benders picks its points.");

    private readonly Option<int?> cutGroups = Flag.Count("--cut-groups", "Benders cuts per round: 1 averages all scenarios.");
    private readonly Option<int?> threads = Flag.Count("--threads", "Scenarios to solve at once. By default one for each core.");
    private readonly Option<bool> asPrinted = Flag.Switch("--as-printed", "Solve as Sousa (2018) does, as a baseline for speed.");

    private readonly Option<string[]> without = new("--without")
    {
        HelpName = "NAME,...",
        Description = $"Turn techniques off: {string.Join(", ", Techniques.Names)}.",
    };

    private readonly Option<string?> checkpoint = Flag.Text(
        "--checkpoint", "FILE", "Save progress here, and resume from it if it exists.");
    private readonly Option<string?> startFrom = Flag.Text("--start-from", "RESULT", "Try the commitment of this result first.");
    private readonly Option<string?> fixCommitment = Flag.Text(
        "--fix-commitment", "RESULT", "Keep the commitment of this result.");

    private readonly SolverChoice solver = new();
    private readonly ClusterChoice cluster = new("Solve the scenarios on the workers of this cluster. See 'htuc worker'.");

    /// <summary>The flags that suit any command that solves. One that a command does not take reads as absent.</summary>
    public Option[] General =>
    [
        gap, absoluteGap, immediateGap, timeLimit, iterationLimit, method, stabilization, cutGroups, threads, without,
        .. solver.All, .. cluster.All,
    ];

    public Option[] All => [.. General, asPrinted, checkpoint, startFrom, fixCommitment];

    /// <summary>The files that are read, which no output may replace.</summary>
    public string?[] Paths(ParseResult parsed) => [parsed.GetValue(startFrom), parsed.GetValue(fixCommitment)];

    public SolveOptions Read(ParseResult parsed) => new()
    {
        Gap = parsed.GetValue(gap),
        AbsoluteGap = parsed.GetValue(absoluteGap),
        ImmediateGap = parsed.GetValue(immediateGap),
        TimeLimit = parsed.GetValue(timeLimit) is { } seconds and < LongestSeconds ? TimeSpan.FromSeconds(seconds) : null,
        IterationLimit = parsed.GetValue(iterationLimit),
        Method = Enum.Parse<SolveMethod>(parsed.GetValue(method) ?? "auto", ignoreCase: true),
        Stabilization = parsed.GetValue(stabilization) is { } name and not "auto" ? Stabilization.FromName(name) : null,
        CutGroups = parsed.GetValue(cutGroups),
        Threads = parsed.GetValue(threads),
        Solver = solver.Read(parsed, parsed.GetValue(threads)),
        Executor = cluster.Executor(parsed),
        AsPrinted = parsed.GetValue(asPrinted),
        Techniques = (parsed.GetValue(without) ?? []).SelectMany(names => names.Split(',', StringSplitOptions.TrimEntries))
            .Aggregate(new Techniques(), (left, technique) => left.Without(technique)),
        CheckpointPath = parsed.GetValue(checkpoint),
        StartFrom = CommitmentIn(parsed.GetValue(startFrom)),
        FixedCommitment = CommitmentIn(parsed.GetValue(fixCommitment)),
    };

    private static Option<double?> NotNegative(string name, string placeholder, string description) =>
        Flag.Number(name, placeholder, description, "a number from 0, with a decimal point", value => value >= 0);

    private static Commitment? CommitmentIn(string? path) => path is null
        ? null
        : ResultFile.Read(path).Commitment ?? throw new UsageException($"The result '{path}' holds no schedule.");
}
