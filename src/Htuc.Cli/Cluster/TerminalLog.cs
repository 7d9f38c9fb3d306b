using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace Htuc.Cli.Cluster;

/// <summary>Shows the cluster's own messages. Orleans's many are shown only under HTUC_DEBUG.</summary>
internal sealed class TerminalLog(Terminal terminal) : ILoggerFactory, ILogger
{
    private readonly bool isDebug = Environment.GetEnvironmentVariable("HTUC_DEBUG") is not null;

    public ILogger CreateLogger(string categoryName) =>
        isDebug || categoryName.StartsWith("Htuc.", StringComparison.Ordinal) ? this : NullLogger.Instance;

    public void AddProvider(ILoggerProvider provider) => throw new NotSupportedException();

    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Information;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public void Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        if (IsEnabled(logLevel))
        {
            var prefix = logLevel >= LogLevel.Warning ? "warning: " : "";
            terminal.Note($"{prefix}{formatter(state, exception)} {exception}".TrimEnd());
        }
    }

    public void Dispose() => terminal.Error.Flush();
}
