using System.Collections.Concurrent;

namespace Htuc.Modeling.Solvers;

/// <summary>
/// A thread that runs jobs in order. Solvers keep state in the thread that calls them, so their models stay off the
/// thread pool.
/// </summary>
internal sealed class SolverThread : IDisposable
{
    // Solvers recurse, and a secondary thread's default stack is only 512 KiB on some systems.
    private const int StackBytes = 16 << 20;

    private readonly BlockingCollection<Action> jobs = [];
    private readonly Thread thread;

    public SolverThread()
    {
        thread = new Thread(RunJobs, StackBytes) { IsBackground = true, Name = "Htuc solver" };
        thread.Start();
    }

    /// <summary>Runs one job on a thread of its own.</summary>
    public static Task<T> RunOnce<T>(Func<T> job)
    {
        var once = new SolverThread();
        var task = once.Run(job);
        once.jobs.CompleteAdding();
        return task;
    }

    public Task<T> Run<T>(Func<T> job)
    {
        var completion = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        jobs.Add(() =>
        {
            try
            {
                completion.SetResult(job());
            }
            catch (Exception error)
            {
                completion.SetException(error);
            }
        });
        return completion.Task;
    }

    /// <summary>Waits for the jobs already given, and ends the thread.</summary>
    public void Dispose()
    {
        jobs.CompleteAdding();
        thread.Join();
        jobs.Dispose();
    }

    private void RunJobs()
    {
        foreach (var job in jobs.GetConsumingEnumerable())
        {
            job();
        }
    }
}
