namespace Htuc.Modeling.IO;

/// <summary>Reads a result. Totals are kept as stated, for the validator to judge.</summary>
internal static class ResultReader
{
    public static SolveResult Read(JsonFields top)
    {
        CheckKind(top);
        var schedule = new ScheduleReader(ReadPeriods(top.Required("periods")));
        var result = new SolveResult
        {
            Status = top.Choice<SolveStatus>("status"),
            Objective = top["objective"]?.Number(),
            LowerBound = top["lowerBound"]?.Number(),
            Gap = top["gap"]?.Number(),
            ImmediateGap = top["immediateGap"]?.Number(),
            ImmediateCost = top["immediateCost"]?.Number(),
            FutureCost = top["futureCost"]?.Number(),
            ExpectedCost = top["expectedCost"]?.Number(),
            Elapsed = top.Seconds("seconds"),
            Method = top["method"]?.Text() ?? "",
            ModelName = top["modelName"]?.Text(),
            Currency = top["currency"]?.Text(),
            Periods = schedule.Periods,
            PeriodLength = top.Required("periodHours").Hours() ?? default,
            RiskAversion = top["riskAversion"].Part(ReadRisk),
            Formulations = top.Named("formulations", (name, plant) =>
                new PlantFormulation(name, plant.Text("hpf"), plant.Choice<HydroDetail>("detail"))),
            ScenarioSelection = top.Choice<ScenarioSelection>("scenarioSelection"),
            Scenarios = top.Named("scenarios", (name, scenario) => new SolvedScenario(name, scenario.Number("probability"))),
            Warnings = [.. top["warnings"]?.Items().Select(warning => warning.Text() ?? "") ?? []],
            Infeasibilities = top.Parts("infeasibilities", ReadViolation),
            FirstStageCosts = top["firstStageCosts"].Part(ReadCosts),
            ExpectedEnergy = top["expectedEnergy"].Part(ReadEnergy),
            Statistics = top["statistics"].Part(ReadStatistics) ?? new(),
            History = top.Parts("history", ReadProgress),
            Commitment = top["commitment"].Part(schedule.ReadCommitment),
            Dispatches = top.Named("dispatches", schedule.ReadDispatch),
        };
        top.IgnoreRest();
        return result;
    }

    private static void CheckKind(JsonFields top)
    {
        if (top["horizon"] is not null)
        {
            top.Place.Refuse("This is a case, where a result is expected.");
        }

        var version = top.Required("formatVersion");
        if (version.Integer() is not ResultFile.FormatVersion)
        {
            version.Refuse($"This release reads result files of version {ResultFile.FormatVersion} only.");
        }
    }

    private static int ReadPeriods(JsonPlace place)
    {
        var periods = place.Integer() ?? 0;
        if (periods is < 1 or > Limits.Periods)
        {
            place.Refuse($"A result has from 1 to {Wording.Count(Limits.Periods)} periods.");
        }

        return periods;
    }

    private static RiskAversion ReadRisk(JsonFields fields)
    {
        var risk = new RiskAversion(fields.Number("cvarLevel"), fields.Number("weight"));
        if (risk is { CvarLevel: < 0 or >= 1 } or { Weight: < 0 or > 1 })
        {
            fields.Place.Report("The CVaR level must be from 0 to below 1, and the weight from 0 to 1.");
        }

        return risk;
    }

    private static Violation ReadViolation(JsonFields fields) => new(
        fields.Text("rule"), fields["component"]?.Text(), fields["periodIndex"]?.Integer(), fields["scenario"]?.Text(),
        fields["amount"]?.Number() ?? double.NaN, fields["unit"]?.Text() ?? "", fields.Text("message"));

    private static FirstStageCosts ReadCosts(JsonFields fields) => new()
    {
        Fixed = fields.Number("fixed"),
        Startup = fields.Number("startup"),
        Shutdown = fields.Number("shutdown"),
        Rules = fields["rules"]?.Number() ?? 0,
    };

    private static EnergyTotals ReadEnergy(JsonFields fields) => new()
    {
        ThermalMwh = fields.Number("thermal"),
        HydroMwh = fields.Number("hydro"),
        WindMwh = fields.Number("wind"),
        CurtailedMwh = fields.Number("curtailed"),
        DeficitMwh = fields.Number("deficit"),
    };

    private static SolveStatistics ReadStatistics(JsonFields fields)
    {
        return new()
        {
            Variables = Count("variables"),
            IntegerVariables = Count("integerVariables"),
            Constraints = Count("constraints"),
            Iterations = fields["iterations"]?.Integer() ?? 0,
            Nodes = Count("nodes"),
            Cuts = Count("cuts"),
            BuildTime = fields.Seconds("buildSeconds"),
            MasterTime = fields.Seconds("masterSeconds"),
            SubproblemTime = fields.Seconds("subproblemSeconds"),
            CutTime = fields.Seconds("cutSeconds"),
        };

        long Count(string name) => (long)(fields[name]?.Number() ?? 0);
    }

    private static SolveProgress ReadProgress(JsonFields fields) => new()
    {
        Iteration = fields["iteration"]?.Integer() ?? 0,
        Phase = fields["phase"]?.Text() ?? "",
        Elapsed = fields.Seconds("seconds"),
        LowerBound = fields["lowerBound"]?.Number(),
        UpperBound = fields["upperBound"]?.Number(),
    };
}
