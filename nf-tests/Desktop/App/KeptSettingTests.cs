using nanoDisplays.Widgets;

namespace nanoDisplays.Tests;

[Collection(nameof(KeyBench))]
public class KeptSettingTests
{
    private readonly Store _store = new();

    [Fact]
    public void FormatOneOpens()
    {
        _store.Slots[1] = File.ReadAllBytes(Repository.At("nf-tests/Desktop/Fixtures/format-1/settings.bin"));
        Setting[] settings = [Setting.Number("Sollwert", 0, -200, 200), Setting.Time("Gießen um", 0, 0), Setting.Text("Name", "", 10)];
        Assert.Equal(LoadResult.Loaded, Start(settings));
        Assert.Equal((-125, 390, "Café 🌱"), (settings[0].Value, settings[1].Value, settings[2].TextValue));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ACutAtAnyByteLeavesTheOldValuesOrTheNew(bool truncates)
    {
        _store.Truncates = truncates;
        int stored = 0;
        for (int round = 1; round <= 600; round++)
        {
            Setting[] settings = [Number("A"), Number("B"), Setting.Text("C", "0", 5)];
            _store.CutAfter = round % 2 == 0 ? round / 2 % 50 : int.MaxValue;
            Start(settings, rig =>
            {
                Assert.Equal((settings[0].Value, $"{settings[0].Value}"), (settings[1].Value, settings[2].TextValue));
                Assert.Contains(settings[0].Value, (int[])[stored, round - 1]);
                stored = settings[0].Value;
                (settings[0].Value, settings[1].Value, settings[2].TextValue) = (round, round, $"{round}");
                stored = rig.App.SaveSettings() ? round : stored;
            });
        }

        Assert.True(stored >= 599);
    }

    [Fact]
    public void OnlyAConfirmedChangeIsSavedAndOnlyOnce()
    {
        Start([Number("A")], rig =>
        {
            rig.Press("S+++");
            rig.Pass(10_000);
            Assert.True(rig.App.SaveSettings());
            Assert.Equal(0, _store.Writes);
            rig.Press("SS+SS+S");
            Assert.Equal(0, _store.Writes);
            rig.Pass(1400);
            Assert.True(SpinWait.SpinUntil(() => _store.Writes == 1, TimeSpan.FromMinutes(1)));
            Assert.True(rig.App.SaveSettings());
        });
        Assert.Equal((1, 5), (_store.Writes, Stored("A")));
    }

    [Fact]
    public void EntriesMayBeAddedReorderedTranslatedAndLeftOut()
    {
        Save(("A", 1), ("B", 2), ("C", 3));
        Setting translated = Number("Bee");
        translated.Id = "B";
        Setting[] later = [Number("New"), Setting.Submenu("More", translated), Number("A")];
        Assert.Equal(LoadResult.Loaded, Start(later, rig =>
        {
            later[0].Value = 9;
            rig.App.SaveSettings();
        }));
        Assert.Equal((2, 1, 3, 9), (translated.Value, later[2].Value, Stored("C"), Stored("New")));
    }

    [Fact]
    public void TheProgramCanTellWhyItHasItsDefaults()
    {
        Assert.Equal(LoadResult.Blank, Start([Number("A")]));
        Save(("A", 500), ("B", 2));
        Setting[] narrow = [Setting.Number("A", 7, 0, 10), Number("B")];
        Assert.Equal((LoadResult.OutOfRange, 7, 2), (Start(narrow), narrow[0].Value, narrow[1].Value));
        Assert.Equal(LoadResult.OutOfRange, Start([Setting.Text("A", "", 5)]));
        byte[] whole = _store.Slots[0];
        for (int bit = 0; bit < 8 * whole.Length; bit++)
        {
            _store.Slots[0] = [.. whole];
            _store.Slots[0][bit / 8] ^= (byte)(1 << (bit % 8));
            Assert.Equal(LoadResult.Damaged, Start([Number("A")]));
        }
    }

    [Fact]
    public void AStoreThatWasUnreadableKeepsWhatTheUserDidNotChange()
    {
        Save(("A", 1), ("B", 2));
        Save(("A", 3), ("B", 4));
        _store.Fails = true;
        Setting[] settings = [Number("A"), Number("B")];
        Assert.Equal(LoadResult.Unreadable, Start(settings, rig =>
        {
            _store.Fails = false;
            settings[0].Value = 5;
            rig.App.SaveSettings();
        }));
        Assert.Equal((5, 4), (Stored("A"), Stored("B")));
    }

    [Fact]
    public void AFailedSaveIsShownAndTriedAgain()
    {
        Start([Number("A")], rig =>
        {
            _store.Fails = true;
            rig.Press("S+S");
            Assert.False(rig.App.SaveSettings());
            Assert.Equal("Settings not saved", rig.App.Message);
            _store.Fails = false;
            rig.Pass(5400);
            Assert.True(SpinWait.SpinUntil(() => _store.Writes == 1, TimeSpan.FromMinutes(1)));
            Assert.True(rig.App.SaveSettings());
        });
        Assert.Equal(1, Stored("A"));
    }

    [Fact]
    public void TwoSettingsOfOneIdAreRefusedUnlessOneIsNotKept()
    {
        Assert.Contains("Hour", Assert.Throws<InvalidOperationException>(() => Start([Number("Hour"), Setting.Submenu("Clock", Number("Hour"))])).Message);
        Setting clock = Number("Hour");
        clock.IsKept = false;
        Assert.Equal(LoadResult.Blank, Start([Number("Hour"), clock]));
    }

    private static Setting Number(string name) => Setting.Number(name, 0, 0, 1000);

    private LoadResult Start(Setting[] settings, Action<AppRig> use = null)
    {
        using var rig = new AppRig();
        rig.App.AddMenu(settings);
        LoadResult result = rig.App.KeepSettings(_store);
        use?.Invoke(rig);
        return result;
    }

    private void Save(params (string Id, int Value)[] values)
    {
        Setting[] settings = [.. values.Select(value => Number(value.Id))];
        Start(settings, rig =>
        {
            settings.Zip(values).ToList().ForEach(pair => pair.First.Value = pair.Second.Value);
            Assert.True(rig.App.SaveSettings());
        });
    }

    // Its menu is added after the store has been read.
    private int Stored(string id)
    {
        Setting setting = Number(id);
        Start([Setting.Command("Nothing")], rig => rig.App.AddMenu(setting));
        return setting.Value;
    }

    // Like a file if it truncates, and otherwise like an EEPROM.
    private sealed class Store : SettingsStore
    {
        internal byte[][] Slots { get; } = [[], []];

        internal int CutAfter { get; set; } = int.MaxValue;

        internal bool Truncates { get; set; }

        internal bool Fails { get; set; }

        internal int Writes { get; private set; }

        public override byte[] Read(int slot, int count) => Fails ? throw new IOException() : [.. Slots[slot].Take(count)];

        public override void Write(int slot, byte[] bytes)
        {
            byte[] arrived = Fails ? throw new IOException() : [.. bytes.Take(CutAfter)];
            Slots[slot] = Truncates ? arrived : [.. arrived, .. Slots[slot].Skip(arrived.Length)];
            Writes += arrived.Length == bytes.Length ? 1 : throw new IOException();
        }
    }
}
