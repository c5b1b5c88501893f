using System;
using System.Threading;

namespace nanoDisplays
{
    /// <summary>The shapes of characters, for drawing text on a canvas. Take <see cref="Default"/> or one from <c>Fonts</c>, or make your own with <c>nanodisplays font</c>.</summary>
    public sealed class Font : IGlyphSet
    {
        internal const int AsciiCount = 95;

        // The byte layout is described in docs/formats.md.
        private const int FormatVersion = 1;
        private const int HeaderLength = 9;
        private const int RangeLength = 6;

        internal readonly byte[] Data;
        internal readonly int RowCount;
        internal readonly int Pages;
        internal readonly int GlyphStart;

        // 0 in a proportional font.
        internal readonly int FixedWidth;

        // The same if CellText can draw the font, otherwise 0.
        internal readonly int CellWidth;

        // What Find gives for each printable ASCII character. Null if that is plain arithmetic: fixed width, and all of them first.
        internal readonly int[] Ascii;

        // Tells the font from others in the kind of a Call.
        internal readonly int Id = Interlocked.Increment(ref s_count);

        private static int s_count;

        private readonly int _ranges;
        private readonly int _glyphs;
        private readonly int _columnTable;

        // Recent answers of FindPlain by a character's low six bits, as glyph << 8 | its other bits.
        private readonly int[] _recent = new int[64];

        /// <summary>Wraps generated font data, without copying it. It must not change afterwards.</summary>
        /// <exception cref="ArgumentException">The data is damaged, or from a newer version of the tool.</exception>
        public Font(byte[] data)
        {
            Data = data ?? throw new ArgumentNullException(nameof(data));
            if (data.Length < HeaderLength || data[0] != FormatVersion)
            {
                throw new ArgumentException("This is not font data of format 1. Generate it with nanodisplays font, or update nanoDisplays.");
            }

            RowCount = data[1];
            Pages = (RowCount + 7) >> 3;
            Baseline = data[2];
            Width = data[3];
            FixedWidth = data[4] == 0 ? Width : 0;
            _ranges = Word(5);
            _glyphs = Word(7);
            _columnTable = HeaderLength + (_ranges * RangeLength);
            GlyphStart = _columnTable + (FixedWidth != 0 ? 0 : (_glyphs + 1) * 2);
            if (RowCount == 0 || Width == 0 || _ranges == 0 || GlyphStart > data.Length
                || data.Length != GlyphStart + (Pages * (FixedWidth != 0 ? _glyphs * FixedWidth : Word(GlyphStart - 2))))
            {
                throw new ArgumentException("The font data is cut short or damaged.");
            }

            if (FixedWidth == 0 || Word(HeaderLength) != ' ' || Word(HeaderLength + 2) < '~')
            {
                Ascii = new int[AsciiCount];
                for (int i = 0; i < AsciiCount; i++)
                {
                    Ascii[i] = Find(' ' + i);
                }
            }

            CellWidth = Ascii == null && RowCount == 8 ? FixedWidth : 0;
        }

        /// <summary>The built-in font: Latin-1 and the euro sign in cells of 6x8 pixels.</summary>
        public static Font Default => DefaultFont.Font;

        /// <summary>The width of the widest glyph, spacing included.</summary>
        public int Width { get; }

        /// <summary>The height of a line.</summary>
        public int Height => RowCount;

        /// <summary>The number of rows above the baseline, for lining up different fonts.</summary>
        public int Baseline { get; }

        /// <summary>Whether the font has a glyph for a character. Others show as a look-alike, a plain letter or its replacement glyph.</summary>
        public bool Contains(char character) => IndexOf(character) >= 0;

        bool IGlyphSet.Has(int c) => FindPlain(c) >= 0 || IndexOf(c) >= 0;

        // For a decoded character, returns offset << 8 | width.
        internal int Find(int c)
        {
            if ((uint)(c - ' ') < AsciiCount && (Ascii == null || Ascii[c - ' '] != 0))
            {
                return Ascii != null ? Ascii[c - ' '] : ((GlyphStart + ((c - ' ') * FixedWidth * Pages)) << 8) | FixedWidth;
            }

            int glyph = c == '\r' ? 0 : FindPlain(c);
            if (glyph >= 0)
            {
                return glyph;
            }

            glyph = IndexOf(c == '\t' || c == TextDecoder.Blank ? ' ' : c);
            return Locate(glyph < 0 ? _glyphs - 1 : glyph);
        }

        // Like Find for a character beyond ASCII that the decoder would leave as it is; otherwise -1.
        internal int FindPlain(int c)
        {
            int glyph = _recent[c & 63];
            if ((glyph & 0xFF) == c >> 6 && c > '~')
            {
                return (glyph >> 8) & 0xFFFFFF;
            }

            bool plain = c > '~' && c != 0xAD && (c < TextDecoder.FirstMark || c >= 0x370) && c < 0x2000;
            glyph = plain ? IndexOf(c) : -1;
            if (glyph < 0)
            {
                return -1;
            }

            glyph = Locate(glyph);
            _recent[c & 63] = glyph >> 24 == 0 ? (glyph << 8) | (c >> 6) : 0;
            return glyph;
        }

        // How many dark columns a glyph has at its left or right.
        internal int Margin(int c, bool right)
        {
            int glyph = Find(c);
            int width = glyph & 0xFF;
            for (int i = 0; i < width * Pages; i++)
            {
                int margin = i / Pages;
                if (Data[(glyph >> 8) + (i % Pages * width) + (right ? width - 1 - margin : margin)] != 0)
                {
                    return margin;
                }
            }

            return width;
        }

        private int Locate(int glyph)
        {
            int width = FixedWidth;
            int column = glyph * width;
            if (width == 0)
            {
                byte[] data = Data;
                int at = _columnTable + (glyph * 2);
                column = data[at] | (data[at + 1] << 8);
                width = (data[at + 2] - column) & 0xFF;
            }

            return ((GlyphStart + (column * Pages)) << 8) | width;
        }

        private int IndexOf(int c)
        {
            byte[] data = Data;
            int low = 0;
            int high = _ranges - 1;
            while (low <= high)
            {
                int middle = (low + high) >> 1;
                int at = HeaderLength + (middle * RangeLength);
                int first = data[at] | (data[at + 1] << 8);
                if (c < first)
                {
                    high = middle - 1;
                }
                else if (c > (data[at + 2] | (data[at + 3] << 8)))
                {
                    low = middle + 1;
                }
                else
                {
                    return (data[at + 4] | (data[at + 5] << 8)) + c - first;
                }
            }

            return -1;
        }

        private int Word(int at) => Data[at] | (Data[at + 1] << 8);
    }
}
