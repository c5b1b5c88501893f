using System.Threading;
using nanoDisplays;
using nanoDisplays.Widgets;

namespace WifiSetUp
{
    // An original ESP32 with a display on GPIO 21 and 22, and a knob on 14 and 15 with its button on 27.
    public static class Program
    {
        public static void Main()
        {
            var board = Esp32Board.WithPins(sda: 21, scl: 22, Esp32Chip.Esp32);
            Display display = new Ssd1306(board.Open(0x3C), OledPanel.Gme12864);
            var keys = new Keys();
            keys.AddKnob(14, 15);
            keys.AddButton(27, Key.Select, longKey: Key.Back);

            Setting network = Setting.Text("Network", "none", capacity: 32), password = Setting.Password("Password", string.Empty, capacity: 63);
            Setting search = Setting.Command("Search");
            var app = new App(display, keys);
            app.AddPage(network);
            app.AddMenu(search, network, password);
            app.KeepSettings(new SettingsFile("I:\\wifi"));

            // Connecting takes seconds, so it runs on a thread of its own and posts what it has to show.
            void Connect(string name, string secret)
            {
                bool connected = Network.Connect(name, secret, percent => app.Post(() => app.ShowProgress("Connecting", percent)));
                app.Post(() =>
                {
                    app.CloseDialog();
                    app.ShowMessage(connected ? "Connected" : "Wrong password for " + name);
                    if (connected)
                    {
                        network.TextValue = name;
                        password.TextValue = secret;
                    }
                });
            }

            void AskPassword(string name) => app.EnterPassword(name, 63, secret =>
            {
                if (secret != null)
                {
                    new Thread(() => Connect(name, secret)).Start();
                }
            });

            app.Chosen += setting =>
            {
                if (setting == search)
                {
                    string[] names = Network.Scan();
                    app.Choose("Networks", names, index =>
                    {
                        if (index >= 0)
                        {
                            AskPassword(names[index]);
                        }
                    });
                }
            };
            app.Run();
        }
    }
}
