using Microsoft.Extensions.Hosting;

namespace Htuc.Modeling.Orleans.Hosting;

internal static class HostLife
{
    /// <summary>Stops a host without waiting long for members that may be gone, and frees it.</summary>
    public static async ValueTask End(this IHost host)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(5));
        await Task.Run(() => host.StopAsync(patience.Token)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await ((IAsyncDisposable)host).DisposeAsync().ConfigureAwait(false);
    }
}
