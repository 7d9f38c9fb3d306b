namespace Htuc.Modeling.Algebra;

/// <summary>A scenario's optimal second stage.</summary>
/// <param name="Scenario">The scenario's number.</param>
/// <param name="Values">Every variable's value, by index.</param>
/// <param name="Duals">The duals that are not zero, by second-stage row number, as if the scenario were certain; or null.</param>
internal sealed record ScenarioSolution(int Scenario, double[] Values, IReadOnlyDictionary<int, double>? Duals);
