using nanoDisplays.Widgets;
using static nanoDisplays.Widgets.Key;

namespace nanoDisplays.Tests;

/// <summary>Seeded runs of slow keys on every kind of setting, while the program turns pages and changes values and entries.</summary>
[Collection(nameof(KeyBench))]
public class MenuSafetyTests
{
    private static readonly Key[][] s_keySets = [[Clockwise, Counterclockwise, Select, Back], [Up, Down, Select, Back], [Up, Down, Select], [Down, Select]];

    public static IEnumerable<object[]> Devices =>
        [.. ((string[])["amc0802", "amc1602", "pcf8574-20x4", "nb-104-0085", "gme12864"]).SelectMany(panel => Enumerable.Range(0, s_keySets.Length).Select(set => new object[] { panel, set }))];

    [Theory]
    [MemberData(nameof(Devices))]
    public void NothingChangesBySurpriseAndThereIsAlwaysAWayOut(string panel, int set)
    {
        Key[] keys = s_keySets[set];
        using var bench = new KeyBench(keys);
        var random = new Random(set + (10 * panel.Length));
        var device = new Device(panel, guides: set % 2 == 0);
        for (int step = 1; step <= 3000; step++)
        {
            if (random.Next(8) == 0)
            {
                device.Meddle(random);
            }

            device.Press(bench, keys[random.Next(keys.Length)]);
            device.CheckGlass();
            if (step % 100 == 0)
            {
                device.GoHome(bench);
            }
        }

        Assert.InRange(device.Stored.Count, 5, 9);
    }

    private sealed class Device
    {
        private readonly Rig _rig;
        private readonly SettingsMenu _menu;
        private readonly Pages _pages;
        private readonly Setting _heat = Setting.Number("Heat", 0, 0, 3, unit: "%");
        private readonly Setting _heading = Setting.Number("A rather long heading", 0, 0, 359);
        private readonly Setting _reading = Setting.Reading("Air", 1, "°C");
        private readonly Setting _more = Setting.Submenu("More");
        private readonly Setting[] _inner = [Setting.Time("At", 6, 30), Setting.Date("On", 2026, 1, 31), Setting.Text("Name", "ab", 3), Setting.Command("Reset", "Really reset it all?"), Setting.Choice("Mode", 0, "auto", "day")];
        private readonly Setting[] _all;
        private Setting _chosen;

        internal Device(string panel, bool guides)
        {
            _rig = new Rig(panel);
            _heading.Wraps = true;
            _more.SetEntries(_inner);
            Setting[] entries = [_heat, _more, _heading, Setting.OnOff("Pump"), _reading];
            _all = [.. entries, .. _inner];
            _menu = _rig.Display is OledDisplay oled ? new PixelSettingsMenu(oled.Canvas, entries) : new SettingsMenu(_rig.Display, entries);
            _menu.ShowsGuides = guides;
            _menu.Chosen += setting => _chosen = setting;
            _pages = new Pages(_rig.Display, null, [new Field(_rig.Display, 0, 0)], [_menu]);
        }

        internal HashSet<Setting> Stored { get; } = [];

        internal void Meddle(Random random)
        {
            switch (random.Next(12))
            {
                case 0: _pages.Next(); Assert.False(_menu.IsEditing); break;
                case 1: _heat.SetRange(0, random.Next(1, 6)); break;
                case 2: _more.SetEntries([.. _inner.OrderBy(_ => random.Next()).Take(random.Next(3, 6))]); break;
                case 3: Array.ForEach(_all, setting => setting.IsVisible = random.Next(8) != 0); break;
                case 4: _reading.Show(random.Next(-999, 999)); break;
                case 5: _menu.Step(); break;
                default: _all[random.Next(_all.Length)].TrySet(random.Next(4)); break;
            }
        }

        internal void Press(KeyBench bench, Key key)
        {
            string[] before = Values();
            (Setting marked, bool editing, int draft) = (_menu.Current, _menu.IsEditing, _menu.EditedValue);
            _chosen = null;
            bench.Give(_pages, key);
            Assert.All(_all.Where((_, i) => Values()[i] != before[i]), changed => Assert.Same(_chosen, changed));
            if (_chosen is not null)
            {
                Assert.Equal((Select, marked), (key, _chosen));
                Assert.True(marked.Name == "Pump" || (editing && (marked.Value == draft || marked.Name == "Reset")));
                Stored.Add(marked);
            }

            if (editing && key is not (Select or Back) && (marked == _heat || marked == _heading))
            {
                int next = draft + (key is Up or Clockwise ? 1 : -1);
                bool round = marked.Wraps || !(Keypad.Has(Up) || Keypad.Has(Clockwise));
                Assert.Equal(round ? (next + marked.Max + 1) % (marked.Max + 1) : Math.Clamp(next, 0, marked.Max), _menu.EditedValue);
            }
        }

        // What was drawn bit by bit is what is drawn at once.
        internal void CheckGlass()
        {
            _rig.Display.Flush();
            string shown = _rig.Glass.ToString();
            _pages.Redraw();
            _rig.Display.Flush();
            Assert.Equal(_rig.Glass.ToString(), shown);
        }

        // As a user with two buttons would.
        internal void GoHome(KeyBench bench)
        {
            Key next = Keypad.Has(Down) ? Down : Clockwise;
            for (int presses = 0; _pages.Index != 0 && presses < 300; presses++)
            {
                if (_menu.IsEditing)
                {
                    Press(bench, next);
                }

                Press(bench, _menu.IsEditing || _menu.Current?.Name == "< Back" ? Select : next);
            }

            Assert.Equal(0, _pages.Index);
        }

        private string[] Values() => [.. _all.Select(setting => $"{setting.Value}{setting.TextValue}")];
    }
}
