namespace Htuc.Modeling;

/// <summary>The limit: head loss in m ≥ Flow · q + Constant.</summary>
/// <param name="Flow">Metres per m³/s.</param>
/// <param name="Constant">Metres.</param>
public readonly record struct LossLine(double Flow, double Constant);
