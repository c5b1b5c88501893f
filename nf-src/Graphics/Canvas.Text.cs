using System;

namespace nanoDisplays
{
    public sealed partial class Canvas
    {
        /// <summary>The font of the text that is drawn and measured from now on.</summary>
        public Font Font
        {
            get => Painter.Font;
            set => Painter.Use(value ?? throw new ArgumentNullException(nameof(value)), Painter.Scale);
        }

        /// <summary>How many times to enlarge text, 1 to 64. A font of the right size looks better and draws faster.</summary>
        public int TextScale
        {
            get => Painter.Scale;
            set => Painter.Use(Painter.Font, value >= 1 && value <= 64 ? value : throw Errors.Range("TextScale", value, 1, 64));
        }

        /// <summary>Whether text that does not fit its box ends in an ellipsis, in the last line that fits whole.</summary>
        public bool Ellipsis
        {
            get => _box.Ellipsis;
            set => _box.Ellipsis = value;
        }

        /// <summary>Draws text with its top at y. A line feed starts a new line, a tab is a space, and null is empty.</summary>
        /// <returns>The x just after the last character, where more text can follow.</returns>
        public int DrawText(int x, int y, string text, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left)
        {
            CallLog log = Raster.Log;
            if (log != null && log.Begin(Call.OfText(Painter.Style, mode, alignment), x, y, 0, text) == Answer.Skip)
            {
                return log.Result;
            }

            x = Painter.Draw(x, y, text, null, 0, text == null ? 0 : text.Length, mode, alignment);
            log?.End(x);
            return x;
        }

        /// <summary>Draws part of a character array, like the string form.</summary>
        public int DrawText(int x, int y, char[] text, int start, int count, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left)
        {
            Painter.Decoder.Start(text, start, count);
            CallLog log = BeginUnknown();
            x = Painter.Draw(x, y, null, text, start, count, mode, alignment);
            log?.End(x);
            return x;
        }

        /// <summary>The width of the text's longest line in the current font and scale.</summary>
        public int MeasureText(string text) => Painter.Measure(text, null, 0, text == null ? 0 : text.Length);

        /// <summary>The width of the longest line in part of a character array.</summary>
        public int MeasureText(char[] text, int start, int count)
        {
            Painter.Decoder.Start(text, start, count);
            return Painter.Measure(null, text, start, count);
        }

        /// <summary>Draws text within a box, breaking lines between words. What does not fit is clipped.</summary>
        /// <returns>The height that the whole text takes at this width.</returns>
        public int DrawTextBox(int x, int y, int width, int height, string text, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left)
        {
            CallLog log = Raster.Log;
            if (log != null && log.Begin(Call.OfTextBox(Painter.Style, mode, alignment, Ellipsis), x, y, Call.Pair(width, height), text) == Answer.Skip)
            {
                return log.Result;
            }

            Painter.Decoder.Start(text);
            height = _box.Draw(x, y, width, height, mode, alignment);
            log?.End(height);
            return height;
        }

        /// <summary>Draws part of a character array within a box, like the string form.</summary>
        public int DrawTextBox(int x, int y, int width, int height, char[] text, int start, int count, DrawMode mode = DrawMode.Opaque, TextAlignment alignment = TextAlignment.Left)
        {
            Painter.Decoder.Start(text, start, count);
            CallLog log = BeginUnknown();
            height = _box.Draw(x, y, width, height, mode, alignment);
            log?.End(height);
            return height;
        }
    }
}
