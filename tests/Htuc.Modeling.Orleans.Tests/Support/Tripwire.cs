using Htuc.Modeling.Algebra;
using Htuc.Modeling.Decomposition;

namespace Htuc.Modeling.Orleans.Tests.Support;

/// <summary>Lets a test act just before each round of a run, knowing the points of the rounds before.</summary>
internal sealed class Tripwire(ScenarioExecutor executor, Action<List<double[]>> beforeRound) : ScenarioExecutor
{
    public override ScenarioSession Open(TwoStageProgram program, ScenarioSettings settings) =>
        new Session(executor.Open(program, settings), beforeRound);

    private sealed class Session(ScenarioSession session, Action<List<double[]>> beforeRound) : ScenarioSession
    {
        private readonly List<double[]> points = [];

        public override IReadOnlyList<ScenarioOutcome> Evaluate(IReadOnlyList<double> point, CancellationToken cancellationToken)
        {
            beforeRound(points);
            points.Add([.. point]);
            (session.Precision, session.Hints) = (Precision, Hints);
            var outcomes = session.Evaluate(point, cancellationToken);
            Hints = session.Hints;
            return outcomes;
        }

        protected override void Dispose(bool disposing) => session.Dispose();
    }
}
