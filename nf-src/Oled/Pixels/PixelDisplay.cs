using System;
using System.Runtime.CompilerServices;

namespace nanoDisplays
{
    /// <summary>
    /// Any display of pixels, OLED or LCD: a <see cref="Canvas"/> to draw on, a text grid on top of it, and rotation. A flush sends only what has changed.
    /// A driver for another controller derives from this class, and overrides the methods whose names begin with Put.
    /// </summary>
    public abstract partial class PixelDisplay : Display
    {
        // The datasheets' time for a panel's supply to rise or fall.
        private const int SupplyMicroseconds = 100_000;
        private const int MostColumns = 248;

        internal readonly PixelLink Link;
        internal readonly FrameSender Frame;
        internal readonly int RamRows;
        internal bool SettingsDue;
        internal bool RepaintDue;

        // A controller has more to see to than settings and picture, so that each flush must ask SendDue.
        internal bool HasMoreDue;

        private readonly Canvas _canvas;
        private readonly Raster _raster;
        private Rotation _rotation;
        private bool _mirrored;
        private int _inverted;

        /// <summary>Describes a controller whose RAM is written a page at a time. A page is eight rows, with a byte for each column and the lowest bit on top.</summary>
        /// <param name="bus">The connection to the display, such as <c>board.Open(0x3C)</c>. Disposing the driver disposes it.</param>
        /// <param name="width">The glass's width, 8 to 248.</param>
        /// <param name="height">The glass's height, 8 to 128 and a multiple of 8.</param>
        /// <param name="ramColumns">The width of the controller's RAM, up to 248. Columns beside the glass are cleared.</param>
        /// <param name="secondBuffer">False saves a frame's worth of RAM; a flush then sends all that was drawn on, changed or not.</param>
        protected PixelDisplay(DisplayBus bus, int width, int height, int ramColumns, bool secondBuffer)
            : this(bus, CheckedWidth(width, height, ramColumns), height, ramColumns, height, secondBuffer, pageAddressing: true)
        {
            Frame.SendsPairs = true;
        }

        internal PixelDisplay(DisplayBus bus, int width, int height, int ramColumns, int ramRows, bool secondBuffer, bool pageAddressing)
            : base(bus)
        {
            RamRows = ramRows;
            int longerSide = width > height ? width : height;
            _canvas = new Canvas(width, height, new Changes((longerSide + 7) >> 3), Number);
            _raster = _canvas.Raster;
            _canvas.Calls = secondBuffer ? new CallLog(_raster) : null;
            Link = new PixelLink(this, pageAddressing);
            Frame = new FrameSender(this, secondBuffer, ramColumns, ramRows >> 3);
            Text.Glyphs = this;
            MeasureGrid();
        }

        /// <summary>The picture. Its width and height follow <see cref="Rotation"/>.</summary>
        public Canvas Canvas => _canvas;

        /// <summary>How far the picture is turned. A quarter turn exchanges the canvas's width and height and resets its clip, so draw the picture again afterwards.</summary>
        public Rotation Rotation
        {
            get => _rotation;
            set => Orient(value, _mirrored);
        }

        /// <summary>Whether the picture's left and right are exchanged, for viewing in a mirror.</summary>
        public bool Mirrored
        {
            get => _mirrored;
            set => Orient(_rotation, value);
        }

        /// <summary>Whether the screen shows the picture with light and dark exchanged.</summary>
        public bool Inverted
        {
            get => _inverted != 0;
            set => Change(ref _inverted, value ? 1 : 0);
        }

        /// <summary>Whether the controller must show its RAM's rows the other way round than when upright.</summary>
        protected internal bool RowsFlipped => (_rotation >= Rotation.Degrees180) ^ (_mirrored && Frame.Transposed);

        /// <summary>Whether the controller must show its RAM's columns the other way round than when upright.</summary>
        protected bool ColumnsFlipped => (_rotation == Rotation.Degrees90 || _rotation == Rotation.Degrees180) ^ (_mirrored && !Frame.Transposed);

