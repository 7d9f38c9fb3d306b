using System.Diagnostics;
using System.Text.Json;
using Htuc.Modeling.Solvers;

namespace Htuc.Benchmarks;

/// <summary>
/// The formulation that PGLib-UC publishes (Morales-España et al. 2013, with the costs of Sridhar et al. 2013), on the solver's
/// default settings. It is the baseline for speed, and shares no code with the importer or the formulations. Numbers in brackets
/// are the equations of the library's MODEL.pdf, and periods count from 1 as they do there.
/// </summary>
internal sealed class PublishedPglibModel
{
    private const double Infinity = double.PositiveInfinity;

    private readonly SparseBatch columns = new();
    private readonly SparseBatch rows = new();
    private readonly List<double> costs = [];
    private readonly List<int> binaries = [];
    private readonly int periods;
    private readonly List<(int Period, int Column, double Factor)> supplyTerms = [];
    private readonly List<int[]> reserves = [];

    private PublishedPglibModel(JsonElement system)
    {
        periods = system.GetProperty("time_periods").GetInt32();
        foreach (var unit in system.GetProperty("thermal_generators").EnumerateObject())
        {
            AddThermal(unit.Value);
        }

        foreach (var unit in system.GetProperty("renewable_generators").EnumerateObject())
        {
            // (24)
            var (least, most) = (unit.Value.GetProperty("power_output_minimum"), unit.Value.GetProperty("power_output_maximum"));
            supplyTerms.AddRange(
                From(1, periods).Select(t => (t, Column(least[t - 1].GetDouble(), most[t - 1].GetDouble()), 1.0)));
        }

        var supply = supplyTerms.ToLookup(term => term.Period, term => (term.Column, term.Factor));
        foreach (var t in From(1, periods))
        {
            Equal(supply[t], system.GetProperty("demand")[t - 1].GetDouble()); // (2)
            Row(system.GetProperty("reserves")[t - 1].GetDouble(), reserves.Select(r => (r[t], 1.0)), Infinity); // (3)
        }
    }

    /// <summary>Reads, builds and solves an instance. The seconds cover all three.</summary>
    public static (double? Objective, double? Bound, double Seconds) Solve(
        string path, double gap, TimeSpan? timeLimit = null, Solver solver = null)
    {
        var clock = Stopwatch.StartNew();
        using var document = JsonDocument.Parse(File.ReadAllBytes(path));
        var program = new PublishedPglibModel(document.RootElement);
        using var model = (solver ?? Solver.Highs).CreateModel();
        model.AddColumns([.. program.costs], program.columns);
        model.AddRows(program.rows);
        model.SetInteger([.. program.binaries], isInteger: true);
        var result = model.Solve(new() { RelativeGap = gap, TimeLimit = timeLimit - clock.Elapsed }, CancellationToken.None);
        return (result.Objective, result.Bound, clock.Elapsed.TotalSeconds);
    }

    private static IEnumerable<int> From(int first, int last) => Enumerable.Range(first, Math.Max(0, last - first + 1));

    private static IEnumerable<(int, double)> Sum(int[] variable, int first, int last, double factor = 1) =>
        From(first, last).Select(t => (variable[t], factor));

    private static double Number(JsonElement owner, string name) => owner.GetProperty(name).GetDouble();

    private void AddThermal(JsonElement unit)
    {
        var points = unit.GetProperty("piecewise_production").EnumerateArray()
            .Select(point => (Mw: Number(point, "mw"), Cost: Number(point, "cost"))).ToList();
        var (u, v, w) = (Binaries(points[0].Cost), Binaries(0), Binaries(0));
        var (p, r, c) = (Variables(0, Infinity), Variables(0, Infinity), Variables(-Infinity, Infinity, cost: 1));
        var shares = points.ConvertAll(_ => Variables(0, 1));
        reserves.Add(r);
        AddStates(unit, u, v, w);
        AddStartupTiers(unit, v, w);
        AddPowerLimits(unit, u, v, w, p, r);
        foreach (var t in From(1, periods))
        {
            supplyTerms.AddRange((t, p[t], 1), (t, u[t], Number(unit, "power_output_minimum")));
            Equal([(p[t], 1), .. points.Select((point, l) => (shares[l][t], points[0].Mw - point.Mw))], 0); // (21)
            Equal([(c[t], 1), .. points.Select((point, l) => (shares[l][t], points[0].Cost - point.Cost))], 0); // (22)
            Equal([(u[t], 1), .. shares.Select(share => (share[t], -1.0))], 0); // (23)
        }
    }

