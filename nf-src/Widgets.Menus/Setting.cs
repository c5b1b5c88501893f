using System;

namespace nanoDisplays.Widgets
{
    /// <summary>Is told a setting: one whose value has been set, or a command that was chosen.</summary>
    public delegate void SettingHandler(Setting setting);

    /// <summary>
    /// An entry of a <see cref="SettingsMenu"/>: a value, a command or a submenu. Make one with a static method such as <see cref="Number"/>.
    /// A menu that shows it follows every change, so change it from the thread that draws.
    /// </summary>
    public sealed partial class Setting
    {
        // All that depends on the kind of setting. Each kind's file has its editor, and the method that makes one.
        internal readonly Editor Editor;

        // The submenu that this entry is in.
        internal Setting Parent;

        // What shows the entries; set on the outermost menu only.
        internal SettingsMenu Widget;

        internal bool Hidden;

        // The characters of a number's name and unit together, if each takes one cell of the default font; otherwise -1.
        internal int PlainLength = -1;

        // For Format. They serve all settings.
        private static Face s_face;
        private static NumberText s_number;

        private const int LongestPlain = 32;

        private string _id;
        private int _value;

        private Setting(string name, Editor editor, int value = 0, int min = 0, int max = 0)
        {
            // Made now, so that drawing need not allocate them.
            _ = Words.Current;
            s_face ??= new Face(bracketsFocus: false);
            s_number ??= new NumberText();
            Name = name;
            Editor = editor;
            editor.Setting = this;
            Min = min;
            Max = max;
            Check(value);
            _value = value;
        }

        /// <summary>Raised when the value has changed, whether the user or the program changed it.</summary>
        public event SettingHandler Changed;

        /// <summary>What the menu calls it.</summary>
        public string Name { get; internal set; }

        /// <summary>What it is stored under, and found by when entries are replaced. It is the name unless you set it: do so if the name may be translated.</summary>
        public string Id
        {
            get => _id ?? Name;
            set => _id = value;
        }

        /// <summary>The value as a whole number. A number with decimals leaves out its point, so 21.5 is 215. A choice gives its place from 0, and a switch 1 for on.</summary>
        /// <exception cref="ArgumentOutOfRangeException">It is not one that this setting can have. <see cref="TrySet"/> does not throw.</exception>
        public int Value
        {
            get => _value;
            set
            {
                Check(value);
                bool changed = Editor.Take(value);
                _value = value;
                Announce(changed);
            }
        }

        /// <summary>The lowest that <see cref="Value"/> can be.</summary>
        public int Min { get; private set; }

        /// <summary>The highest that <see cref="Value"/> can be.</summary>
        public int Max { get; private set; }

        /// <summary>Whether a number goes on from its other end when it is turned past a limit, as a compass heading should. Leave it false for a heater.</summary>
        public bool Wraps { get; set; }

        /// <summary>Whether <c>App.KeepSettings</c> stores it, which it does at first. Turn that off for one that follows something else, such as the clock.</summary>
        public bool IsKept { get; set; } = true;

        /// <summary>How many digits of <see cref="Value"/> come after the decimal point.</summary>
        public int Decimals { get; private set; }

        /// <summary>What follows a number or a reading, or null.</summary>
        public string Unit { get; private set; }

        /// <summary>Whether the user can set it, which is false for a command, a submenu and a reading.</summary>
        public bool IsEditable => Editor.IsEditable;

        /// <summary>While false, menus leave the entry out. Hiding it cancels an edit of it.</summary>
        public bool IsVisible
        {
            get => !Hidden;
            set
            {
                if (value == Hidden)
                {
                    Hidden = !value;
                    ShownBy?.Redraw();
                }
            }
        }

        private SettingsMenu ShownBy
        {
            get
            {
                Setting outermost = this;
                while (outermost.Parent != null)
                {
                    outermost = outermost.Parent;
                }

                return outermost.Widget;
            }
        }

        /// <summary>Sets <see cref="Value"/> if it can have this value, as when restoring one from a store that may be blank.</summary>
        /// <returns>False if it cannot, and has kept the one that it had.</returns>
        public bool TrySet(int value)
        {
            if (value < Min || value > Max || !Editor.Accepts(value))
            {
                return false;
            }

            Value = value;
            return true;
        }

        /// <summary>Changes the limits of a number, or which of a choice's places are offered. A value outside them moves to the nearer one.</summary>
        public void SetRange(int min, int max)
        {
            if (min > max || !Editor.AllowsRange(min, max))
            {
                throw new ArgumentException(Errors.Fit("Only a number, or a choice within its places, takes a range, and min cannot be above max: " + Name));
            }

            Min = min;
            Max = max;
            Editor.Draft = Clamp(Editor.Draft);
            Value = Clamp(_value);
            ShownBy?.Follow(this, true);
        }

        /// <summary>Writes the value as a menu shows it, without its <see cref="Unit"/>, for a widget of your own.</summary>
        /// <returns>How many characters were written. A number takes at most 21, and a text is cut to the buffer or to 64.</returns>
        public int Format(char[] buffer, char decimalSeparator)
        {
            if (buffer == null)
            {
                throw new ArgumentNullException(nameof(buffer));
            }

            lock (s_face)
            {
                s_face.Describe(this, editing: false);
                s_number.Point = decimalSeparator;
                return s_face.Spell(buffer, s_number);
            }
        }

        internal int Clamp(long value)
        {
            if (value < Min)
            {
                return Min;
            }

            return value > Max ? Max : (int)value;
        }

        internal void Announce(bool changed)
        {
            ShownBy?.Follow(this, changed);
            if (changed)
            {
                Changed?.Invoke(this);
            }
        }

        private static bool IsLatin1(string text)
        {
            foreach (char c in text.ToCharArray())
            {
                if (c is not ((>= ' ' and <= '~') or (>= '°' and <= 'ÿ')))
                {
                    return false;
                }
            }

            return true;
        }

        private Setting WithUnit(int decimals, string unit)
        {
            Decimals = decimals;
            Unit = unit;
            string both = (Name ?? string.Empty) + (unit ?? string.Empty);
            if (both.Length <= LongestPlain && IsLatin1(both))
            {
                PlainLength = both.Length;
            }

            return this;
        }

        private void Check(int value)
        {
            if (value < Min || value > Max)
            {
                throw new ArgumentOutOfRangeException(nameof(value), Errors.Fit("Value is " + value + ", but must be " + Min + " to " + Max + " for " + Name));
            }

            if (!Editor.Accepts(value))
            {
                throw new ArgumentOutOfRangeException(nameof(value), Errors.Fit("Value is " + value + ", which is no date, for " + Name));
            }
        }

        private InvalidOperationException NotA(string kind) => new InvalidOperationException(Errors.Fit("This needs a setting made by Setting." + kind + ", unlike " + Name));
    }
}
