using Htuc.Modeling.Hydraulics;
using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.Hydraulics;

public sealed class LinearHpfTests
{
    private static readonly HtucModel Sample = CaseFile.Read(Repository.PathOf("samples/cases/south46.json"));

    private static readonly Turbine Francis = new()
    {
        MinFlowM3PerS = 50,
        MaxFlowM3PerS = 100,
        MaxPowerMw = 200,
        Efficiency = [0.5, 0.008, -0.00005, 0.002, -0.00001, 0.000001],
        HeadLoss = 0.0002,
    };

    private static readonly HydroPlant Plant = HydroPlant.Builder("plant").At(new Bus("bus")).WithReservoir(100, 500, 300)
        .WithForebay(190, 0.05, -0.00002).WithTailrace(100, 0.01).WithUnits(3, Francis).Build();

    [Fact]
    public void The_physics_matches_a_hand_calculation()
    {
        // 203.2 − 101.2 = 102 m gross and 100 m net, so η = 0.5 + 0.8 − 0.5 + 0.2 − 0.1 + 0.01.
        var physics = new NonlinearHpf(Plant);
        Assert.Equal(102, physics.GrossHeadM(300, 120), 1e-9);
        Assert.Equal(0.00981 * 0.91 * 100 * 100, NonlinearHpf.UnitPowerMw(Plant.UnitGroups[0], 100, 102), 1e-9);

        // One unit at 100 beats two at 50, and no unit can take 40.
        Assert.Equal(0.00981 * 0.91 * 100 * 100, physics.PlantPowerMw(300, 100, spilledM3PerS: 20), 1e-9);
        Assert.Equal(0, physics.PlantPowerMw(300, 40));
    }

