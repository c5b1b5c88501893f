namespace nanoDisplays.Samples
{
    public sealed class MessageScreen : Screen
    {
        public const string Example = "21.5 °C  Café";

        private readonly string _message;

        public MessageScreen(Display display, string message = Example)
            : base(display)
        {
            _message = message;
            display.Wrap = TextWrap.Character;
        }

        protected override void Draw(int frame)
        {
            Display.Clear();
            Display.Write(0, 0, _message);
        }
    }
}
