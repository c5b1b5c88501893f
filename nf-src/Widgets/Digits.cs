using System;

namespace nanoDisplays.Widgets
{
    // The characters of a widget's number, and of the one that it showed before, so that only the last digits need be drawn.
    internal sealed class Digits
    {
        internal const int End = NumberText.BufferLength;

        // Each ends at End.
        internal readonly char[] Text;
        internal readonly char[] Before = new char[End];
        internal int Start = End;

        private readonly NumberText _number = new NumberText();
        private bool _isShown;

        internal Digits()
        {
            Text = _number.Buffer;
        }

        // For when the display shows something other than Text.
        internal void Forget() => _isShown = false;

        // Takes the next number, and returns where it first differs from the one shown; -1 if they do not line up.
        internal int Show(Quantity value, char point)
        {
            char[] text = Text;
            char[] before = Before;
            Array.Copy(text, before, End);
            _number.Point = point;
            int first = value.Form == Quantity.Nothing ? End : _number.Format(value.Form, value.Bits, value.Decimals, 1);
            bool linesUp = _isShown && first == Start;
            Start = first;
            _isShown = true;
            if (!linesUp)
            {
                return -1;
            }

            while (first < End && text[first] == before[first])
            {
                first++;
            }

            return first;
        }
    }
}
