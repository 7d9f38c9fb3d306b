namespace Htuc.Modeling.Analysis;

/// <summary>What a fixed commitment comes to in the scenario whose name it bears.</summary>
public sealed record SampleOutcome : NamedResult
{
    internal SampleOutcome(string name, double probability)
        : base(name) => Probability = probability;

    /// <summary>The scenario's probability.</summary>
    public double Probability { get; }

    /// <summary>The commitment's cost and the best dispatch's, future cost included; null if there is no dispatch.</summary>
    public double? Cost { get; internal init; }

    /// <summary>The load not served; null if there is no dispatch.</summary>
    public double? DeficitMwh { get; internal init; }
}
