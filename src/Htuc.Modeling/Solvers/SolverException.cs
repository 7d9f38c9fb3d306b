namespace Htuc.Modeling.Solvers;

/// <summary>A solver could not be loaded, refused a model, or failed on it even from a cold start.</summary>
public sealed class SolverException : Exception
{
    /// <summary>Makes one with the default message.</summary>
    public SolverException()
    {
    }

    /// <summary>Makes one that says what went wrong.</summary>
    public SolverException(string message)
        : base(message)
    {
    }

    /// <summary>Makes one that says what went wrong, and keeps its cause.</summary>
    public SolverException(string message, Exception innerException)
        : base(message, innerException)
    {
    }
}
