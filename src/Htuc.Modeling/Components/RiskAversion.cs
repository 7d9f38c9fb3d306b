namespace Htuc.Modeling;

/// <summary>Minimise first-stage cost + (1 − Weight) · expectation + Weight · CVaR of the second-stage cost.</summary>
/// <param name="CvarLevel">From 0 up to but not including 1: 0.95 averages the worst 5% of outcomes.</param>
/// <param name="Weight">From 0, which is neutral to risk, to 1.</param>
public sealed record RiskAversion(double CvarLevel, double Weight);
