using System.Device.I2c;

namespace nanoDisplays
{
    /// <summary>Talks to a sensor or other device, within <see cref="I2cBoard.UseDevice"/>.</summary>
    public delegate void I2cDeviceAction(I2cDevice device);
}
