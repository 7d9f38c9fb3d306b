namespace Htuc.Modeling.Orleans.Client;

/// <summary>Shares scenarios among workers by their threads.</summary>
internal static class Dealer
{
    /// <summary>Deals in turn, so that each thread has its share of easy and hard scenarios.</summary>
    /// <param name="scenarios">In order of likeness.</param>
    /// <param name="workers">At least one.</param>
    /// <param name="largest">The most scenarios in a group.</param>
    public static IEnumerable<(RemoteWorker Worker, int[] Scenarios)> Deal(int[] scenarios, RemoteWorker[] workers, int largest)
    {
        // Any first few of these lanes are in proportion to the workers' threads.
        RemoteWorker[] lanes =
        [
            .. from worker in workers
               from thread in Enumerable.Range(0, worker.Threads)
               orderby (thread + 0.5) / worker.Threads
               select worker,
        ];
        return from lane in scenarios.Index().GroupBy(entry => entry.Index % lanes.Length, entry => entry.Item)
               from share in lane.Chunk(largest)
               select (lanes[lane.Key], share);
    }
}
