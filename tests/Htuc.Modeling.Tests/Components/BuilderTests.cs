using Htuc.Modeling.IO;
using Htuc.Modeling.Tests.IO;

namespace Htuc.Modeling.Tests.Components;

public class BuilderTests
{
    private static readonly HtucModel EveryField = CaseFile.Parse(CaseText.EveryField);

    [Fact]
    public void ABuiltComponentChangesWithNeitherItsBuilderNorItsArrays()
    {
        double[] maximum = [100, 90];
        var builder = ThermalUnit.Builder("coal").At(new Bus("A")).WithPower(0, maximum);
        var unit = builder.Build();

        maximum[0] = 1;
        builder.Named("gas").WithCosts(perMwh: 7);
        unit.ToBuilder().WithPower(0, 5);

        Assert.Equal(("coal", 100, 0), (unit.Name, unit.MaxPowerMw[0], unit.CostPerMwh[0]));
    }

    [Fact]
    public void DefaultsFollowTheFieldsThatTheyDependOnInAVariant()
    {
        var unit = ThermalUnit.Builder("coal").At(new Bus("A")).WithPower(30, 100).WithRamps(10, null)
            .WithInitialState(UnitState.On()).Build();
        var variant = unit.ToBuilder().WithPower(40, 100).Build();

        Assert.Equal((30, null, 30), (unit.StartupLimitMw, unit.ShutdownLimitMw, unit.InitialPowerMw));
        Assert.Equal((40, null, 40), (variant.StartupLimitMw, variant.ShutdownLimitMw, variant.InitialPowerMw));
    }

    [Fact]
    public void AQuadraticCostIsMetToItsStatedErrorWithTheFewestChords()
    {
        var unit = ThermalUnit.Builder("coal").At(new Bus("A")).WithPower(100, 300).WithQuadraticCost(0.02, maxErrorPerHour: 2.1)
            .Build();
        var errors = Enumerable.Range(100, 201).Select(mw => unit.CostPerHourAt(mw, 0) - 0.02 * mw * mw).ToList();

        // Ten chords of 20 MW err by 0.02 · 20² / 4 = 2; nine would err by 2.47.
        Assert.Equal(11, unit.CostCurve.Count);
        Assert.Equal(0, errors.Min(), 1e-9);
        Assert.Equal(2, errors.Max(), 1e-9);
    }

    [Fact]
    public void AReplacementTakesOverEveryReference()
    {
        var (city, lower) = (EveryField.Network.Buses[1], EveryField.HydroPlants[1]);
        var (bigger, renamed) = (city.WithLoad(300), lower.ToBuilder().Named("weir").Build());

        var model = EveryField.ToBuilder().Replace(city, bigger).Replace(lower, renamed).Build();

        Bus[] references =
        [
            model.Network.SlackBus, model.Network.Lines[0].To, model.ThermalUnits[0].Bus, model.ReserveZones[0].Buses[0],
            model.HydroPlants[1].UnitGroups[0].Bus,
        ];
        Assert.All(references, bus => Assert.Same(bigger, bus));
        Assert.Same(model.Resolve(renamed), model.HydroPlants[0].Downstream);
        Assert.Equal(1000, model.FutureCost.Cuts[0].WaterValuesPerHm3[model.Resolve(renamed)]);
        Assert.Equal(60, model.Scenarios[1].InflowM3PerS(model.HydroPlants[0])[2]);
        Assert.Same(city, EveryField.ThermalUnits[0].Bus);
    }

    [Fact]
    public void ComponentsMayBeReplacedAndRemovedInAnyOrder()
    {
        var (coal, gas) = (EveryField.ThermalUnits[0], EveryField.ThermalUnits[1]);

        var builder = EveryField.ToBuilder().Remove(EveryField.ReserveZones[0]).Replace(gas, gas.ToBuilder().Named("oil").Build())
            .Remove(coal);

        Assert.Equal("oil", Assert.Single(builder.Build().ThermalUnits).Name);
        Assert.Throws<ArgumentException>(() => builder.Remove(coal));
    }

    [Theory]
    [InlineData(2.2, 60, 3)]
    [InlineData(1, 15, 4)]
    [InlineData(0.3333333334, 20, 1)]
    [InlineData(-1, 60, 0)]
    public void DurationsRoundUpToWholePeriods(double hours, int minutes, int periods) =>
        Assert.Equal(periods, new Horizon(1, TimeSpan.FromMinutes(minutes)).PeriodsCovering(TimeSpan.FromHours(hours)));
}
