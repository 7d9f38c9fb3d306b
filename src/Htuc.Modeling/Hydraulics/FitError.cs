namespace Htuc.Modeling.Hydraulics;

/// <summary>
/// How far a linear production model lies from the physics, over the range of the fit: |linear − real| / real, with both limited
/// to the maximum power. It takes in the errors of the level lines and loss lines as well as the planes'.
/// </summary>
public readonly record struct FitError
{
    internal FitError(double mean, double worst) => (Mean, Worst) = (mean, worst);

    /// <summary>The mean relative error, as a fraction.</summary>
    public double Mean { get; }

    /// <summary>The largest relative error on the grid of points measured, as a fraction.</summary>
    public double Worst { get; }
}
