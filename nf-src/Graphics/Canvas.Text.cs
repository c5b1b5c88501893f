using System;

namespace nanoDisplays
{
    public sealed partial class Canvas
    {
        private readonly TextDecoder _text = new TextDecoder { Glyphs = Font.Default };
        private Font _font = Font.Default;
        private int _scale = 1;

        // The character at which DrawGlyphs or MeasureLine stopped, or -1 at the end of the text.
        private int _stop;

        internal TextDecoder Decoder => _text;

        /// <summary>The font of the text that is drawn and measured from now on.</summary>
        public Font Font
        {
            get => _font;
            set => _text.Glyphs = _font = value ?? throw new ArgumentNullException(nameof(value));
        }

        /// <summary>How many times to enlarge text, 1 to 64. A font of the right size looks better and draws faster.</summary>
        public int TextScale
        {
            get => _scale;
            set => _scale = value >= 1 && value <= 64 ? value : throw Errors.Range("TextScale", value, 1, 64);
        }

        /// <summary>Draws text with its top at y. A line feed starts a new line, a tab is a space, and null is empty.</summary>
        /// <returns>The x just after the last character, where more text can follow.</returns>
        public int DrawText(int x, int y, string text, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left)
        {
            int length = text == null ? 0 : text.Length;
            if (mode == DrawMode.Opaque && alignment == TextAlignment.Left && _scale == 1 && length != 0)
            {
                if (_font.CellWidth == 0)
                {
                    length = CopyAligned(x, y, text, length);
                    if (length >= 0)
                    {
                        return x + length;
                    }
                }
                else if (CopyCells(_font, x, y, text, null, 0, length) == length)
                {
                    return x + (length * _font.CellWidth);
                }
            }

            _text.Start(text);
            return DrawLines(x, y, mode, alignment);
        }

        /// <summary>Draws part of a character array, like the string form.</summary>
        public int DrawText(int x, int y, char[] text, int start, int count, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left)
        {
            _text.Start(text, start, count);
            if (mode == DrawMode.Opaque && alignment == TextAlignment.Left && _scale == 1 && CopyCells(_font, x, y, null, text, start, count) == count && count != 0)
            {
                return x + (count * _font.FixedWidth);
            }

            return DrawLines(x, y, mode, alignment);
        }

        private int DrawLines(int x, long y, DrawMode mode, TextAlignment alignment)
        {
            while (true)
            {
                long left = x;
                if (alignment != TextAlignment.Left)
                {
                    long position = _text.Position;
                    left -= Lead(LineWidth(), alignment);
                    _text.Position = position;
                }

                left = DrawGlyphs(_font, _scale, left, y, int.MaxValue, mode);
                if (_stop < 0)
                {
                    return left > int.MaxValue ? int.MaxValue : (int)left;
                }

                y += _font.RowCount * _scale;
            }
        }
    }
}
