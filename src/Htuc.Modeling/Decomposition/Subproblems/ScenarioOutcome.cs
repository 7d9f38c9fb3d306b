namespace Htuc.Modeling.Decomposition;

/// <summary>What one scenario makes of a first-stage point.</summary>
/// <param name="Scenario">The scenario's number.</param>
public sealed record ScenarioOutcome(int Scenario)
{
    /// <summary>The least second-stage cost, without the program's constant; null where the point leaves no solution.</summary>
    public double? Cost { get; init; }

    /// <summary>The part of <see cref="Cost"/> that stands for what comes after the horizon.</summary>
    public double FutureCost { get; init; }

    /// <summary>The load that is not served at that <see cref="Cost"/>, in MWh.</summary>
    public double DeficitMwh { get; init; }

    /// <summary>
    /// A cut below the scenario's cost. Where there is a <see cref="Cost"/> there is one, and it touches that cost.
    /// </summary>
    public Cut? OptimalityCut { get; init; }

    /// <summary>Cuts that rule the point out: at least one where there is no <see cref="Cost"/>, and otherwise none.</summary>
    public IReadOnlyList<Cut> FeasibilityCuts { get; init; } = [];
}
