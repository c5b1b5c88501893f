using System;
using nanoDisplays.Simulator;
using nanoFramework.TestFramework;

namespace nanoDisplays.DeviceTests
{
    [TestClass]
    public class OledTests
    {
        [TestMethod]
        public void NearlyEqualFramesEqualThoseDrawnInFull()
        {
            for (int seed = 1; seed <= 3; seed++)
            {
                Assert.AreEqual("", new NearlyEqualFrames(seed).Play(8) ?? "");
            }
        }

        [TestMethod]
        public void AStringThatWasNeverSetIsDrawnAsNothing()
        {
            var rig = new OledRig(OledPanel.Gme12864);
            string[] texts = { "a", null, null, "a", null };
            foreach (string text in texts)
            {
                rig.Oled.Clear();
                rig.Oled.Write(0, 0, text);
                rig.Canvas.DrawText(0, 20, text);
                rig.Oled.WriteNumber(0, 5, 1, text);
                rig.Oled.Flush();
            }

            var plain = new OledRig(OledPanel.Gme12864);
            plain.Oled.WriteNumber(0, 5, 1);
            PictureAssert.Shows(rig.Glass, plain.Canvas);
        }

        [TestMethod]
        public void BothModulesShowText()
        {
            foreach (OledPanel panel in new[] { OledPanel.Gme12864, OledPanel.Nb1040085 })
            {
                var rig = new OledRig(panel);
                rig.Canvas.DrawText(3, 5, "Boiler 21.5 °C");
                rig.Canvas.DrawRectangle(0, 0, 128, panel.Height);
                Assert.IsTrue(rig.Oled.Flush());
                PictureAssert.Shows(rig.Glass, rig.Canvas);
            }
        }

        [TestMethod]
        public void OtherControllersShowText()
        {
            SimulatedOled[] glass = { new SimulatedOled(64, 32, OledChip.Sh1106), new SimulatedOled(64, 32, OledChip.Ssd1309), new SimulatedOled(64, 32, OledChip.Ssd1315) };
            for (int i = 0; i < glass.Length; i++)
            {
                var bus = new SimulatedBus(glass[i]);
                OledDisplay oled = i == 0 ? new Sh1106(bus, OledPanel.Size64x32) : i == 1 ? new Ssd1309(bus, OledPanel.Size64x32) : new Ssd1315(bus, OledPanel.Size64x32);
                oled.Initialize();
                oled.Write(1, 1, "Hello");
                oled.Flush();
                PictureAssert.Shows(glass[i], oled.Canvas);
            }
        }

        [TestMethod]
        public void FlushSendsOnlyWhatDiffers()
        {
            var rig = new OledRig(OledPanel.Gme12864);
            rig.Canvas.Invert(0, 0, 128, 64);
            Assert.IsTrue(rig.Flush() <= 1045);
            rig.Canvas.Clear();
            rig.Canvas.FillRectangle(0, 0, 128, 64);
            Assert.AreEqual(0, rig.Flush());
            rig.Canvas.Invert(43, 16, 8, 8);
            Assert.AreEqual(18, rig.Flush());
        }

        [TestMethod]
        public void AQuarterTurnPutsTheTopAtTheRightEdge()
        {
            var rig = new OledRig(OledPanel.Size96x16);
            rig.Oled.Rotation = Rotation.Degrees90;
            Assert.AreEqual(16, rig.Canvas.Width);
            Assert.AreEqual(12, rig.Oled.Rows);
            rig.Canvas.DrawText(1, 3, "Fg");
            rig.Flush();
            for (int i = 0; i < 16 * 16; i++)
            {
                Assert.IsTrue(rig.Canvas.GetPixel(i % 16, i / 16) == rig.Glass.GetPixel(95 - (i / 16), i % 16));
            }
        }

        [TestMethod]
        public void SettingsLeaveThePictureAlone()
        {
            var rig = new OledRig(OledPanel.Size96x16);
            rig.Canvas.DrawPixel(0, 0);
            rig.Oled.Inverted = true;
            rig.Oled.Contrast = 7;
            rig.Flush();
            Assert.IsTrue(!rig.Glass.GetPixel(0, 0) && rig.Glass.GetPixel(1, 0));
            Assert.AreEqual(7, rig.Glass.Contrast);
            rig.Oled.Inverted = false;
            rig.Oled.AllPixelsOn = true;
            rig.Flush();
            Assert.IsTrue(rig.Glass.GetPixel(0, 0) && rig.Glass.GetPixel(1, 0));
            rig.Oled.AllPixelsOn = false;
            rig.Oled.IsOn = false;
            rig.Flush();
            Assert.IsTrue(!rig.Glass.IsLit && rig.Glass.IsPumpOn);
            rig.Oled.IsOn = true;
            rig.Flush();
            PictureAssert.Shows(rig.Glass, rig.Canvas);
        }

        [TestMethod]
        public void BrightnessFallsSteadilyAndBelowContrastAlone()
        {
            var rig = new OledRig(OledPanel.Size96x16);
            rig.Oled.Contrast = 0;
            rig.Flush();
            double contrastAlone = rig.Glass.Brightness;
            double previous = 2;
            for (int percent = 100; percent >= 0; percent -= 10)
            {
                rig.Oled.SetBrightness(percent);
                rig.Flush();
                Assert.IsTrue(rig.Glass.Brightness < previous && rig.Glass.IsLit);
                previous = rig.Glass.Brightness;
            }

            Assert.IsTrue(previous < contrastAlone);
        }

