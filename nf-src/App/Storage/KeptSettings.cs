using System;
using System.Collections;

namespace nanoDisplays.Widgets
{
    // The settings of all pages, menus and submenus that have a value to store.
    internal sealed class KeptSettings
    {
        private readonly ArrayList _all = new ArrayList();

        // Those before this place have been loaded.
        private int _loaded;

        // Those that have changed since a store could not be read, or null if it could.
        private ArrayList _changed;

        internal void Add(Setting[] settings)
        {
            foreach (Setting setting in settings)
            {
                if (setting.IsEditable && !_all.Contains(setting))
                {
                    _all.Add(setting);
                }

                Add(setting.GetEntries());
            }
        }

        internal void CheckIds()
        {
            ArrayList ids = GetIds();
            for (int i = 0; i < ids.Count; i++)
            {
                string id = (string)ids[i];
                if (id == null || ids.IndexOf(id) < i)
                {
                    throw new InvalidOperationException(Errors.Fit("To be kept, each setting needs an Id of its own. Give another to one of those called " + id));
                }
            }
        }

        internal ArrayList GetIds()
        {
            var ids = new ArrayList();
            foreach (Setting setting in _all)
            {
                if (setting.IsKept)
                {
                    ids.Add(setting.Id);
                }
            }

            return ids;
        }

        // From now on, only a setting that changes may replace its stored value.
        internal void Doubt() => _changed = new ArrayList();

        internal void NoteChange(Setting setting)
        {
            if (_changed != null && !_changed.Contains(setting))
            {
                _changed.Add(setting);
            }
        }

        // Loads those that are new, and watches them. Says whether each took its stored value.
        internal bool Load(ArrayList stored, SettingHandler changed)
        {
            // One setting's handler may widen the range of another, so those that refuse get a second chance.
            bool allFit = Apply(stored) || Apply(stored);
            for (; _loaded < _all.Count; _loaded++)
            {
                ((Setting)_all[_loaded]).Changed += changed;
            }

            return allFit;
        }

        internal ArrayList GetValues()
        {
            var values = new ArrayList();
            foreach (Setting setting in _changed ?? _all)
            {
                if (setting.IsKept)
                {
                    values.Add(new StoredValue { Id = setting.Id, Number = setting.Value, Text = setting.TextValue });
                }
            }

            return values;
        }

        private static bool TrySet(Setting setting, StoredValue value)
        {
            if (value.Text == null || setting.TextValue == null)
            {
                return value.Text == null && setting.TextValue == null && setting.TrySet(value.Number);
            }

            try
            {
                setting.TextValue = value.Text;
                return true;
            }
            catch (ArgumentException) when (setting.TextValue != value.Text)
            {
                // It is longer than the setting's capacity.
                return false;
            }
        }

        private bool Apply(ArrayList stored)
        {
            bool allFit = true;
            for (int i = _loaded; i < _all.Count; i++)
            {
                var setting = (Setting)_all[i];
                StoredValue value = StoredValue.Find(stored, setting.Id);
                if (setting.IsKept && value != null)
                {
                    allFit &= TrySet(setting, value);
                }
            }

            return allFit;
        }
    }
}
