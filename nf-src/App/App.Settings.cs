using System;

namespace nanoDisplays.Widgets
{
    /// <summary>Is told why the settings could not be saved.</summary>
    public delegate void SaveFailedHandler(Exception error);

    public sealed partial class App
    {
        private readonly KeptSettings _kept = new KeptSettings();
        private SettingsKeeper _keeper;

        /// <summary>Raised in the loop when a save has failed. It is tried again after five seconds. With no handler, the display shows <see cref="Words.NotSaved"/> once.</summary>
        public event SaveFailedHandler SaveFailed;

        /// <summary>Loads the settings of the pages and menus added so far, and from then on saves them a second after each change. Each is found by its <see cref="Setting.Id"/>.</summary>
        /// <returns>What was found. A setting that could not be loaded keeps the value that the program gave it.</returns>
        /// <exception cref="InvalidOperationException">Two settings have the same Id, or this is the second call.</exception>
        public LoadResult KeepSettings(SettingsStore store)
        {
            if (store == null)
            {
                throw new ArgumentNullException(nameof(store));
            }

            if (_keeper != null)
            {
                throw new InvalidOperationException("The settings are kept already. Call KeepSettings once.");
            }

            _kept.CheckIds();
            _keeper = new SettingsKeeper(_kept, new Slots(store), ReportFailedSave);
            return _keeper.Load();
        }

        /// <summary>Saves now what has not been saved yet, as before a deep sleep or a reboot.</summary>
        /// <returns>False if that failed.</returns>
        public bool SaveSettings() => (_keeper ?? throw new InvalidOperationException("Call KeepSettings first.")).SaveNow();

        private void Keep(Setting[] settings)
        {
            _kept.Add(settings);
            if (_keeper != null)
            {
                _kept.CheckIds();
                _keeper.Load();
            }
        }

        private void ReportFailedSave(Exception error, bool isFirst)
        {
            if (SaveFailed != null)
            {
                SaveFailed(error);
            }
            else if (isFirst && _message == null)
            {
                ShowMessage(Words.Current.NotSaved);
            }
        }
    }
}
