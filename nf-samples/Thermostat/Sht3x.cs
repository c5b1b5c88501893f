using System.Device.I2c;
using System.Threading;
using nanoDisplays;

namespace Thermostat
{
    // For more of this sensor, or another, use its binding from nanoFramework.Iot.Device.
    internal static class Sht3x
    {
        // NaN if it does not answer.
        internal static double Read(I2cBoard board)
        {
            byte[] bytes = new byte[3];
            var status = I2cTransferStatus.UnknownError;
            board.UseDevice(0x44, sensor => sensor.Write(new byte[] { 0x24, 0x16 }));
            Thread.Sleep(15);
            board.UseDevice(0x44, sensor => status = sensor.Read(bytes).Status);
            return status == I2cTransferStatus.FullTransfer ? (175.0 * ((bytes[0] << 8) | bytes[1]) / 65535) - 45 : double.NaN;
        }
    }
}