        // Whether the controller makes the panel's supply.
        internal virtual bool MakesSupply => true;

        // Where the glass starts in RAM.
        internal virtual int FirstColumn => GetFirstColumn(ColumnsFlipped);

        /// <inheritdoc/>
        protected sealed override void Probe() => Link.Resynchronize(NoOperation);

        internal override void SetUp(bool darken)
        {
            PutRegisters(darken);
            SettingsDue = true;
            RepaintDue = true;
        }

        /// <inheritdoc/>
        protected sealed override void SendChanges()
        {
            _raster.Log?.EndFrame();
            if (SettingsDue || RepaintDue || HasMoreDue)
            {
                SendDue();
            }
            else
            {
                Frame.SendChanges();
            }
        }

        // In the datasheets' order: set-up, a page at a time, the supply, and a flush later the glass.
        internal override int Repair(int slice)
        {
            int pages = RamRows >> 3;
            if (slice == 0)
            {
                Probe();
                PutRegisters(false);
                SettingsDue = false;
                PutSettings();
            }
            else if (slice <= pages)
            {
                Link.ForgetWindow();
                Frame.SendPages(slice - 1, slice);
            }
            else if (slice == pages + 1 && IsOn)
            {
                PutSupply(MakesSupply);
            }
            else
            {
                SwitchGlass(IsOn);
                return 0;
            }

            return slice + 1;
        }

        /// <inheritdoc/>
        protected sealed override void SwitchSupply(bool powered)
        {
            PutSupply(powered && MakesSupply);
            PutWait(SupplyMicroseconds);
        }

        internal override void SwitchGlass(bool on) => PutGlass(on);

        internal override void EndFlush() => Link.Send();

        internal virtual void SendDue() => SendSettingsAndPicture(mayWriteRam: true);

        internal void SendSettingsAndPicture(bool mayWriteRam)
        {
            if (SettingsDue)
            {
                SettingsDue = false;
                PutSettings();
            }

            if (RepaintDue)
            {
                RepaintDue = false;
                Frame.FirstColumn = FirstColumn;
                Frame.SendAll();
            }
            else if (mayWriteRam)
            {
                Frame.SendChanges();
            }
        }

        internal virtual void PutRegisters(bool darken)
        {
            if (darken)
            {
                PutGlass(false);
            }

            PutSetup(darken);
        }

        internal virtual void CheckSidewaysAllowed()
        {
        }

        /// <inheritdoc/>
        protected override void Dispose(bool disposing)
        {
            // From here on a write must throw, even one that repeats the last frame's.
            _raster.Log?.Abandon();
            _canvas.Calls = null;
            base.Dispose(disposing);
        }

        private static int CheckedWidth(int width, int height, int ramColumns)
        {
            if (width < 8 || ramColumns < width || ramColumns > MostColumns || height < 8 || height > 128 || height % 8 != 0)
            {
                throw new ArgumentException("The glass must be 8 to 128 high in steps of 8, at least 8 wide, and within a RAM of up to 248 columns.");
            }

            return width;
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        private void Orient(Rotation rotation, bool mirrored)
        {
            bool sideways = rotation == Rotation.Degrees90 || rotation == Rotation.Degrees270;
            if (sideways)
            {
                CheckSidewaysAllowed();
            }
            else if (rotation != Rotation.None && rotation != Rotation.Degrees180)
            {
                throw new ArgumentException("Use a named Rotation value.");
            }

            CheckOpen();
            if (sideways != Frame.Transposed)
            {
                Frame.Transposed = sideways;
                Canvas.SwapSides();
                MeasureGrid();
            }

            // On some controllers the order of columns only affects later writes, so the frame goes out again.
            if (rotation != _rotation || mirrored != _mirrored)
            {
                RepaintDue = SettingsDue = true;
            }

            _rotation = rotation;
            _mirrored = mirrored;
        }
    }
}
