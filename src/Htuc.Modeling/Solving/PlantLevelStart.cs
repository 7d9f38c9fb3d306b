using Htuc.Modeling.Decomposition;
using Htuc.Modeling.Formulations;

namespace Htuc.Modeling;

/// <summary>
/// A first schedule for a model whose relaxation by unit takes many minutes. The model is solved by plant, and each group then
/// runs the number of units that makes most of that flow at that head.
/// </summary>
internal sealed class PlantLevelStart(ModelProgram formulated, SearchState state)
{
    private const int FewestCounted = 10_000;

    private readonly FirstStageLayout layout = state.FirstStage;

    /// <summary>The line limits and deficits that mattered by plant.</summary>
    public ScreenedParts Found { get; private set; } = ScreenedParts.None;

    public static bool Suits(SearchState state) => state.FirstStage.Counted.Length >= FewestCounted
        && state.Program.ScenarioCount == 1
        && state.Options is { Techniques.Diving: true, FixedCommitment: null, StartFrom: null };

    /// <returns>A box that fixes every integer, or null if none was found.</returns>
    public Box? Find()
    {
        var builder = formulated.Model.ToBuilder().WithoutRules().WithFormulation(HpfFormulation.PlantContinuous);
        var options = new SolveOptions { ImmediateGap = 0.01, Solver = state.Options.Solver, Threads = state.Options.Threads };
        state.Phase = "by plant";
        state.Report(always: true);
        var coarse = builder.Build().Solve(options, progress: null, state.Token);
        state.Token.ThrowIfCancellationRequested();
        if (!coarse.HasSchedule)
        {
            return null;
        }

        var box = formulated.BoxOf(coarse.Commitment, layout);
        double[] point = [.. box.Lower];
        foreach (var plant in formulated.Context.Plants)
        {
            foreach (var group in plant.Groups)
            {
                SetCounts(plant, group, coarse.Dispatch()[plant.Plant], box, point);
            }
        }

        var (rows, columns) = formulated.Context.Network.PartsBindingIn(coarse.Dispatch());
        Found = new ScreenedParts(rows, columns);
        return new CountRounding(state, point) { Within = box }.Next([]) is { } whole ? box.Fixing(layout.Counted, whole) : null;
    }

    private void SetCounts(PlantContext plant, GroupVariables variables, HydroDispatch dispatch, Box box, double[] point)
    {
        var (group, hpf, binaries) = (variables.Group, plant.Hpf, variables.AtLeast ?? variables.Units!);
        if (dispatch.EquivalentUnits.Find(group.Bus.Name) is not { } together)
        {
            return;
        }

        var siblings = plant.Plant.UnitGroups.Where(other => other.Bus == group.Bus);
        var ofPlant = group.Count * group.MaxFlowM3PerS / plant.Plant.UnitGroups.Sum(other => other.Count * other.MaxFlowM3PerS);
        var share = group.Count * group.MaxFlowM3PerS / siblings.Sum(other => other.Count * other.MaxFlowM3PerS);

        // Half of the water that the day never touches may go to keep units running through their minimum times.
        var reservoir = plant.Plant.Reservoir;
        var spareHm3 = dispatch.VolumeHm3.Min() - Math.Max(reservoir.MinHm3, reservoir.MinFinalHm3 ?? 0);
        var spareFlow = Math.Max(0, 0.5 * spareHm3 / (0.0036 * plant.Horizon.PeriodHours * plant.Horizon.Periods));
        for (var t = 0; t < plant.Horizon.Periods; t++)
        {
            var (flow, outflow) = (share * together.FlowM3PerS[t], dispatch.TurbinedM3PerS[t] + dispatch.SpilledM3PerS[t]);
            var usable = flow + ofPlant * (dispatch.SpilledM3PerS[t] + (plant.Plant.MaxOutflowM3PerS is null ? spareFlow : 0));
            double Each(int units, double total)
            {
                var each = Math.Clamp(total / units, group.MinFlowM3PerS, group.MaxFlowM3PerS);
                var tailrace = hpf.Tailrace.Intercept
                    + hpf.Tailrace.Slope * (outflow + Math.Max(0, units * each - flow) / ofPlant);
                return UnitPower(variables, each, hpf.Forebay.Intercept + hpf.Forebay.Slope * dispatch.VolumeHm3[t] - tailrace);
            }

            var most = Enumerable.Range(1, group.Count)
                .TakeWhile(n => n * group.MinFlowM3PerS <= usable && Each(n, usable) >= 1.02 * group.MinPowerMw).Count();
            var best = Enumerable.Range(1, most).Where(n => (n - 0.7) * group.MinFlowM3PerS <= flow)
                .OrderByDescending(n => Each(n, flow) * Math.Min(n, flow / group.MinFlowM3PerS)).FirstOrDefault();
            foreach (var (j, place) in binaries.Select(row => layout.Program.Positions[row[t].Index]).Index())
            {
                point[place] = j < best ? 1 : 0;
                box.Upper[place] = j < most ? box.Upper[place] : box.Lower[place];
            }
        }
    }

    private static double UnitPower(GroupVariables group, double flow, double grossHead)
    {
        var head = grossHead - group.Piecewise.Losses.Select(line => line.Flow * flow + line.Constant).Append(0).Max();
        return group.Piecewise.Planes.Select(plane => plane.Flow * flow + plane.Head * head + plane.Constant)
            .Append(group.Group.MaxPowerMw).Min();
    }
}
