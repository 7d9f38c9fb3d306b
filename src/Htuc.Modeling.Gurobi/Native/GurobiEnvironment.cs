namespace Htuc.Modeling.Gurobi.Native;

/// <summary>A started environment. It holds a licence until it is freed, and only its own thread may use it.</summary>
internal sealed unsafe class GurobiEnvironment
{
    public GurobiEnvironment(GurobiApi api, KeyValuePair<string, string>[] parameters)
    {
        nint handle = 0;
        var code = api.EmptyEnv(&handle);
        (Api, Handle) = (api, handle);
        try
        {
            api.Check(code, handle, "make an environment");

            // The licence's parameters count only before the start.
            foreach (var (name, value) in parameters)
            {
                api.SetParameter(handle, name, value);
            }

            api.Check(api.StartEnv(handle), handle, "start");
        }
        catch when (handle != 0)
        {
            Free();
            throw;
        }
    }

    public GurobiApi Api { get; }

    public nint Handle { get; }

    public Thread Thread { get; } = Thread.CurrentThread;

    /// <summary>How many models live in it.</summary>
    public int Models { get; set; }

    public void Free() => Api.FreeEnv(Handle);
}
