using System.Runtime.InteropServices;

namespace Htuc.Modeling.Solvers.Highs;

/// <summary>Finds the native HiGHS file, whose versioned name the runtime would not try by itself.</summary>
internal static class HighsLibrary
{
    public const string Name = "highs";

    private static readonly Lazy<nint> Handle = new(Load);

    public static nint EnsureLoaded() => Handle.Value;

    private static nint Load()
    {
        var (system, file) =
            OperatingSystem.IsWindows() ? ("win", "highs.dll")
            : OperatingSystem.IsMacOS() ? ("osx", "libhighs.1.dylib")
            : ("linux", "libhighs.so.1");
        var platform = $"{system}-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}";
        var assembly = typeof(HighsLibrary).Assembly;

        // A project reference leaves the file under runtimes/; a package reference lets the runtime find it.
        if (!NativeLibrary.TryLoad(Path.Combine(AppContext.BaseDirectory, "runtimes", platform, "native", file), out var handle)
            && !NativeLibrary.TryLoad(file, assembly, null, out handle))
        {
            throw new SolverException(
                $"HiGHS ({file}) could not be loaded on {platform}. The package holds it for linux-x64, linux-arm64, osx-x64, "
                + "osx-arm64 and win-x64. On Windows it needs the Microsoft Visual C++ redistributable.");
        }

        NativeLibrary.SetDllImportResolver(assembly, (name, _, _) => name == Name ? handle : 0);
        return handle;
    }
}
