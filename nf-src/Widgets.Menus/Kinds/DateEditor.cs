using System;

namespace nanoDisplays.Widgets
{
    public sealed partial class Setting
    {
        /// <summary>A date from 1970 to 2099, shown as 2026-12-24. Its <see cref="Value"/> is those digits, 20261224. Select moves from the year to the month to the day.</summary>
        public static Setting Date(string name, int year, int month, int day)
        {
            if (!DateEditor.Exists(year, month, day))
            {
                throw new ArgumentOutOfRangeException(nameof(day), Errors.Fit("Give a date that exists, from 1970 to 2099, for " + name));
            }

            return new Setting(name, new DateEditor(), DateEditor.Join(year, month, day), DateEditor.Join(DateEditor.FirstYear, 1, 1), DateEditor.Join(DateEditor.LastYear, 12, 31));
        }
    }

    internal sealed class DateEditor : Editor
    {
        internal const int FirstYear = 1970;
        internal const int LastYear = 2099;

        private const int Year = 0;
        private const int Month = 1;
        private const int Day = 2;

        private int _part;

        // The day as it was last chosen, so that the 31st outlives a turn through February.
        private int _day;

        internal static int Join(int year, int month, int day) => (year * 10000) + (month * 100) + day;

        internal static bool Exists(int year, int month, int day) => year >= FirstYear && year <= LastYear && month >= 1 && month <= 12 && day >= 1 && day <= DaysIn(year, month);

        internal override bool Accepts(int value) => Exists(value / 10000, value / 100 % 100, value % 100);

        internal override Outcome Begin()
        {
            _part = Year;
            _day = Setting.Value % 100;
            return base.Begin();
        }

        internal override Outcome Confirm()
        {
            if (_part == Day)
            {
                return Outcome.Chosen;
            }

            _part++;
            return Outcome.Edits;
        }

        internal override void Turn(Steering steering)
        {
            int year = Draft / 10000;
            int month = Draft / 100 % 100;
            switch (_part)
            {
                case Year:
                    year = Round(year, steering.More, FirstYear, LastYear);
                    break;
                case Month:
                    month = Round(month, steering.More, 1, 12);
                    break;
                default:
                    _day = Round(Draft % 100, steering.More, 1, DaysIn(year, month));
                    break;
            }

            int days = DaysIn(year, month);
            Draft = Join(year, month, _day < days ? _day : days);
        }

        internal override void Describe(Face face, bool editing)
        {
            int date = Shown(editing);
            face.AddPart(date / 10000, 4, hasFocus: editing && _part == Year);
            face.Add('-');
            face.AddPart(date / 100 % 100, 2, hasFocus: editing && _part == Month);
            face.Add('-');
            face.AddPart(date % 100, 2, hasFocus: editing && _part == Day);
        }

        // Within our years, every fourth is a leap year.
        private static int DaysIn(int year, int month) => month switch
        {
            2 => year % 4 == 0 ? 29 : 28,
            4 or 6 or 9 or 11 => 30,
            _ => 31,
        };
    }
}
