namespace Htuc.Modeling;

/// <summary>What a thermal unit's start costs after some time offline.</summary>
/// <param name="OfflineAtLeast">The time offline from which this cost applies, inclusive.</param>
/// <param name="Cost">The cost of one start.</param>
public readonly record struct StartupCost(TimeSpan OfflineAtLeast, double Cost);
