namespace Htuc.Modeling.Analysis;

/// <summary>What the studies that solve several models share.</summary>
internal static class StudyOptions
{
    /// <summary>The options, less those that belong to one model.</summary>
    public static SolveOptions Of(SolveOptions? options) => options is { CheckpointPath: not null }
        ? throw new ArgumentException("A checkpoint belongs to one solve, and this runs several.", nameof(options))
        : options ?? new();

    /// <summary>Evaluating a commitment is no search, so the limits on a search do not apply.</summary>
    public static SolveOptions ForEvaluating(this SolveOptions options) =>
        options with { TimeLimit = null, IterationLimit = null, StartFrom = null, FixedCommitment = null };

    /// <summary>The model with its own fit, and with each plant under the formulation given for it.</summary>
    public static HtucModel FormulatedBy(this HtucModel model, Func<HydroPlant, HpfFormulation> formulationOf) => new(
        model.ToBuilder().Change(model.HydroPlants, plant => plant.Formulation = formulationOf(plant)).Link(),
        model.HpfSource ?? model);

    /// <summary>The model under the built-in formulations that a result was solved with.</summary>
    public static HtucModel FormulatedAs(this HtucModel model, SolveResult result) => model.FormulatedBy(plant =>
        HpfFormulation.FromName(result.Formulations.Find(plant.Name)?.Formulation ?? "") ?? model.FormulationOf(plant));

    public static HtucModel RiskNeutral(this HtucModel model) =>
        model.RiskAversion is null ? model : new HtucModel(model.Parts with { RiskAversion = null }, model.HpfSource ?? model);
}
