using System.IO.Compression;
using System.Text.RegularExpressions;

namespace nanoDisplays.Cli.Replay;

/// <summary>Knows an analyser's capture of SPI, so that it is refused for what it is. The exports lack the data/command line, without which no byte has a meaning.</summary>
internal static partial class SpiCapture
{
    internal const string Limit = "replay reads captures of I2C only; for SPI it takes a trace, whose first byte on each line gives the D/C pin";

    private const int MostMetadata = 1 << 16;

    internal static UserError Refusal => new($"this is a capture of SPI. The command {Limit}");

    /// <summary>By the names that a sigrok session gives its probes.</summary>
    internal static bool IsSession(Stream stream)
    {
        try
        {
            using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            using var metadata = new StreamReader(archive.GetEntry("metadata")?.Open() ?? Stream.Null);
            char[] text = new char[MostMetadata];
            return NamesSpiAlone(new string(text, 0, metadata.ReadBlock(text)));
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    /// <summary>By a decoder's lines or a table's columns.</summary>
    internal static bool IsExport(CaptureFile file) => NamesSpiAlone(string.Join('\n', file.Lines().Take(1000).Select(line => line.Text.Split('#')[0])));

    private static bool NamesSpiAlone(string text) => SpiWord().IsMatch(text) && !I2cWord().IsMatch(text);

    [GeneratedRegex(@"\b(spi|mosi|copi|d/c|cs)\b|=dc\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SpiWord();

    [GeneratedRegex(@"\b(i2c|i²c|address)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex I2cWord();
}
