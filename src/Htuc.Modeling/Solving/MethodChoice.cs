using Htuc.Modeling.Decomposition;

namespace Htuc.Modeling;

/// <summary>What <see cref="SolveMethod.Auto"/> picks.</summary>
internal static class MethodChoice
{
    // Up to this many rows in all scenarios together, the extensive form is the quicker method.
    private const int MostRowsOfSmallModel = 6000;

    // Cuts on one scenario pay only while the thermal commitment is a small part of the model.
    private const int MostLeadingIntegersAlone = 600;

    public static SolveMethod For(SearchState state)
    {
        var (program, options) = (state.Program, state.Options);
        if (options.Method != SolveMethod.Auto)
        {
            return options.Method;
        }

        var isLarge = (long)program.ScenarioCount * program.SecondRows.Length > MostRowsOfSmallModel;
        var decomposes = program.ScenarioCount > 1
            ? isLarge || options.Executor is not null || options.Stabilization is not null
            : isLarge && BendersSearch.UsesOwnCounts(state) && state.FirstStage.Leading.Length <= MostLeadingIntegersAlone;
        return decomposes && program.SecondStageInteger is null ? SolveMethod.Benders : SolveMethod.Extensive;
    }
}
