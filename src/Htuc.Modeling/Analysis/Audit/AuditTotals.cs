namespace Htuc.Modeling.Analysis;

/// <summary>The figures of a <see cref="PhysicsAudit"/> over the horizon, with scenarios weighted by their probability.</summary>
public sealed record AuditTotals
{
    internal AuditTotals(IEnumerable<PeriodAudit> periods, double periodHours)
    {
        var (error, fitError, curve) = (0.0, 0.0, 0.0);
        foreach (var period in periods)
        {
            var hours = period.Probability * periodHours;
            ScheduledMwh += hours * period.ScheduledMw;
            PhysicalMwh += hours * period.PhysicalMw;
            OverstatedMwh += hours * Math.Max(0, period.ErrorMw);
            BelowCurveMwh += hours * period.BelowCurveMw;
            UndeliverablePeriods += period.IsDeliverable ? 0 : 1;
            WorstErrorMw = Math.Abs(period.ErrorMw) > Math.Abs(WorstErrorMw) ? period.ErrorMw : WorstErrorMw;
            error += hours * Math.Abs(period.ErrorMw);
            fitError += hours * Math.Abs(period.CurveMw - period.PhysicalMw);
            curve += hours * period.CurveMw;
        }

        (MeanError, MeanFitError) = (Share(error, ScheduledMwh), Share(fitError, curve));

        // A schedule that the turbines cannot run at all is wholly wrong.
        double? Share(double part, double claimed) => PhysicalMwh > 1e-6 ? part / PhysicalMwh : claimed > 1e-6 ? 1 : null;
    }

    /// <summary>Σ|scheduled − physical| / Σ physical, as a fraction; null where there is no generation.</summary>
    public double? MeanError { get; }

    /// <summary>The same for the linear model's curve: the error that would be left if no plant generated below it.</summary>
    public double? MeanFitError { get; }

    /// <summary>The <see cref="PeriodAudit.ErrorMw"/> that is farthest from 0, in any scenario.</summary>
    public double WorstErrorMw { get; }

    /// <summary>The energy in the schedule.</summary>
    public double ScheduledMwh { get; }

    /// <summary>The energy that the turbines would give.</summary>
    public double PhysicalMwh { get; }

    /// <summary>The energy that the schedule counts on and the turbines would not give.</summary>
    public double OverstatedMwh { get; }

    /// <summary>The energy left unused below the linear model's curve.</summary>
    public double BelowCurveMwh { get; }

    /// <summary>How many of the plants' periods, counted in every scenario, no number of real units can deliver.</summary>
    public int UndeliverablePeriods { get; }
}
