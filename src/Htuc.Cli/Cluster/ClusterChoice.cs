using System.CommandLine;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Htuc.Modeling.Orleans;

namespace Htuc.Cli.Cluster;

/// <summary>The options that name a cluster, for its workers and its clients alike.</summary>
internal sealed class ClusterChoice(string description)
{
    // Secrets stay off the command line, which other users of a machine can read.
    private const string CertificatePassword = "HTUC_CERTIFICATE_PASSWORD", RedisPassword = "HTUC_REDIS_PASSWORD";

    private readonly Option<string?> place = new("--cluster")
    {
        Description = description,
        HelpName = "local|local:FOLDER|redis:HOST:PORT",
    };

    private readonly Option<string?> name = new("--cluster-name")
    {
        Description = "Tells apart clusters that share a Redis or a folder.",
        HelpName = "NAME",
    };

    private readonly Option<string?> certificate = new("--certificate")
    {
        Description = $"A certificate with its key, for mutual TLS: PEM, or PKCS #12 with any password in {CertificatePassword}.",
        HelpName = "FILE",
    };

    private readonly Option<string?> authority = new("--authority")
    {
        Description = "The certificate of the authority that signs all members' certificates. Without it, all share one.",
        HelpName = "FILE",
    };

    public Option[] All => [place, name, certificate, authority];

    /// <summary>An executor on the cluster, if one was named.</summary>
    public ClusterExecutor? Executor(ParseResult parsed)
    {
        if (parsed.GetValue(place) is not null)
        {
            return new(Read(parsed, new Terminal(parsed.InvocationConfiguration.Output, parsed.InvocationConfiguration.Error)));
        }

        return Array.Find([name, certificate, authority], option => parsed.GetValue(option) is not null) is { } stray
            ? throw new UsageException($"{stray.Name} needs --cluster.")
            : null;
    }

    public ClusterSettings Read(ParseResult parsed, Terminal terminal)
    {
        var settings = new ClusterSettings
        {
            Certificate = Load(parsed.GetValue(certificate), WithKey),
            Authority = Load(parsed.GetValue(authority), X509CertificateLoader.LoadCertificateFromFile),
            LoggerFactory = new TerminalLog(terminal),
        };
        settings = settings with { Name = parsed.GetValue(name) ?? settings.Name };
        var password = Environment.GetEnvironmentVariable(RedisPassword) is { Length: > 0 } secret ? $",password={secret}" : "";
        return (parsed.GetValue(place) ?? "local").Split(':', 2) switch
        {
            ["local"] => settings,
            ["local", { Length: > 0 } folder] => settings with { Folder = folder },
            ["redis", { Length: > 0 } redis] => settings with { Redis = redis.Trim('/') + password },
            _ => throw new UsageException("--cluster is local, local:FOLDER or redis:HOST:PORT."),
        };
    }

    private static X509Certificate2 WithKey(string path)
    {
        if (!File.ReadAllText(path).Contains("-----BEGIN", StringComparison.Ordinal))
        {
            return X509CertificateLoader.LoadPkcs12FromFile(path, Environment.GetEnvironmentVariable(CertificatePassword));
        }

        // Windows cannot use a key that was read from PEM for TLS until it has been through PKCS #12.
        using var pem = X509Certificate2.CreateFromPemFile(path);
        return X509CertificateLoader.LoadPkcs12(pem.Export(X509ContentType.Pkcs12), password: null);
    }

    private static X509Certificate2? Load(string? path, Func<string, X509Certificate2> load)
    {
        try
        {
            return path is null ? null : File.Exists(path) ? load(path) : throw new UsageException($"There is no file {path}.");
        }
        catch (CryptographicException error)
        {
            throw new UsageException($"The certificate in {path} cannot be read. {error.Message}");
        }
    }
}
