using System;

namespace nanoDisplays.Widgets
{
    public sealed partial class Setting
    {
        /// <summary>A number within a range. Give each number without its decimal point: with <paramref name="decimals"/> 1, a value of 215 shows as 21.5, and a step of 5 is 0.5.</summary>
        public static Setting Number(string name, int value, int min, int max, int step = 1, int decimals = 0, string unit = null)
        {
            NumberText.Check(NumberForm.Whole, decimals, 1);
            if (min > max || step <= 0)
            {
                throw new ArgumentException(Errors.Fit("Give a min that is not above max, and a step of 1 or more, for " + name));
            }

            return new Setting(name, new NumberEditor(step), value, min, max).WithUnit(decimals, unit);
        }
    }

    internal sealed class NumberEditor : Editor
    {
        // A range of no more steps than this never speeds up.
        private const int ShortRange = 100;

        // Even at its quickest, a range takes this many keys.
        private const int FewestKeys = 20;

        private readonly int _step;

        internal NumberEditor(int step)
        {
            _step = step;
        }

        internal override bool AllowsRange(int min, int max) => true;

        // A stride stops at the limit, so that only a key that starts from there goes round.
        internal override void Turn(Steering steering)
        {
            int next = Setting.Clamp(Draft + (steering.More * Stride(steering.Pace) * _step));
            if (next == Draft && (Setting.Wraps || steering.GoesRound))
            {
                next = steering.More > 0 ? Setting.Min : Setting.Max;
            }

            Draft = next;
        }

        internal override void Describe(Face face, bool editing) => face.SetNumber(Shown(editing), Setting.Decimals, Setting.Unit);

        // How many steps a key takes: ten times as many for each level of pace, or as the range allows, five times or twice.
        private long Stride(int pace)
        {
            if (pace == 0)
            {
                return 1;
            }

            long steps = ((long)Setting.Max - Setting.Min) / _step;
            if (steps <= ShortRange)
            {
                return 1;
            }

            long most = steps / FewestKeys;
            long stride = 1;
            for (; pace > 0 && stride * 10 <= most; pace--)
            {
                stride *= 10;
            }

            if (pace > 0 && stride * 5 <= most)
            {
                return stride * 5;
            }

            return pace > 0 && stride * 2 <= most ? stride * 2 : stride;
        }
    }
}
