namespace Htuc.Modeling.IO;

/// <summary>
/// Writes a case, leaving out what is at its default. The same model always gives the same bytes. Rules are not written.
/// </summary>
internal sealed partial class CaseWriter(JsonOutput json)
{
    public static void Write(HtucModel model, Stream stream)
    {
        using var json = new JsonOutput(stream);
        json.Root(() => new CaseWriter(json).Write(model));
        if (json.BytesWritten >= InputText.MaxBytes)
        {
            throw new NotSupportedException($"The case is larger than the limit of {InputText.MaxBytes >> 20} MiB, so it could "
                + "not be read again. List fewer scenarios, or give their generator.");
        }
    }

    private void Write(HtucModel model)
    {
        json.Number("formatVersion", CaseReader.FormatVersion);
        json.Text("name", model.Name);
        json.Text("description", model.Description);
        json.Text("currency", model.Currency);
        json.Object("horizon", model.Horizon, horizon =>
        {
            json.Number("periods", horizon.Periods);
            json.Hours("periodHours", horizon.PeriodLength);
        });
        json.Text("hpf", model.Formulation == HpfFormulation.UnitCount ? null : model.Formulation.Name);
        json.Object("fit", model.Fit, Write);
        json.Object("network", model.Network, Write);
        json.Objects("thermalUnits", model.ThermalUnits, Write);
        json.Objects("hydroPlants", model.HydroPlants, Write);
        json.Objects("windFarms", model.WindFarms, Write);
        json.Objects("reserveZones", model.ReserveZones, Write);
        json.Object("futureCost", model.FutureCost, function => json.Objects("cuts", function.Cuts, Write));
        json.Objects("scenarios", model.Scenarios, Write);
        json.Object("scenarioGenerator", model.ScenarioGenerator, generator => GeneratorSection.Write(json, generator));
        json.Object("riskAversion", model.RiskAversion, risk =>
        {
            json.Number("cvarLevel", risk.CvarLevel);
            json.Number("weight", risk.Weight);
        });
    }

    private void WriteName(Component component)
    {
        json.Text("name", component.Name);
        json.Text("description", component.Description);
    }

    private void Write(DcNetwork network)
    {
        json.Text("slackBus", network.SlackBus?.Name);
        json.Number("overloadCost", network.OverloadCostPerMwh);
        json.Number("baseMva", network.BaseMva, unless: 100);
        json.Objects("buses", network.Buses, bus =>
        {
            WriteName(bus);
            json.Series("load", bus.Load, unless: 0);
            json.Number("deficitCost", bus.DeficitCostPerMwh);
        });
        json.Objects("lines", network.Lines, line =>
        {
            WriteBranch(line, line.From, line.To, line.CapacityMw);
            json.Number("reactance", line.Reactance);
            json.Number("phaseShift", line.PhaseShiftDegrees, unless: 0);
        });
        json.Objects("links", network.Links, link => WriteBranch(link, link.From, link.To, link.CapacityMw));
    }

    private void WriteBranch(Component branch, Bus from, Bus to, double? capacityMw)
    {
        WriteName(branch);
        json.Text("from", from.Name);
        json.Text("to", to.Name);
        json.Number("capacity", capacityMw);
    }

    private void Write(WindFarm farm)
    {
        WriteName(farm);
        json.Text("bus", farm.Bus.Name);
        json.Series("power", farm.PowerMw);
        json.Flag("curtailable", farm.Curtailable, unless: false);
        json.Series("minPower", farm.MinPowerMw, unless: 0);
    }

    private void Write(ReserveZone zone)
    {
        WriteName(zone);
        json.Texts("buses", [.. zone.Buses.Select(bus => bus.Name)]);
        json.Series("requirement", zone.RequirementMw);
        json.Number("shortfallCost", zone.ShortfallCostPerMwh);
    }

    private void Write(FutureCostCut cut)
    {
        json.Number("intercept", cut.Intercept);
        WriteMap("waterValues", cut.WaterValuesPerHm3, (name, value) => json.Number(name, value), evenIfEmpty: true);
    }

    private void Write(Scenario scenario)
    {
        WriteName(scenario);
        json.Number("probability", scenario.HasProbability ? scenario.Probability : null);
        WriteMap("wind", scenario.WindsMw, WriteSeries);
        WriteMap("load", scenario.LoadsMw, WriteSeries);
        WriteMap("inflow", scenario.InflowsM3PerS, WriteSeries);

        void WriteSeries(string name, Series series) => json.Series(name, series);
    }

    private void WriteMap<TKey, TValue>(
        string name, IReadOnlyDictionary<TKey, TValue> map, Action<string, TValue> write, bool evenIfEmpty = false)
        where TKey : Component => json.Object(name, evenIfEmpty || map.Count > 0, () =>
        {
            foreach (var (component, value) in map)
            {
                write(component.Name, value);
            }
        });
}
