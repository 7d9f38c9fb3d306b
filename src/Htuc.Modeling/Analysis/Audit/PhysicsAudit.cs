namespace Htuc.Modeling.Analysis;

/// <summary>A schedule's flows and volumes put through the nonlinear hydro production function.</summary>
public sealed record PhysicsAudit
{
    private PhysicsAudit(IReadOnlyList<PlantAudit> plants, double periodHours) =>
        (Plants, Total) = (plants, new AuditTotals(plants.SelectMany(plant => plant.Periods), periodHours));

    /// <summary>The plants that have units, but for those whose physics the model does not give.</summary>
    public IReadOnlyList<PlantAudit> Plants { get; }

    /// <summary>The figures for all these plants together.</summary>
    public AuditTotals Total { get; }

    /// <summary>
    /// The headline: the total's <see cref="AuditTotals.MeanError"/>. It is null where there is no hydro generation.
    /// </summary>
    public double? MeanError => Total.MeanError;

    /// <summary>Audits every scenario of a result.</summary>
    /// <param name="model">The model that was solved, or the one that it is a variant of in scenarios or formulation.</param>
    /// <param name="result">A result with a schedule.</param>
    /// <exception cref="ArgumentException">The result has no schedule, or is not one of this model.</exception>
    public static PhysicsAudit Of(HtucModel model, SolveResult result)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(result);
        ResultChecks.RequireScheduleOf(model, result);
        var hours = model.Horizon.PeriodHours;
        return new PhysicsAudit(Lists.Copy(model.HydroPlants.Where(HasPhysics).Select(plant =>
        {
            var auditor = new PlantAuditor(model.LinearHpfOf(plant));
            var periods = Lists.Copy(result.Dispatches.SelectMany(dispatch => auditor.Audit(dispatch, result.Commitment)));
            return new PlantAudit(plant.Name, periods, new AuditTotals(periods, hours));
        })), hours);
    }

    private static bool HasPhysics(HydroPlant plant) => plant.UnitGroups.Count > 0 && plant.UnitGroups.All(group =>
        group.Productivity is not null
        || group.Efficiency.Count > 0 && (plant.Forebay.Count > 0 || plant.ForebayLine is not null));
}
