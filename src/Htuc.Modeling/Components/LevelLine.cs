namespace Htuc.Modeling;

/// <summary>A water level in m, as a straight line in the volume (forebay, hm³) or the outflow (tailrace, m³/s).</summary>
/// <param name="Slope">Metres per hm³ or per m³/s.</param>
/// <param name="Intercept">The level at zero, in m.</param>
public readonly record struct LevelLine(double Slope, double Intercept)
{
    /// <summary>The level in m at a volume or an outflow.</summary>
    public double At(double x) => Intercept + Slope * x;
}
