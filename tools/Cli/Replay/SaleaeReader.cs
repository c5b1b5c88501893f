using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.VisualBasic.FileIO;

namespace nanoDisplays.Cli.Replay;

/// <summary>Reads the I2C tables that Saleae's Logic 1 and Logic 2 export.</summary>
internal sealed partial class SaleaeReader
{
    // About a year.
    private const double LatestSeconds = 3e7;

    private readonly BusEvents _events = new();
    private string[] _columns = [];
    private string[] _row = [];
    private string? _packet;
    private double _time = double.MinValue;

    internal static bool Recognizes(string text) => Header(text).Text is not null;

    internal static BusEvents Read(string text)
    {
        (int headerLine, string header) = Header(text);
        using var lines = new StringReader(text);
        int skipped = headerLine - 1;
        for (int i = 0; i < skipped; i++)
        {
            lines.ReadLine();
        }

        using var table = new TextFieldParser(lines) { Delimiters = [",;\t|".MaxBy(mark => header.Count(c => c == mark)).ToString()] };
        var reader = new SaleaeReader();
        while (!table.EndOfData)
        {
            UserError.In($"line {table.LineNumber + skipped}", () => reader.Add(table));
        }

        return reader._events;
    }

    // A spreadsheet may have put a title above it.
    private static (int Number, string Text) Header(string text) => TextFile.Lines(text).Take(10).FirstOrDefault(line =>
        !line.Text.Contains('#') && (line.Text.Contains("Time [s]", StringComparison.OrdinalIgnoreCase) || line.Text.Contains("start_time", StringComparison.OrdinalIgnoreCase)));

    // The export's radix is the user's choice: 0x3C, 60, 0b00111100, or with the character in front, < (0x3C).
    private static byte Number(string field)
    {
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

    private bool Add(TextFieldParser table)
    {
        try
        {
            _row = table.ReadFields() ?? [];
        }
        catch (MalformedLineException)
        {
            throw new UserError("a quotation mark is not closed; export the table with the radix set to hexadecimal");
        }

        if (_columns.Length == 0)
        {
            _columns = [.. _row.Select(name => name.ToUpperInvariant())];
            if (!_columns.Contains("ADDRESS"))
            {
                throw new UserError("the table has no address column; export the I2C analyser's results, not the raw samples");
            }
        }
        else if (_columns.Contains("TYPE"))
        {
            AddLogic2Row();
        }
        else if (_row.Any(field => field.Length > 0))
        {
            AddLogic1Row();
        }

        return true;
    }

    // A row per data byte, or one without data for an address that had none.
    private void AddLogic1Row()
    {
        double time = Time("TIME [S]");
        string packet = $"{Field("PACKET ID")} {Field("ADDRESS")} {Field("READ/WRITE")}";
        bool hasData = Field("DATA").Length > 0;
        if (packet != _packet || !hasData)
        {
            _events.Address(Number(Field("ADDRESS")), reads: Is("READ/WRITE", "Read"), time);
        }

        _packet = hasData ? packet : null;
        if (hasData)
        {
            _events.Data(Number(Field("DATA")), time);
        }

        if (Is("ACK/NAK", "NAK") || Is("ACK/NAK", "NACK"))
        {
            _events.Refuse();
        }
    }

    // A row per start, address, data byte and stop. Rows of other analysers have other types.
    private void AddLogic2Row()
    {
        switch (Field("TYPE").ToUpperInvariant())
        {
            case "ADDRESS":
                _events.Address(Number(Field("ADDRESS")), reads: Is("READ", "true"), Time("START_TIME"));
                break;
            case "DATA" when Field("ACK").Length > 0 || Field("NAME").Contains("I2C", StringComparison.OrdinalIgnoreCase):
                _events.Data(Number(Field("DATA")), Time("START_TIME"));
                break;
            case "START" or "STOP":
                _events.Stop();
                return;
            default:
                return;
        }

        if (Is("ACK", "false"))
        {
            _events.Refuse();
        }
    }

    private double Time(string column)
    {
        string field = Field(column);
        bool isNumber = double.TryParse(field.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds) && Math.Abs(seconds) < LatestSeconds;
        if (!isNumber)
        {
            throw new UserError($"{TextFile.Quote(field)} is not a time in seconds; export the table without ISO 8601 timestamps");
        }

        return _time = seconds >= _time ? seconds : throw new UserError($"the time {field} is before the previous row's");
    }

    private bool Is(string column, string value) => Field(column).Equals(value, StringComparison.OrdinalIgnoreCase);

    private string Field(string column) => _row.ElementAtOrDefault(Array.IndexOf(_columns, column)) ?? "";
}
