using System;
using System.Runtime.CompilerServices;

namespace nanoDisplays
{
    /// <summary>The Solomon controllers, which can scroll the picture by themselves.</summary>
    public abstract class Ssd13xx : OledDisplay
    {
        private readonly int[] _framesPerStep;

        private bool _wanted;
        private bool _running;
        private bool _restartDue;
        private ScrollDirection _direction;
        private int _speed;
        private int _firstPage;
        private int _lastPage;

        // 0 unless the scroll is diagonal.
        private int _rowsPerStep;
        private int _areaTop;
        private int _areaRows;

        /// <summary>Describes a controller with 128x64 of RAM, a charge pump and the SSD1306's scroll commands.</summary>
        /// <param name="bus">The connection to the display, such as <c>board.Open(0x3C)</c>. Disposing the driver disposes it.</param>
        /// <param name="panel">The screen's size and wiring.</param>
        /// <param name="secondBuffer">False saves a frame's worth of RAM.</param>
        /// <param name="framesPerStep">How many frames a scroll step takes at each of the speed codes 0 to 7.</param>
        protected Ssd13xx(DisplayBus bus, OledPanel panel, bool secondBuffer, int[] framesPerStep)
            : base(bus, panel, secondBuffer, 128, false)
        {
            _framesPerStep = framesPerStep != null && framesPerStep.Length == 8 ? framesPerStep : throw new ArgumentException("Give eight speeds.");
        }

        /// <summary>Whether a scroll has been started and not stopped.</summary>
        public bool IsScrolling => _wanted;

        // RAM may not be written during a scroll, and starting one again shows.
        internal override bool CanRepair => !_wanted;

        internal override int LeastMultiplex => _rowsPerStep != 0 && _areaTop + _areaRows > 16 ? _areaTop + _areaRows : 16;

        internal override int StartLines => _rowsPerStep != 0 ? _areaRows : 64;

        /// <summary>From the next flush, rolls the picture sideways with no further traffic. A flush that changes the picture starts it again from its place.</summary>
        /// <param name="direction">Which way it moves.</param>
        /// <param name="framesPerStep">1 to 256; the nearest that the controller offers is used. It shows about 100 frames a second.</param>
        /// <param name="top">The first row that moves, a multiple of 8.</param>
        /// <param name="height">How many rows move, a multiple of 8; 0 for all below <paramref name="top"/>.</param>
        /// <exception cref="InvalidOperationException">The picture is turned by 90 or 270 degrees.</exception>
        public void StartScroll(ScrollDirection direction, int framesPerStep = 5, int top = 0, int height = 0) => Start(direction, framesPerStep, top, height, 0, 0, 0);

        /// <summary>Like <see cref="StartScroll"/>, and also rolls an area upwards.</summary>
        /// <param name="direction">Which way it moves sideways.</param>
        /// <param name="rowsPerStep">How far it moves up with each step: 1 or more, and less than the area's height.</param>
        /// <param name="framesPerStep">1 to 256; the nearest that the controller offers is used.</param>
        /// <param name="top">The first row that moves sideways, a multiple of 8.</param>
        /// <param name="height">How many rows move sideways, a multiple of 8; 0 for all below <paramref name="top"/>.</param>
        /// <param name="areaTop">The first row that moves upwards.</param>
        /// <param name="areaHeight">How many rows move upwards, more than <see cref="OledDisplay.StartLine"/>; 0 for all below <paramref name="areaTop"/>.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void StartDiagonalScroll(ScrollDirection direction, int rowsPerStep = 1, int framesPerStep = 5, int top = 0, int height = 0, int areaTop = 0, int areaHeight = 0)
        {
            int rows = areaTop >= 0 && areaTop < MultiplexRatio ? MultiplexRatio - areaTop : throw Errors.Range(nameof(areaTop), areaTop, 0, MultiplexRatio - 1);
            areaHeight = areaHeight == 0 ? rows : areaHeight;
            if (areaHeight <= StartLine || areaHeight > rows)
            {
                throw Errors.Range(nameof(areaHeight), areaHeight, StartLine + 1, rows);
            }

            if (rowsPerStep < 1 || rowsPerStep >= areaHeight)
            {
                throw Errors.Range(nameof(rowsPerStep), rowsPerStep, 1, areaHeight - 1);
            }

            Start(direction, framesPerStep, top, height, rowsPerStep, areaTop, areaHeight);
        }

