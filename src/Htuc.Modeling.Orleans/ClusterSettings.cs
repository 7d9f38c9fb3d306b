using System.Security.Cryptography.X509Certificates;
using Microsoft.Extensions.Logging;

namespace Htuc.Modeling.Orleans;

/// <summary>How the members of a cluster find and trust each other. The defaults make a cluster on this machine.</summary>
public sealed record ClusterSettings
{
    /// <summary>Tells apart clusters that share a Redis or a folder: letters, digits, '-' and '_'. By default "htuc".</summary>
    public string Name { get; init; } = "htuc";

    /// <summary>
    /// The Redis that lists the members, as a StackExchange.Redis connection string such as <c>host:6379,password=…</c>.
    /// Where it is null they are listed in <see cref="Folder"/>, and must all be on this machine.
    /// </summary>
    public string? Redis { get; init; }

    /// <summary>
    /// Where a cluster without Redis lists its members. By default a folder in the user's local application data.
    /// </summary>
    public string? Folder { get; init; }

    /// <summary>This member's certificate, with its private key. With one, all connections use mutual TLS.</summary>
    public X509Certificate2? Certificate { get; init; }

    /// <summary>The authority that signs every member's certificate. Without one, all must have the same certificate.</summary>
    public X509Certificate2? Authority { get; init; }

    /// <summary>Receives the log of this member, Orleans's included.</summary>
    public ILoggerFactory? LoggerFactory { get; init; }

    /// <summary>The cluster's name. The connection string is left out, as it may hold a password.</summary>
    public override string ToString() => Name;

    internal void Validate()
    {
        var problem =
            string.IsNullOrEmpty(Name) || !Name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_')
                ? $"A cluster's name is made of letters, digits, '-' and '_', which '{Name}' is not."
            : Redis is not null && Folder is not null ? "A cluster lists its members in Redis or in a folder, not in both."
            : Redis is not null && string.IsNullOrWhiteSpace(Redis) ? "The Redis connection string is empty."
            : Authority is not null && Certificate is null ? "An authority is of use only with a certificate that it signed."
            : Certificate is { HasPrivateKey: false } ? "The certificate lacks its private key."
            : Certificate is not null && !Hosting.PeerTrust.Admits(this, Certificate)
                ? "The certificate has expired, is not yet valid, or was not signed by the authority."
            : null;
        if (problem is not null)
        {
            throw new ArgumentException(problem);
        }
    }
}
