using Htuc.Modeling.Orleans.Protocol;

namespace Htuc.Modeling.Orleans.Client;

/// <summary>The client's end of a group of scenarios on one worker.</summary>
internal sealed class RemoteGroup(IGroupGrain grain, RemoteWorker worker, int[] scenarios)
{
    // A call also fails, once, when the gateway that it went through dies.
    private const int MostFailures = 3;

    public RemoteWorker Worker => worker;

    public int[] Scenarios => scenarios;

    /// <summary>How many of the run's hints it has been told.</summary>
    public int HintsTold { get; set; }

    /// <summary>Asks until the answer to this very round comes.</summary>
    /// <returns>Null if the worker was lost first.</returns>
    public async Task<RoundAnswer?> Ask(RoundRequest request, TimeSpan stallTimeout, CancellationToken token)
    {
        var timeout = TimeSpan.FromSeconds(Math.Clamp(stallTimeout.TotalSeconds / 3, 2, 3600));
        for (var failures = 0; !worker.Lost.IsCompleted;)
        {
            try
            {
                var call = grain.Evaluate(request).WaitAsync(timeout, token);
                if (await Task.WhenAny(call, worker.Lost) == call && await call is var answer)
                {
                    worker.Heard();
                    if (answer is not null)
                    {
                        return answer.Round == request.Round
                            ? answer
                            : throw new InvalidDataException("It answered another round.");
                    }

                    failures = 0;
                }
            }
            catch (Exception error) when (!token.IsCancellationRequested)
            {
                // A worker that is silent to all calls is the roster's to lose. This is for one that fails only these.
                if (++failures >= (error is TimeoutException ? 2 * MostFailures : MostFailures))
                {
                    worker.Lose(
                        error is OrleansException or TimeoutException ? "it cannot be reached" : error.Message.TrimEnd('.'));
                }

                await Task.Delay(200, token);
            }
        }

        return null;
    }

    /// <summary>Frees it, without waiting. Failing that, it goes with the run.</summary>
    public void Close() => grain.Close().Ignore();
}
