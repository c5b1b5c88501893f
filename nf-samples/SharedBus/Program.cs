using System.Device.I2c;
using System.Threading;
using nanoDisplays;

namespace SharedBus
{
    // An AMC2002C (RW1063, 20x2) and an LM75 or TMP102 thermometer on the one bus of an STM32F429I Discovery.
    public static class Program
    {
        public static void Main()
        {
            var board = Stm32Board.DiscoveryF429.WithSpeed(I2cBusSpeed.StandardMode);   // or any Esp32Board
            var lcd = new Rw1063(board.Open(0x3C), LcdPanel.Amc2002);
            lcd.SelfRepair = true;
            lcd.Initialize();
            lcd.Write(0, 0, "Greenhouse");

            byte[] register = { 0x00 };
            byte[] reading = new byte[2];
            bool answered = false;
            I2cDeviceAction read = sensor => answered = sensor.WriteRead(register, reading).Status == I2cTransferStatus.FullTransfer;
            while (true)
            {
                // Never create an I2cDevice of your own on this bus: STM32 firmware allows only one.
                board.UseDevice(0x48, read);
                if (answered)
                {
                    lcd.WriteNumber(0, 1, (short)((reading[0] << 8) | reading[1]) / 256.0, decimals: 1, width: 17);
                    lcd.Write(" °C");
                }
                else
                {
                    lcd.WriteField(0, 1, 20, "no sensor", TextAlignment.Right);
                }

                lcd.Flush();
                Thread.Sleep(1000);
            }
        }
    }
}
