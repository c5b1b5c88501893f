namespace nanoDisplays
{
    // Describes a drawing call for CallLog. Its kind is one number for all that shapes it, since each further comparison adds
    // a tenth to the cost of a repeated call. A call whose arguments do not fit their bits is Unknown.
    internal static class Call
    {
        // Drawn every time, as is a picture or a char[], which may have changed.
        internal const long Unknown = 0;

        // The types. One that is Amendable can use the pixels of a call of its kind at the same place.
        internal const int Amendable = 8;
        internal const int Rectangle = 1;
        internal const int Line = 2;
        internal const int Rounded = 3;
        internal const int Ellipse = 4;
        internal const int Arc = 5;
        internal const int Text = 6;
        internal const int TextBox = 7;
        internal const int NumberField = 16;
        internal const int GridText = 17;
        internal const int Solid = Amendable;
        internal const int Number = 1 | Amendable;
        internal const int GridNumber = 2 | Amendable;
        internal const int GridNumberWithUnit = 3 | Amendable;
        internal const int GridField = 4 | Amendable;

        // Where each part begins. The size is a radius or a width.
        private const int ModeShift = 5;
        private const int AlignmentShift = 8;
        private const int FilledBit = 1 << 10;
        private const int EllipsisBit = 1 << 11;
        private const int SizeShift = 12;
        private const int ScaleShift = 21;
        private const int FontShift = 47;
        private const int MostSize = 511;

        // Between the scale and the font, a number has its form, decimals, digits and separator, in 3, 4, 5 and 7 bits.
        private const int FormatShift = 28;

        // Text on the grid has four bytes from here, and of the parts above only its type and font.
        private const int GridShift = 8;

        // What the painters keep of their font and scale, to hand back below.
        internal static long Style(Font font, int scale) => ((long)font.Id << FontShift) + (scale << ScaleShift);

        // A lit rectangle is Solid: it can be drawn again from its box alone.
        internal static long OfRectangle(DrawMode mode, long left, long top, long right, long bottom)
        {
            if ((left | top | right | bottom) >> 15 != 0 || (uint)mode > 7)
            {
                return Unknown;
            }

            return mode == DrawMode.Set ? Solid : Rectangle | ((int)mode << ModeShift);
        }

        internal static long OfShape(int type, DrawMode mode, bool filled, int size)
        {
            if ((uint)size > MostSize || (uint)mode > 7)
            {
                return Unknown;
            }

            int kind = type | ((int)mode << ModeShift) | (size << SizeShift);
            return filled ? kind | FilledBit : kind;
        }

        internal static long OfText(long style, DrawMode mode, TextAlignment alignment)
        {
            if ((uint)mode > 7 || (uint)alignment > 3)
            {
                return Unknown;
            }

            return style + (Text | ((int)mode << ModeShift) | ((int)alignment << AlignmentShift));
        }

        internal static long OfTextBox(long style, DrawMode mode, TextAlignment alignment, bool ellipsis)
        {
            if ((uint)mode > 7 || (uint)alignment > 3)
            {
                return Unknown;
            }

            int kind = TextBox | ((int)mode << ModeShift) | ((int)alignment << AlignmentShift);
            return style + (ellipsis ? kind | EllipsisBit : kind);
        }

        // It throws for a bad format, so that no painter can ask about one. Separators beyond ASCII are too rare to be worth their bits.
        internal static long OfNumber(int type, long style, DrawMode mode, TextAlignment alignment, int width, int form, int decimals, int digits, char point)
        {
            if ((uint)decimals > 9 || (uint)(digits - 1) >= 12)
            {
                NumberText.Check(form, decimals, digits);
            }

            if ((uint)width > MostSize || (uint)mode > 7 || (uint)alignment > 3 || point > '~')
            {
                return Unknown;
            }

            return style + (type | ((int)mode << ModeShift) | ((int)alignment << AlignmentShift) | (width << SizeShift))
                + ((long)(form | (decimals << 3) | (digits << 7) | (point << 12)) << FormatShift);
        }

        // A field has a width, and covers the same cells whatever it shows. The kind holds the place too.
        internal static long OfGridText(long style, int column, int row, int width, int gridStyle)
        {
            if ((column | row | width | gridStyle) >> 8 != 0)
            {
                return Unknown;
            }

            style += (long)(uint)((row << 24) | (column << 16) | (width << 8) | gridStyle) << GridShift;
            return width == 0 ? style + GridText : style + GridField;
        }

        // Two numbers as a call's detail.
        internal static long Pair(int first, int second) => ((long)first << 32) | (uint)second;

        internal static int First(long pair) => (int)(pair >> 32);

        internal static int Second(long pair) => (int)pair;
    }
}
