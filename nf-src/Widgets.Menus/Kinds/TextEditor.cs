using System;

namespace nanoDisplays.Widgets
{
    public sealed partial class Setting
    {
        /// <summary>A text's value, or null for any other kind of setting.</summary>
        /// <exception cref="ArgumentException">It is longer than the setting's capacity.</exception>
        public string TextValue
        {
            get => (Editor as TextEditor)?.Text;
            set => Announce((Editor as TextEditor ?? throw NotA(nameof(Text))).Replace(value));
        }

        /// <summary>A text of up to <paramref name="capacity"/> characters, which the user enters one at a time. <see cref="TextValue"/> has it.</summary>
        public static Setting Text(string name, string text, int capacity) => OfText(name, text, capacity, isMasked: false);

        /// <summary>A text that is shown as stars, but for the character that is being chosen.</summary>
        public static Setting Password(string name, string text, int capacity) => OfText(name, text, capacity, isMasked: true);

        private static Setting OfText(string name, string text, int capacity, bool isMasked)
        {
            if (capacity < 1 || capacity > TextEditor.MostCharacters)
            {
                throw Errors.Range(nameof(capacity), capacity, 1, TextEditor.MostCharacters);
            }

            return new Setting(name, new TextEditor(capacity, isMasked)) { TextValue = text };
        }
    }

    // Keys step through a ring of the three commands and then the characters, and Select takes the one in view.
    internal sealed class TextEditor : Editor
    {
        internal const int MostCharacters = 255;

        private const int Done = 0;
        private const int Delete = 1;
        private const int Cancel = 2;
        private const int Commands = 3;

        // No display has room for more of the text's end beside the ring.
        private const int MostShown = 40;

        // A stored password does not give its length away.
        private const int Stars = 4;

        internal string Text = string.Empty;

        private readonly bool _isMasked;

        // The stored text's characters as well as the draft's, since nanoCLR misreads half of an emoji in a string.
        private readonly char[] _stored;
        private readonly char[] _draft;
        private int _storedLength;
        private int _length;
        private string _characters;
        private int _place;

        internal TextEditor(int capacity, bool isMasked)
        {
            _stored = new char[capacity];
            _draft = new char[capacity];
            _isMasked = isMasked;
        }

        internal override string Prompt => Setting.Name;

        // Says whether the text has changed.
        internal bool Replace(string text)
        {
            text ??= string.Empty;
            char[] chars = text.ToCharArray();
            if (chars.Length > _stored.Length)
            {
                throw new ArgumentException(Errors.Fit("The text has " + chars.Length + " characters, but the capacity is " + _stored.Length + " for " + Setting.Name));
            }

            return Keep(text, chars, chars.Length);
        }

        internal override Outcome Begin()
        {
            _length = _storedLength;
            Array.Copy(_stored, _draft, _length);
            _characters = Words.InUse.Characters;
            _place = Done;
            if (_length == 0)
            {
                int first = _characters.IndexOf('A');
                _place = Commands + (first < 0 ? 0 : first);
            }

            return Outcome.Edits;
        }

        internal override Outcome Confirm()
        {
            switch (_place)
            {
                case Done:
                    return Outcome.Chosen;
                case Cancel:
                    return Outcome.Nothing;
                case Delete:
                    DeleteLast();
                    return Outcome.Edits;
                default:
                    Append(_characters[_place - Commands]);
                    return Outcome.Edits;
            }
        }

        internal override void Store() => Setting.Announce(Keep(Finish(), _draft, _length));

        // A full text offers the commands alone.
        internal override void Turn(Steering steering)
        {
            int last = _length == _draft.Length ? Cancel : Cancel + _characters.Length;
            _place = Round(_place, steering.Next, 0, last);
        }

        internal override void Describe(Face face, bool editing)
        {
            if (editing)
            {
                DescribeDraft(face);
            }
            else if (!_isMasked)
            {
                face.Text = Text;
                face.GivesWay = true;
            }
            else if (_storedLength > 0)
            {
                for (int i = 0; i < Stars; i++)
                {
                    face.Add('*');
                }
            }
        }

        private void DescribeDraft(Face face)
        {
            for (int i = _length > MostShown ? _length - MostShown : 0; i < _length; i++)
            {
                face.Add(_isMasked ? '*' : _draft[i]);
            }

            face.BeginFocus();
            switch (_place)
            {
                case Done:
                    face.Add(Words.InUse.Done);
                    break;
                case Delete:
                    face.Add(Words.InUse.Delete);
                    break;
                case Cancel:
                    face.Add(Words.InUse.Cancel);
                    break;
                default:
                    face.Add(_characters[_place - Commands]);
                    break;
            }

            face.EndFocus();
        }

        private void Append(char c)
        {
            _draft[_length++] = c;
            if (_length == _draft.Length)
            {
                _place = Done;
            }
        }

        private void DeleteLast()
        {
            if (_length == 0)
            {
                return;
            }

            _length--;
            bool wasSecondHalf = _draft[_length] is >= '\uDC00' and <= '\uDFFF';
            if (wasSecondHalf && _length > 0)
            {
                _length--;
            }
        }

        // The one allocation that keys cause.
        private string Finish() => new string(_draft, 0, _length);

        private bool Keep(string text, char[] chars, int length)
        {
            bool changed = text != Text;
            Text = text;
            Array.Copy(chars, _stored, length);
            _storedLength = length;
            return changed;
        }
    }
}
