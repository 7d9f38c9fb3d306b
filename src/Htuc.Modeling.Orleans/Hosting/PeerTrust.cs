using System.Security.Cryptography.X509Certificates;
using Orleans.Connections.Security;

namespace Htuc.Modeling.Orleans.Hosting;

/// <summary>
/// Mutual TLS in which only the cluster's own certificate, or its own authority, counts. The system's roots do not.
/// </summary>
internal static class PeerTrust
{
    public static void Configure(TlsOptions tls, ClusterSettings cluster)
    {
        tls.LocalCertificate = cluster.Certificate;
        tls.ClientCertificateMode = tls.RemoteCertificateMode = RemoteCertificateMode.RequireCertificate;
        tls.RemoteCertificateValidation = (peer, _, _) => peer is not null && Admits(cluster, peer);

        // Members are known by their certificates, not by host names.
        tls.OnAuthenticateAsClient = (_, client) => client.TargetHost = "htuc";
    }

    public static bool Admits(ClusterSettings cluster, X509Certificate2 peer)
    {
        if (cluster.Authority is null)
        {
            return peer.RawDataMemory.Span.SequenceEqual(cluster.Certificate!.RawDataMemory.Span)
                && peer.NotBefore <= DateTime.Now && DateTime.Now <= peer.NotAfter;
        }

        using var chain = new X509Chain();
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.CustomTrustStore.Add(cluster.Authority);
        chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
        chain.ChainPolicy.DisableCertificateDownloads = true;
        return chain.Build(peer);
    }
}
