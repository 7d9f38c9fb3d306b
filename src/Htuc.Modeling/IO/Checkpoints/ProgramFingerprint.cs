using System.Security.Cryptography;
using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.IO;

/// <summary>A hash of every number in a program. Cuts and bounds carry over between programs only where it is the same.</summary>
internal static class ProgramFingerprint
{
    public static byte[] Of(TwoStageProgram program)
    {
        IEnumerable<double> numbers =
        [
            program.CostConstant, program.Risk?.Level ?? 0, program.Risk?.Weight ?? 0, program.FirstRows.Length,
                program.SecondRowCount,
        ];
        numbers = numbers
            .Concat(program.Variables.SelectMany(v =>
                (double[])[(int)v.Kind, v.IsInteger ? 1 : 0, v.Lower, v.Upper, program.Costs[v.Index]]))
            .Concat(program.FirstRows.Concat(program.SecondRows).SelectMany(NumbersOf))
            .Concat(program.Scenarios.SelectMany(scenario => scenario.Values.Prepend(scenario.Probability)))
            .Concat(program.Family?.DefiningNumbers() ?? []);
        using var hash = SHA256.Create();
        using (var writer = new BinaryWriter(new BufferedStream(new CryptoStream(Stream.Null, hash, CryptoStreamMode.Write))))
        {
            foreach (var number in numbers)
            {
                writer.Write(number + 0.0);
            }
        }

        return hash.Hash!;
    }

    private static double[] NumbersOf(Row row) => [row.Indices.Length, row.Lower, row.Upper, .. row.Indices, .. row.Coefficients];
}
