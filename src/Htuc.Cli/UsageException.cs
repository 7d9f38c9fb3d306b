namespace Htuc.Cli;

/// <summary>The arguments parse, but make no sense together or for this case.</summary>
internal sealed class UsageException(string message) : Exception(message);
