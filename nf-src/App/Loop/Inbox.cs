using System;
using System.Runtime.CompilerServices;

namespace nanoDisplays.Widgets
{
    // Work that other threads hand to the loop. None is ever dropped.
    internal sealed class Inbox
    {
        private Action[] _actions = new Action[16];
        private int _count;

        internal bool HasWork => _count != 0;

        [MethodImpl(MethodImplOptions.Synchronized)]
        internal void Put(Action action)
        {
            if (_count == _actions.Length)
            {
                Grow();
            }

            _actions[_count++] = action;
        }

        // What these actions post waits for the next turn.
        internal void RunWaiting()
        {
            for (int left = _count; left > 0 && _count > 0; left--)
            {
                Take()();
            }
        }

        [MethodImpl(MethodImplOptions.Synchronized)]
        private Action Take()
        {
            Action oldest = _actions[0];
            _count--;
            for (int i = 0; i < _count; i++)
            {
                _actions[i] = _actions[i + 1];
            }

            _actions[_count] = null;
            return oldest;
        }

        private void Grow()
        {
            var actions = new Action[2 * _count];
            Array.Copy(_actions, actions, _count);
            _actions = actions;
        }
    }
}
