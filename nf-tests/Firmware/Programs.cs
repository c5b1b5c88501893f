using System;
using System.Device.I2c;
using System.Device.Spi;
using System.Threading;

namespace nanoDisplays.FirmwareTests
{
    /// <summary>Whole programs for the emulated boards. tools/Build/Emulation/FirmwareProgram.cs says what each must print and show.</summary>
    public static partial class Programs
    {
        private static I2cBoard s_board;
        private static int s_firstPin;

        private static I2cBoard Fast => s_board;

        private static I2cBoard Slow => s_board.WithSpeed(I2cBusSpeed.StandardMode);

        /// <summary>Comes before any program, with the board's bus and the first of three pins for buttons.</summary>
        public static void Use(I2cBoard board, int firstPin)
        {
            s_board = board;
            s_firstPin = firstPin;
        }

        public static void Gme12864() => Greet(new Ssd1306(Fast.Open(0x3C), OledPanel.Gme12864));

        public static void Nb1040085() => Greet(new Ssd1306(Fast.Open(0x3C), OledPanel.Nb1040085));

        public static void Amc0802() => Greet(new Rw1063(Slow.Open(0x3C), LcdPanel.Amc0802));

        public static void Amc1602() => Greet(new Rw1063(Slow.Open(0x3C), LcdPanel.Amc1602));

        public static void Amc2002() => Greet(new Rw1063(Slow.Open(0x3C), LcdPanel.Amc2002));

        public static void Backpack() => Greet(new Pcf8574Lcd(Slow.Open(0x27), LcdPanel.Size20x4));

        public static void Spi() => Greet(new Ssd1306(SpiBus(), OledPanel.Gme12864));

        public static void Gpio() => Greet(new GpioLcd(new GpioLcdBus(rs: 8, enable: 9, d4: 10, d5: 11, d6: 12, d7: 13, backlight: 22), LcdPanel.Size16x2));

        public static void ShiftRegister() => Greet(new ShiftRegisterLcd(new ShiftRegisterBus(OpenSpi()), LcdPanel.Size20x4));

        public static void St7567OnI2c() => Greet(new St7567(Fast.Open(0x3F), St7565Panel.EnhDg128064I));

        public static void St7567OnSpi() => Greet(new St7567(SpiBus(), St7565Panel.Jlx12864));

        public static void Nokia5110() => Greet(new Pcd8544(SpiBus()));

        public static void SharedBus()
        {
            I2cBoard board = Slow;
            var lcd = new Rw1063(board.Open(0x3C), LcdPanel.Amc2002);
            lcd.Write("Greenhouse");
            lcd.Initialize();
            lcd.WriteNumber(0, 1, ReadThermometer(board), " °C", decimals: 1);
            lcd.Flush();
        }

        public static void TwoThreads()
        {
            I2cBoard board = Slow;
            var oled = new Ssd1306(board.Open(0x3C), OledPanel.Gme12864);
            var lcd = new Rw1063(board.Open(0x3D), LcdPanel.Amc1602);
            var other = new Thread(() => Count(lcd, 2000));
            other.Start();
            Count(oled, 1000);
            other.Join();
        }

        // One thread draws screens whose layout keeps changing, while another flushes.
        public static void DrawingWhileFlushing()
        {
            var oled = new Ssd1306(Fast.Open(0x3C), OledPanel.Gme12864);
            oled.Initialize();
            bool drawing = true;
            var flusher = new Thread(() =>
            {
                while (drawing)
                {
                    oled.Flush();
                }
            });
            flusher.Start();
            Canvas canvas = oled.Canvas;
            for (int frame = 0; frame < 150; frame++)
            {
                canvas.Clear();
                for (int line = 0; line < 4; line++)
                {
                    canvas.DrawText(((frame * 37) + (line * 50)) % 90, ((frame * 11) + (line * 16)) % 57, "ALARM");
                }

                Thread.Sleep(frame % 4);
            }

            drawing = false;
            flusher.Join();
            oled.Flush();
            oled.Clear();
            oled.Write("OK");
            oled.Flush();
        }

        public static void Multiplexer()
        {
            I2cBoard board = Slow;
            var multiplexer = new Tca9548a(board.Open(0x70));
            DisplayBus lcds = board.Open(0x3C);
            var left = new Rw1063(multiplexer.Open(1, lcds), LcdPanel.Amc1602);
            var right = new Rw1063(multiplexer.Open(6, lcds), LcdPanel.Amc1602);
            right.Write("Right");
            right.Initialize();
            left.Write("Left");
            left.Initialize();
            double celsius = 0;
            multiplexer.UseChannel(6, () => celsius = ReadThermometer(board));
            left.WriteNumber(5, 0, celsius, decimals: 1);
            left.Flush();
        }

        public static void Unplugged()
        {
            var oled = new Ssd1306(Fast.Open(0x3C), OledPanel.Gme12864);
            oled.Initialize();
            Show(oled, "Here");
            Console.WriteLine("#unplugged");
            Show(oled, "Gone");
            Show(oled, "Back");
            Console.WriteLine("#plugged");
            Show(oled, "Back");
        }

        public static void LineHeldLow()
        {
            I2cBoard board = Slow;
            var lcd = new Rw1063(board.Open(0x3C), LcdPanel.Amc1602);
            lcd.Initialize();
            Show(lcd, "Here");
            Console.WriteLine("#held");
            Show(lcd, "Held");
            Show(lcd, "Free");
            Console.WriteLine("found " + board.Scan(0x3C, 0x48).Length);
            Console.WriteLine("#plugged");
            Show(lcd, "Free");
        }

        public static void Absent()
        {
            I2cBoard board = Fast;
            int[] found = board.Scan();
            Console.WriteLine("found " + found[0] + " " + found[found.Length - 1]);
            try
            {
                new Ssd1306(board.Open(0x3D), OledPanel.Gme12864).Initialize();
            }
            catch (DisplayException)
            {
                Gme12864();
            }
        }

        // With a whole round of repair, which must not show.
        // At a speed that does not divide 62.5 MHz, a Pico's firmware clocks at 15 kHz.
        private static SpiDevice OpenSpi() => SpiDevice.Create(new SpiConnectionSettings(1, chipSelectLine: 17) { ClockFrequency = 3_906_250 });

        private static SpiDisplayBus SpiBus() => new SpiDisplayBus(OpenSpi(), dataCommand: 20, reset: 21);

        private static void Greet(Display display)
        {
            display.SelfRepair = true;
            display.Initialize();
            display.Write(0, 0, "Café");
            for (int tenths = 204; tenths <= 215; tenths++)
            {
                display.WriteNumber(0, 1, tenths, " °C", decimals: 1);
                display.Flush();
                Thread.Sleep(100);
            }
        }

        private static void Count(Display display, int first)
        {
            display.Initialize();
            for (int i = 0; i < 40; i++)
            {
                display.WriteNumber(0, 0, first + i);
                display.Flush();
                Thread.Sleep(1);
            }
        }

        private static void Show(Display display, string text)
        {
            display.Write(0, 0, text);
            Console.WriteLine(display.Flush().ToString());
        }

        private static double ReadThermometer(I2cBoard board)
        {
            byte[] reading = new byte[2];
            board.UseDevice(0x48, sensor => sensor.WriteRead(new byte[1], reading));
            return ((reading[0] << 8) | reading[1]) / 256.0;
        }
    }
}
