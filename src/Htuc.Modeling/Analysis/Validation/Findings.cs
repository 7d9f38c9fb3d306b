namespace Htuc.Modeling.Analysis;

/// <summary>The violations found so far, and the scenario that is being looked at.</summary>
internal sealed class Findings(List<Violation>? shared = null, string? scenario = null)
{
    public List<Violation> All { get; } = shared ?? [];

    public string? Scenario => scenario;

    public Findings In(string? otherScenario) => new(All, otherScenario);

    /// <summary>A component, or the whole schedule, in one period or in none.</summary>
    public Place At(Component? component = null, int? period = null) => new(this, component, period);
}
