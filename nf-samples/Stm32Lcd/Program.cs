using System;
using System.Device.I2c;
using System.Threading;
using nanoDisplays;

namespace Stm32Lcd
{
    // An AMC0802B (RW1063, 8x2) on a Nucleo F091RC: SCL on PB8, SDA on PB9, through a level shifter.
    public static class Program
    {
        public static void Main()
        {
            // On a board with more flash: Stm32Board.DiscoveryF769.Open(0x3C).
            var lcd = new Rw1063(new SmallBus(), LcdPanel.Amc0802);
            lcd.SelfRepair = true;
            lcd.Initialize();

            lcd.Write(0, 0, "Seconds");
            for (int seconds = 0; ; seconds++)
            {
                lcd.WriteNumber(0, 1, seconds, width: 8);
                lcd.Flush();
                Thread.Sleep(1000);
            }
        }
    }

    // The F091 has no room for the I2c and Boards packages, and one display needs no more than this.
    internal sealed class SmallBus : DisplayBus
    {
        private readonly I2cDevice _device = I2cDevice.Create(new I2cConnectionSettings(1, 0x3C, I2cBusSpeed.StandardMode));

        // This board's bus may run slowly, and the firmware gives up on a write after 20 ms.
        internal SmallBus()
            : base(1, 0x3C)
        {
            MaxWriteLength = 24;
        }

        public override int ClockHz => 100_000;

        public override BusStatus Write(byte[] buffer, int offset, int count) =>
            _device.Write(new SpanByte(buffer, offset, count)).Status == I2cTransferStatus.FullTransfer ? BusStatus.Ok : BusStatus.NotAcknowledged;

        public override void Wait(int microseconds) => Thread.Sleep((microseconds / 1000) + 2);
    }
}
