using System.CommandLine;
using System.Net;
using Htuc.Cli.Cluster;
using Htuc.Cli.Solving;
using Htuc.Modeling.Orleans;

namespace Htuc.Cli.Commands;

/// <summary><c>htuc worker</c>: solves scenarios for a cluster's clients until it is stopped.</summary>
internal static class WorkerCommand
{
    public static Command Create(Terminal terminal)
    {
        var (cluster, solver) = (new ClusterChoice("The cluster to join. By default, local."), new SolverChoice());
        var threads = new Option<int?>("--threads") { Description = "By default, one for each core.", HelpName = "N" };
        var address = new Option<string?>("--listen")
        {
            Description = "The IP address at which other machines reach this one. By default only this machine can.",
            HelpName = "ADDRESS",
        };
        var port = new Option<int?>("--port") { Description = "Listen on this port and the next.", HelpName = "N" };
        var insecure = new Option<bool>("--insecure")
        {
            Description = "Allow --listen without --certificate. Anyone on the network can then read models and falsify results.",
        };
        var command = new Command("worker", "Solve scenarios for 'htuc solve --cluster', until stopped.");
        Array.ForEach([.. cluster.All, threads, address, port, insecure, .. solver.All], command.Add);
        command.SetAction(parsed =>
        {
            var count = parsed.GetValue(threads) ?? Environment.ProcessorCount;
            var options = new WorkerOptions
            {
                Threads = count > 0 ? count : throw new UsageException($"--threads must be at least 1, not {count}."),
                Solver = solver.Read(parsed),
            };
            var listen = new ListenSettings
            {
                Address = AddressOf(parsed.GetValue(address)),
                Port = parsed.GetValue(port),
                AllowInsecure = parsed.GetValue(insecure),
            };
            return Serve(terminal, cluster.Read(parsed, terminal), options, listen).GetAwaiter().GetResult();
        });
        return command;
    }

    private static IPAddress AddressOf(string? text) =>
        text is null ? IPAddress.Loopback
        : IPAddress.TryParse(text, out var address) ? address
        : throw new UsageException($"--listen takes an IP address, not '{text}'.");

    private static async Task<int> Serve(Terminal terminal, ClusterSettings cluster, WorkerOptions options, ListenSettings listen)
    {
        var stop = terminal.ListenForCancel();
        var security = cluster.Certificate is not null ? "with mutual TLS"
            : IPAddress.IsLoopback(listen.Address) ? "for this machine only"
            : "INSECURE: without TLS";
        while (true)
        {
            await using var worker = await ClusterWorker.StartAsync(cluster, options, listen, stop);
            terminal.Line($"Worker {worker.Endpoint} is ready in the cluster '{cluster.Name}' with "
                + $"{Figures.Count(options.Threads, "thread")} of {options.Solver}, {security}.");
            await worker.Expelled.WaitAsync(stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (stop.IsCancellationRequested)
            {
                return ExitCode.Success;
            }

            terminal.Warn(["The other workers took this one for dead. It joins again."]);
        }
    }
}
