using System;

namespace nanoDisplays.Widgets
{
    /// <summary>A QR code of a text, dark on a lit square with its quiet border, at the largest whole scale that fits.</summary>
    public sealed class QrCode : Widget
    {
        private readonly Canvas _canvas;
        private readonly int _size;
        private readonly int _border;
        private readonly QrData _data;
        private readonly QrMatrix _matrix;
        private string _text;
        private int _drawnModules;

        /// <summary>Places a square of <paramref name="size"/> pixels, 29 or more. The largest code, of 230 bytes, needs 61.</summary>
        public QrCode(Canvas canvas, int x, int y, int size)
            : this(canvas, x, y, size, 4)
        {
        }

        /// <summary>Places a square with a lit <paramref name="border"/> of 1 to 4 modules. The standard asks for 4; with 1, up to 53 bytes get two pixels a module in 64.</summary>
        public QrCode(Canvas canvas, int x, int y, int size, int border)
            : base(new Box(canvas, x, y, Checked(size, border), size, null))
        {
            _canvas = canvas;
            _size = size;
            _border = border;
            int version = (size - (2 * _border) - 17) / 4;
            version = version < QrData.LastVersion ? version : QrData.LastVersion;
            _data = new QrData(version);
            _matrix = new QrMatrix(version);
        }

        /// <summary>The longest text that fits, in bytes of UTF-8.</summary>
        public int Capacity => _data.Capacity;

        /// <summary>Shows a text. Null shows nothing.</summary>
        /// <exception cref="ArgumentException">The text is longer than <see cref="Capacity"/>. The previous code stays.</exception>
        public void Show(string text)
        {
            bool changed = text != _text;
            if (changed && text != null)
            {
                _matrix.Build(_data.Encode(text), _data);
            }

            _text = text;
            Update(changed);
        }

        /// <inheritdoc/>
        public override void Redraw() => DrawWhole();

        /// <inheritdoc/>
        protected override void Draw(bool whole)
        {
            int modules = _text == null ? 0 : _matrix.Size;
            if (whole || modules != _drawnModules)
            {
                _canvas.FillRectangle(X, Y, _size, _size, _text == null ? DrawMode.Clear : DrawMode.Set);
            }

            _drawnModules = modules;
            if (_text != null)
            {
                int scale = _size / (modules + (2 * _border));
                int margin = (_size - (modules * scale)) / 2;
                _canvas.Enlarger.Draw(_matrix.Dark, 0, modules, modules, (long)X + margin, (long)Y + margin, scale, DrawMode.Inverse);
            }
        }

        private static int Checked(int size, int border)
        {
            if (border < 1 || border > 4)
            {
                throw new ArgumentOutOfRangeException(nameof(border), "border is " + border + ", but must be 1 to 4.");
            }

            return size >= 21 + (2 * border) && size <= 1000 ? size : throw new ArgumentOutOfRangeException(nameof(size), "size is " + size + ", but must be " + (21 + (2 * border)) + " to 1000.");
        }
    }
}
