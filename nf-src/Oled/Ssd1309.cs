using System;

namespace nanoDisplays
{
    /// <summary>Drives an SSD1309, as on 1.54 and 2.42 inch modules. It has no charge pump, so <see cref="OledDisplay.ExternalVcc"/> makes no difference.</summary>
    public sealed class Ssd1309 : Ssd13xx
    {
        /// <inheritdoc cref="Ssd1306(DisplayBus, OledPanel, bool)"/>
        public Ssd1309(DisplayBus bus, OledPanel panel, bool secondBuffer = true)
            : base(bus, panel, secondBuffer, new[] { 5, 64, 128, 256, 2, 3, 4, 1 })
        {
            if (NeedsInternalReference)
            {
                throw new ArgumentException("An SSD1309 has no internal current reference.");
            }

            OscillatorFrequency = 10;
            PrechargePhase1 = 3;
            PrechargePhase2 = 13;
        }

        /// <inheritdoc/>
        protected override void PutUnlock() => Put(Command.SetCommandLock, Command.Unlock);

        /// <summary>Its VCOMH levels are 0.64, 0.78 and 0.84.</summary>
        protected override void PutSetting(int command, int value) => base.PutSetting(command, command switch
        {
            Command.SetVcomhDeselectLevel when value == (int)VcomhLevel.Medium => 0x34,
            Command.SetVcomhDeselectLevel when value == (int)VcomhLevel.High => 0x3C,
            _ => value,
        });

        /// <inheritdoc/>
        protected override void PutSupply(bool powered)
        {
        }

        /// <inheritdoc/>
        protected override void PutScrollArguments(int firstPage, int speed, int lastPage, int rowsPerStep)
        {
            Put(rowsPerStep == 0 ? 0 : 1, firstPage);
            Put(speed, lastPage);
            Put(rowsPerStep);
            Put(0, 127);
        }
    }
}
