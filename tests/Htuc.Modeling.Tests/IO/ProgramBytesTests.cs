using System.Collections;
using System.Reflection;
using Htuc.Modeling.Algebra;
using Htuc.Modeling.Decomposition;
using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.IO;

public sealed class ProgramBytesTests
{
    [Theory]
    [InlineData("small-5", "count")]
    [InlineData("small-1", "df1")]
    [InlineData("small-2", "df5")]
    public void Every_field_of_a_program_comes_back(string name, string formulation)
    {
        var program = CaseFile.Read(Repository.Case(name)).ToBuilder().WithFormulation(HpfFormulation.FromName(formulation))
            .WithRiskAversion(new(0.6, 0.5)).Build().Formulate().Program;

        AssertSame(program, ProgramBytes.Read(ProgramBytes.Write(program)), "program");
    }

    [Fact]
    public void Line_limits_travel_as_a_network_and_make_the_same_rows()
    {
        Bus[] buses =
            [.. Enumerable.Range(0, 150).Select(k => new Bus($"b{k}") { Load = [1 + (k % 7), 2], DeficitCostPerMwh = 500 })];
        var ring = DcNetwork.Builder().WithSlackBus(buses[9]).WithOverloadCost(70).WithBaseMva(50);
        foreach (var (k, bus) in buses.Index())
        {
            ring.Add(new Line($"l{k}", bus, buses[(k + 1) % 150], 0.1 + (k / 1e3))
            {
                CapacityMw = k == 3 ? null : 9,
                PhaseShiftDegrees = k % 2,
            });
        }

        var program = HtucModel.Builder(Horizon.Hourly(2)).WithNetwork(ring.Build()).Build().Formulate().Program;
        var bytes = ProgramBytes.Write(program);

        AssertSame(program, ProgramBytes.Read(bytes), "program");
        var coefficients = Enumerable.Range(0, program.Family.Count).Sum(member => program.Family[member].Indices.Length);
        Assert.InRange(bytes.Length, 1, coefficients / 2);
    }

    [Fact]
    public void Damaged_or_foreign_bytes_are_refused()
    {
        var program = CaseFile.Read(Repository.Case("small-0")).Formulate().Program;
        var bytes = ProgramBytes.Write(program);
        byte[] flipped = [.. bytes[..500], (byte)~bytes[500], .. bytes[501..]];

        Assert.All([[], bytes[..500], flipped, "text"u8.ToArray()], bad =>
            Assert.Throws<InvalidDataException>(() => ProgramBytes.Read(bad)));
        var foreign =
            Assert.Throws<InvalidDataException>(() => ProgramBytes.Read(ProgramBytes.Write(program, "htuc program 0.0.1")));
        Assert.Contains("0.0.1", foreign.Message);
    }

    [Fact]
    public async Task A_group_on_a_programs_copy_gives_the_costs_and_shortfalls_of_the_dispatch()
    {
        var model = CaseFile.Read(Repository.Case("small-1")).ToBuilder().WithFormulation(HpfFormulation.PlantContinuous)
            .AddRule(m =>
                m.SecondStage.Add("shed", null, 1, m.DeficitMw(m.Model.Network.Buses.MaxBy(bus => bus.Load[1]), 1) >= 8)).Build();
        var (result, formulated) = (model.SolveChecked(), model.Formulate());
        var (point, token) = (formulated.PointOf(result.Commitment), TestContext.Current.CancellationToken);
        var copy = ProgramBytes.Read(ProgramBytes.Write(formulated.Program));
        using SubproblemGroup one = new(copy, [2, 0]), other = new(copy, [1]);

        var outcomes =
            (await one.EvaluateAsync(point, null, 0, token))
                .Concat(await other.EvaluateAsync(point, one.Hints, 0, token)).ToList();

        Assert.Equal([2, 0, 1], outcomes.Select(outcome => outcome.Scenario));
        Assert.Equal(result.Objective.Value,
            copy.TotalCost(point, [.. outcomes.OrderBy(o => o.Scenario).Select(o => o.Cost.Value)]), 1e-3);
        Assert.All(outcomes, o =>
            Assert.Equal(0.5 * result.Dispatches[o.Scenario].Buses.Sum(bus => bus.DeficitMw.Sum()), o.DeficitMwh, 1e-5));
        Assert.All(outcomes, outcome => Assert.True(outcome.DeficitMwh > 4 - 1e-6));
        Assert.NotEmpty(one.Hints);
        Assert.Superset(one.Hints.ToHashSet(), other.Hints.ToHashSet());
        await Assert.ThrowsAsync<ArgumentException>(() => one.EvaluateAsync(point, [int.MaxValue], 0, token));
        Assert.Throws<ArgumentException>(() => new SubproblemGroup(copy, [3]));
    }

    // It walks the fields, so that one which is added later and not carried fails here.
    private static void AssertSame(object sent, object got, string path)
    {
        switch (sent)
        {
            case null or string or Enum or double or int or bool or Label:
                Assert.True($"{sent}" == $"{got}", $"{path}: {sent} became {got}.");
                break;
            case Term term:
                Assert.Equal((term.Variable.Index, term.Coefficient), (((Term)got).Variable.Index, ((Term)got).Coefficient));
                break;
            case RowFamily family:
                AssertSame(Rows(family), Rows((RowFamily)got), path);
                break;
            case IList list:
                Assert.Equal(list.Count, ((IList)got).Count);
                Enumerable.Range(0, list.Count).ToList().ForEach(k => AssertSame(list[k], ((IList)got)[k], path));
                break;
            default:
                var type = sent.GetType().IsInstanceOfType(got) ? sent.GetType() : typeof(LinearExpression);
                foreach (var field in type.GetFields(BindingFlags.Instance | BindingFlags.NonPublic))
                {
                    AssertSame(field.GetValue(sent), field.GetValue(got), field.Name);
                }

                break;
        }

        static Row[] Rows(RowFamily family) => [.. Enumerable.Range(0, family.Count).Select(member => family[member])];
    }
}
