namespace Htuc.Modeling.Hydraulics;

/// <summary>
/// How far a linear production model lies from the physics, over the range of the fit: |linear − real| / real, with both limited
/// to the maximum power. It takes in the errors of the level lines and loss lines as well as the planes'.
/// </summary>
/// <param name="Mean">The mean relative error, as a fraction.</param>
/// <param name="Worst">The largest relative error on the grid of points measured, as a fraction.</param>
public readonly record struct FitError(double Mean, double Worst);
