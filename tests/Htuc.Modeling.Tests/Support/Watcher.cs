namespace Htuc.Modeling.Tests.Support;

/// <summary>Hears of progress on the solve's own thread, so that a test can act at an exact point of a run.</summary>
internal sealed class Watcher(Action<SolveProgress> hear) : IProgress<SolveProgress>
{
    public void Report(SolveProgress value) => hear(value);
}
