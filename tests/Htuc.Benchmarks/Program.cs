using System.Globalization;
using Htuc.Benchmarks;

if (args is ["memory", var memoryCase])
{
    return MemoryBenchmark.Run(memoryCase);
}

if (args is not ["published-pglib", var path, var gap, var seconds])
{
    Console.Error.WriteLine("Usage: Htuc.Benchmarks published-pglib FILE GAP SECONDS");
    return 2;
}

Console.WriteLine(PublishedPglibModel.Solve(
    path, double.Parse(gap, CultureInfo.InvariantCulture), TimeSpan.FromSeconds(
        int.Parse(seconds, CultureInfo.InvariantCulture))));
return 0;
