using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace nanoDisplays.Cli.Replay;

/// <summary>Goes through the rows of a table that Saleae's Logic has exported, perhaps by way of a spreadsheet.</summary>
internal sealed partial class SaleaeTable
{
    // About a year.
    private const double LatestSeconds = 3e7;

    private readonly CaptureFile _file;
    private readonly int _headerLine;
    private readonly string _delimiter;
    private readonly string[] _columns;
    private string[] _row = [];
    private double _time;

    private SaleaeTable(CaptureFile file, int headerLine, string header)
    {
        (_file, _headerLine, _delimiter) = (file, headerLine, ",;\t|".MaxBy(mark => header.Count(c => c == mark)).ToString());
        _columns = [.. header.Split(_delimiter).Select(name => name.Trim().Trim('"').ToUpperInvariant())];
    }

    internal int Line { get; private set; }

    internal string this[string column] => _row.ElementAtOrDefault(Array.IndexOf(_columns, column)) ?? "";

    /// <summary>Null for any other file. A spreadsheet may have put a title above the header.</summary>
    internal static SaleaeTable? Find(CaptureFile file)
    {
        static bool IsHeader(string line) => !line.Contains('#') && (line.Contains("Time [s]", StringComparison.OrdinalIgnoreCase) || line.Contains("start_time", StringComparison.OrdinalIgnoreCase));
        using TextReader reader = file.Open();
        for (int number = 1, texts = 0; texts < 10 && reader.ReadLine() is string line; number++)
        {
            texts += string.IsNullOrWhiteSpace(line) ? 0 : 1;
            if (IsHeader(line))
            {
                return new SaleaeTable(file, number, line.Replace("\uFEFF", "", StringComparison.Ordinal));
            }
        }

        return null;
    }

    internal bool Has(string column) => _columns.Contains(column);

    internal bool Is(string column, string value) => this[column].Equals(value, StringComparison.OrdinalIgnoreCase);

    /// <summary>Reads each row that is not empty, while it is the current one.</summary>
    internal IEnumerable<T> Rows<T>(Func<T> read)
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture) { Delimiter = _delimiter, TrimOptions = TrimOptions.Trim, BadDataFound = null };
        using TextReader reader = _file.Open();
        Enumerable.Range(0, _headerLine).ToList().ForEach(_ => reader.ReadLine());
        using var parser = new CsvParser(reader, configuration);
        for (_time = double.MinValue; parser.Read();)
        {
            _row = Array.ConvertAll(parser.Record!, TextFile.Trim);
            Line = _headerLine + parser.RawRow - _row.Sum(field => field.Count('\n'));
            if (_row.Any(field => field.Length > 0))
            {
                yield return UserError.In($"line {Line}", () => _row.Any(field => field.Contains('\n'))
                    ? throw new UserError("a quotation mark is not closed; export the table with the radix set to hexadecimal")
                    : read());
            }
        }
    }

    internal double Time(string column)
    {
        string field = this[column];
        bool isNumber = double.TryParse(field.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds) && Math.Abs(seconds) < LatestSeconds;
        if (!isNumber)
        {
            throw new UserError($"{TextFile.Quote(field)} is not a time in seconds; export the table without ISO 8601 timestamps");
        }

        return _time = seconds >= _time ? seconds : throw new UserError($"the time {field} is before the previous row's");
    }

    // The export's radix is the user's choice: 0x3C, 60, 0b00111100, or with the character in front, < (0x3C).
    internal byte Number(string column)
    {
        string field = this[column];
        if (HexNumber().Match(field) is { Success: true } hex)
        {
            return TraceReader.Hex(hex.Groups[1].Value);
        }

        string digits = field.Replace(" ", "", StringComparison.Ordinal);
        bool binary = digits.StartsWith("0b", StringComparison.OrdinalIgnoreCase);
        return byte.TryParse(binary ? digits[2..] : digits, binary ? NumberStyles.AllowBinarySpecifier : NumberStyles.None, null, out byte value)
            ? value
            : throw new UserError($"{TextFile.Quote(field)} is not a byte; export the table with the radix set to hexadecimal");
    }

    [GeneratedRegex(@"(?:^|\()0[xX]([0-9A-Fa-f]+)\)?$")]
    private static partial Regex HexNumber();
}
