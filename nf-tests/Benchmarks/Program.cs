using System;
using System.Device.I2c;

namespace nanoDisplays.Benchmarks
{
    /// <summary>
    /// On a board this expects a 128x64 SSD1306 at 0x3C on bus 1 and a 16x2 RW1063 at 0x3C on bus 2, on the firmware's
    /// default pins. The times then include the wire.
    /// </summary>
    public static partial class Program
    {
        private static readonly string[] s_lines = { "The quick brown ", "fox jumps over 1" };
        private static readonly string[] s_digits = { "3", "8" };
        private static readonly string[] s_times = { "12:34", "56:07" };
        private static readonly byte[][] s_sprites = { Noise(128, 1), Noise(128, 2) };

        private static Clock s_clock;
        private static string s_only;

        public static void Main() => Run(Timing.Measure, Timing.LcdBus, string.Empty);

        /// <summary>Times the workloads whose names are listed with spaces between, or all if none is.</summary>
        public static void Run(Clock clock, int lcdBus, string only)
        {
            s_clock = clock;
            s_only = " " + only + " ";
            I2cDevice oledDevice = I2cDevice.Create(new I2cConnectionSettings(1, 0x3C));
            I2cDevice lcdDevice = I2cDevice.Create(new I2cConnectionSettings(lcdBus, 0x3C, I2cBusSpeed.StandardMode));

            // One group at a time. With all in memory a Pico's heap is nearly full, and every write then pays for collections.
            MeasureWithPeer(Create(oledDevice, lcdDevice), oledDevice, lcdDevice);
            MeasureWithPeer(Screens(oledDevice), oledDevice, lcdDevice);
            MeasureWithPeer(LcdScreens(lcdDevice), oledDevice, lcdDevice);
            MeasureNewer(oledDevice);
            Console.WriteLine("bench done");
        }

        // Peer.cs implements this. It is compiled only where the Iot.Device packages are installed.
        static partial void AddPeer(Workload[] workloads, I2cDevice oledDevice, I2cDevice lcdDevice);

        static partial void MeasureNewer(I2cDevice device);

        private static void MeasureWithPeer(Workload[] workloads, I2cDevice oledDevice, I2cDevice lcdDevice)
        {
            AddPeer(workloads, oledDevice, lcdDevice);
            Measure(workloads);
        }

        private static void Measure(Workload[] workloads)
        {
            foreach (Workload workload in workloads)
            {
                if (s_only.Length == 2 || s_only.IndexOf(" " + workload.Name + " ") >= 0)
                {
                    Console.WriteLine("bench " + s_clock(workload));
                }
            }
        }

        private static Workload[] Create(I2cDevice oledDevice, I2cDevice lcdDevice)
        {
            Ssd1306 oled = Open(oledDevice, Rotation.None);
            Ssd1306 turned = Open(oledDevice, Rotation.Degrees90);
            var lcd = new Rw1063(new I2cDisplayBus(lcdDevice), LcdPanel.Amc1602);
            lcd.Initialize();
            Canvas canvas = oled.Canvas;
            Canvas plain = Open(oledDevice, Rotation.None).Canvas;
            Bitmap[] sprites = { Bitmap.FromIotDevice(4, 32, s_sprites[0]), Bitmap.FromIotDevice(4, 32, s_sprites[1]) };
            var busy = new Bitmap(128, 64, Noise(1024, 3));
            string[] halves = { "The quic", "fox jump" };
            return new[]
            {
                new Workload("text-page", turn => Page(oled, s_lines, turn)),
                new Workload("text-unaligned", turn =>
                {
                    canvas.DrawText(0, 3, s_lines[turn]);
                    oled.Flush();
                }),
                new Workload("one-digit", turn =>
                {
                    canvas.DrawText(64, 24, s_digits[turn]);
                    oled.Flush();
                }),
                new Workload("big-digits", turn =>
                {
                    canvas.Font = Fonts.Digits24;
                    canvas.DrawText(0, 16, s_times[turn]);
                    canvas.Font = Fonts.Square8;
                    oled.Flush();
                }),
                new Workload("big-digits-scaled", turn =>
                {
                    canvas.TextScale = 3;
                    canvas.DrawText(0, 16, s_times[turn]);
                    canvas.TextScale = 1;
                    oled.Flush();
                }),
                new Workload("bitmap", turn => canvas.DrawBitmap(40, 5, sprites[turn])),
                new Workload("fill", turn => plain.FillRectangle(10, 11, 100, 40, turn == 0 ? DrawMode.Set : DrawMode.Clear)),
                new Workload("fill-on-noise", turn =>
                {
                    canvas.DrawBitmap(0, 0, busy);
                    canvas.FillRectangle(10, 11, 100, 40, turn == 0 ? DrawMode.Set : DrawMode.Clear);
                }),
                new Workload("lcd-screen", turn =>
                {
                    lcd.Write(0, 0, s_lines[turn]);
                    lcd.Write(0, 1, s_lines[1 - turn]);
                    lcd.Flush();
                }),
                new Workload("text-page-rotated", turn => Page(turned, halves, turn)),
                new Workload("one-digit-rotated", turn =>
                {
                    turned.Canvas.DrawText(24, 64, s_digits[turn]);
                    turned.Flush();
                }),
            };
        }

        private static Ssd1306 Open(I2cDevice device, Rotation rotation)
        {
            var oled = new Ssd1306(new I2cDisplayBus(device), OledPanel.Gme12864) { Rotation = rotation };
            oled.Canvas.Font = Fonts.Square8;
            oled.Initialize();
            return oled;
        }

        private static void Page(Ssd1306 oled, string[] lines, int turn)
        {
            Canvas canvas = oled.Canvas;
            for (int row = 0, rows = canvas.Height / 8; row < rows; row++)
            {
                canvas.DrawText(0, row * 8, lines[(row + turn) & 1]);
            }

            oled.Flush();
        }

        private static byte[] Noise(int length, int seed)
        {
            byte[] bytes = new byte[length];
            for (int i = 0; i < length; i++)
            {
                seed = (seed * 1103515245) + 12345;
                bytes[i] = (byte)(seed >> 16);
            }

            return bytes;
        }
    }
}
