using static Htuc.Modeling.IO.MatpowerColumns;

namespace Htuc.Modeling.IO;

/// <summary>One conversion of a MATPOWER case into a network or a model, under MATPOWER's own DC rules.</summary>
internal sealed class MatpowerConversion(MatpowerTables tables, MatpowerOptions options)
{
    // MATPOWER takes a rating of 0, or of this much, as no limit.
    private const double UnlimitedMw = 1e10;

    private static readonly HashSet<string> KnownFields = new(StringComparer.OrdinalIgnoreCase)
    {
        "version", "baseMVA", "bus", "gen", "branch", "gencost", "dcline", "bus_name", "gen_name", "gentype", "genfuel",
    };

    private readonly ImportNotes notes = new();
    private readonly Dictionary<double, Bus> buses = [];
    private readonly Dictionary<Component, MatlabRow> sources = [];

    public Imported<DcNetwork> ToNetwork() => Placed(() =>
    {
        var network = Network();
        if (tables.Generators.Count > 0)
        {
            notes.Add("Generators and their costs are not part of a network and are left out");
        }

        return network;
    });

    public Imported<HtucModel> ToModel() => Placed(() =>
    {
        var model = HtucModel.Builder(options.Horizon ?? Horizon.Hourly(options.LoadProfile.Length ?? 1))
            .Named(tables.Script.FunctionName ?? ForeignFormats.StemOf(tables.FileName))
            .WithNetwork(Network());
        var generators = new MatpowerGenerators(tables, options, notes);
        foreach (var row in tables.Generators)
        {
            if (tables.IsRunning(row))
            {
                model.Add(From(row, generators.Convert(row, buses[row[GenBus]])));
            }
            else
            {
                notes.Add("Generators out of service or at an isolated bus are left out", MatpowerGenerators.NameOf(row));
            }
        }

        generators.NoteCosts();
        return model.Build();
    });

    private DcNetwork Network()
    {
        notes.Add("The DC model leaves out reactive power, voltages, resistances, line charging and the ratings B and C");
        var network = DcNetwork.Builder().WithBaseMva(tables.Base[1]);
        AddBuses(network);
        var names = new Dictionary<(double, double), int>();
        network.Add(InService(tables.Branches, BranchStatus, "Branches").Select(row => From(row, Line(row, NameOf(row, names)))));
        network.Add(InService(tables.Links, LinkStatus, "DC lines").Select(row => From(row, Link(row, NameOf(row, names)))));
        foreach (var (_, table) in tables.Script.Fields.Where(field => !KnownFields.Contains(field.Key)))
        {
            notes.Add("Other fields are left out", table.Name);
        }

        return network.Build();
    }

    private void AddBuses(DcNetworkBuilder network)
    {
        var profile = options.LoadProfile;
        foreach (var row in tables.Buses)
        {
            var name = Wording.Number(row[BusNumber]);
            if (row[BusType] == IsolatedBus)
            {
                notes.Add("Isolated buses (type 4) are left out with their load, as in MATPOWER", name);
                continue;
            }

            // A shunt draws the same power whatever the demand.
            network.Add(buses[row[BusNumber]] = From(row, new Bus(name)
            {
                Description = tables.TextOf("bus_name", row),
                Load = profile.IsConstant || row[Pd] == 0
                    ? row[Pd] * profile.Max + row[Gs]
                    : (Series)profile.Select(factor => row[Pd] * factor + row[Gs]).ToArray(),
                DeficitCostPerMwh = row[Pd] + row[Gs] > 0 ? options.DeficitCostPerMwh : null,
            }));
        }

        foreach (var (k, row) in tables.Buses.Where(row => row[BusType] == ReferenceBus).Index())
        {
            if (k == 0)
            {
                network.WithSlackBus(buses[row[BusNumber]]);
            }
            else
            {
                notes.Add("Only the first reference bus is kept as one, so no angle is fixed at", buses[row[BusNumber]].Name);
            }
        }
    }

    private IEnumerable<MatlabRow> InService(List<MatlabRow> rows, int status, string kind)
    {
        foreach (var row in rows)
        {
            if (row[status] == 0 || !tables.IsConnected(row[FromBus]) || !tables.IsConnected(row[ToBus]))
            {
                notes.Add($"{kind} out of service or at an isolated bus are left out", $"row {row.Number}");
            }
            else if (row[FromBus] == row[ToBus])
            {
                notes.Add($"{kind} from a bus to itself are left out", $"row {row.Number}");
            }
            else
            {
                yield return row;
            }
        }
    }

    private string NameOf(MatlabRow row, Dictionary<(double, double), int> parallels)
    {
        var ends = (row[FromBus], row[ToBus]);
        var count = parallels[ends] = parallels.GetValueOrDefault(ends) + 1;
        return $"{buses[row[FromBus]]}-{buses[row[ToBus]]}{(count > 1 ? $"#{count}" : "")}";
    }

    private Line Line(MatlabRow row, string name)
    {
        if (row[AngleMin] is not 0 and > -360 || row[AngleMax] is not 0 and < 360)
        {
            notes.Add("Limits on angle differences are left out", name);
        }

        return new Line(name, buses[row[FromBus]], buses[row[ToBus]], row[X] * (row[Tap] == 0 ? 1 : row[Tap]))
        {
            Description = $"branch {row.Number}",
            CapacityMw = row[RateA] is 0 or >= UnlimitedMw ? null : row[RateA],
            PhaseShiftDegrees = row[Shift],
        };
    }

    private DcLink Link(MatlabRow row, string name)
    {
        notes.Add("DC lines become links, which MATPOWER uses only after toggle_dcline", name);
        if (row[LinkMin] != -row[LinkMax])
        {
            notes.Add("DC lines with unequal limits may carry the larger one either way", name);
        }

        if (row[Loss0] != 0 || row[Loss1] != 0)
        {
            notes.Add("The losses of DC lines are left out", name);
        }

        var capacityMw = Math.Min(UnlimitedMw, Math.Max(Math.Abs(row[LinkMin]), Math.Abs(row[LinkMax])));
        return new DcLink(name, buses[row[FromBus]], buses[row[ToBus]], capacityMw) { Description = $"dcline {row.Number}" };
    }

    private T From<T>(MatlabRow row, T component)
        where T : Component
    {
        sources[component] = row;
        return component;
    }

    private Imported<T> Placed<T>(Func<T> convert)
    {
        options.Check();
        try
        {
            return new(convert(), notes.Sentences);
        }
        catch (ModelException error)
        {
            throw new CaseFormatException(error.Problems.Select(Place), tables.FileName);
        }
    }

    private CaseProblem Place(ModelProblem problem)
    {
        var row = problem.Owner is Component owner ? sources.GetValueOrDefault(owner.Origin) : null;
        if (row is not null && tables.Costs.Count > 0 && problem.Owner is ThermalUnit
            && problem.Field.Contains("Cost", StringComparison.Ordinal))
        {
            row = tables.Costs[row.Number - 1];
        }

        return (problem.Field == "BaseMva" ? tables.Base : row)?.Problem(problem.ToString())
            ?? new("$", null, problem.ToString());
    }
}
