namespace Htuc.Modeling;

/// <summary>The limit: power in MW ≤ Flow · q + Head · net head + Constant.</summary>
/// <param name="Flow">MW per m³/s.</param>
/// <param name="Head">MW per m of net head.</param>
/// <param name="Constant">MW.</param>
public readonly record struct PowerPlane(double Flow, double Head, double Constant);
