namespace nanoDisplays
{
    // What kind of drawing a call does, for CallLog. A kind is one of the types plus the fields that it has: one number, since
    // each further comparison adds a tenth to the cost of a repeated call.
    internal static class Call
    {
        // It never equals another call, as for a picture or characters that may have changed.
        internal const int Unknown = 0;

        // The call may be able to use the pixels of one of its kind at the same place.
        internal const int Amendable = 1 << 4;

        // A lit rectangle, which can be drawn again from its box alone.
        internal const int Solid = 1 | Amendable;
        internal const int Rectangle = 2;
        internal const int Line = 3;
        internal const int Rounded = 4;
        internal const int Ellipse = 5;
        internal const int Arc = 6;
        internal const int Text = 7;
        internal const int TextBox = 8;
        internal const int Number = 9;
        internal const int NumberField = 10;
        internal const int GridText = 11;
        internal const int GridNumber = 12;

        // Where the fields begin. The size is a radius or a width. A text on the grid has its place where a number has its format.
        internal const int Mode = 5;
        internal const int Alignment = 8;
        internal const int Size = 10;
        internal const int Scale = 19;
        internal const int Place = 26;
        internal const int Font = 46;
        internal const int MostSize = 511;

        // All that decides the characters of a number, but for its value.
        internal static long Format(int form, int decimals, int digits, char point)
        {
            if ((uint)decimals > 9 || digits < 1 || digits > 12)
            {
                NumberText.Check(decimals, digits, form == NumberForm.Hex ? 16 : 12);
            }

            // Separators other than the usual ones are too rare to be worth their bits.
            return point <= '~' ? (long)(form | (decimals << 3) | (digits << 7) | (point << 12)) << Place : -1;
        }
    }
}
