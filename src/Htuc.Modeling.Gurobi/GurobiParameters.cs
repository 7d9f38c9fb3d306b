using System.Globalization;
using Htuc.Modeling.Gurobi.Native;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Gurobi;

/// <summary>Turns settings into Gurobi's parameters.</summary>
internal static class GurobiParameters
{
    private const string Automatic = "-1", DualSimplex = "1", Barrier = "2";

    /// <summary>Silence, rays, and the tolerances that the decomposition counts on, a tenth of Gurobi's own.</summary>
    public static Dictionary<string, string> Defaults => new()
    {
        ["OutputFlag"] = "0",
        ["InfUnbdInfo"] = "1",
        ["FeasibilityTol"] = "1e-7",
        ["OptimalityTol"] = "1e-7",
        ["IntFeasTol"] = "1e-6",
    };

    public static bool IsSetBySolve(string name) => name.ToUpperInvariant() is "TIMELIMIT" or "MIPGAP" or "MIPGAPABS";

    public static void Apply(NativeModel model, SolverSettings settings, bool isMip, IReadOnlyDictionary<string, string> users)
    {
        if (!(settings.RelativeGap >= 0 && settings.AbsoluteGap >= 0))
        {
            throw new SolverException("Gaps must not be negative.");
        }

        // Short linear programs run side by side, one to a core, and only the dual simplex starts warm from changed bounds.
        var isShortLp = settings.Emphasis == SolverEmphasis.Light && !isMip;
        var method = isShortLp ? DualSimplex : settings.Emphasis == SolverEmphasis.InteriorPoint ? Barrier : null;
        model.SetParameter("Method", method ?? users.GetValueOrDefault("Method", Automatic));
        model.SetParameter("Threads", isShortLp ? "1" : users.GetValueOrDefault("Threads", "0"));
        model.SetParameter("Presolve", settings.Presolve ? users.GetValueOrDefault("Presolve", Automatic) : "0");
        model.SetParameter("MIPGap", Text(settings.RelativeGap));
        model.SetParameter("MIPGapAbs", Text(settings.AbsoluteGap));
        model.SetParameter("TimeLimit", Text(Math.Max(settings.TimeLimit?.TotalSeconds ?? double.PositiveInfinity, 0)));
    }

    private static string Text(double value) => Math.Min(value, GurobiApi.Infinity).ToString("R", CultureInfo.InvariantCulture);
}
