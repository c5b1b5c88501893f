using System;
using System.Device.I2c;
using System.Threading;
using nanoDisplays.Simulator;

namespace nanoDisplays.SampleTests
{
    /// <summary>Stands in for the firmware under a sample's own Main: a simulated module at 0x3C, and thermometers at 0x48 and 0x44.</summary>
    public sealed class Bench : I2cFirmware
    {
        private const int PatienceMilliseconds = 20_000;

        private readonly SimulatedDisplay _glass;
        private readonly string _expected;
        private bool _shown;
        private long _lastTicks = DateTime.UtcNow.Ticks;

        private Bench(SimulatedDisplay glass, string expected)
        {
            _glass = glass;
            _expected = expected;
        }

        /// <summary>Runs a program until the glass is as expected, and prints the result as the test launcher would.</summary>
        public static void Run(string name, ThreadStart main, SimulatedDisplay glass, string expected, bool chibiOs)
        {
            var bench = new Bench(glass, expected) { IsChibiOs = chibiOs };
            I2cDevice.Firmware = bench;

            // An earlier run was stopped by the debugger, with its device open.
            if (chibiOs)
            {
                for (int bus = 0; bus < 4; bus++)
                {
                    I2cDevice.Create(new I2cConnectionSettings(bus, 0x3C));
                }

                bench.Restart();
            }

            var program = new Thread(main);
            program.Start();
            for (int waited = 0; waited < PatienceMilliseconds && !bench._shown; waited += 50)
            {
                Thread.Sleep(50);
            }

            bool shown = bench._shown;
            program.Abort();
            Breach[] breaches = glass.GetBreaches();
            Console.WriteLine(shown && breaches.Length == 0 ? "Test passed," + name + "," : "Test failed," + name + "," + (shown ? breaches[0].ToString() : "the glass shows\n" + glass));
        }

        public override I2cTransferStatus Transfer(I2cDevice device, byte[] written, byte[] read)
        {
            I2cConnectionSettings settings = device.ConnectionSettings;
            if (settings.DeviceAddress == 0x48 && read.Length == 2)
            {
                // 21.5 degrees.
                read[0] = 21;
                read[1] = 0x80;
                return I2cTransferStatus.FullTransfer;
            }

            if (settings.DeviceAddress == 0x44)
            {
                // 21.0 degrees, as an SHT3x gives it.
                Array.Copy(new byte[] { 0x60, 0x8D }, read, read.Length < 2 ? 0 : 2);
                return I2cTransferStatus.FullTransfer;
            }

            if (settings.DeviceAddress != 0x3C)
            {
                return I2cTransferStatus.SlaveAddressNotAcknowledged;
            }

            // The program sleeps in real time, which is passed on. A slow machine only makes the waits longer.
            var bus = new SimulatedBus(_glass, 0x3C, settings.BusSpeed == I2cBusSpeed.StandardMode ? 100_000 : 400_000);
            bus.Wait((int)((DateTime.UtcNow.Ticks - _lastTicks) / 10));
            bus.Write(written, 0, written.Length);
            if (_glass.ToString().EndsWith(_expected))
            {
                _shown = true;
                Thread.Sleep(Timeout.Infinite);
            }

            _lastTicks = DateTime.UtcNow.Ticks;
            return I2cTransferStatus.FullTransfer;
        }
    }
}
