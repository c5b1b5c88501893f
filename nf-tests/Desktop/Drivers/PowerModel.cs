using CsCheck;

namespace nanoDisplays.Tests;

/// <summary>Random lives of a display. After each step its glass must equal that of an undisturbed one given the same program.</summary>
public class PowerModel
{
    private enum Step
    {
        Draw,
        Setting,
        Off,
        On,
        PowerDown,
        PowerDownAndCut,
        Initialize,
        Resume,
        CutAndResume,
        Refresh,
        SelfRepair,
    }

    public static TheoryData<string> Controllers => [.. Module.All.DistinctBy(module => (module.Name.Split('-')[0], module.BacklightAddress)).Select(module => module.Name), .. Rig.OtherWirings];

    [Theory]
    [MemberData(nameof(Controllers))]
    public void TheGlassReachesWhatTheDriverHolds(string panel) => Property.Holds(Gen.Select(Gen.Enum<Step>(), Gen.Int[0, 99_999]).Array[1, 14], 250, steps =>
    {
        var rig = new Rig(panel);
        List<Action<Display>> program = [];
        void Do(Action<Display> call)
        {
            program.Add(call);
            call(rig.Display);
        }

        foreach ((Step step, int dice) in steps)
        {
            if (step is Step.Initialize or Step.Resume or Step.CutAndResume)
            {
                rig.Restart();
                program.Clear();
                Do(display => display.Write("Ünï"));
            }

            // A fault at any byte. One that does not strike in this step waits for a later one.
            if (dice % 3 == 0)
            {
                rig.Bus.InjectFault(dice / 3 % (dice % 2 == 0 ? 60 : 1300), (BusStatus)(1 + (dice / 7 % 5)), cutPower: dice % 5 == 0);
            }

            Take(step, dice, rig, Do);
            Assert.Contains(true, Enumerable.Range(0, 20).Select(_ => rig.Display.Flush()));
            var reference = new Rig(panel, initialize: false);
            program.ForEach(call => call(reference.Display));
            reference.Display.Initialize();

            // Settings wait while the display is powered down.
            Func<Rig, string> view = rig.Display.Wanted == Wish.PoweredDown ? seen => seen.Glass.ToString() : seen => seen.View;
            Assert.Equal(view(reference), view(rig));

            // A driver that has resumed cannot know which VCOMH level it found.
            bool resumes = steps.Any(taken => taken.Item1 is Step.Resume or Step.CutAndResume);
            Assert.DoesNotContain(rig.Glass.GetBreaches(), breach => !(resumes && breach.Message.StartsWith("VCOMH", StringComparison.Ordinal)));
        }
    });

    private static void Take(Step step, int dice, Rig rig, Action<Action<Display>> call)
    {
        switch (step)
        {
            case Step.Draw:
                call(display => display.Write(dice % 5, dice % 2, $"é{dice % 100}"));
                break;
            case Step.Setting:
                call(display => Set(display, dice));
                break;
            case Step.Off or Step.On:
                call(display => display.IsOn = step == Step.On);
                break;
            case Step.PowerDown or Step.PowerDownAndCut:
                call(display => display.Wanted = Wish.PoweredDown);
                if (rig.Display.PowerDown() && step == Step.PowerDownAndCut)
                {
                    rig.Glass.PowerCycle();
                    call(display => display.IsOn = true);
                }

                break;
            case Step.Initialize:
                rig.Display.Initialize();
                break;
            case Step.Resume:
                rig.Display.Resume();
                break;
            case Step.CutAndResume:
                rig.Glass.PowerCycle();
                rig.Display.Resume();
                break;
            case Step.Refresh:
                rig.Display.Refresh();
                break;
            default:
                rig.Display.SelfRepair = dice % 4 != 0;
                break;
        }
    }

    private static void Set(Display display, int dice)
    {
        if (display is OledDisplay oled)
        {
            oled.SetBrightness(dice % 101);
            (oled.Inverted, oled.Rotation) = (dice % 2 == 0, (Rotation)(dice / 2 % 4 * 90));
        }
        else if (display is PixelDisplay pixels)
        {
            (pixels.Inverted, pixels.Rotation) = (dice % 2 == 0, (Rotation)(dice / 2 % 4 * 90));
            (pixels as Ssd1327)?.Gray = 1 + (dice % 15);
        }
        else if (display is LcdDisplay lcd)
        {
            lcd.DefineGlyph(1, [.. Enumerable.Repeat((byte)dice, 8)]);
            lcd.Write(7, 0, "\u0001");
            (lcd.CursorVisible, lcd.Shift) = (dice % 2 == 0, dice % 3);
            (lcd as St7032)?.Contrast = dice % 64;
            (lcd as BackpackLcd)?.Backlight = dice % 4 != 0;
            (lcd as GroveRgbLcd)?.BacklightColor = dice;
        }
    }
}
