namespace Htuc.Modeling.Formulations;

/// <summary>DF5 and SF3, Sousa (3.36).</summary>
internal sealed class PlantContinuousFormulation : HpfFormulation
{
    public override string Name => "df5";

    public override HydroDetail Detail => HydroDetail.Plant;

    public override void Formulate(PlantContext plant) => plant.AddEquivalentPlanes();
}
