using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Formulations;

/// <summary>DF2, Sousa (3.27): DF1, and the running units of a group turbine the same flow.</summary>
internal sealed class EqualFlowFormulation : PerUnitFormulation
{
    public override string Name => "df2";

    protected override void ShareFlow(Stage stage, GroupVariables group, int t, IReadOnlyList<(Variable On, Variable Flow)> units)
    {
        var most = group.Group.MaxFlowM3PerS;
        var common = stage.AddVariable("common_flow", group, t, 0, most);
        foreach (var (on, flow) in units)
        {
            stage.AddScreened("equal_flow", on.Label.Owner, t, [flow <= common, flow >= common - most * (1 - on)]);
        }
    }
}
