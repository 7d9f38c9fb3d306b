// A hydro production function of your own, beside the built-in one. From the root: dotnet run samples/custom-formulation.cs
#:project ../src/Htuc.Modeling
#:property PublishAot=false

using Htuc.Modeling;
using Htuc.Modeling.Formulations;
using Htuc.Modeling.IO;

var model = CaseFile.Read("tests/cases/small-0.json");
foreach (var formulation in new[] { HpfFormulation.UnitCount, new FixedHead() })
{
    var result = model.ToBuilder().WithFormulation(formulation).Build().Solve();
    Console.WriteLine($"{formulation}: {result}");
}

/// <summary>Each group's planes, with the head frozen at the initial volume and full outflow.</summary>
sealed class FixedHead : HpfFormulation
{
    public override string Name => "fixed-head";

    public override HydroDetail Detail => HydroDetail.Units;

    public override void Formulate(PlantContext plant)
    {
        var outflow = plant.Plant.UnitGroups.Sum(group => group.Count * group.MaxFlowM3PerS);
        var head = plant.Hpf.GrossHeadM(plant.Plant.Reservoir.InitialHm3, outflow);
        foreach (var group in plant.Groups)
        {
            for (var t = 0; t < plant.Horizon.Periods; t++)
            {
                var (power, flow, running) = (group.PowerMw[t], group.FlowM3PerS[t], group.UnitsOn[t]);
                plant.SecondStage.AddScreened("production", group, t, group.Piecewise.Planes.Select(plane =>
                    power <= plane.Flow * flow + (plane.Head * head + plane.Constant) * running));
            }
        }
    }
}
