namespace nanoDisplays.Samples
{
    /// <summary>Clears and redraws everything for each frame. Only the digits that changed reach the wire.</summary>
    public sealed class CounterScreen : Screen
    {
        private readonly string[] _labels = { "Boiler", "Pump", "Valve", "Fan", "Burner", "Alarm", "Timer" };
        private readonly string[] _states = { "ready", "on", "open", "off", "idle", "none", "auto" };

        public CounterScreen(Display display)
            : base(display)
        {
        }

        protected override void Draw(int frame)
        {
            Display.Clear();
            Display.Write(0, 0, Display.Columns >= 10 ? "Count " : "n ");
            Display.WriteNumber(Display.CursorColumn, 0, frame);
            for (int row = 1; row < Display.Rows && row <= _labels.Length; row++)
            {
                Display.Write(0, row, _labels[row - 1]);
                if (Display.Columns >= 12)
                {
                    Display.WriteField(7, row, Display.Columns - 7, _states[row - 1], TextAlignment.Right);
                }
            }
        }
    }
}
