using System.Diagnostics;

namespace Htuc.Modeling.Orleans.Tests.Support;

internal static class Eventually
{
    /// <summary>Long enough that only a fault, and no busy machine, uses it up.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    public static async Task True(Func<bool> condition, Func<string> failure)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); await Task.Delay(50))
        {
            Assert.True(clock.Elapsed < Patience, failure());
        }
    }
}
