using System;

namespace nanoDisplays.Widgets
{
    /// <summary>
    /// Spares an OLED, whose datasheet life is 10,000 hours at 120 cd/m² and 50,000 at 60: it dims and then sleeps
    /// when idle, and moves the picture by a pixel now and then. Call <see cref="Update"/> before each flush.
    /// </summary>
    public sealed class BurnInGuard
    {
        private const long TicksPerSecond = 10_000_000;

        private readonly OledDisplay _display;
        private readonly long _dimAfter;
        private readonly long _sleepAfter;
        private readonly long _shiftEvery;
        private readonly int _dimPercent;
        private long _last = long.MaxValue;
        private long _idle;
        private long _sinceShift;
        private bool _woken;
        private bool _dimmed;
        private bool _asleep;
        private int _step;
        private int _contrast;
        private int _precharge;
        private VcomhLevel _vcomh;

        /// <summary>Idle time counts from the first <see cref="Update"/>. A time of 0 switches that measure off.</summary>
        /// <param name="display">The display to look after.</param>
        /// <param name="dimAfterSeconds">The idle time before it dims.</param>
        /// <param name="sleepAfterSeconds">The idle time before it sleeps.</param>
        /// <param name="shiftEverySeconds">How often the picture moves: up to two pixels down and back, through <see cref="OledDisplay.StartLine"/>. Keep the bottom two rows dark, or they show at the top.</param>
        /// <param name="dimPercent">The brightness when dimmed, 0 to 100.</param>
        public BurnInGuard(OledDisplay display, int dimAfterSeconds = 60, int sleepAfterSeconds = 600, int shiftEverySeconds = 120, int dimPercent = 10)
        {
            _display = display ?? throw new ArgumentNullException(nameof(display));
            if ((dimAfterSeconds | sleepAfterSeconds | shiftEverySeconds | dimPercent) < 0 || dimPercent > 100)
            {
                throw new ArgumentException("Times cannot be negative, and dimPercent must be 0 to 100.");
            }

            _dimAfter = dimAfterSeconds * TicksPerSecond;
            _sleepAfter = sleepAfterSeconds * TicksPerSecond;
            _shiftEvery = shiftEverySeconds * TicksPerSecond;
            _dimPercent = dimPercent;
        }

        /// <summary>Says that the user did something: the display wakes with its former brightness, and the idle time starts again.</summary>
        public void Wake()
        {
            _woken = true;
            if (_dimmed)
            {
                _display.Contrast = _contrast;
                _display.PrechargePhase2 = _precharge;
                _display.Vcomh = _vcomh;
            }

            _display.IsOn |= _asleep;
            _dimmed = _asleep = false;
        }

        /// <summary>Dims, sleeps or shifts if the time has come.</summary>
        /// <param name="ticks">The time in units of 100 ns: <c>DateTime.UtcNow.Ticks</c>, or a test's own clock.</param>
        public void Update(long ticks)
        {
            // Steps are added up, so that a clock that is set back loses nothing.
            long passed = ticks > _last ? ticks - _last : 0;
            _last = ticks;
            _idle = _woken ? 0 : _idle + passed;
            _woken = false;
            _sinceShift += passed;
            if (!_dimmed && _dimAfter != 0 && _idle >= _dimAfter)
            {
                _dimmed = true;
                _contrast = _display.Contrast;
                _precharge = _display.PrechargePhase2;
                _vcomh = _display.Vcomh;
                _display.SetBrightness(_dimPercent);

                // A display that is dimmer already must not brighten.
                _display.Contrast = _contrast < _display.Contrast ? _contrast : _display.Contrast;
                _display.PrechargePhase2 = _precharge < _display.PrechargePhase2 ? _precharge : _display.PrechargePhase2;
                _display.Vcomh = _vcomh < _display.Vcomh ? _vcomh : _display.Vcomh;
            }

            if (!_asleep && _sleepAfter != 0 && _idle >= _sleepAfter)
            {
                _asleep = true;
                _display.IsOn = false;
            }

            // A scrolling picture moves already, and may restrict the start line.
            if (_shiftEvery != 0 && _sinceShift >= _shiftEvery && !(_display is Ssd13xx { IsScrolling: true }))
            {
                _sinceShift = 0;
                _step = (_step + 1) & 3;
                _display.StartLine = (64 - (_step == 3 ? 1 : _step)) & 63;
            }
        }
    }
}
