// check-packages publishes this trimmed, and runs it on tests/cases/small-0.json.
using Htuc.Modeling;
using Htuc.Modeling.Gurobi;
using Htuc.Modeling.IO;

const double Optimum = 53_976.89;

var model = CaseFile.Read(args[0]).ToBuilder().WithFormulation(HpfFormulation.PlantContinuous).Build();
ResultFile.Write(model.Solve(new() { Gap = 0, Method = SolveMethod.Benders, CheckpointPath = "checkpoint" }), "small.json");
var result = ResultFile.Read("small.json");
Console.WriteLine($"Trimmed: {result.Objective:F2}; {new GurobiSolver()} is linked.");
return Math.Abs(result.Objective!.Value - Optimum) < 0.02 ? 0 : 1;
