using Htuc.Modeling.Algebra;
using Htuc.Modeling.Decomposition;
using Htuc.Modeling.Formulations;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling;

/// <summary>
/// A model written as a two-stage program, with the translation between its points and commitments. Thread-safe.
/// </summary>
public sealed class ModelProgram
{
    private readonly Solver solver;

    internal ModelProgram(HtucModel model, SolveOptions options)
    {
        if (options.FixedCommitment is { } given)
        {
            CommitmentMap.Check(model, given);
        }

        var draft = new Draft(model, options.Techniques.TightRows, options.FixedCommitment);
        Context = new ModelContext(draft);
        (Program, Map, solver) = (draft.Program.Build(), new CommitmentMap(Context), options.Solver);
    }

    /// <summary>The model.</summary>
    public HtucModel Model => Context.Model;

    /// <summary>The program.</summary>
    public TwoStageProgram Program { get; }

    internal ModelContext Context { get; }

    internal CommitmentMap Map { get; }

    /// <summary>The point of a commitment, with its starts and stops filled in.</summary>
    /// <exception cref="ArgumentException">
    /// It does not fit the model, leaves a unit out, or breaks a first-stage rule.
    /// </exception>
    public IReadOnlyList<double> PointOf(Commitment commitment)
    {
        var layout = new FirstStageLayout(Program, countsLast: false);
        var box = BoxOf(commitment, layout);
        if (Program.Integers.Where(k => box.Lower[k] < box.Upper[k]).Select(k => Program.First[k]).FirstOrDefault() is { } open)
        {
            throw new ArgumentException($"The commitment does not decide {open}.", nameof(commitment));
        }

        var point = PointCompletion.Complete(layout, box, solver);
        return point is not null && Map.ValuesOf(commitment).All(state => point[Program.Positions[state.Key]] == state.Value)
            ? point
            : throw new ArgumentException(
                "The commitment breaks a rule of the first stage. HtucModel.Evaluate or --fix-commitment says which.",
                nameof(commitment));
    }

    /// <summary>The commitment at a point.</summary>
    /// <exception cref="ArgumentException">The point has the wrong length, or a fraction where a state belongs.</exception>
    public Commitment CommitmentAt(IReadOnlyList<double> point)
    {
        Program.CheckPoint(point);
        return FirstStageLayout.IsWhole([.. point], Program.Integers)
            ? Map.Read(Program.Expand(point))
            : throw new ArgumentException("The point has fractions, so it is no commitment.", nameof(point));
    }

    /// <summary>The bounds that hold the first stage to a commitment, as far as its own bounds allow.</summary>
    internal Box BoxOf(Commitment commitment, FirstStageLayout layout)
    {
        ArgumentNullException.ThrowIfNull(commitment);
        CommitmentMap.Check(Model, commitment);
        var box = Box.Of(layout);
        foreach (var (index, value) in Map.ValuesOf(commitment))
        {
            box.Fix(Program.Positions[index], value);
        }

        return box;
    }
}
