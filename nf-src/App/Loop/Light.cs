namespace nanoDisplays.Widgets
{
    // Dims a display in the way that its kind allows.
    internal sealed class Light
    {
        private const int TicksPerMillisecond = 10_000;

        private readonly Display _display;
        private readonly BurnInGuard _guard;
        private BacklightHandler _handler;
        private bool _isDimmed;

        // An SSD1327's, while it is dimmed.
        private int _contrast;

        internal Light(Display display)
        {
            _display = display;
            if (display is OledDisplay oled)
            {
                _guard = new BurnInGuard(oled, dimAfterSeconds: 0, sleepAfterSeconds: 0);
            }
        }

        private bool BacklightIsOff => _display is BackpackLcd { Backlight: false } or GroveRgbLcd { Backlight: false } or Lcd40x4 { Backlight: false };

        internal void Use(BacklightHandler handler)
        {
            Restore();
            _handler = handler;
            handler(true);
        }

        // Lets an OLED's guard move the picture, and dim it once that has been asked for.
        internal void Guard() => _guard?.Update(Clock.Milliseconds * TicksPerMillisecond);

        internal void Dim()
        {
            if (_isDimmed)
            {
                return;
            }

            if (_guard != null)
            {
                _guard.DimAfterSeconds = 1;
                _isDimmed = true;
            }
            else if (_display is Ssd1327 grey)
            {
                _contrast = grey.Contrast;
                grey.Contrast = _contrast / 10;
                _isDimmed = true;
            }

            _isDimmed |= SwitchBacklight(false);
        }

        // Says whether that changed anything.
        internal bool Restore()
        {
            if (!_isDimmed && (_handler != null || !BacklightIsOff))
            {
                return false;
            }

            _isDimmed = false;
            if (_guard != null)
            {
                _guard.DimAfterSeconds = 0;
                _guard.Wake();
            }
            else if (_display is Ssd1327 grey)
            {
                grey.Contrast = _contrast;
            }

            SwitchBacklight(true);
            return true;
        }

        // Says whether there is one.
        private bool SwitchBacklight(bool on)
        {
            if (_handler != null)
            {
                _handler(on);
                return true;
            }

            switch (_display)
            {
                case BackpackLcd backpack:
                    backpack.Backlight = on;
                    return true;
                case GroveRgbLcd grove:
                    grove.Backlight = on;
                    return true;
                case Lcd40x4 wide:
                    wide.Backlight = on;
                    return true;
                default:
                    return false;
            }
        }
    }
}
