namespace nanoDisplays.Tests;

/// <summary>Steps that between them use every feature of a display. Each is followed by a flush.</summary>
internal static class FeatureScript
{
    internal static Action<Display>[] For(Display display) => display switch
    {
        OledDisplay => [.. Oled().Select(step => (Action<Display>)(oled => step((OledDisplay)oled)))],
        LcdDisplay one => [.. Lcd(one).Select(step => (Action<Display>)(lcd => step((LcdDisplay)lcd)))],
        _ => [.. Other(display)],
    };

    private static IEnumerable<Action<Display>> Other(Display kind)
    {
        yield return display => display.TryInitialize();
        yield return display => display.Write(0, 0, "F é\n\nŁ\n€ end");
        yield return display =>
        {
            (display as St7565)?.Contrast += 2;
            (display as Pcd8544)?.Contrast = 70;
            (display as Ssd1327)?.Contrast = 9;
            (display as PixelDisplay)?.Inverted = true;
            (display as Lcd40x4)?.Backlight = false;
        };
        yield return display => display.IsOn = false;
        yield return display => display.IsOn = true;
        yield return display => display.WriteNumber(1, 1, 42);

        // Each further frame would be 8 KB to cut. The other panels take these steps through the same code.
        if (kind is Ssd1327)
        {
            yield break;
        }

        yield return display =>
        {
            (display as PixelDisplay)?.Rotation = Rotation.Degrees90;
            display.Write(0, 3, "R");
        };
        yield return display => display.PowerDown();
        yield return display => display.IsOn = true;
        yield return display => display.Refresh();
    }

    private static IEnumerable<Action<OledDisplay>> Oled()
    {
        yield return oled => oled.TryInitialize();
        yield return oled =>
        {
            oled.Write(0, 0, "F é");
            oled.Canvas.DrawLine(20, 15, 60, 3);
        };
        yield return oled =>
        {
            oled.SetBrightness(30);
            (oled.Inverted, oled.StartLine, oled.DisplayOffset, oled.ClockDivider, oled.OscillatorFrequency, oled.PrechargePhase1) = (true, 2, 1, 2, 9, 3);
        };
        yield return oled => (oled.AllPixelsOn, oled.MultiplexRatio, oled.ComPins) = (true, 16, ComPins.SequentialSwapped);
        yield return oled =>
        {
            (oled.AllPixelsOn, oled.MultiplexRatio, oled.ComPins, oled.Rotation, oled.Mirrored) = (false, Math.Max(64, oled.Panel.Height), ComPins.Alternative, Rotation.Degrees90, true);
            oled.Canvas.DrawText(1, 30, "R");
        };
        yield return oled => oled.Canvas.FillCircle(8, 50, 6);
        yield return oled => oled.IsOn = false;
        yield return oled => oled.PowerDown();
        yield return oled => oled.IsOn = true;
        yield return oled => oled.SendCommands([0x20, 0x02, 0xB1]);
        yield return oled =>
        {
            oled.Rotation = Rotation.Degrees180;
            (oled as Ssd13xx)?.StartScroll(ScrollDirection.Left, 256);
        };
        yield return oled => (oled as Ssd13xx)?.StartDiagonalScroll(ScrollDirection.Right, 2, 256, areaTop: 4, areaHeight: 10);
        yield return oled => oled.Refresh();
        yield return oled =>
        {
            (oled as Ssd13xx)?.StopScroll();
            oled.WriteNumber(0, 1, 42);
        };
    }

    private static IEnumerable<Action<LcdDisplay>> Lcd(LcdDisplay display)
    {
        yield return lcd => lcd.TryInitialize();
        yield return lcd =>
        {
            lcd.DefineGlyph(1, [1, 2, 4, 8, 16, 8, 4, 2]);
            lcd.Write(0, 0, "é\u0001°€ 1\nŁódź\n\\~\nend");
        };
        yield return lcd => (lcd.CursorVisible, lcd.CursorBlinks) = (true, true);
        yield return lcd => lcd.Write(0, 0, "àâçèêëî");
        yield return lcd =>
        {
            (lcd as BackpackLcd)?.Backlight = false;
            (lcd as GroveRgbLcd)?.BacklightColor = 0x2080FF;
            (lcd as St7032)?.Contrast = 45;
            lcd.RightToLeft = true;
            lcd.Write("ab");
            lcd.RightToLeft = false;
        };
        yield return lcd => lcd.IsOn = false;
        yield return lcd => lcd.IsOn = true;
        if (display.Rows == 2 || display.Mode == LcdMode.OneLine)
        {
            yield return lcd =>
            {
                (lcd.WholeLines, lcd.Shift, lcd.AutoShift) = (true, -5, true);
                lcd.Write(36, 0, "far");
                lcd.AutoShift = false;
            };
            yield return lcd => lcd.Refresh();
            yield return lcd => lcd.Mode = lcd is St7032 ? LcdMode.OneLine : LcdMode.OneLineTall;
        }

        yield return lcd => lcd.Refresh();
        yield return lcd =>
        {
            lcd.Clear();
            lcd.WriteNumber(1, 0, 21.5, 1);
        };
    }
}
