using System.Reflection;

namespace Htuc.Modeling.Orleans.Protocol;

/// <summary>What a worker is, and what it holds.</summary>
/// <param name="Version">Its <see cref="ThisVersion"/>.</param>
/// <param name="Threads">How many scenarios it solves at once.</param>
/// <param name="HasProgram">Whether it is ready for this run's rounds.</param>
/// <param name="Runs">How many runs it holds, of any client.</param>
[GenerateSerializer, Immutable, Alias("htuc.greeting")]
internal sealed record Greeting(string Version, int Threads, bool HasProgram, int Runs)
{
    /// <summary>The library's version and commit. Rows are exchanged by number, so both ends must number them alike.</summary>
    public static string ThisVersion { get; } =
        typeof(HtucModel).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion ?? "unknown";
}

/// <summary>A piece of a serialised program, small enough for one message.</summary>
[GenerateSerializer, Immutable, Alias("htuc.part")]
internal sealed record ProgramPart(string Version, int Offset, int Length, byte[] Bytes, string[] TechniquesOff);

/// <summary>A point at which to evaluate a group.</summary>
/// <param name="Round">Rises with each point of a run.</param>
/// <param name="Scenarios">The group's scenarios, which never change.</param>
/// <param name="Point">The first-stage values, packed.</param>
/// <param name="Hints">Rows that other groups have needed since this one last heard.</param>
/// <param name="Precision">The session's precision for this point.</param>
[GenerateSerializer, Immutable, Alias("htuc.request")]
internal sealed record RoundRequest(long Round, int[] Scenarios, byte[] Point, int[] Hints, double Precision = 0);

/// <summary>What a group made of a point.</summary>
/// <param name="Round">The round that it answers.</param>
/// <param name="Outcomes">One outcome for each of the group's scenarios, packed.</param>
/// <param name="Hints">Rows that the group has newly needed.</param>
/// <param name="Seconds">How long its thread worked.</param>
/// <param name="SolverError">Why there are no outcomes, where the solver is to blame.</param>
[GenerateSerializer, Immutable, Alias("htuc.answer")]
internal sealed record RoundAnswer(long Round, byte[] Outcomes, int[] Hints, double Seconds, string? SolverError = null);
