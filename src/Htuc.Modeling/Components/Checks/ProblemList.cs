using System.Text;

namespace Htuc.Modeling;

/// <summary>Turns a list of problems into an exception's message.</summary>
internal static class ProblemList
{
    private const int Shown = 50;

    public static string Format<T>(string subject, IReadOnlyList<T> problems)
    {
        var text = new StringBuilder(subject).Append(problems.Count == 1 ? " has a problem:" : $" has {problems.Count} problems:");
        foreach (var problem in problems.Take(Shown))
        {
            text.AppendLine().Append("  ").Append(problem);
        }

        return problems.Count > Shown ? $"{text.AppendLine()}  ... and {problems.Count - Shown} more." : text.ToString();
    }
}
