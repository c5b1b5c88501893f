using System;
using System.Threading;
using nanoDisplays.Simulator;
using nanoFramework.TestFramework;

namespace nanoDisplays.DeviceTests
{
    [TestClass]
    public class FaultTests
    {
        [TestMethod]
        public void BothKindsWakeAfterASupplyCutAndMendASilentOne()
        {
            var oled = new OledRig(OledPanel.Size96x16);
            var lcd = new LcdRig(8, 2);
            CutTwice(oled.Oled, oled.Glass, oled.Bus);
            CutTwice(lcd.Lcd, lcd.Glass, lcd.Bus);
        }

        [TestMethod]
        public void AnAbsentDisplayIsNamedWithWhatToCheck()
        {
            var bus = new SimulatedBus(new SimulatedLcd(), 0x3D) { IsConnected = false };
            string message = MessageOf(new Rw1063(bus, LcdPanel.Amc1602).Initialize);
            Assert.Contains("0x3D on I2C bus 1: not acknowledged", message);
            Assert.Contains("level shifter", message);
            Assert.AreEqual(3, bus.Writes);
        }

        [TestMethod]
        public void AnEightBitAddressIsRefusedWithTheRightOne() =>
            Assert.Contains("Use the 7-bit address 0x3C", MessageOf(() => _ = new SimulatedBus(new SimulatedLcd(), 0x78)));

        [TestMethod]
        public void AnOptionalDisplayComesUpWhenPluggedIn()
        {
            var glass = new SimulatedLcd(8, 2);
            var bus = new SimulatedBus(glass) { IsConnected = false };
            var lcd = new Rw1063(bus, LcdPanel.Amc0802);
            Assert.IsFalse(lcd.TryInitialize());
            lcd.Write("Café");
            Assert.IsFalse(lcd.Flush());
            glass.PowerCycle();
            bus.IsConnected = true;
            Assert.IsTrue(lcd.Flush() && lcd.IsConnected);
            PictureAssert.Shows(glass, "Café    ", "        ");
        }

        [TestMethod]
        public void AThrowingBusIsSurvivedAndTheReasonKept()
        {
            var rig = new OledRig(OledPanel.Size96x16);
            rig.Oled.Contrast = 9;
            rig.Oled.Write("kept");
            rig.Bus.InjectFault(30, BusStatus.Threw, cutPower: true);
            Assert.IsFalse(rig.Oled.Flush());
            Assert.IsTrue(rig.Oled.Flush());
            Assert.IsTrue(rig.Oled.LastFault == BusStatus.Threw && rig.Oled.LastException is InvalidOperationException);
            Assert.AreEqual(9, rig.Glass.Contrast);
            PictureAssert.Shows(rig.Glass, rig.Canvas);
        }

        [TestMethod]
        public void RefreshRepairsWhatChangedUnnoticed()
        {
            var rig = new LcdRig(8);
            rig.Lcd.RefreshInterval = 3;
            rig.Lcd.Write("Łódź");
            rig.Shows("Łódź    ", "        ");
            rig.Glass.Scramble(5);
            long before = rig.Bus.BytesOnWire;
            rig.Lcd.Flush();
            Assert.AreEqual(before, rig.Bus.BytesOnWire);
            rig.Shows("Łódź    ", "        ");
        }

        [TestMethod]
        public void ANewDriverComesUpInMidCommandAndMidScroll()
        {
            var rig = new OledRig(OledPanel.Size96x16);
            rig.Oled.StartDiagonalScroll(ScrollDirection.Right);
            rig.Flush();
            rig.Bus.Wait(300_000);
            rig.Bus.Write(new byte[] { 0x00, 0x26, 0x00 }, 0, 3);
            var restarted = new Ssd1306(new SimulatedBus(rig.Glass), OledPanel.Size96x16);
            restarted.Write("again");
            restarted.Initialize();
            PictureAssert.Shows(rig.Glass, restarted.Canvas);
        }

        [TestMethod]
        public void DrawingWhileAnotherThreadFlushesLosesNothing()
        {
            var rig = new OledRig(OledPanel.Size96x16);
            var drawer = new Thread(() =>
            {
                for (int i = 0; i < 3000; i++)
                {
                    rig.Canvas.DrawPixel(i * 7 % 96, i % 13, DrawMode.Xor);
                    Thread.Sleep(i % 500 == 0 ? 1 : 0);
                }
            });
            drawer.Start();
            while (!drawer.Join(0))
            {
                rig.Flush();
            }

            rig.Flush();
            PictureAssert.Shows(rig.Glass, rig.Canvas);
        }

        [TestMethod]
        public void UseBeforeInitializeOrAfterDisposeIsAnError()
        {
            var bus = new SimulatedBus(new SimulatedLcd());
            var lcd = new Rw1063(bus, LcdPanel.Amc1602);
            Assert.AreEqual(0, bus.Writes);
            Assert.Contains("Initialize", MessageOf(() => lcd.Flush()));
            lcd.Dispose();
            lcd.Dispose();
            Assert.IsTrue(bus.IsDisposed);
            Assert.ThrowsException(typeof(ObjectDisposedException), () => lcd.Flush());
            Assert.ThrowsException(typeof(ObjectDisposedException), () => lcd.Write("late"));
            Assert.ThrowsException(typeof(ObjectDisposedException), () => lcd.CursorVisible = true);
        }

        private static string MessageOf(Action action)
        {
            try
            {
                action();
                return "nothing was thrown";
            }
            catch (Exception exception)
            {
                return exception.Message;
            }
        }

        private static void CutTwice(Display display, SimulatedDisplay glass, SimulatedBus bus)
        {
            display.Write("Café");
            display.Flush();
            string[] healthy = glass.GetLines();
            display.PowerDown();
            glass.PowerCycle();
            display.IsOn = true;
            display.Flush();
            PictureAssert.Shows(glass, healthy);

            display.SelfRepair = true;
            glass.PowerCycle();
            for (int i = 0; i < 11; i++)
            {
                bus.Wait(200_000);
                display.Flush();
            }

            PictureAssert.Shows(glass, healthy);
        }

        [TestMethod]
        public void AFlushWaitsForAFrameThatIsDrawnUnderTheDisplaysLock()
        {
            var glass = new SimulatedLcd(8, 2);
            var lcd = new Rw1063(new SimulatedBus(glass), LcdPanel.Size8x2);
            lcd.Initialize();
            var flusher = new Thread(() => lcd.Flush());
            lock (lcd)
            {
                lcd.Write("Half");
                flusher.Start();
                Thread.Sleep(30);
                lcd.Write(" two");
            }

            flusher.Join();
            Assert.AreEqual("Half two", glass.GetLines()[0]);
        }
    }
}
