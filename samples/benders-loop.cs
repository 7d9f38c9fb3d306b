// Benders decomposition by hand, from the public pieces. From the root: dotnet run samples/benders-loop.cs
#:project ../src/Htuc.Modeling
#:property PublishAot=false

using Htuc.Modeling;
using Htuc.Modeling.Decomposition;
using Htuc.Modeling.IO;

var model = CaseFile.Read("tests/cases/small-2.json").ToBuilder().WithFormulation(HpfFormulation.PlantContinuous).Build();
var formulated = model.Formulate();
var program = formulated.Program;

using var master = new MasterProblem(program);
using var subproblem = new Subproblem(program);
var (bestCost, bestPoint) = (double.PositiveInfinity, (IReadOnlyList<double>?)null);
while (master.Solve() is { } proposal && !(bestCost - proposal.LowerBound < 0.01))
{
    var outcomes = Enumerable.Range(0, program.ScenarioCount).Select(s => subproblem.Evaluate(s, proposal.Point)).ToList();
    master.Add(outcomes);

    // A scenario that cannot be dispatched has no cost. Its feasibility cuts rule the point out.
    if (outcomes.TrueForAll(outcome => outcome.Cost is not null))
    {
        var cost = program.TotalCost(proposal.Point, outcomes.ConvertAll(outcome => outcome.Cost!.Value));
        (bestCost, bestPoint) = cost < bestCost ? (cost, proposal.Point) : (bestCost, bestPoint);
    }

    Console.WriteLine($"{master.CutCount,4} cuts: bound {proposal.LowerBound,10:0.0}, best {bestCost,10:0.0}");
}

var result = bestPoint is null ? null : model.Evaluate(formulated.CommitmentAt(bestPoint));
Console.WriteLine(result is null ? "Infeasible" : $"Optimum: {result.Objective:0}");
