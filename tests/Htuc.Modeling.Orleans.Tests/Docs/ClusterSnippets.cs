using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Htuc.Modeling.Orleans.Tests.Docs;

public sealed class ClusterSnippets
{
    private static readonly double Optimum = Cases.Optimum("small-0", "SF3");

    private readonly HtucModel model = Cases.Read("small-0");

    [Fact]
    public async Task A_connection_to_workers()
    {
        using var cluster = new TestCluster();
        await using var worker = await cluster.StartWorkerHere(new());
        var (settings, cancellationToken) = (cluster.Settings, TestContext.Current.CancellationToken);

        #region connect
        await using var connection = await ClusterConnection.ConnectAsync(settings, cancellationToken: cancellationToken);
        var result = await model.SolveAsync(new() { Executor = connection.Executor }, null, cancellationToken);
        #endregion

        Assert.InRange(result.Objective.Value, Optimum - 0.02, Optimum / 0.995);
    }

    [Fact]
    public async Task An_applications_own_silo_and_client()
    {
        var (siloPort, gatewayPort, cancellationToken) =
            (TestCluster.FreePort(), TestCluster.FreePort(), TestContext.Current.CancellationToken);
        var (siloBuilder, clientBuilder) = (Host.CreateEmptyApplicationBuilder(new()), Host.CreateEmptyApplicationBuilder(new()));

        #region silo
        siloBuilder.UseOrleans(silo => silo.UseLocalhostClustering(siloPort, gatewayPort).AddHtucWorker());
        #endregion

        using var siloHost = siloBuilder.Build();
        using var host = clientBuilder.UseOrleansClient(client => client.UseLocalhostClustering(gatewayPort)).Build();
        await siloHost.StartAsync(cancellationToken);
        await host.StartAsync(cancellationToken);

        #region client
        var executor = new OrleansExecutor(host.Services.GetRequiredService<IGrainFactory>());
        var result = await model.SolveAsync(new() { Executor = executor }, null, cancellationToken);
        #endregion

        Assert.InRange(result.Objective.Value, Optimum - 0.02, Optimum / 0.995);
        await host.StopAsync(cancellationToken);
        await siloHost.StopAsync(cancellationToken);
    }
}
