using nanoDisplays.Widgets;

namespace nanoDisplays.Tests;

[Collection(nameof(KeyBench))]
public class DialogTests
{
    public static TheoryData<string> Panels => ["amc0802", "amc1602", "rw1063-16x1", "rw1063-20x4", "pcf8574-40x4", "pcd8544-84x48-spi", "nb-104-0085", "gme12864", "ssd1306-96x16", "sh1107-64x128"];

    [Theory]
    [MemberData(nameof(Panels))]
    public void EachDialogGivesItsAnswerAndThePageComesBackWithItsEdit(string panel)
    {
        using var rig = new AppRig(panel);
        Setting power = Setting.Number("Power", 50, 0, 100);
        App app = rig.App;
        app.AddMenu(power, Setting.Reading("Room"));
        rig.Press("S++");
        string page = rig.Shown;
        List<object> answers = [];
        (Action Open, string Keys)[] dialogs =
        [
            (() => app.ShowMessage("Too hot"), "S"),
            (() => app.Ask("Sure?", yes => answers.Add(yes)), "S"),
            (() => app.Ask("Sure?", yes => answers.Add(yes)), "+S"),
            (() => app.Ask("Sure?", yes => answers.Add(yes)), "+B"),
            (() => app.Choose("Which", ["a", "b"], index => answers.Add(index)), "+S"),
            (() => app.Choose("Which", ["a", "b"], index => answers.Add(index)), "-S"),
            (() => app.Choose("Which", [], index => answers.Add(index)), "B"),
            (() => app.EnterText("Name", null, 2, answers.Add), "S+SS"),
            (() => app.EnterPassword("Key", 2, answers.Add), "SB"),
        ];
        foreach ((Action open, string keys) in dialogs)
        {
            open();
            Assert.NotEqual(page, rig.Shown);
            rig.Press(keys);
            Assert.Equal(page, rig.Shown);
        }

        Assert.Equal([false, true, false, 1, -1, -1, "AB", null], answers);
        rig.Press("S");
        Assert.Equal(52, power.Value);
    }

    [Theory]
    [MemberData(nameof(Panels))]
    public void NothingBelowDrawsOverADialog(string panel)
    {
        using var rig = new AppRig(panel);
        Setting room = Setting.Reading("Room");
        rig.App.AddPlotPage(50, room);
        rig.App.AddMenu(room);
        foreach (int page in (int[])[0, 1])
        {
            rig.App.Page = page;
            rig.App.ShowProgress("Wait", 10);
            rig.App.ShowMessage("Hot");
            string message = rig.Shown;
            room.Show(1000 + page);
            rig.App.ShowProgress("Wait", 90);
            rig.Pass(1000);
            Assert.Equal(message, rig.Shown);
            rig.Press("S");
            string progress = rig.Shown;
            room.Show(page);
            rig.Press("S+B");
            Assert.Equal(progress, rig.Shown);
            rig.App.CloseDialog();
            Assert.NotEqual(progress, rig.Shown);
        }
    }

    [Theory]
    [MemberData(nameof(Panels))]
    public void AMessageStaysWhenPagesAndDialogsAreMadeBelowIt(string panel)
    {
        using var rig = new AppRig(panel);
        rig.App.ShowMessage("Hot");
        string message = rig.Shown;
        Action[] makes = [() => rig.App.AddPage(Setting.Reading("Room")), () => rig.App.AddMenu(Setting.OnOff("Fan")), () => rig.App.Choose("Which", ["a"], _ => { }), () => rig.App.EnterText("Name", "", 3, _ => { })];
        Assert.All(makes, make =>
        {
            make();
            Assert.Equal(message, rig.Shown);
        });
    }

    [Fact]
    public void ALongMessageIsShownInFullByTurns()
    {
        using var rig = new AppRig("amc0802");
        rig.App.ShowMessage("The water tank is nearly empty");
        string first = rig.Shown;
        rig.Pass(2200);
        string second = rig.Shown;
        rig.Pass(2100);
        Assert.Equal("The water tank is nearly empty", string.Join(' ', $"{first} {second} {rig.Shown}".Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries)));
    }

    [Fact]
    public void AKeyFromBeforeAMessageDoesNotTakeItAway()
    {
        using var rig = new AppRig();
        rig.Bench.Keys.Post(Key.Select);
        rig.App.ShowMessage("Hot");
        Assert.Equal("Hot", rig.Shown.Trim());
    }

    [Fact]
    public void AListCanChangeUnderItsMarkAndAForgottenQuestionIsNo()
    {
        using var rig = new AppRig();
        List<object> answers = [];
        rig.App.Choose("Net", ["a", "b"], index => answers.Add("stale"));
        rig.Press("+");
        rig.App.Choose("Net", ["x", "y", "z", "b"], index => answers.Add(index));
        rig.Press("S");
        rig.App.Ask("Erase?", yes => answers.Add(yes));
        rig.Press("+");
        rig.Pass(61_000);
        Assert.Equal([3, false], answers);
    }
}
