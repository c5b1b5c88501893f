using nanoDisplays.Widgets;

namespace nanoDisplays.Samples
{
    public sealed class ConsoleScreen : Screen
    {
        private readonly TextConsole _console;
        private readonly string[] _log =
        {
            "Starting", "Sensors found: 3", "Joining the network, please wait", "Signal -61 dBm", "Clock set", "Boiler 58.5 °C",
            "Pump on", "Valve open", "Ready",
        };

        public ConsoleScreen(Display display)
            : base(display)
        {
            _console = new TextConsole(display);
        }

        public override int FrameMilliseconds => 600;

        protected override void Draw(int frame) => _console.WriteLine(_log[frame % _log.Length]);
    }
}
