// Solves the 46-bus day, validates it and writes the report. From the root: dotnet run samples/south46-day.cs [CASE [REPORT]]
#:project ../src/Htuc.Modeling.Reporting
#:property PublishAot=false

using Htuc.Modeling;
using Htuc.Modeling.Analysis;
using Htuc.Modeling.IO;
using Htuc.Modeling.Reporting;

var model = CaseFile.Read(args.ElementAtOrDefault(0) ?? "samples/cases/south46.json");
var reportPath = args.ElementAtOrDefault(1) ?? "report.html";

var progress = new Progress<SolveProgress>(now => Console.Error.WriteLine($"{now.Elapsed:mm\\:ss} {now.Phase} {now.Gap:P2}"));
var result = await model.SolveAsync(new() { TimeLimit = TimeSpan.FromMinutes(10) }, progress);

Console.WriteLine(result);
if (result.ExpectedEnergy is not { } energy)
{
    Console.WriteLine(string.Join('\n', result.Infeasibilities));
    return 1;
}

Console.WriteLine($"Hydro {energy.HydroMwh:N0}, thermal {energy.ThermalMwh:N0}, wind {energy.WindMwh:N0} MWh");
Console.WriteLine($"Violations: {ScheduleValidator.Validate(model, result).Count}");
Console.WriteLine($"Error against the physics: {PhysicsAudit.Of(model, result).MeanError:P2}");
foreach (var unit in result.Commitment!.ThermalUnits)
{
    Console.WriteLine($"{unit.Name,-6}{string.Concat(unit.IsOn.Select(on => on ? '#' : '.'))}");
}

Report.Of(model, result).WriteHtml(reportPath);
return 0;
