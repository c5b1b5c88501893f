namespace nanoDisplays.Cli.Replay;

/// <summary>A capture's lines, which can be gone through several times without being kept.</summary>
internal sealed class CaptureFile(string path) : IDisposable
{
    private readonly Stream _stream = InputFile.Open(path, whyEmpty: $". If a decoder wrote it, that found no I2C: check its channels. The command {SpiCapture.Limit}");

    /// <summary>Refuses the analysers' own files, and says how to export each.</summary>
    internal void CheckIsText()
    {
        Span<byte> start = new byte[512];
        start = start[.._stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        string extension = Path.GetExtension(path).ToUpperInvariant();
        bool isZip = start.StartsWith("PK\u0003\u0004"u8);
        if (extension is ".SAL" or ".LOGICDATA" || (isZip && (start.IndexOf("meta.json"u8) >= 0 || start.IndexOf("digital-"u8) >= 0)))
        {
            throw new UserError("this is Saleae Logic's own file; open it there, add the I2C analyser, and export its table in hexadecimal");
        }

        if (isZip && SpiCapture.IsSession(_stream))
        {
            throw SpiCapture.Refusal;
        }

        if (extension == ".SR" || isZip)
        {
            string what = extension == ".SR" || start.IndexOf("version"u8) >= 0 ? "this is a sigrok session of raw samples;" : "this is a zip archive; if it is a sigrok session,";
            throw new UserError($"{what} if it is of I2C, decode it first with: sigrok-cli -i {Path.GetFileName(path)} -P i2c -A i2c=addr-data > capture.txt");
        }
    }

    /// <summary>From the start. Only one reader can be in use at a time.</summary>
    internal TextReader Open() => TextFile.Open(_stream);

    internal IEnumerable<(int Number, string Text)> Lines()
    {
        using TextReader reader = Open();
        foreach ((int, string) line in TextFile.Lines(reader))
        {
            yield return line;
        }
    }

    public void Dispose() => _stream.Dispose();
}
