namespace Htuc.Modeling;

/// <summary>A component or a model cannot be built. It lists all that is wrong, not just the first thing.</summary>
public sealed class ModelException : Exception
{
    /// <summary>Reports problems.</summary>
    public ModelException(IEnumerable<ModelProblem> problems) => Problems = Lists.Copy(problems);

    /// <summary>All that is wrong.</summary>
    public IReadOnlyList<ModelProblem> Problems { get; }

    /// <summary>The first 50 problems, one on each line.</summary>
    public override string Message => Wording.List("The model", Problems);
}
