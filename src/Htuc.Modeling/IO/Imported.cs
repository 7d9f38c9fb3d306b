namespace Htuc.Modeling.IO;

/// <summary>What an importer made of a file, with all that it could not carry over.</summary>
/// <typeparam name="T">A model, a network or a list of plants.</typeparam>
public sealed class Imported<T>
{
    internal Imported(T value, IEnumerable<string> notes)
    {
        Notes = Lists.Copy(notes);
        Value = value is HtucModel model ? (T)(object)model.WithNotes(Notes) : value;
    }

    /// <summary>What was made.</summary>
    public T Value { get; }

    /// <summary>
    /// What was left out, approximated or assumed, as sentences. None means that the file is represented exactly. A model also
    /// has them among its <see cref="HtucModel.Warnings"/>.
    /// </summary>
    public IReadOnlyList<string> Notes { get; }
}
