namespace nanoFramework.Hardware.Esp32
{
    public enum DeviceFunction
    {
        I2C1_DATA = 0x20100,
        I2C1_CLOCK = 0x20101,
        I2C2_DATA = 0x20200,
        I2C2_CLOCK = 0x20201,
    }

    public class Configuration
    {
        private static readonly int[] s_pins = { -1, -1, -1, -1 };

        public static void SetPinFunction(int pin, DeviceFunction value) => s_pins[IndexOf(value)] = pin;

        public static int GetFunctionPin(DeviceFunction function) => s_pins[IndexOf(function)];

        private static int IndexOf(DeviceFunction function) => (((int)function >> 8) & 2) + ((int)function & 1);
    }
}
