namespace nanoDisplays.Widgets
{
    // A menu of one text, which is being edited from the start.
    internal sealed class TextEntry : MenuDialog
    {
        private readonly TextHandler _handler;

        internal TextEntry(Screen screen, Setting text, TextHandler handler)
            : base(text.Name, screen.MenuOf(new[] { text }, title: null))
        {
            _handler = handler;
            Menu.Select();
        }

        internal override bool Ends(Key key)
        {
            Menu.Handle(key);
            return !Menu.IsEditing;
        }

        internal override void Report() => _handler(Chosen?.TextValue);
    }
}
