using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Htuc.Modeling.Orleans.Tests.Support;

/// <summary>A process that a test starts, and that ends with the test.</summary>
internal sealed class ChildProcess : IDisposable
{
    private readonly Process process;
    private readonly ConcurrentQueue<string> lines = [];

    public ChildProcess(string file, IEnumerable<string> arguments)
    {
        process =
            Process.Start(new ProcessStartInfo(file, arguments) { RedirectStandardOutput = true, RedirectStandardError = true });
        process.OutputDataReceived += (_, line) => lines.Enqueue(line.Data);
        process.ErrorDataReceived += (_, line) => lines.Enqueue(line.Data);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public string Output => string.Join('\n', lines);

    public static ChildProcess Htuc(params IEnumerable<string> arguments) =>
        new("dotnet", [Path.Combine(AppContext.BaseDirectory, "Htuc.Cli.dll"), .. arguments]);

    public Task Says(string text, int times = 1) => Eventually.True(
        () => Output.Split(text).Length > times || (process.HasExited && Fail()), () => $"No '{text}' in:\n{Output}");

    public async Task<int> Exit()
    {
        await process.WaitForExitAsync().WaitAsync(Eventually.Patience);
        return process.ExitCode;
    }

    public void Kill() => process.Kill();

    public void Terminate() => Send(15);

    public void Pause() => Send(OperatingSystem.IsMacOS() ? 17 : 19);

    public void Resume() => Send(OperatingSystem.IsMacOS() ? 19 : 18);

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Signal(int process, int signal);

    private bool Fail()
    {
        process.WaitForExit();
        throw new InvalidOperationException($"It exited with {process.ExitCode}:\n{Output}");
    }

    private void Send(int signal)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no signals.");
        Assert.Equal(0, Signal(process.Id, signal));
    }
}
