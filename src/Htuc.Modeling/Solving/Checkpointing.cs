using System.Diagnostics;
using Htuc.Modeling.Algebra;
using Htuc.Modeling.Decomposition;
using Htuc.Modeling.IO;

namespace Htuc.Modeling;

/// <summary>Resumes a run from its checkpoint, and keeps the checkpoint up to date.</summary>
internal sealed class Checkpointing
{
    private readonly string path;
    private readonly SearchState state;
    private readonly List<string> warnings;
    private readonly Checkpoint saved;
    private readonly Stopwatch sinceSave = Stopwatch.StartNew();
    private TimeSpan interval = TimeSpan.FromSeconds(1);
    private Func<Checkpoint>? current;

    public Checkpointing(string path, SearchState state, List<string> warnings)
    {
        (this.path, this.state, this.warnings) = (path, state, warnings);
        AtomicFile.EnsureWritable(path);
        var fingerprint = ProgramFingerprint.Of(state.Program);
        saved = new FileInfo(path) is { Exists: true, Length: > 0 }
            ? Checkpoint.Read(path)
            : new(fingerprint, double.NegativeInfinity);
        if (!saved.Fingerprint.SequenceEqual(fingerprint))
        {
            throw new InvalidDataException(
                $"The checkpoint '{path}' belongs to another case or formulation. Name another file, or delete it.");
        }

        Memory = saved.Groups.Length == 0 ? null : new(Restore(state.Program, saved.Shared))
        {
            Anchor = saved.Anchor,
            OwnSearches = saved.OwnSearches,
            Prices = saved.Prices.Length > 0 ? saved.Prices : null,
        };
        if (saved.Own.Cuts.Count > 0 && state.FirstStage.Counted.Length > 0)
        {
            Memory!.Own = Restore(OwnCountsProgram.Of(state.FirstStage, Memory.Prices), saved.Own);
            Memory.OwnBest = saved.OwnBest;
        }
    }

    /// <summary>What Benders had learnt, with its own groups of scenarios; null if no Benders run has saved any.</summary>
    public BendersMemory? Memory { get; }

    /// <summary>Hands what was saved to a search, and saves that search from now on.</summary>
    public void Attach(ScenarioSession? session, BendersMemory? memory)
    {
        (memory, state.Phase) = (memory ?? Memory, "resumed");
        session?.Found = saved.Found;
        state.RaiseLowerBound(saved.LowerBound);
        if (saved.BestPoint is { } point && session is not null)
        {
            // The schedule's cost is worked out again, never taken on trust.
            new PointEvaluator(state, session).Evaluate(point, CancellationToken.None);
            state.Report();
        }

        current = () => new(saved.Fingerprint, state.LowerBound)
        {
            BestPoint = state.Best?.Point ?? saved.BestPoint,
            Found = ScreenedParts.Union([session?.Found ?? saved.Found, memory?.OwnFound ?? ScreenedParts.None]),
            Groups = memory?.Shared.Pool.Groups ?? [],
            Anchor = memory?.Anchor,
            Shared = Snapshot(memory?.Shared),
            OwnSearches = memory?.OwnSearches ?? 0,
            Prices = memory?.Prices ?? [],
            Own = Snapshot(memory?.Own),
            OwnBest = memory?.OwnBest,
        };
        state.OnProgress = () =>
        {
            if (sinceSave.Elapsed >= interval)
            {
                Save();
            }
        };
    }

    public void Save()
    {
        var started = Stopwatch.GetTimestamp();
        try
        {
            var now = current?.Invoke();
            (state.IsContradicted && now is not null ? OnlySchedule(now) : now)?.Write(path);
        }
        catch (IOException error)
        {
            // A full disk should not cost the schedule too.
            var warning = $"The checkpoint was not kept up to date. {error.Message}";
            warnings.AddRange(warnings.Contains(warning) ? [] : [warning]);
        }

        // Saving takes no more than a twentieth of the run.
        interval = TimeSpan.FromSeconds(Math.Max(1, 20 * Stopwatch.GetElapsedTime(started).TotalSeconds));
        sinceSave.Restart();
    }

    private static Checkpoint OnlySchedule(Checkpoint whole) =>
        new(whole.Fingerprint, double.NegativeInfinity) { BestPoint = whole.BestPoint, Found = whole.Found };

    private static SavedSearch Snapshot(SearchMemory? search) =>
        search is null ? SavedSearch.None : new(search.Pool.Cuts, search.Core, search.Frontier.Leaves, search.Frontier.Floor);

    private SearchMemory Restore(TwoStageProgram program, SavedSearch search)
    {
        var pool = new CutPool(program, saved.Groups);
        search.Cuts.ToList().ForEach(pool.Add);
        return new(pool) { Core = search.Core, Frontier = new(search.Leaves, search.Floor) };
    }
}
