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

        // A lone step is the clock being set if it is this long, or once the usual step is known, this many times the longest so far.
        private const long JumpTicks = 50 * 60 * TicksPerSecond;
        private const int JumpSteps = 20;

        private readonly OledDisplay _display;
        private readonly long _sleepAfter;
        private readonly long _shiftEvery;
        private readonly int _dimPercent;
        private long _dimAfter;
        private long _last = long.MaxValue;
        private long _longestStep = 3 * TicksPerSecond;
        private int _updates;
        private long _idle;
        private long _sinceShift;
        private bool _woken;
        private bool _dimmed;
        private bool _asleep;
        private bool _jumped;
        private int _step;

        // How far the picture is moved now, down or to the right.
        private int _down;
        private int _right;
        private int _contrast;
        private int _precharge;
        private VcomhLevel _vcomh;

        /// <summary>Idle time counts from the first <see cref="Update"/>. A time of 0 switches that measure off.</summary>
        /// <param name="display">The display to look after.</param>
        /// <param name="dimAfterSeconds">The idle time before it dims.</param>
        /// <param name="sleepAfterSeconds">The idle time before it sleeps.</param>
        /// <param name="shiftEverySeconds">How often the picture moves: by up to two pixels and back, and only where nothing is lost: see <see cref="CanShift"/>. It goes down, through <see cref="OledDisplay.StartLine"/>, or failing that to the right.</param>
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

        /// <summary>The idle time before the display dims, or 0 for never.</summary>
        public int DimAfterSeconds
        {
            get => (int)(_dimAfter / TicksPerSecond);
            set
            {
                if (value < 0)
                {
                    throw new ArgumentOutOfRangeException(nameof(value), "DimAfterSeconds cannot be negative.");
                }

                _dimAfter = value * TicksPerSecond;
            }
        }

        /// <summary>Whether the picture as it is now leaves room to be moved. If not, leave its last column or its last row dark.</summary>
        public bool CanShift
        {
            get
            {
                _display.Canvas.Calls?.Settle();
                return RowsAreFree(1) || ColumnsAreFree(1);
            }
        }

        /// <summary>Says that the user did something: the display wakes with the brightness that the program set last, and the idle time starts again.</summary>
        public void Wake()
        {
            _woken = true;
            if (_dimmed)
            {
                Remember(_display.BrightnessSet);
                _display.Contrast = _contrast;
                _display.PrechargePhase2 = _precharge;
                _display.Vcomh = _vcomh;
            }

            _display.IsOn |= _asleep;
            _dimmed = _asleep = false;
        }

        /// <summary>Wakes the display for any key but <see cref="Key.None"/>.</summary>
        /// <returns>True if it was asleep, so that the key should do nothing else.</returns>
        public bool Handle(Key key)
        {
            bool wakes = key != Key.None && _asleep;
            if (key != Key.None)
            {
                Wake();
            }

            if (wakes)
            {
                Keypad.EndPress();
            }

            return wakes;
        }

        /// <summary>Dims, sleeps or shifts if the time has come.</summary>
        /// <param name="ticks">The time in units of 100 ns: <c>DateTime.UtcNow.Ticks</c>, or a test's own clock.</param>
        public void Update(long ticks)
        {
            _display.Canvas.Calls?.Settle();

            // Pages, or the program, may have switched it on.
            if (_asleep && _display.IsOn)
            {
                Wake();
            }

            // Steps are added up, so that a clock that is set back loses nothing.
            long passed = ticks > _last ? ticks - _last : 0;
            bool far = passed >= JumpTicks || (_updates > 2 && passed > JumpSteps * _longestStep);
            passed = far && !_jumped ? 0 : passed;
            _longestStep = passed > _longestStep && passed < JumpTicks ? passed : _longestStep;
            _updates += _updates > 2 ? 0 : 1;
            _jumped = far;
            _last = ticks;
            _idle = _woken ? 0 : _idle + passed;
            _woken = false;
            _sinceShift += passed;
            if (_dimmed ? _display.BrightnessSet != 0 : _dimAfter != 0 && _idle >= _dimAfter)
            {
                Dim();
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
                int distance = _step == 3 ? 1 : _step;
                Move(RowsAreFree(distance) ? distance : 0, distance);
            }
            else if (_down + _right != 0 && !(_down != 0 ? RowsAreFree(_down) : ColumnsAreFree(_right)))
            {
                // The picture has grown into the room that the shift took.
                Move(0, _down != 0 ? _down : _right);
            }
        }

        private void Remember(int parts)
        {
            _contrast = (parts & 1) != 0 ? _display.Contrast : _contrast;
            _precharge = (parts & 2) != 0 ? _display.PrechargePhase2 : _precharge;
            _vcomh = (parts & 4) != 0 ? _display.Vcomh : _vcomh;
        }

        private void Dim()
        {
            Remember(_dimmed ? _display.BrightnessSet : 7);
            _dimmed = true;
            _display.SetBrightness(_dimPercent);

            // A display that is dimmer already must not brighten.
            _display.Contrast = _contrast < _display.Contrast ? _contrast : _display.Contrast;
            _display.PrechargePhase2 = _precharge < _display.PrechargePhase2 ? _precharge : _display.PrechargePhase2;
            _display.Vcomh = _vcomh < _display.Vcomh ? _vcomh : _display.Vcomh;
            _display.BrightnessSet = 0;
        }

        // Moves down if it may, and otherwise as far to the right as it may.
        private void Move(int down, int right)
        {
            right = down != 0 ? 0 : right;
            while (!ColumnsAreFree(right))
            {
                right--;
            }

            if (down != _down)
            {
                _display.StartLine = down == 0 ? 0 : _display.StartLines - down;
            }

            _down = down;
            _display.ColumnShift = _right = right;
        }

        // The rows at the foot, and those above the border of a panel whose top 16 rows have another colour. An SH1107's start line does not move rows.
        private bool RowsAreFree(int count) =>
            _display.RamRows == 64 && RowsAreDark(_display.Panel.Height, count) && (_display.Panel.Height != 64 || RowsAreDark(_display.RowsFlipped ? 48 : 16, count));

        private bool RowsAreDark(int end, int count)
        {
            Canvas canvas = _display.Canvas;
            if (_display.Frame.Transposed)
            {
                return ColumnsAreDark(end, count);
            }

            long rows = ((0xFF00 >> count) & 0xFF) * 0x0101010101010101;
            for (int at = ((end >> 3) - 1) * canvas.Stride, last = at + canvas.Stride; at < last; at += 8)
            {
                if ((BitConverter.ToInt64(canvas.Pixels, at) & rows) != 0)
                {
                    return false;
                }
            }

            return true;
        }

        private bool ColumnsAreFree(int count) =>
            count == 0 || (!_display.Frame.Transposed && (ColumnsAreDark(_display.Panel.Width, count) || (count == 1 && LastColumnOnlyContinues())));

        // Rules and bars that run to the edge may as well be a pixel shorter.
        private bool LastColumnOnlyContinues()
        {
            byte[] pixels = _display.Canvas.Pixels;
            for (int at = _display.Panel.Width - 1; at < pixels.Length; at += _display.Panel.Width)
            {
                if ((pixels[at] & ~pixels[at - 1]) != 0)
                {
                    return false;
                }
            }

            return true;
        }

        private bool ColumnsAreDark(int end, int count)
        {
            Canvas canvas = _display.Canvas;
            for (int at = end - 1; at < canvas.Pixels.Length && count > 0; at += canvas.Stride)
            {
                if ((canvas.Pixels[at] | canvas.Pixels[at + 1 - count]) != 0)
                {
                    return false;
                }
            }

            return true;
        }
    }
}
