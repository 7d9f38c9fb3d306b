using Htuc.Modeling.Formulations;

namespace Htuc.Modeling;

/// <summary>A way of stating the hydro production function (HPF) as linear constraints. Derive from it to add one.</summary>
public abstract class HpfFormulation
{
    /// <summary>The default: decides how many units of each group run. It has the optimum of DF1 to DF3.</summary>
    public static HpfFormulation UnitCount { get; } = new UnitCountFormulation();

    /// <summary>DF1: a binary and a set of planes for each unit.</summary>
    public static HpfFormulation PerUnit { get; } = new PerUnitFormulation();

    /// <summary>DF2: as DF1, and the running units of a group turbine the same flow.</summary>
    public static HpfFormulation EqualFlow { get; } = new EqualFlowFormulation();

    /// <summary>DF3 and SF1: a binary for each unit, with the planes summed over the group.</summary>
    public static HpfFormulation SummedPlanes { get; } = new SummedPlanesFormulation();

    /// <summary>DF4 and SF2: one equivalent unit at each bus, with one binary.</summary>
    public static HpfFormulation PlantBinary { get; } = new PlantBinaryFormulation();

    /// <summary>DF5 and SF3: one equivalent unit at each bus, with no minimum and no binary.</summary>
    public static HpfFormulation PlantContinuous { get; } = new PlantContinuousFormulation();

    /// <summary>The name that files and the command line use.</summary>
    public abstract string Name { get; }

    /// <summary>How finely this formulation schedules a plant.</summary>
    public abstract HydroDetail Detail { get; }

    /// <summary>The built-in formulation called count, df1 to df5 or sf1 to sf3, in any letter case; otherwise null.</summary>
    public static HpfFormulation? FromName(string name) => name?.ToUpperInvariant() switch
    {
        "COUNT" => UnitCount,
        "DF1" => PerUnit,
        "DF2" => EqualFlow,
        "DF3" or "SF1" => SummedPlanes,
        "DF4" or "SF2" => PlantBinary,
        "DF5" or "SF3" => PlantContinuous,
        _ => null,
    };

    /// <summary>
    /// Adds the constraints that limit one plant's power by its flow and head. The water balance, the limits on flow and power
    /// and the rules on starts are added for you. It is called once for each plant and solve, maybe from several threads.
    /// </summary>
    public abstract void Formulate(PlantContext plant);

    /// <inheritdoc/>
    public override string ToString() => Name;
}
