using MathNet.Numerics;
using static Htuc.Modeling.IO.MatpowerColumns;

namespace Htuc.Modeling.IO;

/// <summary>Turns MATPOWER's generators and their costs into thermal units.</summary>
internal sealed class MatpowerGenerators(MatpowerTables tables, MatpowerOptions options, ImportNotes notes)
{
    private const int PolynomialChords = 64;

    private int quadratics;
    private double chordErrorPerHour;

    public static string NameOf(MatlabRow generator) => $"G{generator.Number}";

    public ThermalUnit Convert(MatlabRow row, Bus bus)
    {
        var labels = ((string[])["gen_name", "gentype", "genfuel"]).Select(field => tables.TextOf(field, row)).OfType<string>()
            .ToList();
        var builder = ThermalUnit.Builder(NameOf(row)).At(bus)
            .WithDescription(labels.Count > 0 ? string.Join(", ", labels) : null)
            .WithPower(row[Pmin], row[Pmax])
            .WithInitialState(UnitState.On())
            .WithMustRun(options.MustRun ? 1 : 0);
        if (row[RampAgc] != 0 || row[Ramp10] != 0 || row[Ramp30] != 0)
        {
            notes.Add("Ramp rates for reserves and load following are left out", NameOf(row));
        }

        if (tables.Costs.Count > 0)
        {
            AddCosts(builder, row, tables.Costs[row.Number - 1]);
        }

        return builder.BuildUnchecked();
    }

    /// <summary>Notes what holds for the costs as a whole. Call it after the last generator.</summary>
    public void NoteCosts()
    {
        if (tables.Costs.Count != tables.Generators.Count)
        {
            notes.Add(
                tables.Costs.Count == 0 ? "The file has no costs, so all generation is free" : "Reactive costs are left out");
        }

        if (quadratics > 0)
        {
            notes.Add($"Quadratic costs become chords, which overstate the total of these {quadratics} units "
                + FormattableString.Invariant($"by at most {chordErrorPerHour:G3} per hour"));
        }
    }

    private void AddCosts(ThermalUnitBuilder builder, MatlabRow generator, MatlabRow cost)
    {
        var (name, count, rangeMw) = (NameOf(generator), (int)cost[CostCount], generator[Pmax] - generator[Pmin]);
        builder.WithCosts(perStart: cost[Startup], perStop: cost[Shutdown]);
        if (cost[CostModel] == PiecewiseModel)
        {
            var points = Enumerable.Range(0, count)
                .Select(k => new CostPoint(cost[FirstCost + 2 * k], cost[FirstCost + 2 * k + 1]));
            builder.WithCostCurve(ConvexCosts.Envelope([.. points], name, notes));
            return;
        }

        // The file has the highest power first.
        double[] terms = [.. Enumerable.Range(1, count).Select(k => cost[FirstCost + count - k]), 0, 0, 0];
        if (terms[2] >= 0 && terms.Skip(3).All(term => term == 0))
        {
            builder.WithCosts(perMwh: terms[1], perHourOn: terms[0])
                .WithQuadraticCost(terms[2], options.QuadraticCostErrorPerHour);
            if (terms[2] > 0 && rangeMw > 0)
            {
                var chordMw = rangeMw / CostCurves.ChordsNeeded(terms[2], rangeMw, options.QuadraticCostErrorPerHour);
                (quadratics, chordErrorPerHour) = (quadratics + 1, chordErrorPerHour + terms[2] * chordMw * chordMw / 4);
            }

            return;
        }

        notes.Add($"Polynomial costs that are concave or above the second degree become {PolynomialChords} chords", name);
        var powers = Generate.LinearSpaced(PolynomialChords + 1, generator[Pmin], generator[Pmax]);
        builder.WithCostCurve(
            ConvexCosts.Envelope([.. powers.Select(mw => new CostPoint(mw, Polynomial.Evaluate(mw, terms)))], name, notes));
    }
}
