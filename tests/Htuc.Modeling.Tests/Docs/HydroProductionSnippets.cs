using Htuc.Modeling.Analysis;
using Htuc.Modeling.Hydraulics;
using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.Docs;

public sealed class HydroProductionSnippets
{
    [Fact]
    public void A_plant_is_fitted_on_its_own()
    {
        var plant = CaseFile.Read(Repository.PathOf("samples/cases/south46.json")).HydroPlants[0];

        #region fit
        var units = plant.UnitGroups[0];
        var hpf = LinearHpf.Fit(plant, minVolumeHm3: 3400, maxVolumeHm3: 3600, new() { MaxMeanError = 0.002 });
        IReadOnlyList<PowerPlane> planes = hpf.Of(units).Planes;
        FitError? error = hpf.ErrorOf(units);

        double linearMw = hpf.UnitPowerMw(units, flowM3PerS: 300, hpf.GrossHeadM(3500, outflowM3PerS: 900));
        double realMw = NonlinearHpf.UnitPowerMw(units, 300, new NonlinearHpf(plant).GrossHeadM(3500, 900));
        #endregion

        Assert.NotEmpty(planes);
        Assert.InRange(error.Value.Mean, 0, 0.002);
        Assert.Equal(1, linearMw / realMw, error.Value.Worst);
    }

    [Fact]
    public void A_schedule_is_audited()
    {
        var model = HandSchedule.Model();
        var result = HandSchedule.Result(model);

        #region audit
        var audit = PhysicsAudit.Of(model, result);
        double? headline = audit.MeanError;
        var overstated =
            from plant in audit.Plants
            from period in plant.Periods
            where period.ErrorMw > 0.5 || !period.IsDeliverable
            select (plant.Name, period.Scenario, period.Period);
        #endregion

        Assert.True(headline > 0);
        Assert.Equal([("lower", "usual", 0), ("lower", "high", 0)], overstated);
    }
}
