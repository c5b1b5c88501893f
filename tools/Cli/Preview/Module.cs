using nanoDisplays.Simulator;

namespace nanoDisplays.Cli.Preview;

/// <summary>A panel name, with its simulated module and its driver.</summary>
internal sealed record Module(string Name, int Address, int ClockHz, Func<SimulatedDisplay> CreateGlass, Func<DisplayBus, Display> CreateDriver)
{
    private static readonly Dictionary<string, string> s_products = new(StringComparer.OrdinalIgnoreCase)
    {
        ["gme12864"] = "ssd1306-128x64",
        ["nb-104-0085"] = "ssd1306-128x32",
        ["amc0802"] = "rw1063-8x2",
        ["amc1602"] = "rw1063-16x2",
        ["amc2002"] = "rw1063-20x2",
    };

    internal static IReadOnlyList<Module> All { get; } =
    [
        .. Oleds(OledChip.Ssd1306, (bus, panel) => new Ssd1306(bus, panel)),
        .. Oleds(OledChip.Ssd1315, (bus, panel) => new Ssd1315(bus, panel)),
        .. Oleds(OledChip.Ssd1309, (bus, panel) => new Ssd1309(bus, panel)),
        .. Oleds(OledChip.Sh1106, (bus, panel) => new Sh1106(bus, panel)),
        .. Lcds(LcdChip.Rw1063, 0x3C, (bus, panel) => new Rw1063(bus, panel)),
        .. Lcds(LcdChip.Pcf8574, 0x27, (bus, panel) => new Pcf8574Lcd(bus, panel)),
        .. Lcds(LcdChip.St7032, 0x3E, (bus, panel) => new St7032(bus, panel)),
        .. Lcds(LcdChip.Aip31068, 0x3E, (bus, panel) => new Aip31068(bus, panel)),
    ];

    internal static Module Find(string name) =>
        All.FirstOrDefault(module => module.Name.Equals(s_products.GetValueOrDefault(name, name), StringComparison.OrdinalIgnoreCase))
        ?? throw new UserError($"unknown panel {TextFile.Quote(name)}. Known panels: {string.Join(", ", s_products.Keys.Concat(All.Select(module => module.Name)))}");

    private static IEnumerable<Module> Oleds(OledChip chip, Func<DisplayBus, OledPanel, Display> driver)
    {
        // The 72x40 needs an internal current reference, which an SSD1309 lacks.
        OledPanel[] small = chip is OledChip.Ssd1309 ? [] : [OledPanel.Size72x40];
        OledPanel[] panels = [OledPanel.Size128x64, OledPanel.Size128x32, OledPanel.Size96x16, .. small, OledPanel.Size64x48, OledPanel.Size64x32];
        return panels.Select(panel => new Module(
            $"{chip}-{panel.Width}x{panel.Height}".ToLowerInvariant(), 0x3C, 400_000, () => new SimulatedOled(panel.Width, panel.Height, chip), bus => driver(bus, panel)));
    }

    private static IEnumerable<Module> Lcds(LcdChip chip, int address, Func<DisplayBus, LcdPanel, Display> driver)
    {
        (LcdPanel Panel, string Suffix)[] panels =
        [
            (LcdPanel.Size8x2, ""), (LcdPanel.Size16x1, ""), (LcdPanel.Size16x1Linear, "-linear"), (LcdPanel.Size16x2, ""),
            (LcdPanel.Size16x4, ""), (LcdPanel.Size20x2, ""), (LcdPanel.Size20x4, ""), (LcdPanel.Size40x2, ""),
        ];
        return panels.Select(entry => new Module(
            $"{chip}-{entry.Panel.Columns}x{entry.Panel.Rows}{entry.Suffix}".ToLowerInvariant(),
            address,
            100_000,
            () => new SimulatedLcd(entry.Panel.Columns, entry.Panel.Rows, chip, split: entry.Panel.Rows == 1 && entry.Suffix == ""),
            bus => driver(bus, entry.Panel)));
    }
}
