namespace Htuc.Modeling.Orleans.Protocol;

/// <summary>Answers from whichever silo the call reaches first.</summary>
[Alias("htuc.roster")]
internal interface IRosterGrain : IGrainWithIntegerKey
{
    /// <summary>The addresses of the cluster's active silos.</summary>
    [Alias("list")]
    Task<string[]> List();
}

/// <summary>One run on one worker: the program, and the lease on its memory. Every call may be repeated.</summary>
[Alias("htuc.run")]
internal interface IRunGrain : IGrainWithStringKey
{
    /// <summary>Renews the lease. All versions keep this call as it is, so that they can tell each other apart.</summary>
    [Alias("greet")]
    Task<Greeting> Greet();

    [Alias("load")]
    Task Load(ProgramPart part);

    [Alias("close")]
    Task Close();
}

/// <summary>A group of scenarios with their warm linear programs. Every call may be repeated.</summary>
[Alias("htuc.group")]
internal interface IGroupGrain : IGrainWithStringKey
{
    /// <summary>Starts a round unless it has begun, and waits a while for its end.</summary>
    /// <returns>Null if the round is still going on.</returns>
    [Alias("evaluate")]
    Task<RoundAnswer?> Evaluate(RoundRequest request);

    [Alias("close")]
    Task Close();
}
