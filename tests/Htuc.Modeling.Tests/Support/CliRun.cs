using Htuc.Cli;

namespace Htuc.Modeling.Tests.Support;

/// <summary>What one run of the htuc command returned and printed.</summary>
internal sealed record CliRun(int ExitCode, string Out, string Error)
{
    /// <summary>Runs it in this process.</summary>
    public static CliRun Of(params string[] args) => Of(args, () => CancellationToken.None);

    public static CliRun Of(string[] args, Func<CancellationToken> listenForCancel)
    {
        using StringWriter output = new(), error = new();
        var code = CommandLine.Run(args, new Terminal(output, error) { ListenForCancel = listenForCancel });
        return new(code, output.ToString(), error.ToString());
    }
}
