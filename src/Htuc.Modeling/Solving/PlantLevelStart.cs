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

    /// <returns>A box that fixes every count, or null if none was found.</returns>
    public Box? Find()
    {
        var builder = formulated.Model.ToBuilder().WithoutRules().WithFormulation(HpfFormulation.PlantContinuous);
        var options = new SolveOptions
        {
            ImmediateGap = 0.01,
            Solver = state.Options.Solver,
            Threads = state.Options.Threads,
            TimeLimit = state.SolverTimeLimit,
        };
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
            SetCounts(plant, coarse.Dispatch()[plant.Plant], box, point);
        }

        var (rows, columns) = formulated.Context.Network.PartsBindingIn(coarse.Dispatch());
        Found = new ScreenedParts(rows, columns);
        if (new CountRounding(state, point) { Within = box }.Next([]) is not { } whole)
        {
            return null;
        }

        // Real units give less than the plant model promised, so more thermal units may have to run.
        Array.ForEach(layout.Leading, place => box.Upper[place] = layout.Upper[place]);
        return box.Fixing(layout.Counted, whole);
    }

    private void SetCounts(PlantContext plant, HydroDispatch dispatch, Box box, double[] point)
    {
        for (var t = 0; plant.Groups.Count > 0 && t < plant.Horizon.Periods; t++)
        {
            var (best, most) = new UnitCountGuess(plant, dispatch, t).Find();
            foreach (var (g, group) in plant.Groups.Index())
            {
                var binaries = group.AtLeast ?? group.Units!;
                foreach (var (j, place) in binaries.Select(row => layout.Program.Positions[row[t].Index]).Index())
                {
                    point[place] = j < best[g] ? 1 : 0;
                    box.Upper[place] = j < most[g] ? box.Upper[place] : box.Lower[place];
                }
            }
        }
    }
}
