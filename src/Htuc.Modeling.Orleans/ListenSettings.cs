using System.Net;

namespace Htuc.Modeling.Orleans;

/// <summary>Where a worker listens. By default, on free ports that only this machine can reach.</summary>
public sealed record ListenSettings
{
    /// <summary>
    /// The address at which the others reach this machine. Any but a loopback one needs
    /// <see cref="ClusterSettings.Certificate"/> or <see cref="AllowInsecure"/>.
    /// </summary>
    public IPAddress Address { get; init; } = IPAddress.Loopback;

    /// <summary>The port for other workers; clients use the next one. Null takes any two that are free.</summary>
    public int? Port { get; init; }

    /// <summary>
    /// Allows listening beyond this machine without TLS, where anyone may read the models and give false answers.
    /// </summary>
    public bool AllowInsecure { get; init; }

    internal void Validate(ClusterSettings cluster)
    {
        ArgumentNullException.ThrowIfNull(Address);
        var isLocal = IPAddress.IsLoopback(Address);
        var problem =
            Port is < 1 or >= IPEndPoint.MaxPort ? $"A worker's port lies from 1 to 65534, which {Port} does not."
            : Address.Equals(IPAddress.Any) || Address.Equals(IPAddress.IPv6Any)
                ? $"Others cannot reach a worker at {Address}. Give the address that this machine has on their network."
            : !isLocal && cluster.Certificate is null && !AllowInsecure
                ? $"Listening on {Address} needs a certificate for mutual TLS, or explicit leave to be insecure."
            : !isLocal && cluster.Redis is null ? $"Listening on {Address} needs Redis, for other machines to find the worker."
            : null;
        if (problem is not null)
        {
            throw new ArgumentException(problem);
        }
    }
}
