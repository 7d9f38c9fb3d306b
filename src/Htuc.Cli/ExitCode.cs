namespace Htuc.Cli;

/// <summary>What the process returns.</summary>
internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>There is no schedule, or a check failed.</summary>
    public const int Failure = 1;

    public const int BadInput = 2;
}
