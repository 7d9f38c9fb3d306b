namespace Htuc.Modeling.Tests.Optima;

/// <summary>With the commitment fixed, cost is convex in the data, so a price lies between the slopes on its two sides.</summary>
public class PriceTests
{
    private const double Step = 0.25;

    public static TheoryData<int> Seeds() => RandomSystem.Seeds(12);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Prices_lie_between_the_finite_differences(int seed)
    {
        var (model, random) = (RandomSystem.Of(seed), new Random(seed));
        var result =
            model.SolveChecked(new() { Gap = 0.2, Method = seed % 2 == 0 ? SolveMethod.Extensive : SolveMethod.Benders });
        if (!result.HasSchedule)
        {
            Assert.Null(ReferenceModel.OptimumOf(model));
            return;
        }

        var (scenario, t) = (random.GetItems([.. model.Scenarios], 1)[0], random.Next(model.Horizon.Periods));
        var (dispatch, hours) = (result.Dispatch(scenario), model.Horizon.PeriodHours);
        Series Moved(Series series, double step) => series.With(model.Horizon, t..(t + 1), series[t] + step);
        void Check(string what, double slope, Func<double, HtucModel> moved)
        {
            double CostAt(double step) => moved(step) is var variant
                && variant.Evaluate(result.Commitment).CheckedAgainst(variant) is { HasSchedule: true } evaluated
                    ? evaluated.Dispatches[0].Costs.Total
                    : double.PositiveInfinity;
            var (left, right) = ((dispatch.Costs.Total - CostAt(-Step)) / Step, (CostAt(Step) - dispatch.Costs.Total) / Step);
            Assert.True(left - 0.01 <= slope
                && slope <= right + 0.01, $"{what} in period {t}: {slope} is not in [{left}, {right}].");
        }

        foreach (var bus in model.Network.Buses.Where(bus => scenario.LoadMw(bus)[t] > Step).Take(2))
        {
            Check($"The price at {bus}", hours * dispatch[bus].PricePerMwh[t], step =>
                model.ForScenario(scenario.ToBuilder().WithLoad(bus, Moved(scenario.LoadMw(bus), step)).Build()));
        }

        foreach (var plant in model.HydroPlants)
        {
            Check($"The water value of {plant}", -Tiny.Hm3PerMwh * hours * dispatch[plant].WaterValuePerHm3[t], step =>
                model.ForScenario(scenario.ToBuilder().WithInflow(plant, Moved(scenario.InflowM3PerS(plant), step)).Build()));
        }

        foreach (var zone in model.ReserveZones.Take(1))
        {
            Check($"The price of {zone}", hours * dispatch[zone].PricePerMwh[t], step => model.ToBuilder()
                .Replace(zone, zone.ToBuilder().WithRequirement(Moved(zone.RequirementMw, step)).Build()).Build()
                    .ForScenario(scenario));
        }

        foreach (var line in model.Network.Lines.Where(line => line.CapacityMw is not null).Take(2))
        {
            Line Wider(double step) => new(line.Name, line.From, line.To, line.Reactance)
            {
                CapacityMw = line.CapacityMw + step,
                PhaseShiftDegrees = line.PhaseShiftDegrees,
            };
            Check($"The congestion price of {line}", -hours * dispatch[line].CongestionPricePerMwh.Sum(), step =>
                model.ToBuilder().Replace(line, Wider(step)).Build().ForScenario(scenario));
        }
    }
}
