using System.Collections.Concurrent;
using System.ComponentModel;
using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.Logging;

namespace Htuc.Modeling.Orleans.Tests.Support;

/// <summary>A cluster of a test's own on loopback: its folder, its processes and its client's log.</summary>
internal sealed class TestCluster : IDisposable, ILogger
{
    private readonly ConcurrentBag<ChildProcess> processes = [];
    private readonly ConcurrentQueue<string> log = [];
    private string redis;

    public string Folder { get; } = Directory.CreateTempSubdirectory("htuc-cluster-").FullName;

    public ClusterSettings Settings => redis is null ? new() { Folder = Folder } : new() { Redis = redis };

    public string[] Arguments => ["--cluster", redis is null ? $"local:{Folder}" : $"redis:{redis}"];

    public OrleansExecutorOptions Options => new() { Logger = this, WaitForWorkers = Eventually.Patience };

    public string Log => string.Join('\n', log);

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    public async Task StartRedis()
    {
        var port = FreePort();
        try
        {
            var server = Own(new("redis-server", ["--bind", "127.0.0.1", "--port", $"{port}", "--save", "", "--dir", Folder]));
            await server.Says("Ready to accept connections");
        }
        catch (Win32Exception)
        {
            Assert.Skip("redis-server is not installed.");
        }

        redis = $"127.0.0.1:{port}";
    }

    public async Task<ChildProcess> StartWorker(params string[] arguments)
    {
        var worker = Own(ChildProcess.Htuc(["worker", "--threads", "1", .. Arguments, .. arguments]));
        await worker.Says("is ready");
        return worker;
    }

    public Task<ClusterWorker> StartWorkerHere(WorkerOptions options) => ClusterWorker.StartAsync(Settings, options);

    public Task<ClusterConnection> Connect(OrleansExecutorOptions options = null) =>
        ClusterConnection.ConnectAsync(Settings, options ?? Options);

    public ChildProcess Own(ChildProcess process)
    {
        processes.Add(process);
        return process;
    }

    public void Dispose()
    {
        Array.ForEach([.. processes], process => process.Dispose());
        Directory.Delete(Folder, recursive: true);
    }

    IDisposable ILogger.BeginScope<TState>(TState state) => null;

    bool ILogger.IsEnabled(LogLevel logLevel) => true;

    void ILogger.Log<TState>(LogLevel level, EventId id, TState state, Exception error, Func<TState, Exception, string> format) =>
        log.Enqueue($"{DateTime.Now:mm:ss.f} {format(state, error)}");
}
