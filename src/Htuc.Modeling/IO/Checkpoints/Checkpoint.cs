using System.Security.Cryptography;
using Htuc.Modeling.Decomposition;

namespace Htuc.Modeling.IO;

/// <summary>A <see cref="SearchMemory"/> as it is saved.</summary>
internal sealed record SavedSearch(IReadOnlyList<PooledCut> Cuts, double[]? Core, IReadOnlyList<Node> Leaves, double Floor)
{
    /// <summary>That of a search that has not begun.</summary>
    public static SavedSearch None { get; } = new([], null, [], double.NegativeInfinity);
}

/// <summary>What a run has learnt, and the file that holds it. docs/checkpoints.md gives the format.</summary>
internal sealed record Checkpoint(byte[] Fingerprint, double LowerBound)
{
    private const int FormatVersion = 1;

    public double[]? BestPoint { get; init; }

    public double[]? Anchor { get; init; }

    public ScreenedParts Found { get; init; } = ScreenedParts.None;

    public int[][] Groups { get; init; } = [];

    public SavedSearch Shared { get; init; } = SavedSearch.None;

    public int OwnSearches { get; init; }

    public double[][] Prices { get; init; } = [];

    public double[]? OwnBest { get; init; }

    public SavedSearch Own { get; init; } = SavedSearch.None;

    private static ReadOnlySpan<byte> Magic => "HTUC checkpoint\n"u8;

    /// <exception cref="InvalidDataException">The file is no checkpoint, is damaged, or is of a later version.</exception>
    public static Checkpoint Read(string path)
    {
        using var file = File.OpenRead(path);
        var head = new byte[Magic.Length + SHA256.HashSizeInBytes];
        if (file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false) < head.Length || !head.AsSpan().StartsWith(Magic))
        {
            throw new InvalidDataException($"'{path}' is not a checkpoint. Name a file that does not exist yet to start one.");
        }

        if (!head.AsSpan(Magic.Length).SequenceEqual(SHA256.HashData(file)))
        {
            throw new InvalidDataException($"The checkpoint '{path}' is damaged. Delete it to start afresh.");
        }

        file.Position = head.Length;
        using var reader = new BinaryReader(file);
        if (reader.ReadInt32() is var version and not FormatVersion)
        {
            throw new InvalidDataException(
                $"The checkpoint '{path}' has format version {version}, which needs a later Htuc.Modeling.");
        }

        return new Checkpoint(reader.ReadBytes(SHA256.HashSizeInBytes), reader.ReadDouble())
        {
            BestPoint = Point(),
            Anchor = Point(),
            OwnBest = Point(),
            Found = new ScreenedParts(List(reader.ReadInt32), List(reader.ReadInt32)),
            Groups = List(() => List(reader.ReadInt32)),
            Shared = Search(),
            Own = Search(),
            OwnSearches = reader.ReadInt32(),
            Prices = List(Vector),
        };

        SavedSearch Search() => new(List(OneCut), Point(), List(Leaf), reader.ReadDouble());

        Node Leaf() =>
            Node.At(reader.ReadDouble(), List(() => new Branch(reader.ReadInt32(), reader.ReadBoolean(), reader.ReadDouble())));

        double[]? Point() => reader.ReadBoolean() ? Vector() : null;

        PooledCut OneCut() => new(reader.ReadInt32(), new Cut(reader.ReadDouble(), Vector()));

        T[] List<T>(Func<T> item) => [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => item())];

        double[] Vector()
        {
            var vector = new double[reader.ReadInt32()];
            for (var left = reader.ReadInt32(); left > 0; left--)
            {
                vector[reader.ReadInt32()] = reader.ReadDouble();
            }

            return vector;
        }
    }

    public void Write(string path)
    {
        using var body = new MemoryStream();
        using var writer = new BinaryWriter(body);
        writer.Write(FormatVersion);
        writer.Write(Fingerprint);
        writer.Write(LowerBound);
        Array.ForEach([BestPoint, Anchor, OwnBest], Point);
        List(Found.Rows, writer.Write);
        List(Found.Columns, writer.Write);
        List(Groups, group => List(group, writer.Write));
        Array.ForEach([Shared, Own], Search);
        writer.Write(OwnSearches);
        List(Prices, prices => Vector(prices));
        AtomicFile.Write(path, file =>
        {
            file.Write(Magic);
            file.Write(SHA256.HashData(body.GetBuffer().AsSpan(0, (int)body.Length)));
            body.WriteTo(file);
        });

        void Search(SavedSearch search)
        {
            List(search.Cuts, OneCut);
            Point(search.Core);
            List(search.Leaves, Leaf);
            writer.Write(search.Floor);
        }

        void Leaf(Node node)
        {
            writer.Write(node.Bound);
            List([.. node.Path], branch =>
            {
                writer.Write(branch.Place);
                writer.Write(branch.Up);
                writer.Write(branch.Limit);
            });
        }

        void Point(double[]? point)
        {
            writer.Write(point is not null);
            if (point is not null)
            {
                Vector(point);
            }
        }

        void OneCut(PooledCut pooled)
        {
            writer.Write(pooled.Estimate);
            writer.Write(pooled.Cut.Constant);
            Vector(pooled.Cut.Gradient);
        }

        void List<T>(IReadOnlyList<T> items, Action<T> write)
        {
            writer.Write(items.Count);
            items.ToList().ForEach(write);
        }

        void Vector(ReadOnlySpan<double> vector)
        {
            writer.Write(vector.Length);
            writer.Write(vector.Length - vector.Count(0.0));
            for (var k = 0; k < vector.Length; k++)
            {
                if (vector[k] != 0)
                {
                    writer.Write(k);
                    writer.Write(vector[k]);
                }
            }
        }
    }
}
