using System;
using System.Device.Spi;
using nanoDisplays.Benchmarks;

namespace nanoDisplays.PicoBenchmarks
{
    /// <summary>The workloads that need the firmware's GPIO, SPI or clock, which the virtual device lacks.</summary>
    public static partial class Program
    {
        private static readonly string[] s_lines = { "The quick brown ", "fox jumps over 1" };

        /// <summary>Times the workloads whose names are listed with spaces between, or all if none is.</summary>
        public static void Run(string only)
        {
            // The displays come last, since the emulator hangs when an SpiDevice is collected.
            MeasureApps(only);
            Workload[] displays = Displays();
            AddPeer(displays);
            Measure(displays, only);
            Console.WriteLine("bench done");
        }

        // Peer.cs implements this. It is compiled only where the Iot.Device packages are installed.
        static partial void AddPeer(Workload[] workloads);

        private static void Measure(Workload[] workloads, string only)
        {
            foreach (Workload workload in workloads)
            {
                if (only.Length == 0 || (" " + only + " ").IndexOf(" " + workload.Name + " ") >= 0)
                {
                    PicoTiming.Measure(workload);
                }
            }
        }

        private static Workload[] Displays()
        {
            I2cBoard board = Stm32Board.PicoBus0;
            var gpio = new GpioLcd(new GpioLcdBus(8, 9, 10, 11, 12, 13), LcdPanel.Size16x2);
            var nokia = new Pcd8544(new SpiDisplayBus(Spi(17), dataCommand: 20));
            return new[]
            {
                Digit("gpio-digit", gpio),
                new Workload("gpio-screen", turn =>
                {
                    gpio.Write(0, 0, s_lines[turn]);
                    gpio.Write(0, 1, s_lines[1 - turn]);
                    gpio.Flush();
                }),
                Digit("74hc595-digit", new ShiftRegisterLcd(new ShiftRegisterBus(Spi(21)), LcdPanel.Size16x2)),
                Digit("40x4-digit", new Lcd40x4(board.WithSpeed(System.Device.I2c.I2cBusSpeed.FastMode).Open(0x27))),
                Digit("st7565-digit", new St7565(new SpiDisplayBus(Spi(22), dataCommand: 20), St7565Panel.Erc12864)),
                Digit("st7567-digit", new St7567(board.Open(0x3F), St7565Panel.EnhDg128064I)),
                Digit("pcd8544-digit", nokia),
                new Workload("pcd8544-label", turn =>
                {
                    nokia.Clear();
                    nokia.Canvas.DrawText(0, 0, "Boiler");
                    nokia.Canvas.DrawNumber(42, 0, 215 + turn, decimals: 1);
                    nokia.Flush();
                }),
                Digit("ssd1305-digit", new Ssd1305(board.Open(0x3D), Ssd1305Panel.Size128x32)),
                Digit("ssd1327-digit", new Ssd1327(board.Open(0x3E), Ssd1327Panel.Size128x128)),
            };
        }

        private static SpiDevice Spi(int chipSelect) => SpiDevice.Create(new SpiConnectionSettings(1, chipSelect) { ClockFrequency = 3_906_250 });

        private static Workload Digit(string name, Display display)
        {
            display.Initialize();
            return new Workload(name, turn =>
            {
                display.WriteNumber(5, 1, 3 + (5 * turn));
                display.Flush();
            });
        }
    }
}
