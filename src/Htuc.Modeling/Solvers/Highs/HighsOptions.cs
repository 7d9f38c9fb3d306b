namespace Htuc.Modeling.Solvers.Highs;

/// <summary>Turns settings into HiGHS's options.</summary>
internal static class HighsOptions
{
    private const double DefaultIntegerTolerance = 1e-6;

    // On small models these heuristics, and restarts, take most of the time and find nothing.
    private static readonly string[] CostlyFeatures =
    [
        "mip_heuristic_run_rins", "mip_heuristic_run_rens", "mip_heuristic_run_root_reduced_cost",
        "mip_heuristic_run_feasibility_jump", "mip_allow_restart",
    ];

    public static void Initialize(nint highs)
    {
        Check(HighsApi.SetBoolOptionValue(highs, "output_flag", 0));

        // HiGHS's scheduler belongs to the calling thread, and fails a run that asks for another size.
        Check(HighsApi.SetIntOptionValue(highs, "threads", 1));
    }

    public static void Apply(nint highs, SolverSettings settings)
    {
        const int Choose = -1, Devex = 1;
        var isLight = settings.Emphasis == SolverEmphasis.Light;
        var method = settings.Emphasis == SolverEmphasis.InteriorPoint ? "ipm" : "choose";
        var seconds = settings.TimeLimit is { } limit ? Math.Max(limit.TotalSeconds, 1e-3) : double.PositiveInfinity;
        Check(HighsApi.SetDoubleOptionValue(highs, "time_limit", seconds));
        Check(HighsApi.SetDoubleOptionValue(highs, "mip_rel_gap", settings.RelativeGap));
        Check(HighsApi.SetDoubleOptionValue(highs, "mip_abs_gap", settings.AbsoluteGap));
        Check(HighsApi.SetDoubleOptionValue(highs, "mip_feasibility_tolerance", DefaultIntegerTolerance));
        Check(HighsApi.SetStringOptionValue(highs, "presolve", settings.Presolve ? "choose" : "off"));
        Check(HighsApi.SetStringOptionValue(highs, "solver", method));

        // Steepest-edge weights are recomputed row by row after each change of the model, which a short solve never earns back.
        Check(HighsApi.SetIntOptionValue(highs, "simplex_dual_edge_weight_strategy", isLight ? Devex : Choose));

        // By default a branch is tried out eight times before it is trusted, which takes longer than a short search does.
        Check(HighsApi.SetIntOptionValue(highs, "mip_pscost_minreliable", isLight ? 1 : 8));
        foreach (var feature in CostlyFeatures)
        {
            Check(HighsApi.SetBoolOptionValue(highs, feature, isLight ? 0 : 1));
        }
    }

    /// <summary>Holds until the next <see cref="Apply"/>.</summary>
    public static void TightenIntegerTolerance(nint highs) =>
        Check(HighsApi.SetDoubleOptionValue(highs, "mip_feasibility_tolerance", DefaultIntegerTolerance / 10));

    private static void Check(int status)
    {
        if (status == HighsApi.Error)
        {
            throw new SolverException("HiGHS refused a setting. Gaps must not be negative, and HiGHS must be 1.12 or later.");
        }
    }
}
