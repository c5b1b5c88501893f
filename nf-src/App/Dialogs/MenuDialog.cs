namespace nanoDisplays.Widgets
{
    // A dialog that is a menu of its own.
    internal abstract class MenuDialog : Dialog
    {
        protected readonly SettingsMenu Menu;

        // Null until the user has chosen something.
        protected Setting Chosen;

        protected MenuDialog(string title, SettingsMenu menu)
            : base(title)
        {
            Menu = menu;
            menu.Chosen += setting => Chosen = setting;
        }

        internal override void Show() => Menu.IsVisible = true;

        internal override void Hide() => Menu.Suspend();

        internal override void Tick() => Menu.Step();
    }
}
