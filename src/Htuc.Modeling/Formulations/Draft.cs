using Htuc.Modeling.Algebra;
using Htuc.Modeling.Hydraulics;

namespace Htuc.Modeling.Formulations;

/// <summary>The program that is being written, and what every part of the formulation needs to write into it.</summary>
internal sealed class Draft
{
    public Draft(HtucModel model, bool tightRows, Commitment? fixedCommitment)
    {
        (Model, TightRows, Fixed) = (model, tightRows, fixedCommitment);
        Program = new ProgramBuilder([.. model.ActiveScenarios.Select(scenario => (scenario.Name, scenario.Probability))]);
        (UserFirst, UserSecond) = (First.WithOwnAccount(), Second.WithOwnAccount());
    }

    public HtucModel Model { get; }

    /// <summary>False for the thesis's thermal and up/down rows.</summary>
    public bool TightRows { get; }

    public Commitment? Fixed { get; }

    public ProgramBuilder Program { get; }

    public Stage First => Program.First;

    public Stage Second => Program.Second;

    /// <summary>The first stage as rules and formulations see it. Results report its costs apart.</summary>
    public Stage UserFirst { get; }

    public Stage UserSecond { get; }

    public WaterBounds Water => field ??= WaterBounds.Of(Model);

    public int Periods => Model.Horizon.Periods;

    public double Hours => Model.Horizon.PeriodHours;

    public T[] ByPeriod<T>(Func<int, T> make) => [.. Enumerable.Range(0, Periods).Select(make)];

    public LinearExpression Uncertain(string name, Component owner, int t, Func<Scenario, double> value) =>
        Program.Uncertain(name, owner, t, s => value(Model.ActiveScenarios[s]));

    public bool HoldsReserve(Bus bus) => Model.ReserveZones.Any(zone => zone.Buses.Count == 0 || zone.Buses.Contains(bus));

    /// <summary>Holds states to those of the fixed commitment, if it gives them.</summary>
    public void Fix(object owner, IReadOnlyList<LinearExpression> on, IReadOnlyList<bool>? given)
    {
        for (var t = 0; given is not null && t < Periods; t++)
        {
            First.Add("fixed_commitment", owner, t, on[t] == (given[t] ? 1 : 0));
        }
    }
}