    private void AddStates(JsonElement unit, int[] u, int[] v, int[] w)
    {
        var (up, down) = ((int)Number(unit, "time_up_minimum"), (int)Number(unit, "time_down_minimum"));
        var wasOn = Number(unit, "unit_on_t0");
        var held =
            Math.Min(periods, wasOn == 1 ? up - (int)Number(unit, "time_up_t0") : down - (int)Number(unit, "time_down_t0"));
        if (held > 0)
        {
            Equal(Sum(u, 1, held), wasOn * held); // (4), (5)
        }

        Equal([(u[1], 1), (v[1], -1), (w[1], 1)], wasOn); // (6)
        (up, down) = (Math.Min(up, periods), Math.Min(down, periods));
        foreach (var t in From(1, periods))
        {
            Row(Number(unit, "must_run"), [(u[t], 1)], Infinity); // (11)
            if (t > 1)
            {
                Equal([(u[t], 1), (u[t - 1], -1), (v[t], -1), (w[t], 1)], 0); // (12)
            }

            if (t >= up)
            {
                AtMost([.. Sum(v, t - up + 1, t), (u[t], -1)], 0); // (13)
            }

            if (t >= down)
            {
                AtMost([.. Sum(w, t - down + 1, t), (u[t], 1)], 1); // (14)
            }
        }
    }

    private void AddStartupTiers(JsonElement unit, int[] v, int[] w)
    {
        var tiers = unit.GetProperty("startup").EnumerateArray()
            .Select(tier => (Lag: (int)Number(tier, "lag"), Used: Binaries(Number(tier, "cost")))).ToList();
        var wasOffFor = (int)Number(unit, "time_down_t0");
        List<(int, double)> tooCold = [];
        foreach (var (tier, next) in tiers.Zip(tiers.Skip(1)))
        {
            tooCold.AddRange(Sum(tier.Used, Math.Max(1, next.Lag - wasOffFor + 1), Math.Min(next.Lag - 1, periods)));
            foreach (var t in From(next.Lag, periods))
            {
                AtMost([(tier.Used[t], 1), .. Sum(w, t - next.Lag + 1, t - tier.Lag, -1)], 0); // (15)
            }
        }

        if (tooCold.Count > 0)
        {
            Equal(tooCold, 0); // (7)
        }

        foreach (var t in From(1, periods))
        {
            Equal([(v[t], 1), .. tiers.Select(tier => (tier.Used[t], -1.0))], 0); // (16)
        }
    }

    private void AddPowerLimits(JsonElement unit, int[] u, int[] v, int[] w, int[] p, int[] r)
    {
        var (least, most) = (Number(unit, "power_output_minimum"), Number(unit, "power_output_maximum"));
        var (rampUp, rampDown) = (Number(unit, "ramp_up_limit"), Number(unit, "ramp_down_limit"));
        var lostAtStart = Math.Max(0, most - Number(unit, "ramp_startup_limit"));
        var lostAtStop = Math.Max(0, most - Number(unit, "ramp_shutdown_limit"));
        var wasOn = Number(unit, "unit_on_t0");
        var before = wasOn * (Number(unit, "power_output_t0") - least);
        AtMost([(p[1], 1), (r[1], 1)], rampUp + before); // (8)
        AtMost([(p[1], -1)], rampDown - before); // (9)
        AtMost([(w[1], lostAtStop)], (most - least) * wasOn - before); // (10)
        foreach (var t in From(1, periods))
        {
            AtMost([(p[t], 1), (r[t], 1), (u[t], least - most), (v[t], lostAtStart)], 0); // (17)
            if (t < periods)
            {
                AtMost([(p[t], 1), (r[t], 1), (u[t], least - most), (w[t + 1], lostAtStop)], 0); // (18)
            }

            if (t > 1)
            {
                AtMost([(p[t], 1), (r[t], 1), (p[t - 1], -1)], rampUp); // (19)
                AtMost([(p[t - 1], 1), (p[t], -1)], rampDown); // (20)
            }
        }
    }

    private int Column(double lower, double upper, double cost = 0)
    {
        costs.Add(cost);
        return columns.Begin(lower, upper).Count - 1;
    }

    private int[] Variables(double lower, double upper, double cost = 0) =>
        [-1, .. From(1, periods).Select(_ => Column(lower, upper, cost))];

    private int[] Binaries(double cost)
    {
        var variable = Variables(0, 1, cost);
        binaries.AddRange(variable[1..]);
        return variable;
    }

    private void Equal(IEnumerable<(int, double)> terms, double value) => Row(value, terms, value);

    private void AtMost(IEnumerable<(int, double)> terms, double value) => Row(-Infinity, terms, value);

    private void Row(double lower, IEnumerable<(int, double)> terms, double upper)
    {
        rows.Begin(lower, upper);
        foreach (var (column, factor) in terms)
        {
            rows.Add(column, factor);
        }
    }
}
