using System.Runtime.InteropServices;

namespace Htuc.Cli.Solving;

/// <summary>Points standard output at nothing while it lives: HiGHS prints a stray line there even when silenced.</summary>
/// <remarks>On Windows it does nothing, because each C runtime there has descriptors of its own.</remarks>
internal sealed class NativeSilence : IDisposable
{
    private const int StandardOutput = 1;

    private readonly int saved = OperatingSystem.IsWindows() ? -1 : Duplicate(StandardOutput);

    public NativeSilence()
    {
        if (saved >= 0)
        {
            using var nothing = File.OpenHandle("/dev/null", FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            _ = DuplicateOnto((int)nothing.DangerousGetHandle(), StandardOutput);
        }
    }

    public void Dispose()
    {
        if (saved >= 0)
        {
            // What C has buffered would otherwise come out at exit.
            _ = Flush(0);
            _ = DuplicateOnto(saved, StandardOutput);
            _ = Close(saved);
        }
    }

    [DllImport("libc", EntryPoint = "dup")]
    private static extern int Duplicate(int descriptor);

    [DllImport("libc", EntryPoint = "dup2")]
    private static extern int DuplicateOnto(int descriptor, int target);

    [DllImport("libc", EntryPoint = "fflush")]
    private static extern int Flush(nint stream);

    [DllImport("libc", EntryPoint = "close")]
    private static extern int Close(int descriptor);
}
