using nanoDisplays.Simulator;

namespace nanoDisplays.DeviceTests
{
    // The launcher calls tests with a null "this", so each test makes its own rig.
    public sealed class OledRig
    {
        public OledRig(OledPanel panel)
        {
            Glass = new SimulatedOled(panel.Width, panel.Height);
            Bus = new SimulatedBus(Glass);
            Oled = new Ssd1306(Bus, panel);
            Oled.Initialize();
        }

        public SimulatedOled Glass { get; }

        public SimulatedBus Bus { get; }

        public Ssd1306 Oled { get; }

        public Canvas Canvas => Oled.Canvas;

        /// <summary>Returns the bytes that the flush put on the wire.</summary>
        public long Flush()
        {
            long before = Bus.BytesOnWire;
            Oled.Flush();
            return Bus.BytesOnWire - before;
        }
    }

    public sealed class LcdRig
    {
        public LcdRig(int columns = 16, int rows = 2, int clockHz = 100_000, LcdRom rom = LcdRom.A00)
        {
            Glass = new SimulatedLcd(columns, rows) { HasEuropeanRom = rom == LcdRom.A02 };
            Bus = new SimulatedBus(Glass, 0x3C, clockHz);
            Lcd = new Rw1063(Bus, new LcdPanel(columns, rows), rom);
            Lcd.Initialize();
        }

        public SimulatedLcd Glass { get; }

        public SimulatedBus Bus { get; }

        public Rw1063 Lcd { get; }

        /// <summary>Flushes and checks the glass. Returns the bytes that it put on the wire.</summary>
        public long Shows(params string[] rows)
        {
            long before = Bus.BytesOnWire;
            Lcd.Flush();
            PictureAssert.Shows(Glass, rows);
            return Bus.BytesOnWire - before;
        }

        /// <summary>The dots in one row of a cell, bit 4 leftmost.</summary>
        public int Dots(int column, int y)
        {
            int bits = 0;
            for (int x = 0; x < 5; x++)
            {
                bits = (bits << 1) | (Glass.GetPixel((column * 5) + x, y) ? 1 : 0);
            }

            return bits;
        }
    }
}
