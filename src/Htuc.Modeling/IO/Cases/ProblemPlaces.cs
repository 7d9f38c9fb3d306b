using System.Globalization;
using System.Text.Json;

namespace Htuc.Modeling.IO;

/// <summary>Finds where in a case file the problems of its model lie.</summary>
internal sealed class ProblemPlaces
{
    // The properties whose fields are not simply their names in camel case.
    private static readonly Dictionary<string, string> Fields = new()
    {
        ["PeriodLength"] = "periodHours",
        ["OverloadCostPerMwh"] = "overloadCost",
        ["DeficitCostPerMwh"] = "deficitCost",
        ["CapacityMw"] = "capacity",
        ["PhaseShiftDegrees"] = "phaseShift",
        ["PowerMw"] = "power",
        ["MinPowerMw"] = "minPower",
        ["MaxPowerMw"] = "maxPower",
        ["CostPerMwh"] = "variableCost",
        ["CostPerHourOn"] = "fixedCost",
        ["CostPerHour"] = "cost",
        ["StartupCosts"] = "startupCost",
        ["OfflineAtLeast"] = "offlineHours",
        ["RampUpMwPerHour"] = "rampUp",
        ["RampDownMwPerHour"] = "rampDown",
        ["StartupLimitMw"] = "startupLimit",
        ["ShutdownLimitMw"] = "shutdownLimit",
        ["MinUpTime"] = "minUpHours",
        ["MinDownTime"] = "minDownHours",
        ["Duration"] = "hours",
        ["InitialPowerMw"] = "initial.power",
        ["MinHm3"] = "minVolume",
        ["MaxHm3"] = "maxVolume",
        ["InitialHm3"] = "initialVolume",
        ["MinFinalHm3"] = "minFinalVolume",
        ["MaxSpillM3PerS"] = "maxSpill",
        ["InflowM3PerS"] = "inflow",
        ["MinOutflowM3PerS"] = "minOutflow",
        ["MaxOutflowM3PerS"] = "maxOutflow",
        ["Downstream"] = "downstream.plant",
        ["TravelTime"] = "downstream.travelHours",
        ["PriorOutflowsM3PerS"] = "downstream.priorOutflow",
        ["ForebayLine"] = "piecewise.forebay",
        ["TailraceLine"] = "piecewise.tailrace",
        ["Planes"] = "power",
        ["Losses"] = "loss",
        ["MinFlowM3PerS"] = "minFlow",
        ["MaxFlowM3PerS"] = "maxFlow",
        ["StartupWindow"] = "startupWindowHours",
        ["RequirementMw"] = "requirement",
        ["ShortfallCostPerMwh"] = "shortfallCost",
        ["WaterValuesPerHm3"] = "waterValues",
        ["LoadsMw"] = "load",
        ["WindsMw"] = "wind",
        ["InflowsM3PerS"] = "inflow",
    };

    // By an object's path. Without it, a thousand problems in one large object would each search all of it.
    private readonly Dictionary<string, ILookup<string, JsonProperty>> members = [];

    /// <summary>Reports the problems, but for those that only follow from a value that could not be read.</summary>
    public static void Report(IEnumerable<ModelProblem> problems, CaseContext context, JsonInput input)
    {
        var places = new ProblemPlaces();
        var located = problems
            .Where(problem => context.Buses.IsComplete || problem.Place.Member is not ("Bus" or "From" or "To"))
            .Select(problem =>
                (problem, Place: places.Find(context.Places.GetValueOrDefault(problem.Owner!, input.Root), problem.Place)))
            .Where(found => !FollowsFromAnother(found.Place, input))
            .Take(JsonInput.MaxProblems).ToList();
        foreach (var (problem, place) in located)
        {
            var subject = problem.Owner is Component ? $"In {problem.Component}, this" : "This";
            place.Report($"{subject} is {problem.Value}; expected {problem.Expected}.");
        }
    }

    private static bool FollowsFromAnother(JsonPlace? place, JsonInput input) =>
        place is not null && (input.HasProblemAt(place) || FollowsFromAnother(place.Parent, input));

    private JsonPlace Find(JsonPlace place, Field field)
    {
        foreach (var step in field.Member.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries))
        {
            place = char.IsAsciiDigit(step[0])
                ? Item(place, int.Parse(step, CultureInfo.InvariantCulture))
                : (Fields.GetValueOrDefault(step) ?? JsonNamingPolicy.CamelCase.ConvertName(step)).Split('.')
                    .Aggregate(place, (parent, name) => Member(parent, name, StringComparison.OrdinalIgnoreCase));
        }

        place = field.Key is null ? place : Member(place, field.Key, StringComparison.Ordinal);
        return field.Period is { } period ? Item(place, period) : place;
    }

    // Where the file has one number for what the model holds as a list, the path stops at that number.
    private static JsonPlace Item(JsonPlace list, int index) =>
        list.IsList && index < list.Element.GetArrayLength() ? list.Child(index, list.Element[index]) : list;

    private JsonPlace Member(JsonPlace parent, string name, StringComparison comparison)
    {
        if (parent.Element.ValueKind != JsonValueKind.Object)
        {
            return parent.IsAbsent ? parent.Child(name, default) : parent;
        }

        if (!members.TryGetValue(parent.Path, out var byName))
        {
            byName = parent.Element.EnumerateObject().ToLookup(member => member.Name.Trim(), StringComparer.OrdinalIgnoreCase);
            members[parent.Path] = byName;
        }

        return byName[name.Trim()].Where(member => member.Name.Trim().Equals(name.Trim(), comparison))
            .Select(member => parent.Child(member.Name, member.Value)).FirstOrDefault() ?? parent.Child(name, default);
    }
}
