namespace nanoDisplays.Widgets
{
    // What the last key asks of a list or a value, given the keys that the device has.
    internal sealed class Steering
    {
        // 1 or -1, in a list and in a number. Down is the next entry but less, and Clockwise is next and more.
        internal int Next;
        internal int More;

        internal int Pace;

        // Whether a number at its limit goes on from the other end, since no key could turn it back.
        internal bool GoesRound;

        private bool _sawMore;
        private bool _sawLess;

        // A program's own call of Up or Down.
        internal void TakeCall(int more)
        {
            More = more;
            Next = -more;
            Pace = 0;
            GoesRound = false;
        }

        internal void TakeKey(Key key, bool startsEdit)
        {
            bool isMore = key is Key.Up or Key.Clockwise;
            _sawMore |= isMore;
            _sawLess |= !isMore;
            More = isMore ? 1 : -1;
            Next = Widget.Direction(key);
            Pace = Keypad.Pace;
            GoesRound = MayGoRound(key, startsEdit);
        }

        private bool MayGoRound(Key key, bool startsEdit)
        {
            bool hasMore = _sawMore || Keypad.Has(Key.Up) || Keypad.Has(Key.Clockwise);
            bool hasLess = _sawLess || Keypad.Has(Key.Down) || Keypad.Has(Key.Counterclockwise);
            if (hasMore && hasLess)
            {
                return false;
            }

            if (Keypad.Has(key))
            {
                return true;
            }

            // Nobody has declared this key. A knob turns both ways, but a button may be the only one, and must reach every value.
            return startsEdit && (key is Key.Up or Key.Down);
        }
    }
}
