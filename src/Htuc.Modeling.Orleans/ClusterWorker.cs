using System.Net;
using Htuc.Modeling.Orleans.Hosting;
using Microsoft.Extensions.Hosting;

namespace Htuc.Modeling.Orleans;

/// <summary>A silo that does nothing but solve scenarios, as <c>htuc worker</c> runs it.</summary>
public sealed class ClusterWorker : IAsyncDisposable
{
    private readonly TaskCompletionSource expelled = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private IHost? host;

    private ClusterWorker(IPEndPoint endpoint) => Endpoint = endpoint;

    /// <summary>Where it listens for other workers. Logs and messages call it by this.</summary>
    public IPEndPoint Endpoint { get; }

    /// <summary>Ends when the others have declared it dead, as after a long pause. Dispose it then, and start another.</summary>
    public Task Expelled => expelled.Task;

    internal IServiceProvider Services => host!.Services;

    /// <summary>Starts a worker, and returns once it has joined the cluster.</summary>
    /// <exception cref="ArgumentException">The settings are wrong, or unsafe.</exception>
    /// <exception cref="IOException">It cannot listen, or cannot reach the cluster.</exception>
    /// <exception cref="Solvers.SolverException">Its solver cannot be loaded.</exception>
    public static async Task<ClusterWorker> StartAsync(
        ClusterSettings? cluster = null, WorkerOptions? options = null, ListenSettings? listen = null,
        CancellationToken cancellationToken = default)
    {
        (cluster, options, listen) = (cluster ?? new(), options ?? new(), listen ?? new());
        cluster.Validate();
        listen.Validate(cluster);
        options.Solver.CreateModel().Dispose();
        await ClusterHosts.CheckMembership(cluster).ConfigureAwait(false);
        var ports = ClusterHosts.FreePorts(listen);
        var worker = new ClusterWorker(new(listen.Address, ports.Silo));
        var host = worker.host = ClusterHosts.Worker(cluster, options, listen.Address, ports, new Expulsion(worker.expelled));
        try
        {
            await host.StartAsync(cancellationToken).ConfigureAwait(false);
            return worker;
        }
        catch (Exception error)
        {
            await worker.DisposeAsync().ConfigureAwait(false);
            cancellationToken.ThrowIfCancellationRequested();
            throw new IOException(
                $"The worker could not join the cluster '{cluster.Name}'. It must be able to reach every other worker, and "
                + $"have a certificate that they trust. {error.Message}",
                error);
        }
    }

    /// <summary>Leaves the cluster. Runs that used it go on with the other workers.</summary>
    public ValueTask DisposeAsync() => Interlocked.Exchange(ref host, null)?.End() ?? default;

    /// <summary>Orleans's own handler would end the whole process.</summary>
    private sealed class Expulsion(TaskCompletionSource expelled) : IFatalErrorHandler
    {
        public bool IsUnexpected(Exception exception) => exception is not ThreadAbortException;

        public void OnFatalException(object? sender, string? context, Exception? exception) => expelled.TrySetResult();
    }
}
