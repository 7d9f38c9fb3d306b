using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Htuc.Modeling.Orleans.Hosting;

namespace Htuc.Modeling.Orleans.Tests;

public sealed class SecurityTests : IDisposable
{
    private readonly TestCluster cluster = new();

    [Fact]
    public async Task Workers_found_through_redis_serve_only_a_client_with_a_certificate_of_their_authority()
    {
        await cluster.StartRedis();
        using X509Certificate2 authority = Make("authority"), member = Make("member", authority), stranger = Make("member");
        using var client = Make("client", authority);
        string[] files =
            [.. ((string[])["authority.pem", "member.pem", "member.pfx"]).Select(name => Path.Combine(cluster.Folder, name))];
        File.WriteAllText(files[0], authority.ExportCertificatePem());
        File.WriteAllLines(files[1], [member.ExportCertificatePem(), member.GetECDsaPrivateKey().ExportPkcs8PrivateKeyPem()]);
        File.WriteAllBytes(files[2], member.Export(X509ContentType.Pkcs12));
        var workers =
            await Task.WhenAll(files[1..].Select(file => cluster.StartWorker("--certificate", file, "--authority", files[0])));
        Task<ClusterConnection> Connect(X509Certificate2 own, X509Certificate2 trusted, TimeSpan wait) =>
            ClusterConnection.ConnectAsync(
            cluster.Settings with { Certificate = own, Authority = trusted }, cluster.Options with { WaitForWorkers = wait });

        await using var connection = await Connect(client, authority, Eventually.Patience);
        Cases.AssertOptimum(connection.Executor);

        await Task.WhenAll(workers.Select(worker => worker.Says("arrived")));
        await Assert.ThrowsAsync<IOException>(() => Connect(null, null, TimeSpan.Zero));
        await Assert.ThrowsAsync<IOException>(() => Connect(stranger, null, TimeSpan.Zero));
    }

    [Theory]
    [InlineData("own", true)]
    [InlineData("other", false)]
    [InlineData("none", false)]
    public async Task It_is_the_worker_that_turns_away_a_client_which_trusts_it(string presented, bool isAdmitted)
    {
        using X509Certificate2 own = Make("member"), other = Make("member");
        var settings = cluster.Settings with { Certificate = own };
        await using var worker =
            await ClusterWorker.StartAsync(settings, cancellationToken: TestContext.Current.CancellationToken);
        var gateway = Assert.Single(await FolderMembership.Of(settings).GetGateways());
        using var host = TrustingClient.Of(gateway, presented switch { "own" => own, "other" => other, _ => null });

        var error = await Record.ExceptionAsync(() => host.StartAsync(TestContext.Current.CancellationToken));

        Assert.True(isAdmitted == error is null, $"{error}");
        await host.End();
    }

    [Fact]
    public void An_expired_certificate_or_one_without_its_key_is_refused()
    {
        using X509Certificate2 authority = Make("authority"), expired = Make("member", authority, days: -1),
            foreign = Make("member");
        using var keyless = X509CertificateLoader.LoadCertificate(foreign.RawData);
        ClusterSettings[] bad =
        [
            new() { Certificate = expired }, new() { Certificate = expired, Authority = authority },
            new() { Certificate = keyless },
            new() { Certificate = foreign, Authority = authority }, new() { Authority = authority }, new() { Name = "../up" },
        ];

        Assert.All(bad, settings => Assert.Throws<ArgumentException>(settings.Validate));
    }

    // Only the check runs here. Nothing listens or connects.
    [Fact]
    public void Beyond_loopback_a_worker_needs_a_certificate_or_leave_to_be_insecure()
    {
        using var certificate = Make("member");
        var (outside, shared) =
            (new ListenSettings { Address = IPAddress.Parse("192.0.2.1") }, new ClusterSettings { Redis = "x" });

        Assert.Equal(IPAddress.Loopback, new ListenSettings().Address);
        Assert.Contains("mutual TLS", Assert.Throws<ArgumentException>(() => outside.Validate(shared)).Message);
        Assert.Throws<ArgumentException>(() =>
            new ListenSettings { Address = IPAddress.Any, AllowInsecure = true }.Validate(shared));
        Assert.Null(Record.Exception(() => outside.Validate(shared with { Certificate = certificate })));
        Assert.Null(Record.Exception(() => (outside with { AllowInsecure = true }).Validate(shared)));
    }

    public void Dispose() => cluster.Dispose();

    private static X509Certificate2 Make(string name, X509Certificate2 issuer = null, int days = 1)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(new X509BasicConstraintsExtension(issuer is null, false, 0, true));
        var now = DateTimeOffset.Now;
        using var made = issuer is null
            ? request.CreateSelfSigned(now.AddDays(-9), now.AddDays(9))
            : request.Create(issuer, now.AddDays(-2), now.AddDays(days), RandomNumberGenerator.GetBytes(8))
                .CopyWithPrivateKey(key);
        return X509CertificateLoader.LoadPkcs12(made.Export(X509ContentType.Pkcs12), null, X509KeyStorageFlags.Exportable);
    }
}
