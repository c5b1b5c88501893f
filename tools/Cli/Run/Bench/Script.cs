using System.Globalization;
using nanoDisplays.Cli.Run.Sensors;

namespace nanoDisplays.Cli.Run;

/// <summary>Reads a file of things to do at given times, and plans them on the bench.</summary>
internal sealed class Script(string path, Workbench bench)
{
    private const int UsualPressMilliseconds = 100;
    private const int MostDetents = 10_000;

    /// <summary>Returns the time of the last line, in µs.</summary>
    internal long Plan() => UserError.In(path, () =>
    {
        long last = 0;
        foreach ((int number, string line) in TextFile.Lines(TextFile.Decode(InputFile.Read(path))))
        {
            if (TextFile.Words(line.Split('#')[0]) is [string seconds, .. string[] words])
            {
                last = Math.Max(last, UserError.In($"line {number}", () => Plan(Time(seconds), words, number)));
            }
        }

        return last;
    });

    private static long Time(string word) => Number(word) is double seconds and >= 0 and <= RunCommand.MostSeconds
        ? (long)Math.Round(seconds * 1e6)
        : throw new UserError($"a line begins with a time of 0 to {RunCommand.MostSeconds} seconds, such as 1.5, not {TextFile.Quote(word)}");

    private static double? Number(string word) =>
        double.TryParse(word.Replace('−', '-'), NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;

    private static int Whole(string word, int least, int most, string what) => Number(word) is double value && double.IsInteger(value) && value >= least && value <= most
        ? (int)value
        : throw new UserError($"{what} must be a whole number from {least} to {most}, not {TextFile.Quote(word)}");

    private static int Pin(string word) => Whole(word, 0, 255, "a GPIO");

    // Returns when it is over.
    private long Plan(long time, string[] words, int line)
    {
        switch (words.FirstOrDefault("").ToLowerInvariant(), words.Skip(1).ToArray())
        {
            case ("press", [string pin, .. { Length: <= 1 } rest]):
                return Press(time, Pin(pin), rest is [string length] ? Whole(length, 1, 3_600_000, "the milliseconds") : UsualPressMilliseconds, line);
            case ("turn", [string a, string b, string detents]):
                Turn(time, Pin(a), Pin(b), Whole(detents, -MostDetents, MostDetents, "the detents"), line);
                break;
            case ("set", [string name, string value]):
                Set(time, name, value);
                break;
            case (("unplug" or "plug") and string verb, []):
                bench.Agenda.Add(time, () => bench.Plug(verb == "plug"));
                break;
            case ("cut", []):
                bench.Agenda.Add(time, bench.CutPower);
                break;
            case ("restart", []):
                bench.PlanRestart(time);
                break;
            default:
                throw new UserError($"expected press PIN [MS], turn A B DETENTS, set NAME VALUE, unplug, plug, cut or restart after the time, not {TextFile.Quote(string.Join(' ', words))}");
        }

        return time;
    }

    private long Press(long time, int pin, int milliseconds, int line)
    {
        long end = time + (milliseconds * 1000L);
        bench.Agenda.Add(time, () => WithInputs([pin], line, () => bench.Pins.Hold(pin, true)));
        bench.Agenda.Add(end, () => bench.Pins.Hold(pin, false));
        return end;
    }

    private void Turn(long time, int a, int b, int detents, int line) =>
        bench.Agenda.Add(a != b ? time : throw new UserError("a knob has two different pins"), () => WithInputs([a, b], line, () => bench.Pins.Turn(a, b, detents, time)));

    private void Set(long time, string name, string word)
    {
        Quantity[] quantities = bench.Sensors.Find(name);
        double value = Number(word) ?? throw new UserError($"expected a number such as 21.5, not {TextFile.Quote(word)}");
        if (quantities.Length == 0)
        {
            throw new UserError($"nothing measures {TextFile.Quote(name)}: set takes adc0 to adc19, and the temperature, humidity or pressure of a --sensor that has it");
        }

        if (quantities.FirstOrDefault(quantity => !quantity.Allows(value)) is Quantity narrow)
        {
            throw new UserError(FormattableString.Invariant($"{narrow.Name} is {value}, but must be {narrow.Least} to {narrow.Most} {narrow.Unit}").TrimEnd());
        }

        bench.Agenda.Add(time, () => Array.ForEach(quantities, quantity => quantity.Value = value));
    }

    private void WithInputs(int[] pins, int line, Action act)
    {
        if (pins.Where(pin => !bench.Pins.IsInput(pin)).ToArray() is [int closed, ..])
        {
            bench.Warn($"{path}: line {line}: warning: the program does not have GPIO {closed} open as an input at that time");
        }
        else
        {
            act();
        }
    }
}
