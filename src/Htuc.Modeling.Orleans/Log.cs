using Microsoft.Extensions.Logging;

namespace Htuc.Modeling.Orleans;

internal static partial class Log
{
    [LoggerMessage(1, LogLevel.Information, "Run {Run} arrived: {Scenarios} scenarios in {Bytes} bytes.")]
    public static partial void RunLoaded(this ILogger logger, Guid run, int scenarios, int bytes);

    [LoggerMessage(2, LogLevel.Information, "Run {Run} is freed.")]
    public static partial void RunFreed(this ILogger logger, Guid run);

    [LoggerMessage(3, LogLevel.Information, "Worker {Worker} takes {Scenarios} scenarios on {Threads} thread(s).")]
    public static partial void WorkerUsed(this ILogger logger, string worker, int scenarios, int threads);

    [LoggerMessage(4, LogLevel.Warning, "Worker {Worker} is lost: {Reason}. Its scenarios go to the others.")]
    public static partial void WorkerLost(this ILogger logger, string worker, string reason);

    [LoggerMessage(5, LogLevel.Warning, "Worker {Worker} is not used: {Reason}.")]
    public static partial void WorkerRefused(this ILogger logger, string worker, string reason);

    [LoggerMessage(
        6, LogLevel.Information,
        "The cluster ran {Rounds} rounds in {Seconds:F2} s, with {SolvingSeconds:F2} s of solving. The program was "
        + "{ProgramBytes} bytes; rounds sent {SentBytes} and received {ReceivedBytes}.")]
    public static partial void RunEnded(
        this ILogger logger, long rounds, double seconds, double solvingSeconds, int programBytes, long sentBytes,
        long receivedBytes);
}
