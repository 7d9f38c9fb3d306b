namespace Htuc.Modeling.IO;

/// <summary>Writes a file whole or not at all, so that a failure or a kill never spoils what was there.</summary>
internal static class AtomicFile
{
    /// <summary>Writes beside the file, then moves into its place. The callback may close the stream.</summary>
    /// <exception cref="IOException">The file cannot be written. The message names it and says why.</exception>
    public static void Write(string path, Action<Stream> write)
    {
        var target = Target(path);
        if (IsDevice(target))
        {
            using var device = new FileStream(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            write(device);
            return;
        }

        var stream = CreateBeside(target, path);
        var temporary = stream.Name;
        try
        {
            using (stream)
            {
                write(stream);
            }

            using (var written = new FileStream(temporary, FileMode.Open, FileAccess.Write))
            {
                written.Flush(flushToDisk: true);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(target))
            {
                File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
            }

            File.Move(temporary, target, overwrite: true);
        }
        catch (UnauthorizedAccessException error)
        {
            throw CannotWrite(path, "permission is denied", error);
        }
        catch (IOException error)
        {
            throw CannotWrite(path, error.Message.Replace(temporary, target, StringComparison.Ordinal).TrimEnd('.'), error);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    /// <summary>Fails now, as <see cref="Write"/> would after a long run. It leaves nothing behind.</summary>
    /// <exception cref="IOException">The file cannot be written. The message names it and says why.</exception>
    public static void EnsureWritable(string path)
    {
        var target = Target(path);
        if (!IsDevice(target))
        {
            var probe = CreateBeside(target, path);
            probe.Dispose();
            File.Delete(probe.Name);
        }
    }

    // A device such as /dev/null or /dev/stdout is written to, never replaced.
    private static bool IsDevice(string target) =>
        !OperatingSystem.IsWindows() && target.StartsWith("/dev/", StringComparison.Ordinal)
        && Path.GetDirectoryName(target) is "/dev" or "/dev/fd" && File.Exists(target);

    private static string Target(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0', StringComparison.Ordinal))
        {
            throw CannotWrite(path, "it is not a file name");
        }

        var file = new FileInfo(path);
        if (Directory.Exists(file.FullName) || Path.EndsInDirectorySeparator(path))
        {
            throw CannotWrite(path, "it is a folder");
        }

        // Moving onto a symbolic link would replace the link and leave its file as it was.
        return IsDevice(file.FullName) || file.LinkTarget is null
            ? file.FullName
            : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    private static FileStream CreateBeside(string target, string path)
    {
        if (new FileInfo(target) is { Exists: true, IsReadOnly: true })
        {
            throw CannotWrite(path, "it is read-only");
        }

        try
        {
            var temporary = Path.Combine(Path.GetDirectoryName(target)!, $".htuc-{Guid.NewGuid():N}.tmp");
            return new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 1 << 16);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw CannotWrite(path, error switch
            {
                DirectoryNotFoundException or FileNotFoundException => "its folder does not exist or takes no new files",
                UnauthorizedAccessException => "permission is denied",
                _ => error.Message.TrimEnd('.'),
            }, error);
        }
    }

    private static IOException CannotWrite(string path, string cause, Exception? inner = null) =>
        new($"Cannot write '{path}': {cause}.", inner);
}
