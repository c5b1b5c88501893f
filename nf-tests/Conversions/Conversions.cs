using System;

namespace nanoDisplays.Conversions
{
    /// <summary>Turns values into text and back. A Pico's firmware and the run command must both print Expected.txt.</summary>
    public static class Program
    {
        private delegate string Conversion();

        private enum Mode
        {
            Off,
            Heat = 5,
        }

        [Flags]
        private enum Pins : byte
        {
            A = 1,
            B = 128,
        }

        public static void Main()
        {
            Reals();
            Wholes();
            Others();
            Dates();
            Parsing();
        }

        private static void Reals()
        {
            double[] values = { 0, 21.456, 21.1, -0.04, 0.5, 2.5, 2.675, 99.995, -1234567.891, 0.1 + 0.2, 1 / 3.0, 0.00001234, 1013.25, 1e15, 1.5e20, 1e30, double.MaxValue, double.NaN, double.NegativeInfinity };
            foreach (string format in "|F|F0|F1|f3|F12|N|N0|N1|E|e2|E0|G|G1|G3|g6|0.0|#.##|0|00|P1|C|D2|X|R".Split('|'))
            {
                foreach (double value in values)
                {
                    Show("double " + format, () => value.ToString(format));
                }
            }

            foreach (float value in new[] { 21.1f, 21.456f, 0.1f, -3.3f, 100f, 1e10f, 0.001f, 16777216f })
            {
                Show("float", () => value + " " + value.ToString("F2") + " " + value.ToString("G4") + " " + (double)value);
            }
        }

        private static void Wholes()
        {
            object[] values = { 0, 5, -5, 1234567, int.MinValue, (byte)10, (sbyte)-1, (short)-200, (ushort)65535, 4000000000U, long.MinValue, ulong.MaxValue };
            foreach (string format in "G|G2|G5|D|D2|d8|X|x2|X4|X10|F|F0|N|N0|E|E2|0.0|#,##0|00|B".Split('|'))
            {
                foreach (object value in values)
                {
                    Show("whole " + format, () => string.Format("{0:" + format + "}", value));
                }
            }

            Show("direct", () => 5.ToString("D3") + 255.ToString("X") + 7L.ToString("F1"));
            Show("direct", () => 5.ToString("00"));
        }

        private static void Others()
        {
            Mode mode = Mode.Heat;
            object boxed = mode;
            object[] mixed = { 21.1, true, 'c', null, mode, "text" };
            Show("enum", () => mode.ToString() + " " + mode + " " + boxed + $" {mode} {mode:D} {mode:X2} {Pins.A | Pins.B} {(Mode)9} {DayOfWeek.Monday}");
            Show("bool", () => true.ToString() + false + $" {true,6}|{false:D}");
            Show("concat", () => string.Concat(mixed) + string.Concat(mixed[0], mixed[4]));
            foreach (string format in new[] { "{0,8:F1}|{1,-6}|{2}{3}", "{{{4}}}", "{5:F1}", "{0:0.0} °C", "{0, 5}", "{ 0}", "{}", "{0", "}", "{9}", "{0:}" })
            {
                Show("format", () => string.Format(format, mixed));
            }
        }

        private static void Dates()
        {
            var time = new DateTime(2026, 3, 7, 15, 4, 5, 67);
            foreach (string format in @"|d|D|f|F|g|G|m|o|r|s|t|T|u|U|y|x|HH:mm:ss|h:m tt|dd.MM.yy|ddd d MMM yyyy|dddd MMMM|ss.fff|ss.FFF|K zzz g|%d|'at' H\h|yyy yyyyy hhh|ffffffff|'open|M/d t".Split('|'))
            {
                Show("date " + format, () => time.ToString(format));
            }

            Show("date", () => $"{time} {time:HH:mm} {DateTime.MinValue} {time.DayOfWeek}");
            foreach (TimeSpan span in new[] { TimeSpan.Zero, new TimeSpan(1, 2, 3), new TimeSpan(1, 0, 0, 0), new TimeSpan(2, 3, 4, 5, 60), new TimeSpan(-15_000_000) })
            {
                Show("span", () => span + $" {span:hh}");
            }
        }

        private static void Parsing()
        {
            foreach (string text in "12| 12 |+7|-5||-|1.5|-1.5|-.5|21,5|1e3|-2.5e-2|abc|12a|0x1F|ff|300|4294967296|1 2|\t1|NaN".Split('|'))
            {
                Show("int", () => int.Parse(text).ToString());
                Show("byte", () => byte.Parse(text).ToString());
                Show("double", () => double.Parse(text).ToString());
                Show("hex", () => Convert.ToInt32(text, 16) + " " + Convert.ToByte(text, 16));
                Show("try", () => int.TryParse(text, out int whole) + " " + whole + " " + float.TryParse(text, out float real) + " " + real);
            }

            Show("null", () => int.Parse(null).ToString());
            Show("binary", () => Convert.ToInt32("101", 2).ToString());
            foreach (string text in "2026-03-07T15:04:05|2026-03-07T15:04:05.5|2026-03-07T15:04:05.1234567Z|2026-03-07 15:04:05Z|2026-03-07 15:04:05|2026-03-07|03/07/2026|Sat, 07 Mar 2026 15:04:05 GMT|2026-13-07T15:04:05".Split('|'))
            {
                Show("date", () => DateTime.Parse(text).ToString("o"));
            }
        }

        private static void Show(string name, Conversion convert)
        {
            string result;
            try
            {
                result = convert();
            }
            catch (Exception exception)
            {
                result = "throws " + exception.GetType().Name;
            }

            Console.WriteLine(name + ": " + result + ";");
        }
    }
}
