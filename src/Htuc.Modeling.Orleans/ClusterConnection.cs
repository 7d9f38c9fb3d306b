using System.Diagnostics;
using Htuc.Modeling.Orleans.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Htuc.Modeling.Orleans;

/// <summary>
/// A client of a cluster of <see cref="ClusterWorker"/>s, for applications that have no Orleans client of their own.
/// </summary>
public sealed class ClusterConnection : IAsyncDisposable
{
    private IHost? host;

    private ClusterConnection(IHost host, OrleansExecutorOptions options)
    {
        this.host = host;
        Grains = host.Services.GetRequiredService<IGrainFactory>();
        Executor = new OrleansExecutor(Grains, options);
    }

    /// <summary>Solves scenarios on the cluster, until the connection is disposed.</summary>
    public OrleansExecutor Executor { get; }

    internal IGrainFactory Grains { get; }

    /// <summary>Connects, waiting for a first worker as long as <see cref="OrleansExecutorOptions.WaitForWorkers"/>.</summary>
    /// <exception cref="ArgumentException">The settings are wrong.</exception>
    /// <exception cref="IOException">No worker answered, or Redis did not.</exception>
    public static async Task<ClusterConnection> ConnectAsync(
        ClusterSettings? cluster = null, OrleansExecutorOptions? options = null, CancellationToken cancellationToken = default)
    {
        (cluster, options) = (cluster ?? new(), options ?? new());
        cluster.Validate();
        options =
            options with { Logger = options.Logger ?? cluster.LoggerFactory?.CreateLogger(typeof(OrleansExecutor).FullName!) };
        await ClusterHosts.CheckMembership(cluster).ConfigureAwait(false);
        var clock = Stopwatch.StartNew();
        var host = ClusterHosts.Client(cluster, async (_, token) =>
        {
            await Task.Delay(250, token).ConfigureAwait(false);
            return clock.Elapsed < options.WaitForWorkers;
        });
        try
        {
            var connection = new ClusterConnection(host, options);
            await host.StartAsync(cancellationToken).ConfigureAwait(false);
            return connection;
        }
        catch (Exception error)
        {
            await host.End().ConfigureAwait(false);
            cancellationToken.ThrowIfCancellationRequested();
            throw error is ArgumentException ? error : new IOException(
                $"No worker of the cluster '{cluster.Name}' answered. Start one with 'htuc worker'. If there is one, it and this "
                + "client must both have certificates that the other trusts, or both have none.",
                error);
        }
    }

    /// <summary>Disconnects. The workers stay.</summary>
    public ValueTask DisposeAsync() => Interlocked.Exchange(ref host, null)?.End() ?? default;
}