        [TestMethod]
        public void PowerDownStopsThePumpAndWaits()
        {
            var rig = new OledRig(OledPanel.Size96x16);
            rig.Oled.Write("on");
            long before = rig.Bus.Microseconds;
            Assert.IsTrue(rig.Oled.PowerDown());
            Assert.IsTrue(!rig.Glass.IsPumpOn && !rig.Glass.IsLit && rig.Bus.Microseconds - before >= 100_000);
            rig.Oled.IsOn = true;
            rig.Flush();
            PictureAssert.Shows(rig.Glass, rig.Canvas);
        }

        [TestMethod]
        public void ExternalVccKeepsThePumpOff()
        {
            var glass = new SimulatedOled(96, 16) { HasExternalVcc = true };
            var oled = new Ssd1306(new SimulatedBus(glass), OledPanel.Size96x16) { ExternalVcc = true };
            oled.Initialize();
            Assert.IsTrue(glass.IsLit && !glass.IsPumpOn);
            PictureAssert.NoBreaches(glass);
        }

        [TestMethod]
        public void StartLineAndOffsetMoveThePictureUp()
        {
            var rig = new OledRig(OledPanel.Size64x32);
            rig.Canvas.DrawPixel(3, 10);
            rig.Oled.StartLine = 4;
            rig.Oled.DisplayOffset = 1;
            rig.Flush();
            var expected = new Canvas(64, 32);
            expected.DrawPixel(3, 5);
            PictureAssert.Shows(rig.Glass, expected);
        }

        [TestMethod]
        public void ScrollMovesByItselfAndThePictureReturns()
        {
            var rig = new OledRig(OledPanel.Size96x16);
            rig.Canvas.DrawPixel(10, 0);
            rig.Canvas.DrawPixel(10, 8);
            rig.Oled.StartScroll(ScrollDirection.Left, framesPerStep: 24, top: 8);
            rig.Flush();
            Assert.AreEqual(25, rig.Glass.ScrollFramesPerStep);
            rig.Bus.Wait(60_000);
            Assert.IsTrue(rig.Glass.GetPixel(10, 0) && rig.Glass.GetPixel(9, 8) && !rig.Glass.GetPixel(10, 8));
            rig.Canvas.DrawPixel(10, 0);
            Assert.AreEqual(0, rig.Flush());
            rig.Canvas.DrawPixel(20, 0);
            rig.Flush();
            Assert.AreEqual(25, rig.Glass.ScrollFramesPerStep);
            rig.Bus.Wait(200_000);
            rig.Oled.StopScroll();
            rig.Flush();
            PictureAssert.Shows(rig.Glass, rig.Canvas);
        }

        [TestMethod]
        public void RawCommandsReachOtherAddressingModesAndTheDriverRecovers()
        {
            var rig = new OledRig(OledPanel.Size96x16);
            Assert.IsTrue(rig.Oled.SendCommands(new byte[] { 0x20, 0x01, 0x21, 5, 5, 0x22, 0, 1 }));
            Assert.IsTrue(rig.Oled.SendData(new byte[] { 1, 1 }));
            Assert.IsTrue(rig.Glass.GetPixel(5, 0) && rig.Glass.GetPixel(5, 8));
            rig.Oled.SendCommands(new byte[] { 0x20, 0x02 });
            rig.Canvas.DrawText(0, 4, "back");
            rig.Flush();
            PictureAssert.Shows(rig.Glass, rig.Canvas);
        }

        [TestMethod]
        public void BadSettingsAreRefused()
        {
            var oled = new Ssd1306(new SimulatedBus(new SimulatedOled(128, 32)), OledPanel.Nb1040085);
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => oled.Contrast = 256);
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => oled.PrechargePhase1 = 0);
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => oled.MultiplexRatio = 15);
            Assert.ThrowsException(typeof(ArgumentException), () => oled.Rotation = (Rotation)45);
            Assert.ThrowsException(typeof(ArgumentException), () => oled.StartScroll(ScrollDirection.Left, top: 4));
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => oled.StartDiagonalScroll(ScrollDirection.Left, areaTop: 8, areaHeight: 32));
            oled.StartDiagonalScroll(ScrollDirection.Left, areaTop: 8, areaHeight: 16);
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => oled.StartLine = 16);
            Assert.ThrowsException(typeof(InvalidOperationException), () => oled.Rotation = Rotation.Degrees90);
            Assert.ThrowsException(typeof(ArgumentException), () => _ = new Ssd1309(new SimulatedBus(new SimulatedOled()), OledPanel.Size72x40));
        }

        [TestMethod]
        public void GridCellsFollowTheGridFont()
        {
            var oled = new Ssd1306(new SimulatedBus(new SimulatedOled(96, 16)), OledPanel.Size96x16) { GridFont = Fonts.Proportional8 };
            oled.Canvas.TextScale = 2;
            oled.Write(0, 1, "WW");
            oled.Write(0, 1, "ié");
            var expected = new Canvas(96, 16) { Font = Fonts.Proportional8 };
            expected.DrawText(0, 8, "i");
            expected.DrawText(6, 8, "é");
            PictureAssert.Same(expected, oled.Canvas);
        }
    }
}
