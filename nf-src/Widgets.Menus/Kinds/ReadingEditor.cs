namespace nanoDisplays.Widgets
{
    public sealed partial class Setting
    {
        /// <summary>A measured value, which the user cannot edit. It shows dashes until <see cref="Show"/> gives it one.</summary>
        public static Setting Reading(string name, int decimals = 0, string unit = null)
        {
            NumberText.Check(NumberForm.Whole, decimals, 1);
            return new Setting(name, new ReadingEditor(decimals), 0, int.MinValue, int.MaxValue).WithUnit(decimals, unit);
        }

        /// <summary>Gives a reading its value, such as 21.47, which is rounded to its decimals. NaN brings the dashes back.</summary>
        public void Show(double value)
        {
            ReadingEditor reading = Editor as ReadingEditor ?? throw NotA(nameof(Reading));
            bool changed = reading.Measure(value);
            if (reading.Number != ReadingEditor.Unknown)
            {
                _value = Clamp(reading.Number);
            }

            Announce(changed);
        }
    }

    internal sealed class ReadingEditor : Editor
    {
        internal const long Unknown = long.MinValue;

        private const long TooLarge = long.MaxValue;
        private const double Largest = 9e18;

        // Without its decimal point.
        internal long Number = Unknown;

        private readonly double _scale = 1;

        internal ReadingEditor(int decimals)
        {
            for (int i = 0; i < decimals; i++)
            {
                _scale *= 10;
            }
        }

        internal override bool IsEditable => false;

        internal override Outcome Begin() => Outcome.Nothing;

        internal override bool Take(int value) => Change(value);

        internal bool Measure(double value)
        {
            // NaN is tested first: on nanoCLR it compares as large.
            if (double.IsNaN(value))
            {
                return Change(Unknown);
            }

            double size = (value < 0 ? -value : value) * _scale;
            long rounded = size < Largest ? (long)(size + 0.5) : TooLarge;
            return Change(value < 0 ? -rounded : rounded);
        }

        internal override void Describe(Face face, bool editing)
        {
            if (Number > -TooLarge && Number < TooLarge)
            {
                face.SetNumber(Number, Setting.Decimals, Setting.Unit);
                return;
            }

            char mark = Number == Unknown ? '-' : '#';
            face.Add(mark);
            face.Add(mark);
            face.AddUnit(Setting.Unit);
            face.KeepStartInView();
        }

        private bool Change(long number)
        {
            bool changed = number != Number;
            Number = number;
            return changed;
        }
    }
}
