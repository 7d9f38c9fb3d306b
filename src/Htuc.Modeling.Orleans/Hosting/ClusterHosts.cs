using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;
using Orleans.Messaging;
using Orleans.Serialization;
using StackExchange.Redis;

namespace Htuc.Modeling.Orleans.Hosting;

/// <summary>Sets up the hosts of a cluster that exists only to solve scenarios.</summary>
internal static class ClusterHosts
{
    public static IHost Worker(
        ClusterSettings cluster, WorkerOptions options, IPAddress address, (int Silo, int Gateway) ports,
        IFatalErrorHandler fatal) =>
        Build(cluster, host => host.UseOrleans(silo =>
        {
            silo.AddHtucWorker(options)
                .ConfigureEndpoints(address, ports.Silo, ports.Gateway)
                .Configure<ClusterMembershipOptions>(NoticeDeathSoon)
                .Services.AddSingleton(fatal);
            _ = cluster.Redis is null
                ? silo.ConfigureServices(services => services.AddSingleton<IMembershipTable>(FolderMembership.Of(cluster)))
                : silo.UseRedisClustering(redis => redis.ConfigurationOptions = RedisOf(cluster));
            _ = cluster.Certificate is null ? silo : silo.UseTls(tls => PeerTrust.Configure(tls, cluster));
        }));

    public static IHost Client(ClusterSettings cluster, Func<Exception, CancellationToken, Task<bool>> retry) =>
        Build(cluster, host => host.UseOrleansClient(client =>
        {
            client.UseConnectionRetryFilter(retry)
                .Configure<GatewayOptions>(gateways => gateways.GatewayListRefreshPeriod = TimeSpan.FromSeconds(1))
                .Services.AddSerializer(serializer => serializer.AddAssembly(typeof(ClusterHosts).Assembly));
            _ = cluster.Redis is null
                ? client.ConfigureServices(services => services.AddSingleton<IGatewayListProvider>(FolderMembership.Of(cluster)))
                : client.UseRedisClustering(redis => redis.ConfigurationOptions = RedisOf(cluster));
            _ = cluster.Certificate is null ? client : client.UseTls(tls => PeerTrust.Configure(tls, cluster));
        }));

    /// <summary>Tries the ports, so that one in use is reported before the worker is listed as a member.</summary>
    public static (int Silo, int Gateway) FreePorts(ListenSettings listen)
    {
        try
        {
            using var silo = new TcpListener(listen.Address, listen.Port ?? 0);
            using var gateway = new TcpListener(listen.Address, (listen.Port + 1) ?? 0);
            silo.Start();
            gateway.Start();
            return (((IPEndPoint)silo.LocalEndpoint).Port, ((IPEndPoint)gateway.LocalEndpoint).Port);
        }
        catch (SocketException error)
        {
            var ports = listen.Port is { } port ? $", ports {port} and {port + 1}" : "";
            throw new IOException($"The worker cannot listen on {listen.Address}{ports}: {error.Message}.", error);
        }
    }

    /// <summary>Fails at once, and plainly, where the list of members is out of reach. Orleans would keep trying.</summary>
    public static async Task CheckMembership(ClusterSettings cluster)
    {
        if (cluster.Redis is null)
        {
            await FolderMembership.Of(cluster).ReadAll();
            return;
        }

        var redis = RedisOf(cluster);
        try
        {
            (redis.AbortOnConnectFail, redis.ConnectRetry) = (true, 1);
            await using var connection = await ConnectionMultiplexer.ConnectAsync(redis);
            await connection.GetDatabase().PingAsync();
        }
        catch (Exception error) when (error is RedisException or TimeoutException)
        {
            var places = string.Join(", ", redis.EndPoints.Select(EndPointCollection.ToString));
            throw new IOException($"Redis at {places} cannot be reached, or has refused the password.", error);
        }
    }

    private static ConfigurationOptions RedisOf(ClusterSettings cluster) => ConfigurationOptions.Parse(cluster.Redis!);

    // Workers hold nothing that cannot be rebuilt, so a false alarm costs little, while a dead worker holds up a whole run.
    private static void NoticeDeathSoon(ClusterMembershipOptions membership)
    {
        membership.ProbeTimeout = TimeSpan.FromSeconds(2);
        membership.TableRefreshTimeout = TimeSpan.FromSeconds(5);
        membership.IAmAliveTablePublishTimeout = TimeSpan.FromSeconds(3);
        membership.DefunctSiloExpiration = TimeSpan.FromHours(1);
    }

    private static IHost Build(ClusterSettings cluster, Action<HostApplicationBuilder> configure)
    {
        var host = Host.CreateEmptyApplicationBuilder(new());
        host.Services.AddSingleton<IHostLifetime, CallersLifetime>();
        if (cluster.LoggerFactory is { } loggers)
        {
            host.Services.AddSingleton(loggers);
        }

        configure(host);
        host.Services.Configure<ClusterOptions>(options => (options.ClusterId, options.ServiceId) = (cluster.Name, "htuc"));
        return host.Build();
    }

    /// <summary>Leaves Ctrl-C to the application.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
