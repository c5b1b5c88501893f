namespace nanoDisplays.Cli.Replay;

/// <summary>Reads the two I2C tables that Saleae's Logic exports: the analyser's own, and Logic 2's data table.</summary>
internal sealed class SaleaeReader
{
    private readonly SaleaeTable _table;

    internal SaleaeReader(SaleaeTable table)
    {
        _table = table;
        if (table.Has("DECODED PROTOCOL RESULT"))
        {
            throw new UserError("this is Logic 1's list of decoded protocols, which is not read; choose 'Export as text/csv file' in the I2C analyser's own menu, with the radix set to hexadecimal");
        }

        if (!table.Has("ADDRESS"))
        {
            throw new UserError($"the table has no address column; export the I2C analyser's results{(table.Has("TYPE") || table.Has("PACKET ID") ? "" : ", not the raw samples")}");
        }

        // Logic 2 writes 0 as every packet's number.
        if (!table.Has("TYPE") && table.Rows(() => table["PACKET ID"]).Where(number => number != "").Distinct().Take(2).Count() < 2)
        {
            Spacing = new RowSpacing(table.Rows(ByteRow));
        }
    }

    /// <summary>Where writes begin, if only the times tell.</summary>
    internal RowSpacing? Spacing { get; }

    internal IEnumerable<BusEvent> Events => _table.Has("TYPE") ? _table.Rows(DataTableRow).SelectMany(events => events) : ByteRows();

    private IEnumerable<BusEvent> ByteRows()
    {
        ByteRow? previous = null;
        foreach (ByteRow row in _table.Rows(ByteRow))
        {
            if (previous is null || !row.MayContinue(previous) || Spacing?.IsBreak(previous, row) == true)
            {
                yield return new BusEvent(row.Reads ? BusEventKind.ReadAddress : BusEventKind.WriteAddress, row.Address, row.Line, row.Seconds);
            }

            if (row.Data is byte data)
            {
                yield return new BusEvent(BusEventKind.Data, data, row.Line, row.Seconds);
            }

            if (row.Refused)
            {
                yield return new BusEvent(BusEventKind.Refusal, 0, row.Line);
            }

            previous = row;
        }
    }

    private ByteRow ByteRow() => new(
        _table.Line,
        _table.Time("TIME [S]"),
        _table["PACKET ID"],
        _table.Number("ADDRESS"),
        _table.Is("READ/WRITE", "Read"),
        _table["DATA"] == "" ? null : _table.Number("DATA"),
        _table.Is("ACK/NAK", "NAK") || _table.Is("ACK/NAK", "NACK"));

    // A row per start, address, data byte and stop. Rows of other analysers have other types.
    private BusEvent[] DataTableRow()
    {
        BusEvent[] Byte(BusEventKind kind, string column) =>
            [new(kind, _table.Number(column), _table.Line, _table.Time("START_TIME")), .. _table.Is("ACK", "false") ? new[] { new BusEvent(BusEventKind.Refusal, 0, _table.Line) } : []];
        return _table["TYPE"].ToUpperInvariant() switch
        {
            "ADDRESS" => Byte(_table.Is("READ", "true") ? BusEventKind.ReadAddress : BusEventKind.WriteAddress, "ADDRESS"),
            "DATA" when _table["ACK"] != "" || _table["NAME"].Contains("I2C", StringComparison.OrdinalIgnoreCase) => Byte(BusEventKind.Data, "DATA"),
            "START" or "STOP" => [new BusEvent(BusEventKind.Stop, 0, _table.Line)],
            _ => [],
        };
    }
}

/// <summary>A row of the analyser's own export: a data byte, or an address that had none.</summary>
internal sealed record ByteRow(int Line, double Seconds, string Packet, byte Address, bool Reads, byte? Data, bool Refused)
{
    internal bool MayContinue(ByteRow previous) => (Packet, Address, Reads) == (previous.Packet, previous.Address, previous.Reads) && Data is not null && previous is { Data: not null, Refused: false };
}
