using System;

namespace nanoDisplays.Widgets
{
    /// <summary>Is told the entry of a <see cref="SettingsMenu"/> whose value the user has set, or the command that was chosen.</summary>
    public delegate void SettingHandler(Setting setting);

    /// <summary>An entry of a <see cref="SettingsMenu"/>.</summary>
    public sealed class Setting
    {
        // A submenu's entries, and the menu that this entry is in.
        internal Setting[] Entries;
        internal Setting Parent;

        // What shows the entries; set on the outermost menu only.
        internal SettingsMenu Widget;

        // The texts of a choice; null for a number.
        internal string[] Choices;
        internal string Unit;
        internal int Decimals;
        internal bool Toggles;

        private int _min;
        private int _max;

        // 0 unless the entry has a value.
        private int _step;
        private int _value;

        private Setting(string name)
        {
            Name = name;
        }

        /// <summary>What the menu calls it.</summary>
        public string Name { get; }

        /// <summary>A number in units of its last digit, the place of a choice, or 1 for on and 0 for off. A menu that shows it follows, so set it from the thread that draws.</summary>
        public int Value
        {
            get => _value;
            set
            {
                bool changed = value != _value;
                _value = value >= _min && value <= _max ? value : throw new ArgumentOutOfRangeException(nameof(value), Errors.Fit("Value is " + value + ", but must be " + _min + " to " + _max + " for " + Name));
                Setting outermost = this;
                while (outermost.Parent != null)
                {
                    outermost = outermost.Parent;
                }

                outermost.Widget?.Follow(this, changed);
            }
        }

        internal bool HasValue => _step != 0;

        internal long Steps => ((long)_max - _min) / _step;

        /// <summary>An entry that only reports being selected.</summary>
        public static Setting Command(string name) => new Setting(name);

        /// <summary>An entry that each selection switches on or off.</summary>
        public static Setting OnOff(string name, bool on = false)
        {
            Setting setting = Choice(name, on ? 1 : 0, "off", "on");
            setting.Toggles = true;
            return setting;
        }

        /// <summary>One of several texts, starting with the one at <paramref name="index"/>.</summary>
        public static Setting Choice(string name, int index, params string[] choices)
        {
            Setting setting = Number(name, index, 0, choices != null && choices.Length > 0 ? choices.Length - 1 : throw new ArgumentException(Errors.Fit("Give at least one choice for " + name)));
            setting.Choices = choices;
            return setting;
        }

        /// <summary>A number within a range. All are in units of the last digit: 215 with one decimal is 21.5.</summary>
        public static Setting Number(string name, int value, int min, int max, int step = 1, int decimals = 0, string unit = null)
        {
            NumberText.Check(NumberForm.Whole, decimals, 1);
            return min <= max && step > 0
                ? new Setting(name) { _min = min, _max = max, _step = step, Decimals = decimals, Unit = unit, Value = value }
                : throw new ArgumentException(Errors.Fit("Give a min that is not above max, and a step of 1 or more, for " + name));
        }

        /// <summary>An entry that leads to others.</summary>
        public static Setting Submenu(string name, params Setting[] entries)
        {
            var menu = new Setting(name) { Entries = entries ?? throw new ArgumentNullException(nameof(entries)) };
            foreach (Setting entry in entries)
            {
                (entry ?? throw new ArgumentException("A menu holds a null entry.")).Parent = entry.Parent == null ? menu : throw new ArgumentException(Errors.Fit("A setting can be in one menu only: " + entry.Name));
            }

            return menu;
        }

        // The other end of the range from a value that is at one.
        internal int Opposite(int value) => value == _min ? _max : _min;

        // Choices go round, in the order of a list; numbers stop at their ends.
        internal int Stepped(int value, int up)
        {
            if (Choices != null)
            {
                return (value - up + Choices.Length) % Choices.Length;
            }

            long next = value + ((long)up * _step);
            next = next > _max ? _max : next;
            return next < _min ? _min : (int)next;
        }
    }
}
