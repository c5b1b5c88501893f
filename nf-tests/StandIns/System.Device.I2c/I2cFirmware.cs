namespace System.Device.I2c
{
    /// <summary>What lies behind the stand-in devices. The official package has native code here.</summary>
    public abstract class I2cFirmware
    {
        private readonly bool[] _started = new bool[5];
        private readonly int[] _counts = new int[5];

        /// <summary>Whether devices are counted as on STM32 and Pico, where a bus can have only one.</summary>
        public bool IsChibiOs { get; set; }

        /// <summary>A debugger restart stops every bus, but keeps its count of devices.</summary>
        public void Restart() => Array.Clear(_started, 0, _started.Length);

        public virtual void Open(I2cDevice device)
        {
            if (IsChibiOs)
            {
                int bus = device.ConnectionSettings.BusId;
                _counts[bus] += _started[bus] ? throw new InvalidOperationException("A second I2cDevice on one bus makes STM32 firmware write through a null pointer.") : 1;
                _started[bus] = true;
            }
        }

        public virtual void Close(I2cDevice device)
        {
            if (IsChibiOs && --_counts[device.ConnectionSettings.BusId] == 0)
            {
                _started[device.ConnectionSettings.BusId] = false;
            }
        }

        public abstract I2cTransferStatus Transfer(I2cDevice device, byte[] written, byte[] read);
    }
}
