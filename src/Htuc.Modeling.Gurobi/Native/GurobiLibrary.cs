using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Gurobi.Native;

/// <summary>Finds and loads Gurobi's C library, whose file name holds its version.</summary>
internal static partial class GurobiLibrary
{
    private const int OldestMajor = 11;

    private static readonly (string System, string File, string Root, string Folder, string PathVariable) Platform =
        OperatingSystem.IsWindows() ? ("win", "gurobiNNN.dll", @"C:\", "bin", "PATH")
        : OperatingSystem.IsMacOS() ? ("osx", "libgurobiNNN.dylib", "/Library", "lib", "DYLD_LIBRARY_PATH")
        : ("linux", "libgurobiNNN.so", "/opt", "lib", "LD_LIBRARY_PATH");

    public static GurobiApi Load(string? givenPath)
    {
        var folders = givenPath is null ? Folders(Environment.GetEnvironmentVariable, Platform.Root) : FoldersUnder(givenPath);
        var failures = new List<string>();
        foreach (var path in File.Exists(givenPath) ? [Path.GetFullPath(givenPath)] : folders.SelectMany(FilesIn))
        {
            try
            {
                var api = new GurobiApi(NativeLibrary.Load(path), path);
                if (api.Version.Major >= OldestMajor)
                {
                    return api;
                }

                failures.Add($"{path} is version {api.Version}.");
            }
            catch (Exception error) when (error is DllNotFoundException or BadImageFormatException)
            {
                failures.Add($"{path} is not a library that a {RuntimeInformation.ProcessArchitecture} process can load.");
            }
            catch (SolverException error)
            {
                failures.Add(error.Message);
            }
        }

        var places = givenPath ?? $"the application's folders, GUROBI_HOME, {Platform.PathVariable} or {Platform.Root}";
        var problem = failures.Count > 0
            ? $"Gurobi could not be loaded. {string.Join(' ', failures)}"
            : $"Gurobi was not found: there is no {Platform.File} in {places}.";
        throw new SolverException(
            $"{problem} Install Gurobi {OldestMajor} or later and set GUROBI_HOME to the folder that holds its "
            + $"'{Platform.Folder}', or use HiGHS, which needs no install.");
    }

    /// <summary>Where to look, in order.</summary>
    internal static IEnumerable<string> Folders(Func<string, string?> variable, string installRoot)
    {
        var platform = $"{Platform.System}-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}";
        return
        [
            AppContext.BaseDirectory,
            Path.Combine(AppContext.BaseDirectory, "runtimes", platform, "native"),
            .. Split(AppContext.GetData("NATIVE_DLL_SEARCH_DIRECTORIES") as string),
            .. variable("GUROBI_HOME") is { Length: > 0 } home ? FoldersUnder(home) : [],
            .. Split(variable(Platform.PathVariable)),
            .. NewestFirst(Entries(installRoot, Directory.GetDirectories), InstallName()).SelectMany(FoldersUnder),
        ];
    }

    internal static IEnumerable<string> FilesIn(string folder) => NewestFirst(Entries(folder, Directory.GetFiles), FileName())
        .Where(file => Path.GetExtension(file) == Path.GetExtension(Platform.File))
        .Select(Path.GetFullPath);

    // Users name the library's folder, its parent such as linux64, or the one above that.
    private static IEnumerable<string> FoldersUnder(string home) =>
        [home, .. Entries(home, Directory.GetDirectories).Prepend(home).Select(folder => Path.Combine(folder, Platform.Folder))];

    private static IEnumerable<string> NewestFirst(string[] paths, Regex name) =>
        from path in paths
        let match = name.Match(Path.GetFileName(path))
        where match.Success
        orderby match.Groups[1].Length descending, match.Groups[1].Value descending
        select path;

    private static string[] Split(string? list) => list?.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries) ?? [];

    private static string[] Entries(string folder, Func<string, string[]> list)
    {
        try
        {
            return Directory.Exists(folder) ? list(folder) : [];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    [GeneratedRegex(@"^(?:lib)?gurobi([0-9]{2,3})\.\w+$")]
    private static partial Regex FileName();

    [GeneratedRegex("^gurobi([0-9]+)$")]
    private static partial Regex InstallName();
}
