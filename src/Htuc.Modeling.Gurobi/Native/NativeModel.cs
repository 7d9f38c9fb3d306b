using System.Runtime.CompilerServices;
using Htuc.Modeling.Solvers;

namespace Htuc.Modeling.Gurobi.Native;

/// <summary>
/// A GRBmodel behind spans and exceptions. Gurobi queues edits, and forgets its solution when it applies them, so they are
/// applied only when the next call depends on the new numbering. Attribute names are UTF-8 literals, which end in a zero.
/// </summary>
internal sealed unsafe class NativeModel
{
    private readonly GurobiApi api;
    private readonly Dictionary<string, string> parameters = [];
    private nint handle;

    public NativeModel(GurobiEnvironment environment)
    {
        api = environment.Api;
        nint model;
        fixed (byte* name = "htuc"u8)
        {
            api.Check(api.NewModel(environment.Handle, &model, name, 0, 0, 0, 0, 0, 0), environment.Handle, "make a model");
        }

        handle = model;
    }

    /// <summary>How many variables it has, with those still queued.</summary>
    public int Variables { get; private set; }

    /// <summary>Whether variables or constraints wait to be added or removed.</summary>
    public bool IsRenumbering { get; private set; }

    public bool IsFreed => handle == 0;

    private nint Handle => handle != 0 ? handle : throw new ObjectDisposedException(nameof(SolverModel));

    public static double Finite(double bound) => Math.Clamp(bound, -GurobiApi.Infinity, GurobiApi.Infinity);

    public static double[] Finite(ReadOnlySpan<double> bounds) => Array.ConvertAll(bounds.ToArray(), Finite);

    public void AddVariables(ReadOnlySpan<double> costs, SparseBatch columns)
    {
        Settle();
        fixed (int* starts = columns.Starts, indices = columns.Indices)
        fixed (double* values = columns.Values, cost = costs, lower = Finite(columns.Lower), upper = Finite(columns.Upper))
        {
            Check(api.AddVars(Handle, columns.Count, columns.Indices.Length, starts, indices, values, cost, lower, upper, 0, 0));
        }

        (Variables, IsRenumbering) = (Variables + columns.Count, true);
    }

    public void AddConstraints(SparseBatch rows, int[] variables, byte[] senses, double[] rightSides)
    {
        Settle();
        fixed (int* starts = rows.Starts, indices = variables)
        fixed (double* values = rows.Values, sides = rightSides)
        fixed (byte* sense = senses)
        {
            Check(api.AddConstrs(Handle, rows.Count, variables.Length, starts, indices, values, sense, sides, 0));
        }

        IsRenumbering = true;
    }

    public void Delete(ReadOnlySpan<int> constraints, ReadOnlySpan<int> variables)
    {
        Settle();
        fixed (int* rows = constraints, columns = variables)
        {
            Check(api.DelConstrs(Handle, constraints.Length, rows));
            Check(variables.IsEmpty ? 0 : api.DelVars(Handle, variables.Length, columns));
        }

        (Variables, IsRenumbering) = (Variables - variables.Length, true);
    }

    public void Set(ReadOnlySpan<byte> name, double value)
    {
        fixed (byte* key = name)
        {
            Check(api.SetDblAttr(Handle, key, value));
        }
    }

    /// <summary>Sets an attribute of doubles, ints or characters.</summary>
    public void Set<T>(ReadOnlySpan<byte> name, ReadOnlySpan<int> indices, ReadOnlySpan<T> values)
        where T : unmanaged
    {
        Settle();
        var set = typeof(T) == typeof(double) ? api.SetDblAttrList : sizeof(T) == 1 ? api.SetCharAttrList : api.SetIntAttrList;
        fixed (void* key = name, places = indices, data = values)
        {
            var call = (delegate* unmanaged<nint, void*, int, void*, void*, int>)set;
            Check(indices.IsEmpty ? 0 : call(Handle, key, indices.Length, places, data));
        }
    }

    public int GetInt(ReadOnlySpan<byte> name)
    {
        int value;
        fixed (byte* key = name)
        {
            Check(api.GetIntAttr(Handle, key, &value));
        }

        return value;
    }

    /// <summary>Null where Gurobi has no value, or an infinite one.</summary>
    public double? TryGetDouble(ReadOnlySpan<byte> name)
    {
        double value;
        fixed (byte* key = name)
        {
            return api.GetDblAttr(Handle, key, &value) == 0 && Math.Abs(value) < GurobiApi.Infinity ? value : null;
        }
    }

    public double[] Get(ReadOnlySpan<byte> name, int count)
    {
        var values = new double[count];
        Check(GetArray(name, values), "read the solution");
        return values;
    }

    /// <summary>An attribute of doubles or ints, or null where Gurobi has none.</summary>
    public T[]? TryGet<T>(ReadOnlySpan<byte> name, int count)
        where T : unmanaged
    {
        var values = new T[count];
        return GetArray(name, values) == 0 ? values : null;
    }

    public void SetParameter(string name, string value)
    {
        if (parameters.GetValueOrDefault(name) != value)
        {
            // A model has its own copy of the environment.
            api.SetParameter(api.GetEnv(Handle), name, value);
            parameters[name] = value;
        }
    }

    public void Update()
    {
        Check(api.UpdateModel(Handle));
        IsRenumbering = false;
    }

    /// <returns>False after a numerical error.</returns>
    public bool Optimize(Func<double, double, bool>? monitor, CancellationToken token)
    {
        var code = new GurobiCallback(api, monitor, token).Optimize(Handle);
        IsRenumbering = false;
        Check(code == GurobiApi.NumericError ? 0 : code, "solve");
        return code == 0;
    }

    public void Reset() => Check(api.Reset(Handle, 0));

    public void Write(string path)
    {
        Update();
        fixed (byte* file = GurobiApi.CString(path))
        {
            Check(api.Write(Handle, file), "write the model");
        }
    }

    public void Free()
    {
        _ = api.FreeModel(Handle);
        handle = 0;
    }

    private int GetArray<T>(ReadOnlySpan<byte> name, T[] values)
        where T : unmanaged
    {
        var get = typeof(T) == typeof(double) ? api.GetDblAttrArray : api.GetIntAttrArray;
        fixed (void* key = name, data = values)
        {
            var call = (delegate* unmanaged<nint, void*, int, int, void*, int>)get;
            return values.Length == 0 ? 0 : call(Handle, key, 0, values.Length, data);
        }
    }

    private void Settle()
    {
        if (IsRenumbering || IsFreed)
        {
            Update();
        }
    }

    private void Check(int code, string? action = null, [CallerMemberName] string caller = "")
    {
        if (code != 0)
        {
            api.Check(code, api.GetEnv(Handle), action ?? $"carry out {caller}");
        }
    }
}
