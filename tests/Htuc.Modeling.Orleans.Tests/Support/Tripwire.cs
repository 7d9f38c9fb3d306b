using Htuc.Modeling.Algebra;
using Htuc.Modeling.Decomposition;

namespace Htuc.Modeling.Orleans.Tests.Support;

/// <summary>Lets a test act just before each round of a run. The rounds are counted from 1.</summary>
internal sealed class Tripwire(ScenarioExecutor executor, Action<int> beforeRound) : ScenarioExecutor
{
    public override ScenarioSession Open(TwoStageProgram program, ScenarioSettings settings) =>
        new Session(executor.Open(program, settings), beforeRound);

    private sealed class Session(ScenarioSession session, Action<int> beforeRound) : ScenarioSession
    {
        private int rounds;

        public override IReadOnlyList<ScenarioOutcome> Evaluate(IReadOnlyList<double> point, CancellationToken cancellationToken)
        {
            beforeRound(++rounds);
            return session.Evaluate(point, cancellationToken);
        }

        protected override void Dispose(bool disposing) => session.Dispose();
    }
}
