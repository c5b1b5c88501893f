using nanoDisplays.Simulator;
using nanoFramework.TestFramework;

namespace nanoDisplays.DeviceTests
{
    // Raw bytes from the datasheets, with no driver involved.
    [TestClass]
    public class SimulatorTests
    {
        [TestMethod]
        public void ContinuationBitMixesCommandsAndData()
        {
            var glass = new SimulatedLcd(8, 2);
            SimulatedBus bus = StartLcd(glass, 100_000);
            Send(bus, 0x80, 0xC2, 0xC0, 'A', 0x80, 0x80, 0x40, 'B', 'C');
            PictureAssert.Shows(glass, "BC      ", "  A     ");
        }

        [TestMethod]
        public void StreamingAt400KilohertzLosesBytes()
        {
            var glass = new SimulatedLcd(8, 2);
            Send(StartLcd(glass, 400_000), 0x40, 'a', 'b', 'c', 'd', 'e');
            Assert.AreEqual("ad      ", glass.GetLines()[0]);
            Breaks(glass, BreachKind.Busy);
        }

        [TestMethod]
        public void AnLcdIgnoresTheBusJustAfterPowerOn()
        {
            var glass = new SimulatedLcd();
            Send(new SimulatedBus(glass), 0x00, 0x0C);
            Assert.IsFalse(glass.IsOn);
            Breaks(glass, BreachKind.Busy);
        }

        [TestMethod]
        public void EntryModesAndCursorShiftFollowTheTable()
        {
            var glass = new SimulatedLcd(8, 2);
            SimulatedBus bus = StartLcd(glass, 100_000);
            Send(bus, 0x80, 0x83, 0x80, 0x04, 0xC0, 'a', 0xC0, 'b', 0x80, 0x10, 0xC0, 'c');
            PictureAssert.Shows(glass, "c ba    ", "        ");
            Send(bus, 0x80, 0xA7, 0x80, 0x07, 0x40, 'y', 'z');
            PictureAssert.Shows(glass, "ba      ", "        ");
            Send(bus, 0x00, 0x1C, 0x1C, 0x1C);
            PictureAssert.Shows(glass, "yc ba   ", " z      ");
        }

        [TestMethod]
        public void AnOledWithoutItsPumpStaysDark()
        {
            var glass = new SimulatedOled(96, 16);
            Send(new SimulatedBus(glass), 0x00, 0xAF);
            Assert.IsFalse(glass.IsLit);
            Breaks(glass, BreachKind.PowerSequence);
        }

        [TestMethod]
        public void AnOledLitTooEarlyShowsJunk()
        {
            var glass = new SimulatedOled(96, 16) { HasExternalVcc = true };
            Send(new SimulatedBus(glass), 0x00, 0xAF);
            Assert.IsTrue(glass.GetLines()[3].Contains("#") && glass.GetLines()[3].Contains("."));
            Breaks(glass, BreachKind.LitBeforeWritten);
        }

        [TestMethod]
        public void CommandsOfTheWrongAddressingModeAreBreaches()
        {
            var paged = new SimulatedOled(96, 16);
            Send(new SimulatedBus(paged), 0x00, 0x21, 0, 127);
            Breaks(paged, BreachKind.WrongAddressingMode);
            var horizontal = new SimulatedOled(96, 16);
            Send(new SimulatedBus(horizontal), 0x00, 0x20, 0, 0xB1);
            Breaks(horizontal, BreachKind.WrongAddressingMode);
        }

        [TestMethod]
        public void RamWrittenWhileScrollingIsABreach()
        {
            var glass = new SimulatedOled(96, 16);
            var bus = new SimulatedBus(glass);
            Send(bus, 0x00, 0x26, 0, 0, 0, 7, 0, 0xFF, 0x2F);
            Send(bus, 0x40, 0xFF);
            Breaks(glass, BreachKind.WriteWhileScrolling);
        }

        [TestMethod]
        public void SegmentRemapAffectsOnlyLaterWritesAndScanDirectionActsAtOnce()
        {
            var rig = new OledRig(OledPanel.Size96x16);
            rig.Canvas.DrawPixel(1, 2);
            rig.Flush();
            Send(rig.Bus, 0x00, 0xA0, 0xC0);
            Assert.IsTrue(rig.Glass.GetPixel(1, 13));
            Send(rig.Bus, 0x00, 0x21, 127, 127, 0x22, 0, 0);
            Send(rig.Bus, 0x40, 1);
            Assert.IsTrue(rig.Glass.GetPixel(0, 15));
        }

        [TestMethod]
        public void ATraceHasALinePerWrite()
        {
            var bus = new SimulatedBus(new SimulatedLcd(), 0x3D, 100_000);
            var trace = new TraceRecorder(bus);
            bus.Wait(50_000);
            Send(bus, 0x00, 0x38);
            trace.BeginFrame();
            Send(bus, 0x40, 0xDF);
            Assert.AreEqual("# bus 100000\n50000 3D 00 38\n# frame 0\n50270 3D 40 DF\n", trace.ToString());
        }

        private static SimulatedBus StartLcd(SimulatedLcd glass, int clockHz)
        {
            var bus = new SimulatedBus(glass, 0x3C, clockHz);
            foreach (int instruction in new[] { 0x38, 0x0C, 0x01, 0x06 })
            {
                bus.Wait(50_000);
                Send(bus, 0x00, instruction);
            }

            return bus;
        }

        private static void Send(SimulatedBus bus, params int[] values)
        {
            byte[] bytes = new byte[values.Length];
            for (int i = 0; i < bytes.Length; i++)
            {
                bytes[i] = (byte)values[i];
            }

            bus.Write(bytes, 0, bytes.Length);
        }

        private static void Breaks(SimulatedDisplay glass, BreachKind kind) => Assert.AreEqual((int)kind, (int)glass.GetBreaches()[0].Kind);
    }
}
