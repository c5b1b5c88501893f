using System;

namespace nanoDisplays.Widgets
{
    public sealed partial class Setting
    {
        /// <summary>A time of day. Its <see cref="Value"/> is the minutes since midnight. Select moves from the hours to the minutes, and each goes round by itself.</summary>
        public static Setting Time(string name, int hour, int minute)
        {
            if (hour < 0 || hour > 23 || minute < 0 || minute > 59)
            {
                throw new ArgumentOutOfRangeException(nameof(hour), Errors.Fit("Give an hour of 0 to 23 and a minute of 0 to 59 for " + name));
            }

            return new Setting(name, new TimeEditor(), (hour * 60) + minute, 0, (24 * 60) - 1);
        }
    }

    internal sealed class TimeEditor : Editor
    {
        private bool _onMinutes;

        internal override Outcome Begin()
        {
            _onMinutes = false;
            return base.Begin();
        }

        internal override Outcome Confirm()
        {
            if (_onMinutes)
            {
                return Outcome.Chosen;
            }

            _onMinutes = true;
            return Outcome.Edits;
        }

        internal override void Turn(Steering steering)
        {
            int hour = Draft / 60;
            int minute = Draft % 60;
            if (_onMinutes)
            {
                minute = Round(minute, steering.More, 0, 59);
            }
            else
            {
                hour = Round(hour, steering.More, 0, 23);
            }

            Draft = (hour * 60) + minute;
        }

        internal override void Describe(Face face, bool editing)
        {
            int minutes = Shown(editing);
            face.AddPart(minutes / 60, 2, hasFocus: editing && !_onMinutes);
            face.Add(':');
            face.AddPart(minutes % 60, 2, hasFocus: editing && _onMinutes);
        }
    }
}
