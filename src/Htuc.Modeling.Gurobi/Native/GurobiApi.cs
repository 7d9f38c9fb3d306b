using System.Runtime.InteropServices;
using System.Text;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Gurobi.Native;

/// <summary>The part of gurobi_c.h that is used, which versions 11, 12 and 13 share. An int result is an error code.</summary>
internal sealed unsafe class GurobiApi(nint library, string path)
{
    public const double Infinity = 1e100, Undefined = 1e101;
    public const int NoLicense = 10009, SizeLimitExceeded = 10010, NumericError = 10014;

    public readonly delegate* unmanaged<nint, int> StartEnv = (delegate* unmanaged<nint, int>)Find(library, path, "GRBstartenv");

    public readonly delegate* unmanaged<nint, void> FreeEnv = (delegate* unmanaged<nint, void>)Find(library, path, "GRBfreeenv");

    public readonly delegate* unmanaged<nint, nint> GetEnv = (delegate* unmanaged<nint, nint>)Find(library, path, "GRBgetenv");

    public readonly delegate* unmanaged<nint, nint> GetErrorMsg =
        (delegate* unmanaged<nint, nint>)Find(library, path, "GRBgeterrormsg");

    public readonly delegate* unmanaged<nint, byte*, byte*, int> SetParam =
        (delegate* unmanaged<nint, byte*, byte*, int>)Find(library, path, "GRBsetparam");

    public readonly delegate* unmanaged<nint, nint*, byte*, int, nint, nint, nint, nint, nint, int> NewModel =
        (delegate* unmanaged<nint, nint*, byte*, int, nint, nint, nint, nint, nint, int>)Find(library, path, "GRBnewmodel");

    public readonly delegate* unmanaged<nint, int> FreeModel =
        (delegate* unmanaged<nint, int>)Find(library, path, "GRBfreemodel");

    public readonly delegate* unmanaged<nint, int, int, int*, int*, double*, double*, double*, double*, nint, nint, int> AddVars =
        (delegate* unmanaged<nint, int, int, int*, int*, double*, double*, double*, double*, nint, nint, int>)Find(
            library, path, "GRBaddvars");

    public readonly delegate* unmanaged<nint, int, int, int*, int*, double*, byte*, double*, nint, int> AddConstrs =
        (delegate* unmanaged<nint, int, int, int*, int*, double*, byte*, double*, nint, int>)Find(library, path, "GRBaddconstrs");

    public readonly delegate* unmanaged<nint, int, int*, int> DelVars =
        (delegate* unmanaged<nint, int, int*, int>)Find(library, path, "GRBdelvars");

    public readonly delegate* unmanaged<nint, int, int*, int> DelConstrs =
        (delegate* unmanaged<nint, int, int*, int>)Find(library, path, "GRBdelconstrs");

    public readonly delegate* unmanaged<nint, int> UpdateModel =
        (delegate* unmanaged<nint, int>)Find(library, path, "GRBupdatemodel");

    public readonly delegate* unmanaged<nint, int> Optimize = (delegate* unmanaged<nint, int>)Find(library, path, "GRBoptimize");

    public readonly delegate* unmanaged<nint, void> Terminate =
        (delegate* unmanaged<nint, void>)Find(library, path, "GRBterminate");

    public readonly delegate* unmanaged<nint, int, int> Reset =
        (delegate* unmanaged<nint, int, int>)Find(library, path, "GRBreset");

    public readonly delegate* unmanaged<nint, byte*, int> Write =
        (delegate* unmanaged<nint, byte*, int>)Find(library, path, "GRBwrite");

    public readonly delegate* unmanaged<nint, byte*, int*, int> GetIntAttr =
        (delegate* unmanaged<nint, byte*, int*, int>)Find(library, path, "GRBgetintattr");

    public readonly delegate* unmanaged<nint, byte*, double*, int> GetDblAttr =
        (delegate* unmanaged<nint, byte*, double*, int>)Find(library, path, "GRBgetdblattr");

    public readonly delegate* unmanaged<nint, byte*, double, int> SetDblAttr =
        (delegate* unmanaged<nint, byte*, double, int>)Find(library, path, "GRBsetdblattr");

    // Each of these takes (model, name, first, count, values).
    public readonly nint GetIntAttrArray = Find(library, path, "GRBgetintattrarray");
    public readonly nint GetDblAttrArray = Find(library, path, "GRBgetdblattrarray");

    // Each of these takes (model, name, count, indices, values).
    public readonly nint SetIntAttrList = Find(library, path, "GRBsetintattrlist");
    public readonly nint SetDblAttrList = Find(library, path, "GRBsetdblattrlist");
    public readonly nint SetCharAttrList = Find(library, path, "GRBsetcharattrlist");

    public readonly delegate* unmanaged<nint, nint, nint, int> SetCallbackFunc =
        (delegate* unmanaged<nint, nint, nint, int>)Find(library, path, "GRBsetcallbackfunc");

    public readonly delegate* unmanaged<nint, int, int, double*, int> CbGet =
        (delegate* unmanaged<nint, int, int, double*, int>)Find(library, path, "GRBcbget");

    public Version Version { get; } = ReadVersion(Find(library, path, "GRBversion"));

    public static byte[] CString(string text) => Encoding.UTF8.GetBytes(text + '\0');

    // From version 12 on, GRBemptyenv is a macro over the internal function, and 12.0.0 does not export it.
    public int EmptyEnv(nint* environment) => NativeLibrary.TryGetExport(library, "GRBemptyenvinternal", out var versioned)
        ? ((delegate* unmanaged<nint*, int, int, int, int>)versioned)(environment, Version.Major, Version.Minor, Version.Build)
        : ((delegate* unmanaged<nint*, int>)Find(library, path, "GRBemptyenv"))(environment);

    public void SetParameter(nint environment, string name, string value)
    {
        fixed (byte* key = CString(name), text = CString(value))
        {
            // The value stays out of the message: it may be a licence's secret.
            Check(SetParam(environment, key, text), environment, $"set the parameter {name}");
        }
    }

    public void Check(int code, nint environment, string action)
    {
        if (code == 0)
        {
            return;
        }

        var reason = environment == 0 ? "" : Marshal.PtrToStringUTF8(GetErrorMsg(environment))?.Trim().TrimEnd('.');
        var advice = code switch
        {
            NoLicense => " Get a licence with grbgetkey, or set GRB_LICENSE_FILE to your gurobi.lic. HiGHS needs no licence.",
            SizeLimitExceeded => " This licence is limited in size. Use a full licence, or HiGHS, which has no limit.",
            _ => "",
        };
        throw new SolverException($"Gurobi could not {action}: {reason} (error {code}).{advice}");
    }

    private static Version ReadVersion(nint function)
    {
        int major, minor, technical;
        ((delegate* unmanaged<int*, int*, int*, void>)function)(&major, &minor, &technical);
        return new Version(major, minor, technical);
    }

    private static nint Find(nint library, string path, string name) => NativeLibrary.TryGetExport(library, name, out var address)
        ? address
        : throw new SolverException($"{path} is not the C library of Gurobi 11 or later: it lacks {name}.");
}
