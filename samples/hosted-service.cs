// A solve in a hosted service. It logs its bounds, and Ctrl-C still saves the best schedule.
// From the root: dotnet run samples/hosted-service.cs [-- --case CASE --out RESULT]
#:package Microsoft.Extensions.Hosting@10.0.15
#:project ../src/Htuc.Modeling
#:property PublishAot=false

using Htuc.Modeling;
using Htuc.Modeling.IO;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

var builder = Host.CreateApplicationBuilder(args);
builder.Logging.AddSimpleConsole(console => console.SingleLine = true);
builder.Services.AddHostedService<Planner>();
await builder.Build().RunAsync();

sealed class Planner(IConfiguration settings, ILogger<Planner> logger, IHostApplicationLifetime host) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var model = CaseFile.Read(settings["case"] ?? "samples/cases/south46.json");
        var options = new SolveOptions { Logger = logger, TimeLimit = TimeSpan.FromMinutes(10) };

        // Cancellation throws nothing: it is a status, and the result keeps what was found.
        var result = await model.SolveAsync(options, cancellationToken: stoppingToken);

        ResultFile.Write(result, settings["out"] ?? "result.json");
        logger.LogInformation("Saved: {Result}", result);
        host.StopApplication();
    }
}
