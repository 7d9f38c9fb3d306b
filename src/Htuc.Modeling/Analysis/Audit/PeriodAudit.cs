namespace Htuc.Modeling.Analysis;

/// <summary>One plant in one period of one scenario, against the physics.</summary>
public sealed record PeriodAudit
{
    internal PeriodAudit(string scenario, double probability, int period) =>
        (Scenario, Probability, Period) = (scenario, probability, period);

    /// <summary>The scenario's name.</summary>
    public string Scenario { get; }

    /// <summary>The period, counted from 0.</summary>
    public int Period { get; }

    /// <summary>The power in the schedule.</summary>
    public double ScheduledMw { get; internal init; }

    /// <summary>The most that the linear model allows at the scheduled flows and volume.</summary>
    public double CurveMw { get; internal init; }

    /// <summary>
    /// What the turbines would give, each up to its maximum power. An equivalent unit's flow is shared among the real units in
    /// the best way, and what they cannot take is spilled.
    /// </summary>
    public double PhysicalMw { get; internal init; }

    /// <summary>The scheduled power less the physical: positive where the schedule promises too much.</summary>
    public double ErrorMw => ScheduledMw - PhysicalMw;

    /// <summary>Power that the turbined water could give by the linear model, and that the schedule leaves unused.</summary>
    public double BelowCurveMw => CurveMw - ScheduledMw is > 1e-3 and var unused ? unused : 0;

    /// <summary>False if no number of real units has an equivalent unit's flow and power within its limits.</summary>
    public bool IsDeliverable { get; internal init; }

    internal double Probability { get; }
}
