using Htuc.Modeling.Analysis;

namespace Htuc.Modeling.Tests.Analysis;

public sealed class PhysicsAuditTests
{
    private readonly HtucModel model = HandSchedule.Model();

    // The lower plant turbines 20, 50, 80 and 65 m³/s under a head of 55 − 0.1·q, and the upper one is exact.
    [Fact]
    public void A_hand_schedule_has_the_hand_worked_errors()
    {
        double[] physical = [.. new[] { 20 * 53, 50 * 50, 80 * 47, 65 * 48.5 }.Select(product => 0.00981 * 0.9 * product)];
        double[] errors = [.. physical.Zip([10, 20, 30, 25], (real, scheduled) => scheduled - real)];

        var audit = PhysicsAudit.Of(model, HandSchedule.Result(model));

        Assert.Equal(0, audit.Plants[0].Total.MeanError);
        Assert.All(audit.Plants[1].Periods, period => Assert.Equal(physical[period.Period], period.PhysicalMw, 1e-9));
        Assert.Equal(errors.Sum(Math.Abs) / (130 + physical.Sum()), audit.MeanError.Value, 1e-12);
        Assert.Equal(errors[0], audit.Total.OverstatedMwh, 1e-9);
        Assert.Equal(errors[2], audit.Total.WorstErrorMw, 1e-9);

        // Its planes allow 10, 24.9, 33.24 and 29.07 MW.
        Assert.Equal(4.9 + 3.24 + 4.07, audit.Total.BelowCurveMwh, 1e-9);
        Assert.Equal(0, audit.Total.UndeliverablePeriods);
    }

    [Fact]
    public void A_flow_that_no_real_unit_can_take_is_undeliverable()
    {
        var result = HandSchedule.Result(model);
        result.Dispatch("high").HydroPlants["lower"].EquivalentUnits[0].FlowM3PerS.Spoil(1, 14);
        var found = Assert.Single(PhysicsAudit.Of(model, result).Plants[1].Periods, period => !period.IsDeliverable);
        Assert.Equal(("high", 1, 0), (found.Scenario, found.Period, found.PhysicalMw));
    }

    [Fact]
    public void A_result_of_another_model_is_refused()
    {
        var other = model.ToBuilder().Replace(model.HydroPlants[0], model.HydroPlants[0].ToBuilder().Named("other").Build())
            .Build();
        Assert.Contains(
            "'other'", Assert.Throws<ArgumentException>(() => PhysicsAudit.Of(other, HandSchedule.Result(model))).Message);
        Assert.Throws<ArgumentException>(() => PhysicsAudit.Of(model, SolveResult.For(model, SolveStatus.Infeasible)));
    }
}
