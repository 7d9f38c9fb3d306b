using System.Diagnostics;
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
        saved = new FileInfo(path) is { Exists: true, Length: > 0 } ? Checkpoint.Read(path) : new(fingerprint, double.NegativeInfinity);
        if (!saved.Fingerprint.SequenceEqual(fingerprint))
        {
            throw new InvalidDataException($"The checkpoint '{path}' belongs to another case or formulation. Name another file, or delete it.");
        }

        SavedPool = saved.Groups.Length > 0 ? new CutPool(state.Program, saved.Groups) : null;
        saved.Cuts.ToList().ForEach(cut => SavedPool!.Add(cut));
    }

    /// <summary>The saved cuts, in their own groups; null if no Benders run has saved any.</summary>
    public CutPool? SavedPool { get; }

    /// <summary>Hands what was saved to a search, and saves that search from now on.</summary>
    public void Attach(ScenarioSession? session, CutPool? pool, BendersSearch? search)
    {
        var local = session as LocalSession;
        (pool, state.Phase) = (pool ?? SavedPool, "resumed");
        local?.Found = saved.Found;
        search?.Core = saved.Core;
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
            Core = search?.Core ?? saved.Core,
            Found = local?.Found ?? saved.Found,
            Groups = pool?.Groups ?? [],
            Cuts = pool?.Cuts ?? [],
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
            current?.Invoke().Write(path);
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
}
