namespace Htuc.Modeling;

/// <summary>A scenario that a solve took into account.</summary>
public sealed record SolvedScenario : NamedResult
{
    internal SolvedScenario(string name, double probability)
        : base(name) => Probability = probability;

    /// <summary>Its probability among the scenarios solved.</summary>
    public double Probability { get; internal init; }
}
