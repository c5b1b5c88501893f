using System;

namespace nanoDisplays
{
    /// <summary>Drives an SSD1309, as on 1.54 and 2.42 inch modules. It has no charge pump, so <see cref="OledDisplay.ExternalVcc"/> makes no difference.</summary>
    public sealed class Ssd1309 : Ssd13xx
    {
        // 5, 64, 128, 256, 2, 3, 4 and 1 frames.
        private const long Speeds = 0x00_03_02_01_FF_7F_3F_04;

        /// <inheritdoc cref="Ssd1306(DisplayBus, OledPanel, bool)"/>
        public Ssd1309(DisplayBus bus, OledPanel panel, bool secondBuffer = true)
            : base(bus, panel, secondBuffer, Speeds)
        {
            if (panel.InternalReference)
            {
                throw new ArgumentException("An SSD1309 has no internal current reference.");
            }

            Clock = 0xA0;
            Precharge = 0xD3;
        }

        internal override void PutUnlock() => Link.Put(Command.SetCommandLock, Command.Unlock);

        // Its VCOMH levels are 0.64, 0.78 and 0.84.
        internal override void PutSetting(int command, int value) => Link.Put(command, command switch
        {
            Command.SetVcomhDeselectLevel when value == (int)VcomhLevel.Medium => 0x34,
            Command.SetVcomhDeselectLevel when value == (int)VcomhLevel.High => 0x3C,
            _ => value,
        });

        internal override void PutSupply(bool on)
        {
        }

        internal override void PutScrollArguments(int firstPage, int speed, int lastPage, int rowsPerStep)
        {
            Link.Put(rowsPerStep == 0 ? 0 : 1, firstPage);
            Link.Put(speed, lastPage);
            Link.Put(rowsPerStep);
            Link.Put(0, 127);
        }
    }
}
