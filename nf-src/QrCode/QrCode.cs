using System;

namespace nanoDisplays.Widgets
{
    /// <summary>A QR code of a text, dark on a lit square with its quiet border, at the largest whole scale that fits.</summary>
    public sealed class QrCode : Widget
    {
        private const int QuietModules = 4;

        private readonly Canvas _canvas;
        private readonly int _x;
        private readonly int _y;
        private readonly int _size;
        private readonly QrData _data;
        private readonly QrMatrix _matrix;
        private string _text;
        private int _clears = -1;

        /// <summary>Places a square of <paramref name="size"/> pixels, 29 or more. The largest code, of 230 bytes, needs 61.</summary>
        public QrCode(Canvas canvas, int x, int y, int size)
        {
            _canvas = canvas ?? throw new ArgumentNullException(nameof(canvas));
            _x = x;
            _y = y;
            _size = size >= 29 && size <= 1000 ? size : throw Errors.Range(nameof(size), size, 29, 1000);
            int version = (size - (2 * QuietModules) - 17) / 4;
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
            if (text != _text)
            {
                if (text != null)
                {
                    _matrix.Build(_data.Encode(text), _data);
                }

                _text = text;
            }
            else if (_clears == _canvas.Clears)
            {
                return;
            }

            Redraw();
        }

        /// <inheritdoc/>
        public override void Redraw()
        {
            if (Hidden)
            {
                return;
            }

            _clears = _canvas.Clears;
            _canvas.FillRectangle(_x, _y, _size, _size, _text == null ? DrawMode.Clear : DrawMode.Set);
            if (_text != null)
            {
                int modules = _matrix.Size;
                int scale = _size / (modules + (2 * QuietModules));
                int margin = (_size - (modules * scale)) / 2;
                _canvas.Enlarger.Draw(_matrix.Dark, 0, modules, modules, (long)_x + margin, (long)_y + margin, scale, DrawMode.Inverse);
            }
        }
    }
}
