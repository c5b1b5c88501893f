using System;

namespace nanoDisplays
{
    /// <summary>Which of a backpack's outputs, 0 to 7, go to which pins of the LCD. R/W is on a remaining output, or grounded.</summary>
    public sealed class BackpackPins
    {
        internal readonly int RegisterSelect;
        internal readonly int Enable;
        internal readonly int BacklightOn;
        internal readonly int BacklightOff;

        // The outputs for each value of a nibble.
        internal readonly byte[] Nibbles = new byte[16];

        private int _taken;

        /// <summary>Describes a backpack. Give -1 for <paramref name="backlight"/> if it cannot be switched.</summary>
        public BackpackPins(int rs, int enable, int d4, int d5, int d6, int d7, int backlight = -1, bool backlightActiveLow = false)
        {
            RegisterSelect = Take(rs);
            Enable = Take(enable);
            int light = backlight == -1 ? 0 : Take(backlight);
            BacklightOn = backlightActiveLow ? 0 : light;
            BacklightOff = light ^ BacklightOn;
            AddDataLine(1, Take(d4));
            AddDataLine(2, Take(d5));
            AddDataLine(4, Take(d6));
            AddDataLine(8, Take(d7));
        }

        /// <summary>Nearly all backpacks: YwRobot, DFRobot, SainSmart, Funduino and the unbranded black ones.</summary>
        public static BackpackPins Common => new BackpackPins(0, 2, 4, 5, 6, 7, 3);

        /// <summary>The mjkdz and GY-I2CLCD backpacks.</summary>
        public static BackpackPins Mjkdz => new BackpackPins(6, 4, 0, 1, 2, 3, 7, true);

        private int Take(int pin)
        {
            if ((pin & ~7) != 0 || ((_taken >> pin) & 1) != 0)
            {
                throw new ArgumentException("Each pin needs its own output, 0 to 7.");
            }

            _taken |= 1 << pin;
            return 1 << pin;
        }

        private void AddDataLine(int bit, int output)
        {
            for (int i = 0; i < bit; i++)
            {
                Nibbles[bit + i] = (byte)(Nibbles[i] | output);
            }
        }
    }
}
