using System;
using nanoFramework.Hardware.Esp32;

namespace nanoDisplays
{
    // The firmware's table of each I2C bus's pins. Creating any device applies it to the whole bus, and it outlives a debugger restart.
    internal static class PinTable
    {
        // The data and clock pins that a board last gave each bus.
        private static readonly int[] s_assigned = new int[3];

        // The firmware's own check is off by one, and writes past its table.
        internal static bool HasSecondBus(int chip) => chip is not (Esp32Pinout.C3 or Esp32Pinout.C5 or Esp32Pinout.C6 or Esp32Pinout.C61);

        internal static void CheckUnmoved(int chip, int busId, int sda, int scl)
        {
            if (IsInUse(chip, busId) && (Sda(busId) != sda || Scl(busId) != scl))
            {
                string cure = I2cDisplayBus.Find(busId) != null ? "." : ", or reset the board.";
                throw new InvalidOperationException("The bus is on other pins: SDA " + Sda(busId) + " and SCL " + Scl(busId) + ". Use those or another busId" + cure);
            }
        }

        internal static void CheckNotOnOtherBus(int chip, int busId, int pin, string role)
        {
            int other = busId == 1 ? 2 : 1;
            if (HasSecondBus(chip) && IsInUse(chip, other) && (pin == Sda(other) || pin == Scl(other)))
            {
                throw PinRules.Refusal(pin, role, "belongs to I2C bus " + other + ". If that is unused, reset the board");
            }
        }

        internal static void Assign(int busId, int sda, int scl)
        {
            Configuration.SetPinFunction(sda, Data(busId));
            Configuration.SetPinFunction(scl, Clock(busId));
            s_assigned[busId] = (sda << 8) | scl;
        }

        private static DeviceFunction Data(int busId) => busId == 1 ? DeviceFunction.I2C1_DATA : DeviceFunction.I2C2_DATA;

        private static DeviceFunction Clock(int busId) => busId == 1 ? DeviceFunction.I2C1_CLOCK : DeviceFunction.I2C2_CLOCK;

        private static int Sda(int busId) => Configuration.GetFunctionPin(Data(busId));

        private static int Scl(int busId) => Configuration.GetFunctionPin(Clock(busId));

        // The firmware does not tell whether a bus has devices, so pins that the program has assigned count as in use.
        private static bool IsInUse(int chip, int busId)
        {
            int sda = Sda(busId);
            int scl = Scl(busId);
            bool hasDefaults = chip is not (Esp32Pinout.S3 or Esp32Pinout.C5 or Esp32Pinout.C61);
            bool areDefault = sda == scl || (hasDefaults && sda == (busId == 1 ? 18 : 25) && scl == sda + 1);
            return I2cDisplayBus.Find(busId) != null || (!areDefault && s_assigned[busId] != ((sda << 8) | scl));
        }
    }
}
