using System.Text.RegularExpressions;
using nanoDisplays.Simulator;

namespace nanoDisplays.Cli.Preview;

internal enum Wiring
{
    I2c,
    Spi,
    Gpio,
    ShiftRegister,
}

/// <summary>A panel name, with its simulated module and its driver.</summary>
internal sealed partial record Module(string Name, int Address, int ClockHz, Func<SimulatedDisplay> CreateGlass, Func<DisplayBus, Display> CreateDriver)
{
    // What a trace has in place of an address, on wires that have none.
    private const int NoAddress = 0x3C;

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
        Oled(OledChip.Sh1107, OledPanel.Size128x128, (bus, panel) => new Sh1107(bus, panel)),
        Oled(OledChip.Sh1107, OledPanel.Size64x128, (bus, panel) => new Sh1107(bus, panel)),
        new("ssd1305-128x32", 0x3C, 400_000, () => new SimulatedOled(128, 32, OledChip.Ssd1305), bus => new Ssd1305(bus, Ssd1305Panel.Size128x32)),
        new("ssd1305-128x64", 0x3C, 400_000, () => new SimulatedOled(128, 64, OledChip.Ssd1305), bus => new Ssd1305(bus, Ssd1305Panel.Size128x64)),
        new("ssd1327-128x128", 0x3C, 400_000, () => new SimulatedSsd1327(), bus => new Ssd1327(bus, Ssd1327Panel.Size128x128)),
        new("ssd1327-96x96", 0x3C, 400_000, () => new SimulatedSsd1327(96, 96), bus => new Ssd1327(bus, Ssd1327Panel.Size96x96)),
        new("st7567-128x64", 0x3F, 400_000, () => new SimulatedSt7565(), bus => new St7567(bus, St7565Panel.EnhDg128064I)),
        OnSpi("st7567-128x64-spi", () => new SimulatedSt7565(), bus => new St7567(bus, St7565Panel.Jlx12864)),
        OnSpi("st7565-128x64-spi", () => new SimulatedSt7565(128, 64, 0, reverseColumns: false, reverseRows: true), bus => new St7565(bus, St7565Panel.Erc12864)),
        OnSpi("pcd8544-84x48-spi", () => new SimulatedPcd8544(), bus => new Pcd8544(bus)),
        .. Lcds(LcdChip.Rw1063, 0x3C, (bus, panel) => new Rw1063(bus, panel)),
        .. Lcds(LcdChip.Pcf8574, 0x27, (bus, panel) => new Pcf8574Lcd(bus, panel)),
        .. Lcds(LcdChip.St7032, 0x3E, (bus, panel) => new St7032(bus, panel)),
        .. Lcds(LcdChip.Aip31068, 0x3E, (bus, panel) => new Aip31068(bus, panel)),
        .. Lcds(LcdChip.Mcp23008, 0x20, (bus, panel) => new Mcp23008Lcd(bus, panel)),
        new("pcf8574-40x4", 0x27, 100_000, () => new SimulatedLcd(40, 4, LcdChip.Pcf8574), bus => new Lcd40x4(bus)),
        .. Lcds(LcdChip.Gpio, NoAddress, (bus, panel) => new GpioLcd(bus, panel)),
        new("hd44780-40x4", NoAddress, 100_000, () => new SimulatedLcd(40, 4, LcdChip.Gpio), bus => new Lcd40x4(bus)) { Wiring = Wiring.Gpio },
        .. Lcds(LcdChip.ShiftRegister, NoAddress, (bus, panel) => new ShiftRegisterLcd(bus, panel)),
        Grove("grove-v4-16x2", 0x62),
        Grove("grove-v5-16x2", 0x30),
    ];

    /// <summary>The address of an RGB backlight, if there is one.</summary>
    internal int? BacklightAddress { get; private init; }

    /// <summary>The multiplexer's channel, if the module is behind one.</summary>
    internal int? Channel { get; private init; }

    internal Wiring Wiring { get; private init; }

    internal bool IsSpi => Wiring == Wiring.Spi;

    internal static Module Find(string name)
    {
        if (Named(name) is Module exact)
        {
            return exact;
        }

        GroupCollection parts = NameParts().Match(name).Groups;
        string plain = parts["module"].Value;
        Module module = Named(plain) ?? throw (Named($"{plain}-spi") is Module onSpi ? new UserError($"this panel has SPI only; its name is {onSpi.Name}") : Unknown(name));
        if (parts["spi"].Success && module.CreateGlass() is SimulatedLcd)
        {
            throw new UserError("only OLEDs and graphic LCDs have SPI; leave out -spi, or for a shift register take a name such as 74hc595-16x2");
        }

        if (module.Wiring != Wiring.I2c)
        {
            throw new UserError($"{module.Name} is not on I2C, and takes no ending");
        }

        if (parts["spi"].Success)
        {
            return module with { Name = name, Wiring = Wiring.Spi, ClockHz = 4_000_000 };
        }

        if (parts["multiplexer"].Success)
        {
            return module.BacklightAddress is null
                ? module with { Name = name, Channel = parts["channel"].Success ? parts["channel"].Value[0] - '0' : 0 }
                : throw new UserError("an RGB backlight behind a multiplexer is not simulated; use aip31068-16x2-tca9548a");
        }

        return module;
    }

    private static Module? Named(string name) => All.FirstOrDefault(module => module.Name.Equals(s_products.GetValueOrDefault(name, name), StringComparison.OrdinalIgnoreCase));

    private static Module OnSpi(string name, Func<SimulatedDisplay> glass, Func<DisplayBus, Display> driver) => new(name, NoAddress, 4_000_000, glass, driver) { Wiring = Wiring.Spi };

    private static UserError Unknown(string name) => new(
        $"unknown panel {TextFile.Quote(name)}. Known panels: {string.Join(", ", s_products.Keys.Concat(All.Select(module => module.Name)))}. "
        + "Add -spi or -tca9548a for that wiring");

    [GeneratedRegex(@"\A(?<module>.*?)(?:(?<spi>-spi)|(?<multiplexer>-tca9548a)(?:-(?<channel>[0-7]))?)?\z", RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex NameParts();

    private static Module Grove(string name, int backlight) =>
        new(name, 0x3E, 100_000, () => new SimulatedLcd(16, 2, LcdChip.Aip31068), bus => new GroveRgbLcd(bus, ((SimulatedBus)bus).ShareBacklight(backlight))) { BacklightAddress = backlight };

    private static Module Oled(OledChip chip, OledPanel panel, Func<DisplayBus, OledPanel, Display> driver) =>
        new($"{chip}-{panel.Width}x{panel.Height}".ToLowerInvariant(), 0x3C, 400_000, () => new SimulatedOled(panel.Width, panel.Height, chip), bus => driver(bus, panel));

    private static IEnumerable<Module> Oleds(OledChip chip, Func<DisplayBus, OledPanel, Display> driver)
    {
        // The 72x40 needs an internal current reference, which an SSD1309 lacks.
        OledPanel[] small = chip is OledChip.Ssd1309 ? [] : [OledPanel.Size72x40];
        OledPanel[] panels = [OledPanel.Size128x64, OledPanel.Size128x32, OledPanel.Size96x16, .. small, OledPanel.Size64x48, OledPanel.Size64x32];
        return panels.Select(panel => Oled(chip, panel, driver));
    }

    private static IEnumerable<Module> Lcds(LcdChip chip, int address, Func<DisplayBus, LcdPanel, Display> driver)
    {
        (LcdPanel Panel, string Suffix)[] panels =
        [
            (LcdPanel.Size8x2, ""), (LcdPanel.Size16x1, ""), (LcdPanel.Size16x1Linear, "-linear"), (LcdPanel.Size16x2, ""),
            (LcdPanel.Size16x4, ""), (LcdPanel.Size20x2, ""), (LcdPanel.Size20x4, ""), (LcdPanel.Size40x2, ""),
        ];
        (string name, Wiring wiring) = chip switch
        {
            LcdChip.Gpio => ("hd44780", Wiring.Gpio),
            LcdChip.ShiftRegister => ("74hc595", Wiring.ShiftRegister),
            _ => ($"{chip}", Wiring.I2c),
        };
        return panels.Select(entry => new Module(
            $"{name}-{entry.Panel.Columns}x{entry.Panel.Rows}{entry.Suffix}".ToLowerInvariant(),
            address,
            100_000,
            () => new SimulatedLcd(entry.Panel.Columns, entry.Panel.Rows, chip, split: entry.Panel.Rows == 1 && entry.Suffix == ""),
            bus => driver(bus, entry.Panel))
        { Wiring = wiring });
    }
}
