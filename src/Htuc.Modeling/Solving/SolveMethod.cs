namespace Htuc.Modeling;

/// <summary>How a model is solved. Every method reaches the same optimum.</summary>
public enum SolveMethod
{
    /// <summary>
    /// Chosen by the model: mostly the extensive form for one scenario or a small model, and otherwise Benders.
    /// </summary>
    Auto,

    /// <summary>One mixed-integer program that holds every scenario.</summary>
    Extensive,

    /// <summary>A master problem over the commitment, and a linear program for each scenario.</summary>
    Benders,
}
