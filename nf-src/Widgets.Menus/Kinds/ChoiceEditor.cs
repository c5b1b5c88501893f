using System;

namespace nanoDisplays.Widgets
{
    public sealed partial class Setting
    {
        /// <summary>One of several texts, starting with the one at <paramref name="index"/>.</summary>
        public static Setting Choice(string name, int index, params string[] choices)
        {
            if (choices == null || choices.Length == 0)
            {
                throw new ArgumentException(Errors.Fit("Give at least one choice for " + name));
            }

            return new Setting(name, new ChoiceEditor(choices), index, 0, choices.Length - 1);
        }
    }

    // Choices go round, in the order of a list.
    internal sealed class ChoiceEditor : Editor
    {
        private readonly string[] _choices;

        internal ChoiceEditor(string[] choices)
        {
            _choices = choices;
        }

        internal override bool AllowsRange(int min, int max) => min >= 0 && max < _choices.Length;

        internal override void Turn(Steering steering) => Draft = Round(Draft, steering.Next, Setting.Min, Setting.Max);

        internal override void Describe(Face face, bool editing) => face.Text = _choices[Shown(editing)];

        // A choice that would look like another is shown by its number and the words that differ, as "2: right".
        internal override void Shorten(Face face, bool editing, int shown)
        {
            int index = Shown(editing);
            string text = _choices[index];
            int start = LongestSharedStart(index);
            if (start < shown)
            {
                return;
            }

            while (start > 0 && text[start - 1] != ' ')
            {
                start--;
            }

            face.Text = null;
            face.AddDigits(index + 1, 1);
            face.Add(':');
            face.Add(' ');
            face.Add(text, start);
            face.KeepStartInView();
        }

        private int LongestSharedStart(int index)
        {
            string text = _choices[index];
            int length = text.Length;
            int longest = 0;
            for (int i = 0; i < _choices.Length; i++)
            {
                string other = _choices[i];
                if (i == index || other == null)
                {
                    continue;
                }

                int most = other.Length < length ? other.Length : length;
                int shared = 0;
                while (shared < most && other[shared] == text[shared])
                {
                    shared++;
                }

                if (shared > longest)
                {
                    longest = shared;
                }
            }

            return longest;
        }
    }
}
