namespace Htuc.Modeling.Formulations;

/// <summary>DF4 and SF2, Sousa (3.35).</summary>
internal sealed class PlantBinaryFormulation : HpfFormulation
{
    public override string Name => "df4";

    public override HydroDetail Detail => HydroDetail.PlantOnOff;

    public override void Formulate(PlantContext plant) => plant.AddEquivalentPlanes();
}
