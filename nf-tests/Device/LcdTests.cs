using System;
using nanoDisplays.Simulator;
using nanoFramework.TestFramework;

namespace nanoDisplays.DeviceTests
{
    [TestClass]
    public class LcdTests
    {
        [TestMethod]
        public void AllThreeModulesShowTextAtEverySpeed()
        {
            foreach (int columns in new[] { 8, 16, 20 })
            {
                foreach (int clockHz in new[] { 100_000, 400_000 })
                {
                    var rig = new LcdRig(columns, 2, clockHz);
                    rig.Lcd.Write(0, 0, "Hello\nworld");
                    rig.Shows("Hello".PadRight(columns), "world".PadRight(columns));
                }
            }
        }

        [TestMethod]
        public void OtherControllersShowText()
        {
            SimulatedLcd[] glass = { new SimulatedLcd(8, 2, LcdChip.Pcf8574), new SimulatedLcd(8, 2, LcdChip.St7032), new SimulatedLcd(8, 2, LcdChip.Aip31068) };
            for (int i = 0; i < glass.Length; i++)
            {
                var bus = new SimulatedBus(glass[i], 0x3E, 100_000);
                LcdDisplay lcd = i == 0 ? new Pcf8574Lcd(bus, LcdPanel.Size8x2) : i == 1 ? new St7032(bus, LcdPanel.Size8x2) : new Aip31068(bus, LcdPanel.Size8x2);
                lcd.Initialize();
                lcd.Write(0, 1, "5 °C é");
                lcd.Flush();
                PictureAssert.Shows(glass[i], "        ", "5 °C é  ");
            }
        }

        [TestMethod]
        public void FlushSendsOnlyChangedCells()
        {
            var rig = new LcdRig(8);
            rig.Lcd.Write(0, 0, "Café 41");
            rig.Shows("Café 41 ", "        ");
            rig.Lcd.Clear();
            rig.Lcd.Write(0, 0, "Café 41");
            Assert.AreEqual(0, rig.Shows("Café 41 ", "        "));
            rig.Lcd.Write(6, 0, "2");
            Assert.AreEqual(5, rig.Shows("Café 42 ", "        "));
        }

        [TestMethod]
        public void ShiftShowsTheWholeLineAtOneInstructionAStep()
        {
            var rig = new LcdRig(8);
            rig.Lcd.WholeLines = true;
            rig.Lcd.Write(0, 0, "0123456789abcdefghijklmnopqrstuvwxyzABCD!");
            rig.Shows("01234567", "        ");
            rig.Lcd.Shift++;
            Assert.AreEqual(3, rig.Shows("12345678", "        "));
            rig.Lcd.Shift = -2;
            rig.Shows("CD012345", "        ");
            rig.Lcd.Home();
            rig.Shows("01234567", "        ");
        }

        [TestMethod]
        public void EntryModesMoveCursorAndDisplay()
        {
            var rig = new LcdRig(8);
            rig.Lcd.RightToLeft = true;
            rig.Lcd.Write(7, 0, "abc");
            rig.Shows("     cba", "        ");
            rig.Lcd.RightToLeft = false;
            rig.Lcd.WholeLines = true;
            rig.Lcd.AutoShift = true;
            rig.Lcd.Write(8, 1, "xy");
            rig.Shows("   cba  ", "      xy");
        }

        [TestMethod]
        public void CursorStaysPutWhenAGlyphIsDefined()
        {
            var rig = new LcdRig(8);
            rig.Lcd.CursorVisible = true;
            rig.Lcd.CursorBlinks = true;
            rig.Lcd.Write(0, 0, "ab");
            rig.Shows("ab      ", "        ");
            rig.Lcd.DefineGlyph(0, new byte[] { 1, 2, 4, 8, 16, 8, 4, 2 });
            rig.Shows("ab      ", "        ");
            Assert.IsTrue(rig.Dots(2, 7) == 0x1F && rig.Glass.CursorBlinks);
            rig.Lcd.Write("\u0008");
            rig.Shows("ab▒     ", "        ");
            Assert.AreEqual(16, rig.Dots(2, 4));
            Assert.AreEqual(0x1F, rig.Dots(3, 7));
        }

        [TestMethod]
        public void OneLineModesKeepTheTopRowAndItsGlyphs()
        {
            var rig = new LcdRig(8);
            rig.Lcd.Write(0, 0, "Café\ngone");
            rig.Lcd.Mode = LcdMode.OneLineTall;
            Assert.AreEqual(1, rig.Lcd.Rows);
            rig.Lcd.DefineGlyph(1, new byte[] { 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 21 });
            rig.Lcd.Write(5, 0, "\u0001");
            rig.Shows("Café ▒  ", "        ");
            Assert.AreEqual(21, rig.Dots(5, 10));
            rig.Lcd.Mode = LcdMode.OneLine;
            rig.Lcd.WholeLines = true;
            rig.Lcd.Write(78, 0, "end");
            rig.Lcd.Shift = 78;
            rig.Shows("enCafé ▒", "        ");
        }

        [TestMethod]
        public void WhatAPanelCannotDoIsRefused()
        {
            LcdDisplay folded = new LcdRig(20, 4).Lcd;
            Assert.ThrowsException(typeof(NotSupportedException), () => folded.Shift = 1);
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => folded.DefineGlyph(8, new byte[8]));
            var bus = new SimulatedBus(new SimulatedLcd(), 0x27);
            Assert.ThrowsException(typeof(NotSupportedException), () => new St7032(bus, LcdPanel.Size16x2).Mode = LcdMode.OneLineTall);
            Assert.ThrowsException(typeof(ArgumentException), () => _ = new Rw1063(bus, LcdPanel.Amc1602));
            Assert.ThrowsException(typeof(ArgumentException), () => _ = new BackpackPins(0, 0, 4, 5, 6, 7));
        }

        [TestMethod]
        public void BackpackWithOtherWiringSwitchesItsBacklight()
        {
            var glass = new SimulatedLcd(8, 2, LcdChip.Pcf8574);
            glass.WireBackpack(rs: 6, rw: 5, enable: 4, d4: 0, d5: 1, d6: 2, d7: 3, backlight: 7, backlightActiveLow: true);
            var lcd = new Pcf8574Lcd(new SimulatedBus(glass, 0x20, 100_000), LcdPanel.Size8x2, pins: BackpackPins.Mjkdz);
            lcd.Write("mjkdz");
            lcd.Initialize();
            Assert.IsTrue(glass.Backlight);
            lcd.Backlight = false;
            lcd.Flush();
            Assert.IsFalse(glass.Backlight);
            PictureAssert.Shows(glass, "mjkdz   ", "        ");
        }
    }
}
