using Htuc.Modeling.Grid;
using static Htuc.Modeling.Wording;

namespace Htuc.Modeling;

/// <summary>What a network must satisfy.</summary>
internal static class NetworkChecks
{
    public static void Check(DcNetwork network, Problems problems)
    {
        var check = problems.For(network, "network");
        var solvable = check.Length("Buses", network.Buses.Count, Limits.Buses)
            & check.Length("Lines", network.Lines.Count, Limits.Lines)
            & check.Positive("BaseMva", network.BaseMva, 1e6, "MVA");
        check.Length("Links", network.Links.Count, Limits.Links);
        check.Between("OverloadCostPerMwh", network.OverloadCostPerMwh, 0, Limits.CostPerMwh);
        if (network.Buses.Count == 0)
        {
            solvable = check.Fail("Buses", "empty", "at least one bus");
        }

        solvable &= RequireBus(check, "SlackBus", network.SlackBus, network);
        foreach (var bus in network.Buses)
        {
            var busCheck = problems.For(bus);
            busCheck.Series("Load", bus.Load, -Limits.PowerMw, Limits.PowerMw, "MW");
            busCheck.Between("DeficitCostPerMwh", bus.DeficitCostPerMwh, 0, Limits.CostPerMwh);
        }

        foreach (var line in network.Lines)
        {
            solvable &= Check(line, network, problems.For(line));
        }

        foreach (var link in network.Links)
        {
            var linkCheck = problems.For(link);
            CheckEnds(linkCheck, link.From, link.To, network);
            linkCheck.Between("CapacityMw", link.CapacityMw, 0, Limits.Loose, "MW");
        }

        problems.RequireUniqueNames(network.Buses);
        problems.RequireUniqueNames(network.Lines);
        problems.RequireUniqueNames(network.Links);

        // Only reactances of both signs can cancel, so most networks need no factorisation here.
        if (solvable && network.Lines.Any(line => line.Reactance < 0) && PtdfMatrix.ProblemWith(network) is { } loop)
        {
            check.Fail("Lines", $"a list in which the reactances of {loop.Component} sum to {loop.Value}", loop.Expected);
        }
    }

    /// <summary>Checks that a bus, if there is one, is the network's.</summary>
    public static bool RequireBus(Checker check, Field field, Bus? bus, DcNetwork network) =>
        bus is null || network.IndexOf(bus) >= 0 || check.Fail(field, Quote(bus.Name),
            "one of the network's own Bus objects. A model with several buses needs WithNetwork, and a network with them all");

    private static bool Check(Line line, DcNetwork network, Checker check)
    {
        check.Between("CapacityMw", line.CapacityMw, 0, Limits.Loose, "MW");
        return CheckEnds(check, line.From, line.To, network)
            & check.Between("PhaseShiftDegrees", line.PhaseShiftDegrees, -360, 360, "degrees")
            & (Math.Abs(line.Reactance) is >= Limits.MinReactance and <= Limits.MaxReactance || check.Fail(
                "Reactance", Number(line.Reactance),
                $"a number from 1e-9 to {Number(Limits.MaxReactance)} per unit, of either sign; "
                + "merge buses that have no reactance between them"));
    }

    private static bool CheckEnds(Checker check, Bus from, Bus to, DcNetwork network) =>
        RequireBus(check, "From", from, network) & RequireBus(check, "To", to, network)
        && (from != to || check.Fail("To", Quote(to.Name), "another bus than the one that it comes from"));
}
