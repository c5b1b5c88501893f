namespace nanoFramework.Hardware.Esp32
{
    public enum DeviceFunction
    {
        SPI1_MOSI = 0x10100,
        SPI1_MISO = 0x10101,
        SPI1_CLOCK = 0x10102,
        SPI2_MOSI = 0x10200,
        SPI2_MISO = 0x10201,
        SPI2_CLOCK = 0x10202,
        I2C1_DATA = 0x20100,
        I2C1_CLOCK = 0x20101,
        I2C2_DATA = 0x20200,
        I2C2_CLOCK = 0x20201,
    }

    public class Configuration
    {
        // Each pin plus 1, so that a function starts with none.
        private static readonly int[] s_pins = new int[16];

        public static void SetPinFunction(int pin, DeviceFunction value) => s_pins[IndexOf(value)] = pin + 1;

        public static int GetFunctionPin(DeviceFunction function) => s_pins[IndexOf(function)] - 1;

        private static int IndexOf(DeviceFunction function) => (((int)function >> 14) & 8) + (((int)function >> 7) & 4) + ((int)function & 3);
    }
}
