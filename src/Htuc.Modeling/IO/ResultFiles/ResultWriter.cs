namespace Htuc.Modeling.IO;

/// <summary>Writes a result: the headline figures first, the bulky dispatches last.</summary>
internal sealed class ResultWriter(JsonOutput json)
{
    public void Write(SolveResult result)
    {
        WriteHeadline(result);
        WriteSubject(result);
        json.Texts("warnings", result.Warnings);
        json.Objects("infeasibilities", result.Infeasibilities, WriteViolation);
        json.Object("firstStageCosts", result.FirstStageCosts, costs => Figures(
            ("fixed", costs.Fixed), ("startup", costs.Startup), ("shutdown", costs.Shutdown), ("rules", costs.Rules)));
        json.Object("expectedEnergy", result.ExpectedEnergy, energy => Figures(
            ("thermal", energy.ThermalMwh), ("hydro", energy.HydroMwh), ("wind", energy.WindMwh),
            ("curtailed", energy.CurtailedMwh), ("deficit", energy.DeficitMwh)));
        json.Object("statistics", result.Statistics, work => Figures(
            ("variables", work.Variables), ("integerVariables", work.IntegerVariables), ("constraints", work.Constraints),
            ("iterations", work.Iterations), ("nodes", work.Nodes), ("cuts", work.Cuts),
            ("buildSeconds", work.BuildTime.TotalSeconds), ("masterSeconds", work.MasterTime.TotalSeconds),
            ("subproblemSeconds", work.SubproblemTime.TotalSeconds), ("cutSeconds", work.CutTime.TotalSeconds)));
        json.Objects("history", result.History, step =>
        {
            json.Text("phase", step.Phase);
            Figures(("iteration", step.Iteration), ("seconds", step.Elapsed.TotalSeconds));
            Figures(("lowerBound", step.LowerBound), ("upperBound", step.UpperBound));
        });
        json.Object("commitment", result.Commitment, WriteCommitment);
        Named("dispatches", result.Dispatches, WriteDispatch);
    }

    private void WriteHeadline(SolveResult result)
    {
        json.Number("formatVersion", ResultFile.FormatVersion);
        json.Text("status", ResultFile.NameOf(result.Status));
        Figures(
            ("objective", result.Objective), ("lowerBound", result.LowerBound), ("gap", result.Gap),
            ("immediateCost", result.ImmediateCost), ("futureCost", result.FutureCost), ("seconds", result.Elapsed.TotalSeconds),
            ("immediateGap", result.ImmediateGap), ("expectedCost", result.ExpectedCost));
        json.Text("method", result.Method);
    }

    private void WriteSubject(SolveResult result)
    {
        json.Text("modelName", result.ModelName);
        json.Text("currency", result.Currency);
        json.Number("periods", result.Periods);
        json.Hours("periodHours", result.PeriodLength);
        json.Object("riskAversion", result.RiskAversion, risk => Figures(("cvarLevel", risk.CvarLevel), ("weight", risk.Weight)));
        Named("formulations", result.Formulations, plant =>
        {
            json.Text("hpf", plant.Formulation);
            json.Text("detail", ResultFile.NameOf(plant.Detail));
        });
        json.Text("scenarioSelection", ResultFile.NameOf(result.ScenarioSelection));
        Named("scenarios", result.Scenarios, scenario => json.Number("probability", scenario.Probability));
    }

    private void WriteViolation(Violation violation)
    {
        json.Text("rule", violation.Rule);
        json.Text("component", violation.Component);
        json.Number("periodIndex", violation.Period);
        json.Text("scenario", violation.Scenario);
        json.NumberOrNull("amount", violation.Amount);
        json.Text("unit", violation.Unit);
        json.Text("message", violation.Message);
    }

    private void WriteCommitment(Commitment commitment)
    {
        Named("thermalUnits", commitment.ThermalUnits, unit => States(unit.IsOn));
        Named("hydroPlants", commitment.HydroPlants, plant =>
        {
            Named("unitGroups", plant.UnitGroups, group => json.Objects("units", group.Units, States));
            Named("equivalentUnits", plant.EquivalentUnits, unit => States(unit.IsOn));
        });

        void States(IReadOnlyList<bool> isOn) => json.Numbers("on", [.. isOn.Select(on => on ? 1.0 : 0)]);
    }

    private void WriteDispatch(ScenarioDispatch dispatch)
    {
        json.Number("probability", dispatch.Probability);
        json.Object("costs", dispatch.Costs, costs => Figures(
            ("variable", costs.Variable), ("deficit", costs.Deficit), ("overload", costs.Overload),
            ("reserveShortfall", costs.ReserveShortfall), ("rules", costs.Rules), ("future", costs.Future)));
        Named("thermalUnits", dispatch.ThermalUnits, unit => Series(("power", unit.PowerMw), ("reserve", unit.ReserveMw)));
        Named("hydroPlants", dispatch.HydroPlants, WritePlant);
        Named("windFarms", dispatch.WindFarms, farm => Series(("power", farm.PowerMw), ("curtailed", farm.CurtailedMw)));
        Named("buses", dispatch.Buses, bus => Series(("deficit", bus.DeficitMw), ("price", bus.PricePerMwh)));
        Named("lines", dispatch.Lines, line => Series(("flow", line.FlowMw), ("congestionPrice", line.CongestionPricePerMwh)));
        Named("links", dispatch.Links, link => Series(("flow", link.FlowMw)));
        Named("reserveZones", dispatch.ReserveZones, zone =>
            Series(("shortfall", zone.ShortfallMw), ("price", zone.PricePerMwh)));
    }

    private void WritePlant(HydroDispatch plant)
    {
        Series(("volume", plant.VolumeHm3), ("turbined", plant.TurbinedM3PerS), ("spilled", plant.SpilledM3PerS));
        Series(("power", plant.PowerMw), ("waterValue", plant.WaterValuePerHm3));
        Named("unitGroups", plant.UnitGroups, group =>
        {
            Series(("flow", group.FlowM3PerS), ("power", group.PowerMw), ("reserve", group.ReserveMw));
            json.Objects("units", group.Units, unit => Series(("flow", unit.FlowM3PerS), ("power", unit.PowerMw)));
        });
        Named("equivalentUnits", plant.EquivalentUnits, unit =>
            Series(("flow", unit.FlowM3PerS), ("power", unit.PowerMw), ("reserve", unit.ReserveMw)));
    }

    private void Named<T>(string field, NamedList<T> parts, Action<T> write)
        where T : NamedResult => json.Objects(field, parts, part =>
        {
            json.Text("name", part.Name);
            write(part);
        });

    private void Figures(params ReadOnlySpan<(string Field, double? Value)> figures)
    {
        foreach (var (field, value) in figures)
        {
            json.NumberOrNull(field, value);
        }
    }

    private void Series(params ReadOnlySpan<(string Field, IReadOnlyList<double> Values)> series)
    {
        foreach (var (field, values) in series)
        {
            json.Numbers(field, values);
        }
    }
}
