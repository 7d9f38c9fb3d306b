namespace Htuc.Modeling.Analysis;

/// <summary>One model solved under several hydro formulations: what does the detail cost, and what does it buy?</summary>
public sealed class FormulationComparison
{
    private FormulationComparison(IReadOnlyList<FormulationRun> runs) => Runs = runs;

    /// <summary>The built-in formulations: unit count, then DF1 to DF5.</summary>
    public static IReadOnlyList<HpfFormulation> BuiltIn { get; } =
    [
        HpfFormulation.UnitCount, HpfFormulation.PerUnit, HpfFormulation.EqualFlow, HpfFormulation.SummedPlanes,
        HpfFormulation.PlantBinary, HpfFormulation.PlantContinuous,
    ];

    /// <summary>A run for each formulation, in the order given. Cancelling leaves out those not yet begun.</summary>
    public IReadOnlyList<FormulationRun> Runs { get; }

    /// <summary>Solves a model under each formulation in turn, with every plant under that one.</summary>
    /// <param name="model">The model. All runs share its fit.</param>
    /// <param name="formulations">By default <see cref="BuiltIn"/>.</param>
    /// <param name="options">For every solve; a time limit holds for each.</param>
    /// <param name="progress">Given each run as it ends.</param>
    /// <param name="cancellationToken">Ends the comparison with the runs so far.</param>
    public static FormulationComparison Of(
        HtucModel model, IEnumerable<HpfFormulation>? formulations = null, SolveOptions? options = null,
        IProgress<FormulationRun>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        options = StudyOptions.Of(options);
        List<FormulationRun> runs = [];
        foreach (var formulation in Lists.Copy(formulations ?? BuiltIn)
            .TakeWhile(_ => !cancellationToken.IsCancellationRequested))
        {
            var variant = model.FormulatedBy(_ => formulation);
            var result = variant.Solve(options, null, cancellationToken);
            runs.Add(new FormulationRun(formulation, result, result.HasSchedule ? PhysicsAudit.Of(variant, result) : null));
            progress?.Report(runs[^1]);
        }

        return new FormulationComparison(runs.AsReadOnly());
    }
}
