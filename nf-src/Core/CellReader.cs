namespace nanoDisplays
{
    /// <summary>Reads text a cell at a time, as the displays do, for widgets that keep cells of their own. It can be used again and again.</summary>
    public sealed class CellReader
    {
        private readonly TextDecoder _text = new TextDecoder();

        /// <summary>Begins a text. Null is empty.</summary>
        public void Start(string text) => _text.Start(text);

        /// <summary>The next character, or -1 at the end. Accents are composed, invisible marks are skipped, and an emoji is one U+FFFD.</summary>
        public int Read() => _text.Read();
    }
}
