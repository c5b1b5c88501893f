using CsCheck;
using nanoDisplays.Widgets;

namespace nanoDisplays.Tests;

/// <summary>Keys given to pages and menus.</summary>
public class HandleTests
{
    public static TheoryData<string, Key[]> KeySets => new()
    {
        { "amc0802", [Key.Down, Key.Select] },
        { "gme12864", [Key.Down, Key.Select] },
        { "amc0802", [Key.Up, Key.Down, Key.Select] },
        { "gme12864", [Key.Up, Key.Down, Key.Select, Key.Back] },
        { "amc0802", [Key.Clockwise, Key.Counterclockwise, Key.Select] },
    };

    [Theory]
    [InlineData("amc0802")]
    [InlineData("nb-104-0085")]
    public void RandomKeysEqualAPlainModel(string panel) => Property.Holds(Gen.Enum<Key>().Array[1, 60], 400, keys =>
    {
        var device = new Device(panel);
        var model = new Model();
        foreach (Key key in keys)
        {
            device.Pages.Handle(key);
            model.Take(key);
            Assert.Equal(model.ToString(), device.ToString());
        }

        device.Rig.Display.Flush();
        string shown = device.Rig.Glass.ToString();
        device.Pages.Redraw();
        device.Rig.Display.Flush();
        Assert.Equal(device.Rig.Glass.ToString(), shown);
    });

    [Theory]
    [MemberData(nameof(KeySets))]
    public void AnyKeysReachEveryValueAndAlwaysLeadBackOut(string panel, Key[] keys)
    {
        var random = new Random(1);
        var device = new Device(panel);
        HashSet<int> values = [];
        for (int trip = 0; trip < 3000; trip++)
        {
            int presses = 0;
            do
            {
                device.Pages.Handle(random.GetItems(keys, 1)[0]);
                values.Add(device.Fan.Value);
            }
            while (device.Pages.Index != 0 && ++presses < 2000);
            Assert.Equal(0, device.Pages.Index);
        }

        Assert.Equal([0, 1, 2, 3], values.Order());
    }

    [Fact]
    public void TheKeyThatWakesDoesNothingElse()
    {
        var device = new Device("gme12864");
        var guard = new BurnInGuard((OledDisplay)device.Rig.Display, sleepAfterSeconds: 1);
        Array.ForEach([0L, 10_000_000], guard.Update);
        Assert.Equal((true, true, 0), (device.Pages.Handle(Key.Down), device.Rig.Display.IsOn, device.Pages.Index));

        Array.ForEach([10_000_001L, 30_000_000], guard.Update);
        Assert.Equal((false, true, false, true), (guard.Handle(Key.None), guard.Handle(Key.Up), guard.Handle(Key.Up), device.Rig.Display.IsOn));
    }

    [Fact]
    public void AMenuGoesRoundAndTellsWhatWasChosen()
    {
        var menu = new Menu(new Rig("amc0802").Display, ["a", "b", "c"]);
        List<int> chosen = [];
        menu.Chosen += chosen.Add;
        Assert.All([Key.Clockwise, Key.Select, Key.Up, Key.Counterclockwise, Key.Select], key => Assert.True(menu.Handle(key)));
        Assert.False(menu.Handle(Key.Back));
        Assert.Equal([1, 2], chosen);
    }

    // A page with a field, and one with Beep and a submenu of Fan and Reset.
    private sealed class Device
    {
        private readonly Setting _beep = Setting.OnOff("Beep");
        private readonly SettingsMenu _menu;
        private string _chosen = "";

        internal Device(string panel)
        {
            Rig = new Rig(panel);
            Setting[] entries = [_beep, Setting.Submenu("More", Fan, Setting.Command("Reset"))];
            _menu = Rig.Display is OledDisplay oled ? new PixelSettingsMenu(oled.Canvas, entries) : new SettingsMenu(Rig.Display, entries);
            _menu.Chosen += setting => _chosen += setting.Name;
            Pages = new Pages(Rig.Display, null, [new Field(Rig.Display, 0, 0)], [_menu]);
        }

        internal Rig Rig { get; }

        internal Pages Pages { get; }

        internal Setting Fan { get; } = Setting.Number("Fan", 2, 0, 3);

        public override string ToString() => $"{Pages.Index} {_menu.Current.Name} {_beep.Value} {Fan.Value} {(_menu.IsEditing ? _menu.EditedValue : null)} {_chosen}";
    }

    private sealed class Model
    {
        private readonly HashSet<int> _ways = [];
        private string[] _names = ["Beep", "More"];
        private (int Page, int Row, int Beep, int Fan) _at = (0, 0, 0, 2);
        private int? _draft;
        private bool _untouched;
        private string _chosen = "";

        public override string ToString() => $"{_at.Page} {_names[_at.Row]} {_at.Beep} {_at.Fan} {_draft} {_chosen}";

        internal void Take(Key key)
        {
            if (key == Key.None || _at.Page == 0)
            {
                _at.Page = key is Key.None or Key.Back ? _at.Page : 1;
            }
            else if (key is Key.Select or Key.Back)
            {
                Press(key == Key.Back ? "< Back" : _names[_at.Row]);
            }
            else
            {
                Turn(key is Key.Down or Key.Clockwise ? 1 : -1, key is Key.Up or Key.Clockwise ? 1 : -1);
            }
        }

        private void Press(string name)
        {
            _chosen += name is "Beep" or "Reset" || (name == "Fan" && _draft is not null) ? name : "";
            switch (name)
            {
                case "Beep": _at.Beep ^= 1; break;
                case "More": (_names, _at.Row) = (["Fan", "Reset", "< Back"], 0); break;
                case "Fan": (_at.Fan, _draft, _untouched) = (_draft ?? _at.Fan, _draft is null ? _at.Fan : null, true); break;
                case "< Back" when _draft is not null: _draft = null; break;
                case "< Back" when _names.Length == 3: (_names, _at.Row) = (["Beep", "More"], 1); break;
                case "< Back": _at.Page = 0; break;
            }
        }

        private void Turn(int next, int more)
        {
            _ways.Add(more);
            bool isKnob = next == more;
            if (_draft is int draft)
            {
                _draft = _untouched && _ways.Count == 1 && !isKnob ? (draft + more + 4) % 4 : Math.Clamp(draft + more, 0, 3);
                _untouched = false;
            }
            else if (_names.Length == 2 && _at.Row + next is < 0 or > 1)
            {
                (_at.Page, _at.Row) = (0, 0);
            }
            else
            {
                _at.Row = (_at.Row + next + _names.Length) % _names.Length;
            }
        }
    }
}
