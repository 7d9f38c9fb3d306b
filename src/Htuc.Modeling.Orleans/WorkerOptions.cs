using Htuc.Modeling.Orleans.Protocol;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Orleans;

/// <summary>How a silo solves scenarios.</summary>
public sealed record WorkerOptions
{
    /// <summary>
    /// How many scenarios it solves at once, and so its share of them. By default one for each core; 0 for none.
    /// </summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The solver for its scenarios, whichever one the client uses for the master. By default HiGHS.</summary>
    public Solver Solver { get; init; } = Solver.Highs;

    /// <summary>How long after a client falls silent its run's memory is freed. By default one minute.</summary>
    public TimeSpan Lease { get; init; } = TimeSpan.FromMinutes(1);

    internal string Version { get; init; } = Greeting.ThisVersion;
}
