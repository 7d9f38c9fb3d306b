namespace Htuc.Modeling;

/// <summary>A point of a thermal unit's cost curve.</summary>
/// <param name="PowerMw">The unit's power.</param>
/// <param name="CostPerHour">What an hour at that power costs.</param>
public readonly record struct CostPoint(double PowerMw, double CostPerHour);
