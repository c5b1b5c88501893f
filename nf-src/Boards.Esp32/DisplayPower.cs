using System.Collections;
using System.Runtime.CompilerServices;

namespace nanoDisplays
{
    internal enum PowerStage
    {
        Untouched,
        Off,
        OnWithoutReset,
        On,
    }

    // A display's reset and supply pins, and their state. Each use of a preset makes a new board, so boards with the same pins share one.
    internal sealed class DisplayPower
    {
        internal const int None = -1;

        private static ArrayList s_all;

        private readonly int _resetPin;
        private readonly int _supplyPin;
        private readonly ControlPin _reset;
        private readonly ControlPin _supply;
        private readonly ResetLine _resetLine;
        private PowerStage _stage;

        private DisplayPower(int reset, int supply)
        {
            _resetPin = reset;
            _supplyPin = supply;
            _reset = reset == None ? null : new ControlPin(reset);
            _supply = supply == None ? null : new ControlPin(supply);
            _resetLine = reset == None ? null : ResetLine.On(reset);
        }

        // Whether no board has driven the pins yet, or something has released them since.
        internal bool IsUndriven => _stage == PowerStage.Untouched || (_stage != PowerStage.Off && WasReleased);

        private bool WasReleased => (_reset ?? _supply).WasReleased;

        // Null if there is neither pin.
        [MethodImpl(MethodImplOptions.Synchronized)]
        internal static DisplayPower Of(int reset, int supply)
        {
            if (reset == None && supply == None)
            {
                return null;
            }

            s_all ??= new ArrayList();
            foreach (DisplayPower known in s_all)
            {
                if (known._resetPin == reset && known._supplyPin == supply)
                {
                    return known;
                }
            }

            var added = new DisplayPower(reset, supply);
            s_all.Add(added);
            return added;
        }

        internal void Add(DisplayBus bus) => _resetLine?.Add(bus);

        internal void SwitchOff()
        {
            _stage = PowerStage.Off;
            _reset?.Drive(false);
            _supply?.Drive(true);
        }

        internal void SwitchOn()
        {
            _supply?.Drive(false);
            _reset?.Drive(false);
            _reset?.Drive(true);
            _resetLine?.NotePulse();
            _stage = PowerStage.On;
        }

        internal void SwitchOnWithoutReset()
        {
            _supply?.Drive(false);
            _reset?.PullUp();
            _stage = PowerStage.OnWithoutReset;
        }

        // Drives the pins again if something has released them, or if a silent display has not had its reset pulse. Says whether it had to.
        internal bool Retake(bool silent)
        {
            bool needed = _stage >= PowerStage.OnWithoutReset && (WasReleased || (silent && _stage == PowerStage.OnWithoutReset));
            if (needed)
            {
                SwitchOn();
            }

            return needed;
        }
    }
}
