using Htuc.Modeling.Gurobi.Native;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Gurobi;

/// <summary>
/// Gurobi 11 or later, loaded from the user's own install. Each thread that holds models has one environment, and so one use
/// of the licence, until its last model is disposed. Thread-safe.
/// </summary>
/// <remarks>It is tested against a stand-in for Gurobi's C API, and has not been run against real Gurobi.</remarks>
public sealed class GurobiSolver : Solver
{
    private readonly Lazy<GurobiApi> api;
    private readonly Dictionary<string, string> parameters = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Thread, GurobiEnvironment> environments = [];

    /// <summary>Makes a solver that looks for Gurobi when it is first used.</summary>
    public GurobiSolver() => api = new(() => GurobiLibrary.Load(LibraryPath), LazyThreadSafetyMode.PublicationOnly);

    /// <inheritdoc/>
    public override string Name => "gurobi";

    /// <summary>
    /// Gurobi's library file, or a folder that holds it. By default it is sought in the application's native folders, under
    /// <c>GUROBI_HOME</c>, on the system's library path and in the standard install folders, in that order.
    /// </summary>
    public string? LibraryPath { get; init; }

    /// <summary>Gurobi's parameters by name, with values as in a .prm file. Those of the licence may be among them.</summary>
    /// <exception cref="ArgumentException">It sets a time limit or a gap, which belong to the options of a solve.</exception>
    public IReadOnlyDictionary<string, string> Parameters
    {
        get => parameters.AsReadOnly();
        init
        {
            ArgumentNullException.ThrowIfNull(value);
            foreach (var (name, text) in value)
            {
                parameters[name] = GurobiParameters.IsSetBySolve(name)
                    ? throw new ArgumentException($"Give the time limit and the gap as options of the solve, not as {name}.")
                    : text ?? throw new ArgumentException($"The Gurobi parameter {name} has no value.");
            }
        }
    }

    /// <summary>The version of the library that was found. Reading it needs no licence.</summary>
    /// <exception cref="SolverException">No Gurobi library can be loaded. The message says what to do.</exception>
    public Version Version => api.Value.Version;

    /// <inheritdoc/>
    public override SolverModel CreateModel()
    {
        var environment = Acquire();
        try
        {
            return new GurobiModel(new NativeModel(environment), parameters, () => Release(environment));
        }
        catch
        {
            Release(environment);
            throw;
        }
    }

    private GurobiEnvironment Acquire()
    {
        lock (environments)
        {
            if (!environments.TryGetValue(Thread.CurrentThread, out var environment))
            {
                environment = new GurobiEnvironment(api.Value, [.. GurobiParameters.Defaults, .. parameters]);
                environments.Add(environment.Thread, environment);
            }

            environment.Models++;
            return environment;
        }
    }

    private void Release(GurobiEnvironment environment)
    {
        lock (environments)
        {
            if (--environment.Models == 0)
            {
                environments.Remove(environment.Thread);
                environment.Free();
            }
        }
    }
}
