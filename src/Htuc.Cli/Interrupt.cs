using System.Runtime.InteropServices;

namespace Htuc.Cli;

/// <summary>
/// Turns the first Ctrl-C or termination signal into a cancellation, once a command has asked for the token. Before that, and
/// at a later signal, the process ends as usual.
/// </summary>
internal sealed class Interrupt : IDisposable
{
    // One key press can arrive twice: from the terminal, and from a launcher that passes it on.
    private const long EchoMilliseconds = 500;

    private readonly CancellationTokenSource source = new();
    private PosixSignalRegistration[]? registrations;
    private long? firstSignal;

    public CancellationToken Listen()
    {
        PosixSignal[] signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM];
        registrations ??= [.. signals.Select(signal => PosixSignalRegistration.Create(signal, Handle))];
        return source.Token;
    }

    public void Dispose()
    {
        Array.ForEach(registrations ?? [], registration => registration.Dispose());
        source.Dispose();
    }

    private void Handle(PosixSignalContext signal)
    {
        firstSignal ??= Environment.TickCount64;
        signal.Cancel = Environment.TickCount64 - firstSignal < EchoMilliseconds;
        _ = source.CancelAsync();
    }
}