        /// <summary>From the next flush, shows the picture at rest again.</summary>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void StopScroll()
        {
            CheckOpen();
            _wanted = false;
            _rowsPerStep = 0;
        }

        /// <inheritdoc/>
        protected override void PutSetup(bool dark) => PutScrollOff();

        /// <inheritdoc/>
        protected override void PutSupply(bool powered) => Link.Put(Command.SetChargePump, powered ? Command.ChargePumpOn : Command.ChargePumpOff);

        internal override void CheckSidewaysAllowed()
        {
            if (_wanted)
            {
                throw Sideways();
            }
        }

        internal override bool PrepareRam()
        {
            if (_running && (!_wanted || _restartDue || RepaintDue || Frame.HasChanges()))
            {
                HaltScroll();
            }

            return !_running;
        }

        // Scrolling moves the RAM itself and the start line, so both are written again.
        internal override void HaltScroll()
        {
            if (_running)
            {
                PutScrollOff();
                RepaintDue = SettingsDue = true;
            }
        }

        internal override void ResumeScroll()
        {
            if (!_wanted || _running)
            {
                return;
            }

            PixelLink link = Link;
            bool diagonal = _rowsPerStep != 0;
            if (diagonal)
            {
                PutScrollArea(_areaTop, _areaRows);
            }

            // "Right" is towards higher column addresses under either remap, so it follows a flipped picture.
            int left = _direction == ScrollDirection.Left ? 1 : 0;
            link.Begin(8);
            link.Put((diagonal ? Command.VerticalAndRightScroll : Command.RightHorizontalScroll) + left);
            PutScrollArguments(_firstPage, _speed, _lastPage, _rowsPerStep);
            link.Put(Command.ActivateScroll);
            _running = true;
            _restartDue = false;
        }

        /// <summary>Puts the arguments of a scroll set-up (26, 27, 29 or 2A), which differ between the controllers. Only a diagonal scroll has rows per step.</summary>
        protected abstract void PutScrollArguments(int firstPage, int speed, int lastPage, int rowsPerStep);

        private static InvalidOperationException Sideways() => new InvalidOperationException("A sideways picture cannot scroll in hardware. Use Canvas.Scroll.");

        // The vertical area outlives a scroll, and would go on limiting the start line.
        private void PutScrollOff()
        {
            Link.Put(Command.DeactivateScroll);
            PutScrollArea(0, 64);
            _running = false;
        }

        private void PutScrollArea(int top, int rows)
        {
            Link.Begin(3);
            Link.Put(Command.SetVerticalScrollArea, top);
            Link.Put(rows);
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        private void Start(ScrollDirection direction, int framesPerStep, int top, int height, int rowsPerStep, int areaTop, int areaRows)
        {
            CheckOpen();
            if (Frame.Transposed)
            {
                throw Sideways();
            }

            if (framesPerStep < 1 || framesPerStep > 256)
            {
                throw Errors.Range(nameof(framesPerStep), framesPerStep, 1, 256);
            }

            height = height == 0 ? Panel.Height - top : height;
            if (top < 0 || height <= 0 || height > Panel.Height - top || ((top | height) & 7) != 0)
            {
                throw new ArgumentException("top and height must be multiples of 8 within the panel.");
            }

            for (int code = 0, best = int.MaxValue; code < 8; code++)
            {
                int miss = _framesPerStep[code] - framesPerStep;
                if (miss * miss < best)
                {
                    best = miss * miss;
                    _speed = code;
                }
            }

            _direction = direction;
            _firstPage = top >> 3;
            _lastPage = ((top + height) >> 3) - 1;
            _rowsPerStep = rowsPerStep;
            _areaTop = areaTop;
            _areaRows = areaRows;
            HasMoreDue = ScrollMatters = _wanted = _restartDue = true;
        }
    }
}
