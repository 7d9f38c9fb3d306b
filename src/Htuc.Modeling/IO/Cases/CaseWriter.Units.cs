namespace Htuc.Modeling.IO;

// Thermal units and hydro plants.
internal sealed partial class CaseWriter
{
    private void Write(ThermalUnit unit)
    {
        WriteName(unit);
        json.Text("bus", unit.Bus.Name);
        json.Series("minPower", unit.MinPowerMw, unless: 0);
        json.Series("maxPower", unit.MaxPowerMw);
        WriteCosts(unit);
        json.Number("rampUp", unit.RampUpMwPerHour);
        json.Number("rampDown", unit.RampDownMwPerHour);
        json.Flag("rampsThroughStartAndStop", unit.RampsThroughStartAndStop, unless: false);
        json.Number("startupLimit", unit.Given.StartupLimitMw);
        json.Number("shutdownLimit", unit.Given.ShutdownLimitMw);
        WriteMinimumTimes(unit.MinUpTime, unit.MinDownTime);
        json.Series("mustRun", unit.MustRun, unless: 0);
        json.Series("available", unit.Available, unless: 1);
        json.Object("initial", unit.Initial != UnitState.Off(), () =>
        {
            Write(unit.Initial);
            json.Number("power", unit.Given.InitialPowerMw);
        });
    }

    private void WriteCosts(ThermalUnit unit)
    {
        json.Series("variableCost", unit.CostPerMwh);
        json.Series("fixedCost", unit.CostPerHourOn, unless: 0);
        json.Objects("costCurve", unit.Given.CostCurve, point =>
        {
            json.Number("power", point.PowerMw);
            json.Number("cost", point.CostPerHour);
        });
        json.Number("quadraticCost", unit.Given.QuadraticCost, unless: 0);
        json.Number("quadraticCostError", unit.Given.QuadraticErrorPerHour);
        json.Number("shutdownCost", unit.ShutdownCost, unless: 0);
        if (unit.StartupCosts is [{ OfflineAtLeast.Ticks: 0, Cost: > 0 } only])
        {
            json.Number("startupCost", only.Cost);
            return;
        }

        json.Objects("startupCost", unit.StartupCosts, tier =>
        {
            json.Hours("offlineHours", tier.OfflineAtLeast);
            json.Number("cost", tier.Cost);
        });
    }

    private void WriteMinimumTimes(TimeSpan up, TimeSpan down)
    {
        json.Hours("minUpHours", up, unless: TimeSpan.Zero);
        json.Hours("minDownHours", down, unless: TimeSpan.Zero);
    }

    private void Write(UnitState state)
    {
        json.Flag("on", state.IsOn);
        json.Hours("hours", state.Duration, unless: UnitState.LongEnough);
    }

    private void Write(HydroPlant plant)
    {
        WriteName(plant);
        json.Text("bus", plant.Bus?.Name);
        json.Object("reservoir", plant.Reservoir, reservoir =>
        {
            json.Number("minVolume", reservoir.MinHm3);
            json.Number("maxVolume", reservoir.MaxHm3);
            json.Number("initialVolume", reservoir.InitialHm3);
            json.Number("minFinalVolume", reservoir.MinFinalHm3);
            json.Number("maxSpill", reservoir.MaxSpillM3PerS);
        });
        json.Series("inflow", plant.InflowM3PerS, unless: 0);
        json.Series("minOutflow", plant.MinOutflowM3PerS);
        json.Series("maxOutflow", plant.MaxOutflowM3PerS);
        json.Numbers("forebay", plant.Forebay);
        json.Numbers("tailrace", plant.Tailrace);
        json.Objects("unitGroups", plant.UnitGroups, Write, evenIfEmpty: true);
        json.Object("downstream", plant.Downstream, downstream =>
        {
            json.Text("plant", downstream.Name);
            json.Hours("travelHours", plant.TravelTime, unless: TimeSpan.Zero);
            json.Series("priorOutflow", plant.PriorOutflowsM3PerS, unless: 0);
        });
        json.Text("hpf", plant.Formulation?.Name);
        json.Object("fit", plant.Fit, Write);
        json.Object("piecewise", plant is not { ForebayLine: null, TailraceLine: null, Piecewise: null }, () =>
        {
            Write("forebay", plant.ForebayLine);
            Write("tailrace", plant.TailraceLine);
            Write(plant.Piecewise);
        });
    }

    private void Write(UnitGroup group)
    {
        WriteName(group);
        json.Number("count", group.Count);
        json.Text("bus", group.OwnBus?.Name);
        json.Number("minFlow", group.MinFlowM3PerS);
        json.Number("maxFlow", group.MaxFlowM3PerS);
        json.Number("minPower", group.MinPowerMw);
        json.Number("maxPower", group.MaxPowerMw);
        json.Numbers("efficiency", group.Efficiency);
        json.Number("headLoss", group.HeadLoss, unless: 0);
        json.Number("productivity", group.Productivity);
        WriteMinimumTimes(group.MinUpTime, group.MinDownTime);
        json.Number("maxStartups", group.MaxStartups);
        json.Hours("startupWindowHours", group.StartupWindow);
        json.Number("startupCost", group.StartupCost, unless: 0);
        json.Series("unitsOut", group.UnitsOut, unless: 0);
        json.Series("minUnitsOn", group.MinUnitsOn, unless: 0);
        if (group.SharedInitial is var (unitsOn, duration))
        {
            json.Object("initial", unitsOn > 0 || duration != UnitState.LongEnough, () =>
            {
                json.Number("unitsOn", unitsOn);
                json.Hours("hours", duration, unless: UnitState.LongEnough);
            });
        }
        else
        {
            json.Objects("initialUnits", group.InitialUnits, Write);
        }

        json.Object("piecewise", group.Piecewise, Write);
    }

    private void Write(string name, LevelLine? line) => json.Object(name, line is not null, () =>
    {
        json.Number("slope", line?.Slope);
        json.Number("intercept", line?.Intercept);
    });

    private void Write(PiecewiseHpf? piecewise)
    {
        json.Objects("power", piecewise?.Planes ?? [], plane =>
        {
            json.Number("flow", plane.Flow);
            json.Number("head", plane.Head);
            json.Number("constant", plane.Constant);
        });
        json.Objects("loss", piecewise?.Losses ?? [], line =>
        {
            json.Number("flow", line.Flow);
            json.Number("constant", line.Constant);
        });
    }

    private void Write(HpfFitOptions fit)
    {
        json.Number("unitPlanes", fit.UnitPlanes);
        json.Number("plantPlanes", fit.PlantPlanes);
        json.Number("maxMeanError", fit.MaxMeanError);
        json.Number("lossLines", fit.LossLines);
    }
}