    [Fact]
    public void Every_unit_of_the_sample_is_within_0_6_percent_with_the_thesis_plane_counts()
    {
        int[] unitPlanes = [8, 14, 8, 8, 8, 8, 8, 18, 14, 8, 8, 9, 8, 18, 6, 18];
        var random = new Random(1);
        foreach (var (plant, most) in Sample.HydroPlants.Zip(unitPlanes))
        {
            var (hpf, group) = (Sample.LinearHpfOf(plant), plant.UnitGroups[0]);
            var errors = Enumerable.Range(0, 2000).Select(_ => RelativeError(hpf, group, random)).ToList();
            Assert.InRange(hpf.Of(group).Planes.Count, 1, most);
            Assert.InRange(errors.Average(), 0, 0.006);
            Assert.InRange(hpf.ErrorOf(group).Value.Mean, 0.8 * errors.Average(), 0.006);
            Assert.Equal(errors.Max(), hpf.ErrorOf(group).Value.Worst, 0.002);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(null)]
    public void Equivalent_units_make_nothing_of_no_water_and_may_idle_at_every_head(int? planes) =>
        AssertIdles(Sample.ToBuilder()
        .Replace(Sample.HydroPlants[0], Sample.HydroPlants[0].ToBuilder().WithFit(new() { PlantPlanes = planes })
            .WithReservoir(Sample.HydroPlants[0].Reservoir with { MaxSpillM3PerS = null }).Build()).Build());

    [Fact]
    public void A_flood_that_the_fit_never_saw_still_lets_plants_idle()
    {
        var model = HtucModel.Builder(Horizon.Hourly(6)).Add(Plant).Build();
        AssertIdles(model.ForScenario(Scenario.Builder("flood").WithInflow(Plant, 4000).Build()));
    }

    [Fact]
    public void The_national_system_is_fitted()
    {
        var model = CaseFile.Read(Repository.External("cases/brazil-1.json.gz"));
        var errors = model.HydroPlants
            .SelectMany(plant => plant.UnitGroups.Select(group => model.LinearHpfOf(plant).ErrorOf(group).Value.Mean)).ToList();
        AssertIdles(model);
        Assert.InRange(errors.Average(), 0, 0.006);
    }

    [Fact]
    public void A_named_error_is_met_with_no_more_planes_than_it_needs()
    {
        var group = Plant.UnitGroups[0];
        LinearHpf rough = Fit(new() { MaxMeanError = 0.01 }), fine = Fit(new() { MaxMeanError = 0.002 });
        Assert.InRange(rough.ErrorOf(group).Value.Mean, 0.002, 0.01);
        Assert.InRange(fine.ErrorOf(group).Value.Mean, 0, 0.002);
        Assert.True(Fit(new() { UnitPlanes = fine.Of(group).Planes.Count - 1 }).ErrorOf(group).Value.Mean > 0.002);

        static LinearHpf Fit(HpfFitOptions options) => LinearHpf.Fit(Plant, 280, 320, options);
    }

    [Fact]
    public void Pinned_planes_are_used_as_given()
    {
        var model = CaseFile.Read(Repository.Case("small-0"));
        var plant = model.HydroPlants[0];
        var hpf = model.LinearHpfOf(plant);
        Assert.Same(plant.UnitGroups[0].Piecewise, hpf.Of(plant.UnitGroups[0]));
        Assert.Same(plant.Piecewise, hpf.EquivalentUnits[0].Piecewise);
        Assert.Equal((plant.ForebayLine, plant.TailraceLine), (hpf.Forebay, hpf.Tailrace));
    }

    [Fact]
    public void A_unit_with_one_flow_at_one_head_is_fitted_exactly()
    {
        var plant = HydroPlant.Builder("weir").At(new Bus("bus")).WithReservoir(5, 5, 5).WithForebay(20)
            .WithUnits(1, new Turbine { MinFlowM3PerS = 10, MaxFlowM3PerS = 10, MaxPowerMw = 9, Efficiency = [0.9] }).Build();
        var hpf = LinearHpf.Fit(plant, 5, 5);
        Assert.Equal(0.00981 * 0.9 * 20 * 10, hpf.UnitPowerMw(plant.UnitGroups[0], 10, hpf.GrossHeadM(5, 10)), 1e-6);
    }

    private static void AssertIdles(HtucModel model)
    {
        var bounds = WaterBounds.Of(model);
        foreach (var hpf in model.HydroPlants.Select(model.LinearHpfOf))
        {
            var heads = Enumerable.Range(0, model.Horizon.Periods).Select(t => bounds.GrossHead(hpf.Plant, hpf, t))
                .Aggregate((all, next) => all.Including(next));
            Assert.All(hpf.EquivalentUnits,
                unit => Assert.All(heads.Grid(5), head => Assert.Equal(0, unit.Piecewise.CurveAt(0, head), 1e-7)));
        }
    }

    // The physics is stated again here, at random points, so that the fit's own grid cannot flatter it.
    private static double RelativeError(LinearHpf hpf, UnitGroup group, Random random)
    {
        var q = double.Lerp(group.MinFlowM3PerS, group.MaxFlowM3PerS, random.NextDouble());
        var volume = double.Lerp(hpf.MinVolumeHm3, hpf.MaxVolumeHm3, random.NextDouble());
        var outflow = group.Count * group.MaxFlowM3PerS * (0.25 + random.NextDouble());
        var h = Level(hpf.Plant.Forebay, volume) - Level(hpf.Plant.Tailrace, outflow) - group.HeadLoss * q * q;
        var real = 0.00981 * h * q * group.Efficiency.Zip([1, q, q * q, h, h * h, q * h], (r, term) => r * term).Sum();
        var linear = hpf.UnitPowerMw(group, q, hpf.GrossHeadM(volume, outflow));
        return Math.Abs(Math.Min(linear, group.MaxPowerMw) / Math.Min(real, group.MaxPowerMw) - 1);

        static double Level(IReadOnlyList<double> polynomial, double x) => polynomial.Select((c, k) => c * Math.Pow(x, k)).Sum();
    }
}
