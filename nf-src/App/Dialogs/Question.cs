namespace nanoDisplays.Widgets
{
    // Any key but Select and Back moves the mark to the other answer.
    internal sealed class Question : Notice
    {
        internal AnswerHandler Answered;

        private readonly string _onNo;
        private readonly string _onYes;
        private bool _isOnYes;
        private bool _isSelected;

        internal Question(Screen screen, string text)
            : base(screen, text, hasFooter: true)
        {
            Words words = Words.Current;
            _onNo = "[" + words.No + "]";
            _onYes = "[" + words.Yes + "]";
            if (_onNo.Length + _onYes.Length < screen.Columns)
            {
                _onNo += "  " + words.Yes + " ";
                _onYes = " " + words.No + "  " + _onYes;
            }
        }

        internal override bool Ends(Key key)
        {
            _isSelected = key == Key.Select;
            if (key is Key.Select or Key.Back)
            {
                return true;
            }

            _isOnYes = !_isOnYes;
            BringFooterIntoView();
            return false;
        }

        internal override void Report() => Answered(_isSelected && _isOnYes);

        protected override void DrawFooter() => Screen.DrawFooter(_isOnYes ? _onYes : _onNo);
    }
}
