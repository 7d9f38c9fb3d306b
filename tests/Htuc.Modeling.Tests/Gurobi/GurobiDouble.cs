using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Htuc.Modeling.Tests.Gurobi;

/// <summary>Builds the stand-in for Gurobi's C library from its source in Double/.</summary>
internal static class GurobiDouble
{
    private static readonly Lazy<string> Folder = new(Build);

    /// <summary>A folder laid out like an install of that version. The test is skipped where none can be built.</summary>
    public static string Home(int major = 12)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux() && Folder.Value is not null, "The Gurobi double needs Linux and g++.");
        return Path.Combine(Folder.Value, $"gurobi{major}00", "linux64");
    }

    public static string Library(int major = 12) => Path.Combine(Home(major), "lib", $"libgurobi{major}0.so");

    private static string Build()
    {
        var source = Repository.PathOf("tests/Htuc.Modeling.Tests/Gurobi/Double");
        var folder = Directory.CreateDirectory(Path.Combine(AppContext.BaseDirectory, "gurobi-double")).FullName;
        var platform = $"linux-{RuntimeInformation.ProcessArchitecture}".ToLowerInvariant();
        var highs = Path.Combine(AppContext.BaseDirectory, "runtimes", platform, "native");
        var (core, stamp) = (Path.Combine(folder, "double.o"), Path.Combine(folder, "built"));
        if (Directory.GetFiles(source).All(file => File.GetLastWriteTimeUtc(file) < File.GetLastWriteTimeUtc(stamp)))
        {
            return folder;
        }

        try
        {
            Compile("-std=c++17", "-c", Path.Combine(source, "double.cpp"), "-o", core);
        }
        catch (Win32Exception)
        {
            return null;
        }

        foreach (var major in (int[])[10, 11, 12])
        {
            var lib = Directory.CreateDirectory(Path.Combine(folder, $"gurobi{major}00", "linux64", "lib")).FullName;
            Compile(
                "-shared", "-Wl,-Bsymbolic", $"-DMAJOR={major}", core, Path.Combine(highs, "libhighs.so.1"), "-x", "c",
                Path.Combine(source, "version.c"), "-Xlinker", $"-rpath={highs}", "-o",
                Path.Combine(lib, $"libgurobi{major}0.so"));
        }

        File.WriteAllText(stamp, "");
        return folder;
    }

    private static void Compile(params string[] arguments)
    {
        using var compiler = Process.Start(new ProcessStartInfo("g++", ["-fPIC", .. arguments]) { RedirectStandardError = true });
        var errors = compiler.StandardError.ReadToEnd();
        compiler.WaitForExit();
        Assert.True(compiler.ExitCode == 0, errors);
    }
}
