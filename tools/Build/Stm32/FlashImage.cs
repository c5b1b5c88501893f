using ELFSharp.ELF;
using ELFSharp.ELF.Sections;
using ELFSharp.ELF.Segments;
using nanoDisplays.Cli;

namespace nanoDisplays.Build;

/// <summary>An STM32's flash with a firmware in it, and the addresses of that firmware's symbols.</summary>
internal sealed class FlashImage
{
    internal const uint Origin = 0x0800_0000;

    private readonly string _file;
    private readonly (string Name, uint Address)[] _symbols;

    internal FlashImage(string file)
    {
        _file = file;
        using ELF<uint> elf = ELFReader.CheckELFType(file) == Class.Bit32
            ? ELFReader.Load<uint>(file)
            : throw new UserError($"{file} is not a nanoCLR.elf. A .hex or .bin lacks the symbols by which the debug output and the heap are found");
        _symbols = [.. elf.GetSections<SymbolTable<uint>>().SelectMany(table => table.Entries).Select(symbol => (symbol.Name, symbol.Value))];
        Bytes = new byte[AddressOf("__deployment_end__") - Origin];
        Array.Fill(Bytes, (byte)0xFF);
        foreach (Segment<uint> segment in elf.Segments.Where(segment => segment is { Type: SegmentType.Load, FileSize: > 0, PhysicalAddress: >= Origin and < 2 * Origin }))
        {
            segment.GetFileContents().CopyTo(Bytes, segment.PhysicalAddress - Origin);
        }
    }

    internal byte[] Bytes { get; }

    internal uint Vectors => AddressOf("__nanoImage_start__");

    /// <summary>The optimiser may add to a name, so its beginning is enough. A function's lowest bit only marks Thumb code.</summary>
    internal uint AddressOf(string symbol)
    {
        int index = Array.FindIndex(_symbols, entry => entry.Name.StartsWith(symbol, StringComparison.Ordinal));
        return index >= 0 ? _symbols[index].Address & ~1u : throw new UserError($"{_file} has no symbol {symbol}");
    }

    internal Span<byte> At(uint address, int length) => Bytes.AsSpan((int)(address - Origin), length);

    internal void Deploy(IEnumerable<string> assemblies)
    {
        byte[] all = [.. assemblies.Select(File.ReadAllBytes).SelectMany(bytes => bytes.Concat(new byte[-bytes.Length & 3]))];
        uint start = AddressOf("__deployment_start__");
        uint room = AddressOf("__deployment_end__") - start;
        if (all.Length > room)
        {
            throw new UserError($"the assemblies have {all.Length} bytes, and the board has room for {room}");
        }

        all.CopyTo(At(start, all.Length));
    }
}
