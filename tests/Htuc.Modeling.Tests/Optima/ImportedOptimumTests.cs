using System.Text.Json;
using Htuc.Benchmarks;
using Htuc.Modeling.IO;
using Htuc.Modeling.Tests.IO.Importers;

namespace Htuc.Modeling.Tests.Optima;

public class ImportedOptimumTests
{
    public static TheoryData<int> Seeds() => RandomSystem.Seeds(12);

    // The line 1-3 carries 2/3 of G1 and 1/3 of G2. At 80 MW that leaves 90 MW to G1 and 60 MW to G2.
    [Theory]
    [InlineData("80", 1000 + 1300)]
    [InlineData("0", 1600)]
    public void A_matpower_rating_binds_unless_it_is_zero(string rating, double cost) =>
        CaseFile.Parse(ImportSamples.Matpower.With("\t80\t", $"\t{rating}\t")).ToBuilder().Costs(cost);

    [Theory]
    [InlineData("case5_pjm", 17_479.8969, 1e-6)]
    [InlineData("case24_ieee_rts", 61_001.2403, 5e-4)]
    [InlineData("case89_pegase", 104_939.2871, 1e-6)]
    [InlineData("case118_ieee", 93_132.6793, 1e-6)]
    [InlineData("case300_ieee", 517_585.5349, 1e-6)]
    [InlineData("case1354_pegase", 1_218_096.8558, 1e-6)]
    public void Costs_match_matpower_s(string name, double cost, double tolerance)
    {
        var model = CaseFile.Read(Repository.External($"public/matpower/pglib_opf_{name}.m"));

        Assert.Equal(cost, model.SolveChecked().Objective.Value, tolerance * cost);
        Assert.Equal(cost, model.SolveChecked(new() { Method = SolveMethod.Benders }).Objective.Value, tolerance * cost);
    }

    [Theory]
    [InlineData("count")]
    [InlineData("df5")]
    public void A_cascade_from_brazil_s_registry_solves(string formulation)
    {
        var registry = HidrRegistry.Read(Repository.External("public/ons/hidr.dat"));
        var bus = Tiny.Town([2000, 2950, 2500]);
        var plants = registry.ToPlants(bus, new() { Plants = [registry[74], registry[76]], InitialFill = 0.95 }).Value;
        var model = Tiny.Day(3, Tiny.Dear(bus)).Add(plants).WithFormulation(HpfFormulation.FromName(formulation)).Build();

        // Nearly full, they come within 1% of their rated 4 · 419 + 4 · 315 = 2,936 MW, and the thermal unit gives the rest.
        Assert.InRange(2950 - model.SolveChecked().Objective.Value / 50, 0.99 * 2936, 2936);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_random_pglib_instance_has_the_optimum_of_the_published_model(int seed)
    {
        using var scratch = new Scratch();
        var path = scratch.Write("day.json", JsonSerializer.SerializeToUtf8Bytes(Instance(new Random(seed))));
        var (imported, optimum) = (PglibUcFile.Read(path), PublishedPglibModel.Solve(path, gap: 0).Objective);

        Assert.Empty(imported.Notes);
        imported.Value.Reaches(optimum, EveryWay.Options[seed % 3], tolerance: 0.02);
    }

    private static object Instance(Random random)
    {
        int[] Draw(int least, int most) => [.. Enumerable.Range(0, 7).Select(_ => random.Next(least, most))];
        return new
        {
            time_periods = 7,
            demand = Draw(50, 140),
            reserves = Draw(0, 15),
            thermal_generators = Enumerable.Range(1, 4).ToDictionary(k => $"unit {k}", _ => Generator(random)),
            renewable_generators = new { wind = new { power_output_minimum = Draw(0, 5), power_output_maximum = Draw(5, 50) } },
        };
    }

    private static object Generator(Random random)
    {
        var (least, most, on, up, down) =
            (random.Next(5, 25), random.Next(50, 90), random.Next(2), random.Next(1, 4), random.Next(1, 4));
        var (cost, slope) = (random.Next(100, 700), random.Next(5, 30));
        return new
        {
            must_run = on == 1 && random.Next(8) == 0 ? 1 : 0,
            power_output_minimum = least,
            power_output_maximum = most,
            ramp_up_limit = random.Next(10, 60),
            ramp_down_limit = random.Next(10, 60),
            ramp_startup_limit = random.Next(least, 100),
            ramp_shutdown_limit = random.Next(least, 100),
            time_up_minimum = up,
            time_down_minimum = down,
            unit_on_t0 = on,
            power_output_t0 = on * random.Next(least, most),
            time_up_t0 = on * random.Next(1, 4),
            time_down_t0 = (1 - on) * random.Next(1, 6),
            startup =
                new[] { new { lag = down, cost = 50 }, new { lag = down + 1, cost = 150 }, new { lag = down + 2, cost = 400 } },
            piecewise_production = new[]
            {
                new { mw = least, cost }, new { mw = 40, cost = cost + slope * (40 - least) },
                new { mw = most, cost = cost + slope * (most - least) + 7 * (most - 40) },
            },
        };
    }
}
