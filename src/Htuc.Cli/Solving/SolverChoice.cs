using System.CommandLine;
using Htuc.Modeling.Gurobi;
using Htuc.Modeling.Solvers;

namespace Htuc.Cli.Solving;

/// <summary>The options that choose a solver.</summary>
internal sealed class SolverChoice
{
    private readonly Option<string> name = new("--solver")
    {
        Description = "The solver. HiGHS, the default, is built in; Gurobi needs your own install and licence.",
        HelpName = "highs|gurobi",
    };

    private readonly Option<string[]> parameters = new("--gurobi-param")
    {
        Description = "A Gurobi parameter. Repeat the option for more.",
        HelpName = "NAME=VALUE",
    };

    public Option[] All => [name, parameters];

    /// <param name="parsed">The command line.</param>
    /// <param name="threads">The most threads that the solver may use, if the user has said.</param>
    public Solver Read(ParseResult parsed, int? threads = null)
    {
        var given = parsed.GetValue(parameters) ?? [];
        var solver = parsed.GetValue(name)?.ToUpperInvariant() switch
        {
            null or "HIGHS" => given.Length == 0
                ? Solver.Highs
                : throw new UsageException("--gurobi-param needs --solver gurobi."),
            "GUROBI" => Gurobi(threads > 0 ? [FormattableString.Invariant($"Threads={threads}"), .. given] : given),
            _ => throw new UsageException($"--solver is highs or gurobi, not '{parsed.GetValue(name)}'."),
        };

        // A missing library or licence is reported before any long work.
        try
        {
            solver.CreateModel().Dispose();
            return solver;
        }
        catch (SolverException error)
        {
            throw new UsageException(error.Message);
        }
    }

    private static GurobiSolver Gurobi(string[] settings)
    {
        var values = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var setting in settings)
        {
            var parts = setting.Split('=', 2, StringSplitOptions.TrimEntries);
            values[parts[0]] = parts is [not "", var value]
                ? value
                : throw new UsageException($"--gurobi-param takes NAME=VALUE, not '{setting}'.");
        }

        return new GurobiSolver { Parameters = values };
    }
}
