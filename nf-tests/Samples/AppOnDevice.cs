using System;
using nanoDisplays.Simulator;
using nanoDisplays.Widgets;

namespace nanoDisplays.SampleTests
{
    /// <summary>The parts of App that lean on CoreLibrary's strings, lists and threads, which differ on nanoCLR.</summary>
    public static class AppOnDevice
    {
        /// <summary>Prints the result as the test launcher would.</summary>
        public static void Run()
        {
            var store = new MemoryStore();
            string found = Start(store, "Café", 5) + "|" + Start(store, "Tea", 5) + "|" + Start(store, string.Empty, -7) + "|" + Start(store, "x", 0) + "|" + Dialogs();
            const string Expected = "1 none 0 46|0 Café 5 44|0 Tea 5 38|0  -7 40|Hot,yes,1,A,";
            Console.WriteLine(found == Expected ? "Test passed,AppOnDevice," : "Test failed,AppOnDevice," + found);
        }

        // What a start finds, and how many bytes it then saves.
        private static string Start(MemoryStore store, string text, int number)
        {
            Setting name = Setting.Text("Name", "none", 8), level = Setting.Number("Höhe", 0, -9, 9);
            var app = new App(new Rw1063(new SimulatedBus(new SimulatedLcd(16, 2)), LcdPanel.Amc1602), new Keys());
            app.AddPage(name, level);
            app.AddMenu(level, Setting.Submenu("More", name));
            string found = (int)app.KeepSettings(store) + " " + name.TextValue + " " + level.Value;
            name.TextValue = text;
            level.Value = number;
            return app.SaveSettings() ? found + " " + store.Written : "not saved";
        }

        private static string Dialogs()
        {
            var glass = new SimulatedLcd(16, 2);
            var keys = new Keys();
            var app = new App(new Rw1063(new SimulatedBus(glass), LcdPanel.Amc1602), keys);
            void Press(params Key[] pressed)
            {
                foreach (Key key in pressed)
                {
                    keys.Post(key);
                }

                app.RunOnce(0);
            }

            app.ShowMessage("\nHot");
            Press();
            string found = glass.GetLines()[1].Trim() + ",";
            Press(Key.Select);
            app.Ask("Sure?", yes => found += yes ? "yes," : "no,");
            Press(Key.Down, Key.Select);
            app.Choose(null, new[] { "a", "b" }, index => found += index + ",");
            Press(Key.Down, Key.Select);
            app.EnterText("Name", null, 1, text => found += text + ",");
            Press(Key.Select, Key.Select);
            return found;
        }

        private sealed class MemoryStore : SettingsStore
        {
            private readonly byte[][] _slots = new byte[2][];

            internal int Written { get; private set; }

            public override byte[] Read(int slot, int count) => _slots[slot];

            public override void Write(int slot, byte[] bytes)
            {
                _slots[slot] = bytes;
                Written = bytes.Length;
            }
        }
    }
}
