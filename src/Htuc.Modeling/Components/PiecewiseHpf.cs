namespace Htuc.Modeling;

/// <summary>The piecewise linear production function of one real or equivalent unit. Immutable.</summary>
/// <param name="planes">The planes that bound power from above.</param>
/// <param name="losses">The lines that bound the head loss from below; by default none.</param>
public sealed class PiecewiseHpf(IEnumerable<PowerPlane> planes, IEnumerable<LossLine>? losses = null)
{
    /// <summary>The planes that bound power from above.</summary>
    public IReadOnlyList<PowerPlane> Planes { get; } = Lists.Copy(planes);

    /// <summary>The lines that bound the head loss from below. The loss is never negative.</summary>
    public IReadOnlyList<LossLine> Losses { get; } = Lists.Copy(losses ?? []);
}
