using System.Collections;

namespace nanoDisplays.Widgets
{
    // A text in centred lines, perhaps above a footer. One that is too long is shown a screenful at a time.
    internal abstract class Notice : Dialog
    {
        // About two seconds.
        private const int TicksPerScreen = 7;

        protected readonly Screen Screen;

        private readonly string[] _lines;
        private readonly int _room;

        // On a display of one row, the footer takes a turn after the text.
        private readonly bool _footerTakesTurn;
        private readonly bool _hasFooter;
        private bool _isShown;
        private int _first;
        private int _ticks;

        protected Notice(Screen screen, string text, bool hasFooter)
            : base(text)
        {
            Screen = screen;
            _lines = Wrap((text ?? string.Empty).ToCharArray(), screen.Columns);
            _hasFooter = hasFooter;
            _footerTakesTurn = hasFooter && screen.Lines == 1;
            _room = hasFooter && !_footerTakesTurn ? screen.Lines - 1 : screen.Lines;
        }

        private bool ShowsFooter => _isShown && _hasFooter && (!_footerTakesTurn || _first == _lines.Length);

        internal override void Show()
        {
            _isShown = true;
            _first = _ticks = 0;
            DrawScreen();
        }

        internal override void Hide() => _isShown = false;

        internal override void Tick()
        {
            int end = _footerTakesTurn ? _lines.Length + 1 : _lines.Length;
            if (end > _room && ++_ticks == TicksPerScreen)
            {
                _ticks = 0;
                _first = _first + _room < end ? _first + _room : 0;
                DrawScreen();
            }
        }

        protected virtual void DrawFooter()
        {
        }

        protected void UpdateFooter()
        {
            if (ShowsFooter)
            {
                DrawFooter();
            }
        }

        protected void BringFooterIntoView()
        {
            if (_footerTakesTurn)
            {
                _first = _lines.Length;
                _ticks = 0;
            }

            UpdateFooter();
        }

        private static string[] Wrap(char[] text, int columns)
        {
            var lines = new ArrayList();
            int start = 0;
            while (start < text.Length)
            {
                int end = EndOfLine(text, start, columns);
                lines.Add(new string(text, start, end - start));
                bool brokeAtGap = end < text.Length && (text[end] is ' ' or '\n');
                start = brokeAtGap ? end + 1 : end;
            }

            return (string[])lines.ToArray(typeof(string));
        }

        // At a line feed, after the last whole word that fits, or within a word that is longer than a line.
        private static int EndOfLine(char[] text, int start, int columns)
        {
            int end = start + columns;
            for (int i = start; i <= start + columns; i++)
            {
                if (i == text.Length || text[i] == '\n')
                {
                    return i;
                }

                if (text[i] == ' ' && i > start)
                {
                    end = i;
                }
            }

            bool splitsEmoji = text[end] is >= '\uDC00' and <= '\uDFFF';
            return splitsEmoji && end > start + 1 ? end - 1 : end;
        }

        private void DrawScreen()
        {
            int left = _lines.Length - _first;
            Screen.DrawLines(_lines, _first, left < _room ? left : _room, _room);
            UpdateFooter();
        }
    }

    internal sealed class Message : Notice
    {
        internal Message(Screen screen, string text)
            : base(screen, text, hasFooter: false)
        {
        }
    }
}
