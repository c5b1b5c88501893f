extern alias iot;

using iot::Iot.Device.CharacterLcd;
using iot::Iot.Device.Graphics;
using iot::Iot.Device.Ssd13xx.Commands;
using iot::Iot.Device.Ssd13xx.Commands.Ssd1306Commands;
using I2c = iot::System.Device.I2c;

namespace nanoDisplays.Tests;

/// <summary>Checks the simulator against drivers that we did not write: those of the Iot.Device.Bindings package.</summary>
public class ForeignClientTests
{
    [Theory]
    [InlineData(64)]
    [InlineData(32)]
    public void ItsSsd1306ShowsItsPicture(int height)
    {
        BitmapImage.RegisterImageFactory(new Images());
        var glass = new SimulatedOled(128, height);
        using var oled = new iot::Iot.Device.Ssd13xx.Ssd1306(new Adapter(glass), 128, height);

        // Whatever the height, it starts up for a 128x32 panel and draws only that much, so the rest is sent as data.
        oled.SendCommand(new SetMultiplexRatio((byte)(height - 1)));
        oled.SendCommand(new SetComPinsHardwareConfiguration(alternativeComPinConfiguration: height == 64));
        byte[] pages = new byte[16 * height];
        new Random(3).NextBytes(pages);
        var noise = new Bitmap(128, height, pages);
        using var image = new Image(128, height, noise.GetPixel);
        oled.DrawBitmap(image);
        oled.SendCommand(new SetPageAddress(PageAddress.Page4, PageAddress.Page7));
        Array.ForEach([.. pages.Skip(512).Chunk(16)], chunk => oled.SendData(chunk));
        string picture = Rig.Dots(noise);
        Assert.Equal(picture, glass.ToString());

        oled.SendCommand(new SetInverseDisplay());
        oled.SendCommand(new SetContrastControlForBank0(9));
        Assert.Equal(string.Concat(picture.Select(c => c switch { '#' => '.', '.' => '#', _ => c })), glass.ToString());
        Assert.Equal(9, glass.Contrast);
        oled.SendCommand(new SetDisplayOff());
        Assert.False(glass.IsLit);

        // It switches the glass on before it has cleared the RAM or let the pump settle.
        Assert.All(glass.GetBreaches(), breach => Assert.True(breach.Kind is BreachKind.LitBeforeWritten or BreachKind.PowerSequence, breach.Message));
    }

    [Theory]
    [InlineData(LcdChip.Rw1063)]
    [InlineData(LcdChip.Aip31068)]
    [InlineData(LcdChip.Pcf8574)]
    public void ItsCharacterLcdShowsItsText(LcdChip chip)
    {
        var glass = new SimulatedLcd(20, 4, chip);
        using var lcd = new Lcd2004(LcdInterface.CreateI2c(new Adapter(glass), uses8Bit: chip != LcdChip.Pcf8574));
        lcd.Clear();
        lcd.CreateCustomCharacter(2, new byte[] { 31, 31, 31, 31, 31, 31, 31, 31 });
        lcd.SetCursorPosition(0, 0);
        lcd.Write("Row 0 runs on into: row 2");
        lcd.SetCursorPosition(3, 3);
        lcd.Write("21\u00DFC \u0002");
        Assert.Equal(["Row 0 runs on into: ", "                    ", "row 2               ", "   21°C █           "], glass.GetLines());
        lcd.ShiftDisplayLeft();
        Assert.Equal("ow 0 runs on into: r", glass.GetLines()[0]);
        Assert.DoesNotContain(glass.GetBreaches(), breach => breach.Kind != BreachKind.SetupTime);
    }

    private sealed class Images : IImageFactory
    {
        public BitmapImage CreateBitmap(int width, int height, PixelFormat pixelFormat) => new Image(width, height, (_, _) => false);

        public BitmapImage CreateFromStream(Stream file) => throw new NotSupportedException();
    }

    private sealed class Image(int width, int height, Func<int, int, bool> isLit) : BitmapImage(width, height, width * 4, PixelFormat.Format32bppArgb)
    {
        private readonly Dictionary<(int X, int Y), System.Drawing.Color> _set = [];

        public override System.Drawing.Color GetPixel(int x, int y) => _set.GetValueOrDefault((x, y), isLit(x, y) ? System.Drawing.Color.White : System.Drawing.Color.Black);

        public override void SetPixel(int x, int y, System.Drawing.Color color) => _set[(x, y)] = color;

        public override Span<byte> AsByteSpan() => Enumerable.Range(0, Width * Height).SelectMany(i => BitConverter.GetBytes(GetPixel(i % Width, i / Width).ToArgb())).ToArray();

        public override IGraphics GetDrawingApi() => throw new NotSupportedException();

        public override void SaveToStream(Stream stream, ImageFileType format) => throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
        }
    }

    // These drivers wait in real time, which the simulator cannot see, so each write is given 5 ms of its own.
    private sealed class Adapter : I2c.I2cDevice
    {
        private readonly SimulatedBus _bus;

        public Adapter(SimulatedDisplay glass)
        {
            _bus = new SimulatedBus(glass, 0x3C, 100_000) { MaxWriteLength = int.MaxValue };
            _bus.Wait(50_000);
        }

        public override I2c.I2cConnectionSettings ConnectionSettings { get; } = new(1, 0x3C);

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            _bus.Write(buffer.ToArray(), 0, buffer.Length);
            _bus.Wait(5000);
        }

        public override void Read(Span<byte> buffer) => throw new NotSupportedException();

        public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
            _bus.Dispose();
            base.Dispose(disposing);
        }
    }
}
