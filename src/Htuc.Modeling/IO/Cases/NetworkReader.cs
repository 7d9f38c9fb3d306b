namespace Htuc.Modeling.IO;

/// <summary>Reads a case's network.</summary>
internal static class NetworkReader
{
    public static DcNetwork Read(JsonPlace place, CaseContext context)
    {
        context.Buses.IsComplete = false;
        var network = place.Object(fields => Read(fields, context)) ?? DcNetwork.Builder().BuildUnchecked();
        context.Places[network] = place;
        return network;
    }

    private static DcNetwork Read(JsonFields fields, CaseContext context)
    {
        var list = fields.Required("buses");
        var buses = list.Objects(Limits.Buses, bus => context.From(bus, new Bus(CaseContext.NameOf(bus))
        {
            Description = bus["description"]?.Text(),
            Load = bus["load"]?.Series() ?? 0,
            DeficitCostPerMwh = bus["deficitCost"]?.Number(),
        }));
        context.Buses.Add(buses);
        context.Buses.IsComplete = buses.Count > 0;
        var lines = fields["lines"]?.Objects(Limits.Lines, line => context.From(line,
            new Line(CaseContext.NameOf(line), End(line, "from"), End(line, "to"), line.Required("reactance").Number())
            {
                Description = line["description"]?.Text(),
                CapacityMw = line["capacity"]?.Number(),
                PhaseShiftDegrees = line["phaseShift"]?.Number() ?? 0,
            }));
        var links = fields["links"]?.Objects(Limits.Links, link => context.From(link,
            new DcLink(CaseContext.NameOf(link), End(link, "from"), End(link, "to"), link.Required("capacity").Number())
            {
                Description = link["description"]?.Text(),
            }));
        return new DcNetwork(buses, lines ?? [], links ?? [])
        {
            SlackBus = context.Buses.Find(fields["slackBus"]),
            OverloadCostPerMwh = fields["overloadCost"]?.Number(),
            BaseMva = fields["baseMva"]?.Number() ?? 100,
        };

        Bus End(JsonFields branch, string end) => context.Buses.Find(branch.Required(end)) ?? new Bus("?");
    }
}
