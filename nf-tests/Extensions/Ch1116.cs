namespace nanoDisplays.Extensions
{
    // An OLED controller, written as a user would: this assembly sees no internals.
    public sealed class Ch1116 : OledDisplay
    {
        public Ch1116(DisplayBus bus, OledPanel panel)
            : base(bus, panel, secondBuffer: true, ramColumns: 132, pageAddressing: true)
        {
            PrechargePhase2 = PrechargePhase1 = 2;
        }

        protected override bool DarkensOnVcomh => true;

        protected override void PutSetup(bool dark)
        {
            Put(0x32); // The pump's voltage
            if (dark)
            {
                Put(0xAD, ExternalVcc ? 0x8A : 0x8B); // The DC-DC converter
            }
        }

        protected override void PutSetting(int command, int value) => base.PutSetting(command, command switch
        {
            0xDA => value & 0x12, // The sides cannot be swapped
            0xDB => 0x22 + (value / 2), // VCOMH has another scale
            _ => value,
        });
    }
}
