using Htuc.Modeling.Algebra;
using Htuc.Modeling.Hydraulics;

namespace Htuc.Modeling.Formulations;

/// <summary>
/// One hydro plant's variables, as an <see cref="HpfFormulation"/> sees them. Lists are by period, from 0. It belongs to one
/// solve.
/// </summary>
public sealed class PlantContext
{
    // Keeps a head off its bounds, where a row that rests on them would tie with the true one and share its price.
    private const double HeadMarginM = 1e-3;

    private readonly Draft draft;

    internal PlantContext(Draft draft, HydroPlant plant)
    {
        (this.draft, Plant, Hpf) = (draft, plant, draft.Model.LinearHpfOf(plant));
        var detail = draft.Model.FormulationOf(plant).Detail;
        Groups = detail == HydroDetail.Units ? [.. plant.UnitGroups.Select(group => new GroupVariables(draft, Hpf, group))] : [];
        EquivalentUnits = detail == HydroDetail.Units
            ? []
            : [.. Hpf.EquivalentUnits.Select(unit => new EquivalentUnitVariables(draft, Hpf, unit, detail))];

        // The variable is the change from the initial volume, so that large volumes do not swamp the solver's tolerances.
        VolumeHm3 = draft.ByPeriod(t => plant.Reservoir.InitialHm3 + draft.Second.AddVariable("volume_change", plant, t, null));
        SpilledM3PerS = draft.ByPeriod(t => draft.Second.AddVariable("spill", plant, t));
        TurbinedM3PerS = draft.ByPeriod(t => LinearExpression.Sum(Turbines, turbines => turbines.FlowM3PerS[t]));
        PowerMw = draft.ByPeriod(t => LinearExpression.Sum(Turbines, turbines => turbines.PowerMw[t]));
        GrossHeadM = draft.ByPeriod(t => Hpf.Forebay.Intercept + Hpf.Forebay.Slope * VolumeHm3[t]
            - Hpf.Tailrace.Intercept - Hpf.Tailrace.Slope * (TurbinedM3PerS[t] + SpilledM3PerS[t]));
    }

    /// <summary>The plant.</summary>
    public HydroPlant Plant { get; }

    /// <summary>Its linear production model.</summary>
    public LinearHpf Hpf { get; }

    /// <summary>The periods.</summary>
    public Horizon Horizon => draft.Model.Horizon;

    /// <summary>Where decisions that are the same in every scenario go.</summary>
    public Stage FirstStage => draft.UserFirst;

    /// <summary>Where each scenario's decisions go.</summary>
    public Stage SecondStage => draft.UserSecond;

    /// <summary>Its unit groups under <see cref="HydroDetail.Units"/>; otherwise none.</summary>
    public IReadOnlyList<GroupVariables> Groups { get; }

    /// <summary>Its equivalent units, one for each bus; none under <see cref="HydroDetail.Units"/>.</summary>
    public IReadOnlyList<EquivalentUnitVariables> EquivalentUnits { get; }

    /// <summary>The volume at the end of each period.</summary>
    public IReadOnlyList<LinearExpression> VolumeHm3 { get; }

    /// <summary>The flow through all its turbines.</summary>
    public IReadOnlyList<LinearExpression> TurbinedM3PerS { get; }

    /// <summary>The flow spilled.</summary>
    public IReadOnlyList<LinearExpression> SpilledM3PerS { get; }

    /// <summary>The power of all its units.</summary>
    public IReadOnlyList<LinearExpression> PowerMw { get; }

    /// <summary>The forebay line less the tailrace line, Sousa (3.22).</summary>
    public IReadOnlyList<LinearExpression> GrossHeadM { get; }

    internal IEnumerable<TurbineVariables> Turbines => Groups.Concat<TurbineVariables>(EquivalentUnits);

    /// <summary>A gross head that no schedule falls below in a period, in any scenario.</summary>
    /// <param name="period">The period.</param>
    /// <param name="maxOutflowM3PerS">Narrows it to the schedules that turbine and spill no more than this.</param>
    public double MinGrossHeadM(int period, double? maxOutflowM3PerS = null) =>
        GrossHeads(period, new(double.NegativeInfinity, maxOutflowM3PerS ?? double.PositiveInfinity)).Min - HeadMarginM;

    /// <summary>A gross head that no schedule rises above in a period, in any scenario.</summary>
    /// <param name="period">The period.</param>
    /// <param name="minOutflowM3PerS">Narrows it to the schedules that turbine and spill at least this.</param>
    public double MaxGrossHeadM(int period, double? minOutflowM3PerS = null) =>
        GrossHeads(period, new(minOutflowM3PerS ?? double.NegativeInfinity, double.PositiveInfinity)).Max + HeadMarginM;

    /// <summary>A spill that no schedule exceeds in a period, in any scenario.</summary>
    public double MaxSpillM3PerS(int period) => draft.Water.MaxSpill(Plant, period);

    /// <summary>An outflow, turbined and spilled, that no schedule falls below in a period, in any scenario.</summary>
    public double MinOutflowM3PerS(int period) => draft.Water.MinOutflow(Plant, period);

    private Interval GrossHeads(int t, Interval outflows)
    {
        var possible = draft.Water.Outflow(Plant, t);
        var narrowed = new Interval(
            Math.Min(possible.Min, outflows.Max), Math.Max(possible.Max, outflows.Min)).Within(outflows);
        return draft.Water.Volume(Plant, t).Through(Hpf.Forebay) - narrowed.Through(Hpf.Tailrace);
    }
}
