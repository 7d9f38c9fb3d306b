namespace Htuc.Modeling.IO;

/// <summary>Gathers an importer's notes, so that a thousand components with the same one take one sentence.</summary>
internal sealed class ImportNotes
{
    private const int NamesShown = 8;

    private readonly OrderedDictionary<string, List<string>> subjects = [];

    public IEnumerable<string> Sentences => subjects.Select(note => note.Value.Count switch
    {
        0 => $"{note.Key}.",
        <= NamesShown => $"{note.Key}: {string.Join(", ", note.Value)}.",
        var count =>
            $"{note.Key}: {string.Join(", ", note.Value.Take(NamesShown))} and {Wording.Count(count - NamesShown)} more.",
    });

    /// <param name="note">A sentence without its full stop.</param>
    /// <param name="subject">What it is about, if it is not about the whole file.</param>
    public void Add(string note, string? subject = null)
    {
        subjects.TryAdd(note, []);
        if (subject is not null)
        {
            subjects[note].Add(Wording.Printable(subject));
        }
    }
}
