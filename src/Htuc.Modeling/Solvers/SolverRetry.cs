using System.Diagnostics;

namespace Htuc.Modeling.Solvers;

/// <summary>Gets a verdict out of a solver that a warm start or its presolve has misled.</summary>
internal static class SolverRetry
{
    /// <summary>Solves; after a failure retries cold, and then saves the model and throws. Never returns a failure.</summary>
    public static SolverResult SolveWithRetry(this SolverModel model, SolverSettings settings, CancellationToken token)
    {
        SolverSettings[] fallbacks =
        [
            settings with { Presolve = false, Emphasis = SolverEmphasis.Default },
            settings with { Presolve = true, Emphasis = SolverEmphasis.Default },
            settings with { Presolve = false, Emphasis = SolverEmphasis.InteriorPoint },
        ];
        var began = Stopwatch.GetTimestamp();
        var result = SolveConfirmed(model, settings, began, token);
        foreach (var fallback in fallbacks.TakeWhile(_ => result.Status == SolverStatus.Failed))
        {
            model.Reset();
            result = SolveConfirmed(model, fallback, began, token);
        }

        return result.Status != SolverStatus.Failed
            ? result
            : throw Failure(model, "The solver failed on a model, also from a cold start.");
    }

    /// <summary>Saves the model, and makes an exception that says where.</summary>
    public static SolverException Failure(SolverModel model, string message) => new($"{message} {Save(model)}");

    // Presolve has been known to call feasible models infeasible, and it leaves no ray.
    private static SolverResult SolveConfirmed(SolverModel model, SolverSettings settings, long began, CancellationToken token)
    {
        SolverSettings InTimeLeft() =>
            settings.TimeLimit is { } limit ? settings with { TimeLimit = limit - Stopwatch.GetElapsedTime(began) } : settings;

        var result = model.Solve(InTimeLeft(), token);
        return result.Status == SolverStatus.Infeasible && settings.Presolve
            ? model.Solve(InTimeLeft() with { Presolve = false }, token)
            : result;
    }

    private static string Save(SolverModel model)
    {
        try
        {
            var path = Path.Combine(Directory.CreateTempSubdirectory("htuc-").FullName, "failed.mps");
            model.Write(path);
            return $"The model is saved as {path}, for a bug report.";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or SolverException)
        {
            return $"The model could not be saved: {error.Message}";
        }
    }
}
