using Htuc.Modeling.IO;

namespace Htuc.Cli;

/// <summary>Finds out before the work starts whether its files can be written.</summary>
internal static class OutputPaths
{
    /// <summary>Refuses an output that cannot be written, or would replace an input or another output.</summary>
    public static void Check(IEnumerable<string?> outputs, IEnumerable<string?> inputs)
    {
        var comparer = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        var taken = inputs.OfType<string>().Where(File.Exists).Select(Target).ToHashSet(comparer);
        foreach (var path in outputs.OfType<string>())
        {
            AtomicFile.EnsureWritable(path);
            if (!taken.Add(Target(path)) && path != "/dev/null")
            {
                throw new UsageException($"Cannot write '{path}': it is also an input or another output of this command.");
            }
        }
    }

    private static string Target(string path) => new FileInfo(path) is var file && file.LinkTarget is null
        ? file.FullName
        : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
}
