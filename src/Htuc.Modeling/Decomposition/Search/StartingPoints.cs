using Htuc.Modeling.Algebra;
using Htuc.Modeling.Extensive;

namespace Htuc.Modeling.Decomposition;

/// <summary>
/// Where the first cuts are taken. The mean scenario's relaxation commits too little for the dearest scenario, whose own commits
/// too much, and the optimum lies between them.
/// </summary>
internal sealed class StartingPoints(SearchState state)
{
    private const double DearestShare = 0.8;

    /// <summary>The last point given.</summary>
    public double[]? Last { get; private set; }

    /// <summary>The lazy rows that the relaxations needed.</summary>
    public ScreenedParts Found { get; private set; } = ScreenedParts.None;

    /// <summary>Yields points, each of which the run must have evaluated before it asks for the next.</summary>
    public IEnumerable<double[]> For(BendersRun run, Action<ScreenedParts> onFound)
    {
        // By Jensen's inequality the mean scenario's relaxation bounds the whole.
        var mean = Relax(state.Program.WithMeanScenario());
        state.RaiseLowerBound(mean?.Cost ?? double.PositiveInfinity);
        onFound(Found);
        if (mean is null)
        {
            yield break;
        }

        yield return Last = mean.Point;
        if (state.Program.ScenarioCount > 1 && !state.IsProved && !state.FirstStage.IsFeasible(mean.Point)
            && Relax(state.Program with
            {
                Scenarios = [state.Program.Scenarios[run.Dearest] with { Probability = 1 }],
                Risk = null
            }) is { } dearest)
        {
            onFound(Found);
            yield return Last = [.. dearest.Point.Zip(mean.Point, (most, least) => least + DearestShare * (most - least))];
        }
    }

    private Relaxed? Relax(TwoStageProgram single) => state.MasterClock.Time(() =>
    {
        using var model = new ExtensiveModel(single, state.FirstStage, state.Options);
        model.Include(Found);
        var relaxed = model.Relax(Box.Of(state.FirstStage), state.Token);
        Found = model.Found;
        return relaxed;
    });
}
