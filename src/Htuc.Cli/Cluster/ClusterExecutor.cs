using Htuc.Modeling.Algebra;
using Htuc.Modeling.Decomposition;
using Htuc.Modeling.Orleans;

namespace Htuc.Cli.Cluster;

/// <summary>Connects for the length of each run, in the background while the run prepares its first point.</summary>
internal sealed class ClusterExecutor(ClusterSettings cluster) : ScenarioExecutor
{
    public override ScenarioSession Open(TwoStageProgram program, ScenarioSettings settings) =>
        new Session(cluster, program, settings);

    private sealed class Session : ScenarioSession
    {
        private readonly CancellationTokenSource closed = new();
        private readonly Task<ScenarioSession> opening;
        private ClusterConnection? connection;

        public Session(ClusterSettings cluster, TwoStageProgram program, ScenarioSettings settings) =>
            opening = Task.Run(async () =>
        {
            connection = await ClusterConnection.ConnectAsync(cluster, cancellationToken: closed.Token);
            return connection.Executor.Open(program, settings);
        });

        public override IReadOnlyList<ScenarioOutcome> Evaluate(IReadOnlyList<double> point, CancellationToken cancellationToken)
        {
            var session = opening.WaitAsync(cancellationToken).GetAwaiter().GetResult();
            (session.Precision, session.Hints) = (Precision, Hints);
            var outcomes = session.Evaluate(point, cancellationToken);
            Hints = session.Hints;
            return outcomes;
        }

        protected override void Dispose(bool disposing)
        {
            if (!closed.IsCancellationRequested)
            {
                closed.Cancel();
                ((Task)opening).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
                (opening.IsCompletedSuccessfully ? opening.Result : null)?.Dispose();
                connection?.DisposeAsync().AsTask().GetAwaiter().GetResult();
                closed.Dispose();
            }
        }
    }
}
