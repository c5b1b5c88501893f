namespace nanoDisplays.Widgets
{
    internal sealed class Progress : Notice
    {
        private int _percent;

        internal Progress(Screen screen, string text, int percent)
            : base(screen, text, hasFooter: true)
        {
            _percent = percent;
        }

        internal void Move(int percent)
        {
            if (percent != _percent)
            {
                _percent = percent;
                UpdateFooter();
            }
        }

        protected override void DrawFooter() => Screen.DrawBar(_percent);
    }
}
