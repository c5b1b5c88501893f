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

        /// <summary>Describes a backpack. Give -1 for <paramref name="backlight"/> if it cannot be switched.</summary>
        public BackpackPins(int rs, int enable, int d4, int d5, int d6, int d7, int backlight = -1, bool backlightActiveLow = false)
        {
            int light = backlight == -1 ? 0 : 1 << backlight;
            int sum = (1 << rs) + (1 << enable) + (1 << d4) + (1 << d5) + (1 << d6) + (1 << d7) + light;
            if (((rs | enable | d4 | d5 | d6 | d7 | (backlight == -1 ? 0 : backlight)) & ~7) != 0
                || sum != ((1 << rs) | (1 << enable) | (1 << d4) | (1 << d5) | (1 << d6) | (1 << d7) | light))
            {
                throw new ArgumentException("Each pin needs an output of its own, from 0 to 7.");
            }

            RegisterSelect = 1 << rs;
            Enable = 1 << enable;
            BacklightOn = backlightActiveLow ? 0 : light;
            BacklightOff = light ^ BacklightOn;
            for (int i = 0; i < 16; i++)
            {
                Nibbles[i] = (byte)(((i & 1) << d4) | (((i >> 1) & 1) << d5) | (((i >> 2) & 1) << d6) | ((i >> 3) << d7));
            }
        }

        /// <summary>Nearly all backpacks: YwRobot, DFRobot, SainSmart, Funduino and the unbranded black ones.</summary>
        public static BackpackPins Common => new BackpackPins(0, 2, 4, 5, 6, 7, 3);

        /// <summary>The mjkdz and GY-I2CLCD backpacks.</summary>
        public static BackpackPins Mjkdz => new BackpackPins(6, 4, 0, 1, 2, 3, 7, true);
    }
}
