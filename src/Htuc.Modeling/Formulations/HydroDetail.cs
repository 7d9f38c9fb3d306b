namespace Htuc.Modeling;

/// <summary>How finely an <see cref="HpfFormulation"/> schedules a plant.</summary>
public enum HydroDetail
{
    /// <summary>Every unit has a state, a flow and a power.</summary>
    Units,

    /// <summary>One equivalent unit at each bus, which is off or above one real unit's minimum.</summary>
    PlantOnOff,

    /// <summary>One equivalent unit at each bus, with no minimum and no state.</summary>
    Plant,
}
