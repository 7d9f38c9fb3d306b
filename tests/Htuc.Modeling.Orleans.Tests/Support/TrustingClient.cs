using System.Net;
using System.Security.Cryptography.X509Certificates;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;
using Orleans.Connections.Security;

namespace Htuc.Modeling.Orleans.Tests.Support;

/// <summary>An application's own TLS client that accepts any worker, so that only the worker can refuse.</summary>
internal static class TrustingClient
{
    public static IHost Of(Uri gateway, X509Certificate2 certificate)
    {
        var host = Host.CreateEmptyApplicationBuilder(new());
        host.UseOrleansClient(client => client
            .UseStaticClustering(new IPEndPoint(IPAddress.Loopback, gateway.Port))
            .Configure<ClusterOptions>(options => options.ClusterId = options.ServiceId = "htuc")
            .UseConnectionRetryFilter((_, _) => Task.FromResult(false))
            .UseTls(tls =>
            {
                tls.LocalCertificate = certificate;
                tls.ClientCertificateMode = certificate is null
                    ? RemoteCertificateMode.NoCertificate
                    : RemoteCertificateMode.RequireCertificate;
                tls.OnAuthenticateAsClient = (_, options) => options.TargetHost = "htuc";
                tls.AllowAnyRemoteCertificate();
            }));
        return host.Build();
    }
}
