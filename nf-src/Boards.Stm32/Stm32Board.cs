namespace nanoDisplays
{
    /// <summary>An I2C bus of an STM32 target or a Raspberry Pi Pico. Its pins are fixed in the firmware, which enables no pull-ups on STM32.</summary>
    public sealed class Stm32Board : I2cBoard
    {
        // At 100 kHz this takes 16 ms of the firmware's 20 ms timeout, and still sends a frame in six writes.
        private const int SafeWriteLength = 177;

        private readonly int _maxWriteLength;

        private Stm32Board(int busId, string scl, string sda, int maxWriteLength = SafeWriteLength)
            : base(busId)
        {
            Scl = scl;
            Sda = sda;
            _maxWriteLength = maxWriteLength;

            // A Pico, which has buses 0 and 1, gives the same for an absent device, and a scan must go on past that.
            if (busId > 1 || scl == "PB8")
            {
                Stuck = BusStatus.UnknownError;
            }
        }

        /// <summary>ST_NUCLEO64_F091RC. Its bus may run far below the set speed, so writes are kept to 24 bytes, within the firmware's 20 ms timeout. Its flash holds a small LCD program only.</summary>
        public static Stm32Board NucleoF091 => new Stm32Board(1, "PB8", "PB9", 24);

        /// <summary>ST_STM32F769I_DISCOVERY.</summary>
        public static Stm32Board DiscoveryF769 => new Stm32Board(1, "PB8", "PB9");

        /// <summary>ST_STM32F429I_DISCOVERY.</summary>
        public static Stm32Board DiscoveryF429 => new Stm32Board(3, "PA8", "PC9");

        /// <summary>MXCHIP_AZ3166.</summary>
        public static Stm32Board MxchipAz3166 => new Stm32Board(1, "PB8", "PB9");

        /// <summary>Bus 2 of ORGPAL_PALTHREE and ORGPAL_PALX.</summary>
        public static Stm32Board OrgPalBus2 => new Stm32Board(2, "PH4", "PH5");

        /// <summary>Bus 3 of ORGPAL_PALTHREE and ORGPAL_PALX.</summary>
        public static Stm32Board OrgPalBus3 => new Stm32Board(3, "PA8", "PH8");

        /// <summary>Bus 0 of a Raspberry Pi Pico or Pico 2, whose firmware has the same I2C code.</summary>
        public static Stm32Board PicoBus0 => new Stm32Board(0, "GP5", "GP4");

        /// <summary>Bus 1 of a Raspberry Pi Pico or Pico 2.</summary>
        public static Stm32Board PicoBus1 => new Stm32Board(1, "GP7", "GP6");

        /// <summary>The name of the clock pin, or null for <see cref="WithBus"/>.</summary>
        public string Scl { get; }

        /// <summary>The name of the data pin, or null for <see cref="WithBus"/>.</summary>
        public string Sda { get; }

        /// <summary>Describes a bus of any other target that uses the same firmware port.</summary>
        /// <param name="busId">The firmware's number for the bus.</param>
        /// <param name="maxWriteLength">The longest write, 16 to 255: the firmware silently cuts longer ones.</param>
        public static Stm32Board WithBus(int busId, int maxWriteLength = SafeWriteLength) => new Stm32Board(
            busId >= 0 && busId <= 4 ? busId : throw Errors.Range(nameof(busId), busId, 0, 4),
            null,
            null,
            maxWriteLength >= 16 && maxWriteLength <= 255 ? maxWriteLength : throw Errors.Range(nameof(maxWriteLength), maxWriteLength, 16, 255));

        internal override DisplayBus Connect(int address) => new SharedDeviceBus(this, address) { MaxWriteLength = _maxWriteLength, Scl = Scl, Sda = Sda };

        internal override void Lend(DisplayBus bus, I2cDeviceAction action) => ((SharedDeviceBus)bus).Lend(action);
    }
}
