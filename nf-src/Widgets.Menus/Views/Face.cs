using System;

namespace nanoDisplays.Widgets
{
    // A setting's value as its editor describes it to any view: a text, a number, or characters of which some may have the focus.
    internal sealed class Face
    {
        private const int Capacity = 64;

        internal readonly char[] Chars = new char[Capacity];

        internal string Text;

        // The text leaves the name half of the row.
        internal bool GivesWay;

        internal bool IsNumber;
        internal long Number;
        internal int Decimals;
        internal string Unit;

        // The characters, and those of them that a unit follows.
        internal int Count;
        internal int CountBeforeUnit;

        // The characters that the keys change. Without any, FocusStart is the last place at which a view may start.
        internal int FocusStart;
        internal int FocusEnd;

        // The characters that a view has room for.
        internal int Start;
        internal int End;

        // Whether the focus is shown by brackets among the characters.
        internal bool BracketsFocus;

        internal Face(bool bracketsFocus)
        {
            BracketsFocus = bracketsFocus;
        }

        internal bool HasFocus => FocusEnd > FocusStart;

        internal void Describe(Setting entry, bool editing)
        {
            Text = null;
            Unit = null;
            GivesWay = IsNumber = false;
            Count = FocusEnd = 0;
            FocusStart = CountBeforeUnit = Capacity;
            entry?.Editor.Describe(this, editing);
        }

        // Copies the value without its unit, and returns its length. A number that does not fit is never cut.
        internal int Spell(char[] buffer, NumberText number)
        {
            if (IsNumber)
            {
                int first = number.Format(NumberForm.Whole, Number, Decimals, 1);
                Count = NumberText.BufferLength - first;
                Array.Copy(number.Buffer, first, Chars, 0, Count);
                for (int i = 0; Count > buffer.Length && i < Count; i++)
                {
                    Chars[i] = '#';
                }
            }

            Add(Text);
            int length = Count < CountBeforeUnit ? Count : CountBeforeUnit;
            if (length > buffer.Length)
            {
                length = buffer.Length;
            }

            Array.Copy(Chars, buffer, length);
            return length;
        }

        internal void SetNumber(long number, int decimals, string unit)
        {
            IsNumber = true;
            Number = number;
            Decimals = decimals;
            Unit = unit;
        }

        internal void Add(char c)
        {
            if (Count < Capacity)
            {
                Chars[Count++] = c;
            }
        }

        internal void Add(string text, int start = 0)
        {
            int length = text == null ? 0 : text.Length;
            for (int i = start; i < length && Count < Capacity; i++)
            {
                Chars[Count++] = text[i];
            }
        }

        internal void AddUnit(string unit)
        {
            CountBeforeUnit = Count;
            Unit = unit;
            Add(unit);
        }

        internal void AddDigits(int value, int fewest)
        {
            if (value >= 10 || fewest > 1)
            {
                AddDigits(value / 10, fewest - 1);
            }

            Add((char)('0' + (value % 10)));
        }

        // One part of a time or a date.
        internal void AddPart(int value, int digits, bool hasFocus)
        {
            if (!hasFocus)
            {
                AddDigits(value, digits);
                return;
            }

            BeginFocus();
            AddDigits(value, digits);
            EndFocus();
        }

        internal void BeginFocus()
        {
            FocusStart = Count;
            if (BracketsFocus)
            {
                Add('[');
            }
        }

        internal void EndFocus()
        {
            if (BracketsFocus)
            {
                Add(']');
            }

            FocusEnd = Count;
        }

        internal void KeepStartInView() => FocusStart = 0;

        // Chooses the last so many characters, or earlier ones if the focus is there. So a date first loses its century.
        internal void Fit(int room)
        {
            Start = Count > room ? Count - room : 0;
            if (Start > FocusStart)
            {
                Start = FocusStart;
            }

            End = Start + room < Count ? Start + room : Count;
        }
    }
}
