using System;
using System.Collections;
using System.Threading;

namespace nanoDisplays.Widgets
{
    internal delegate void FailureHandler(Exception error, bool isFirst);

    // Decides when to save. The values are taken in the loop and written on another thread, so that a slow store delays no task.
    internal sealed class SettingsKeeper
    {
        private const long Never = long.MaxValue;

        // In milliseconds: after the last change, after the first of changes that never stop, and after a failure.
        private const int Pause = 1000;
        private const int LongestDelay = 5000;
        private const int RetryDelay = 5000;

        private readonly KeptSettings _settings;
        private readonly Slots _slots;
        private readonly FailureHandler _failed;
        private bool _isRead;
        private long _due = Never;
        private long _latest = Never;
        private bool _isFailing;

        // The save that is under way, and why it failed.
        private Thread _writer;
        private Exception _error;

        internal SettingsKeeper(KeptSettings settings, Slots slots, FailureHandler failed)
        {
            _settings = settings;
            _slots = slots;
            _failed = failed;
        }

        // Loads the settings that have not been loaded yet.
        internal LoadResult Load()
        {
            LoadResult result = _isRead ? LoadResult.Loaded : ReadStore();
            return _settings.Load(_slots.Values, Follow) ? result : LoadResult.OutOfRange;
        }

        internal void Update()
        {
            if (_writer != null)
            {
                if (!_writer.IsAlive)
                {
                    EndSave();
                }
            }
            else if (Clock.Milliseconds >= _due)
            {
                BeginSave();
            }
        }

        internal bool SaveNow()
        {
            EndSave();
            if (_due != Never)
            {
                BeginSave();
                EndSave();
            }

            return !_isFailing;
        }

        private LoadResult ReadStore()
        {
            _isRead = true;
            try
            {
                return _slots.Read();
            }
            catch (Exception)
            {
                _settings.Doubt();
                return LoadResult.Unreadable;
            }
        }

        private void Follow(Setting setting)
        {
            if (!setting.IsKept)
            {
                return;
            }

            _settings.NoteChange(setting);
            long now = Clock.Milliseconds;
            if (_latest == Never)
            {
                _latest = now + LongestDelay;
            }

            _due = now + Pause < _latest ? now + Pause : _latest;
        }

        private void BeginSave()
        {
            ArrayList values = _settings.GetValues();
            ArrayList ids = _settings.GetIds();
            _due = _latest = Never;
            _error = null;
            _writer = new Thread(() => Write(values, ids));
            _writer.Start();
        }

        private void Write(ArrayList values, ArrayList ids)
        {
            try
            {
                _slots.Write(values, ids);
            }
            catch (Exception error)
            {
                _error = error;
            }
        }

        private void EndSave()
        {
            if (_writer == null)
            {
                return;
            }

            _writer.Join();
            _writer = null;
            bool wasFailing = _isFailing;
            _isFailing = _error != null;
            if (_isFailing)
            {
                _due = _latest = Clock.Milliseconds + RetryDelay;
                _failed(_error, !wasFailing);
            }
        }
    }
}
