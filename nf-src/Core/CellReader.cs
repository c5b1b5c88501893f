namespace nanoDisplays
{
    /// <summary>Reads text a cell at a time, as the displays do, for widgets that keep cells of their own. It can be used again and again.</summary>
    public sealed class CellReader
    {
        private string _text;
        private char[] _chars;
        private int _index;
        private int _end;

        /// <summary>Begins a text. Null is empty.</summary>
        public void Start(string text)
        {
            _index = 0;
            _end = text == null ? 0 : text.Length;
            _chars = TextScan.CopyIfLong(text, _end);
            _text = _chars == null ? text : null;
        }

        /// <summary>The next character, or -1 at the end. Invisible marks are skipped, and an emoji is one U+FFFD.</summary>
        public int Read()
        {
            while (_index < _end)
            {
                int c = _text != null ? _text[_index] : _chars[_index];
                _index += 1 + TextScan.Trailing(c, _text, _chars, _index, _end);
                if (!TextScan.IsInvisible(c))
                {
                    return c >> 11 == 0x1B ? 0xFFFD : c;
                }
            }

            return -1;
        }
    }
}
