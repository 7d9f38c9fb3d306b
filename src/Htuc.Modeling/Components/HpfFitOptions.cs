namespace Htuc.Modeling;

/// <summary>How finely to fit a linear production model. Null leaves a choice to the library.</summary>
public sealed record HpfFitOptions
{
    /// <summary>The most planes for one unit.</summary>
    public int? UnitPlanes { get; init; }

    /// <summary>The most planes for a plant's equivalent unit.</summary>
    public int? PlantPlanes { get; init; }

    /// <summary>The mean relative error to aim for, as a fraction: 0.005 is 0.5%.</summary>
    public double? MaxMeanError { get; init; }

    /// <summary>The number of lines for the head loss.</summary>
    public int? LossLines { get; init; }
}
