using System;
using System.Collections;

namespace nanoDisplays.Widgets
{
    // A store's two places. A save never touches the one with the newest whole record, so a cut at any byte leaves that one or the new one.
    internal sealed class Slots
    {
        // Values that this program does not know are kept only while the record still fits half of an AT24C32.
        private const int MostWithStrangers = 2048;

        // What the newest whole record holds, or nothing.
        internal ArrayList Values = new ArrayList();

        private readonly SettingsStore _store;

        // The place of that record, or -1.
        private int _newest;
        private int _sequence;

        // False until both places have been read, and after a write that may or may not have arrived.
        private bool _isKnown;

        internal Slots(SettingsStore store)
        {
            _store = store;
        }

        // Throws what the store throws.
        internal LoadResult Read()
        {
            LoadResult result = LoadResult.Blank;
            var newestValues = new ArrayList();
            _newest = -1;
            for (int slot = 0; slot < 2; slot++)
            {
                Record record = ReadRecord(slot);
                ArrayList values = record.ReadValues();
                if (values != null && (_newest < 0 || (sbyte)(record.Sequence - _sequence) > 0))
                {
                    newestValues = values;
                    _sequence = record.Sequence;
                    _newest = slot;
                }
                else if (!IsBlank(record.Bytes))
                {
                    result = LoadResult.Damaged;
                }
            }

            Values = newestValues;
            _isKnown = true;
            return _newest < 0 ? result : LoadResult.Loaded;
        }

        // Stores some values, and keeps those that the store has under other Ids.
        internal void Write(ArrayList values, ArrayList knownIds)
        {
            if (!_isKnown)
            {
                Read();
            }

            if (AreStored(values))
            {
                return;
            }

            AddOthers(values, knownIds);
            int slot = _newest == 0 ? 1 : 0;
            Record record = Record.Of(values, _sequence + 1);
            _isKnown = false;
            _store.Write(slot, record.Bytes);
            Verify(slot, record.Bytes);
            _isKnown = true;
            Values = values;
            _sequence = record.Sequence;
            _newest = slot;
        }

        // As a missing file, an erased chip and a zeroed one are.
        private static bool IsBlank(byte[] bytes)
        {
            for (int i = 0; i < bytes.Length && i < Record.HeaderLength; i++)
            {
                if (bytes[i] != bytes[0] || (bytes[i] is not (0 or 0xFF)))
                {
                    return false;
                }
            }

            return true;
        }

        private Record ReadRecord(int slot)
        {
            var start = new Record(_store.Read(slot, Record.HeaderLength) ?? new byte[0]);
            return start.Length <= start.Bytes.Length ? start : new Record(_store.Read(slot, start.Length) ?? start.Bytes);
        }

        private bool AreStored(ArrayList values)
        {
            foreach (StoredValue value in values)
            {
                StoredValue stored = StoredValue.Find(Values, value.Id);
                if (stored == null || stored.Number != value.Number || stored.Text != value.Text)
                {
                    return false;
                }
            }

            return true;
        }

        private void AddOthers(ArrayList values, ArrayList knownIds)
        {
            var strangers = new ArrayList();
            foreach (StoredValue stored in Values)
            {
                if (!knownIds.Contains(stored.Id))
                {
                    strangers.Add(stored);
                }
                else if (StoredValue.Find(values, stored.Id) == null)
                {
                    values.Add(stored);
                }
            }

            foreach (StoredValue stranger in strangers)
            {
                values.Add(stranger);
                if (Record.LengthOf(values) > MostWithStrangers)
                {
                    values.RemoveAt(values.Count - 1);
                }
            }
        }

        // A write-protected EEPROM acknowledges every byte.
        private void Verify(int slot, byte[] written)
        {
            byte[] found = _store.Read(slot, written.Length);
            for (int i = 0; i < written.Length; i++)
            {
                if (found == null || i >= found.Length || found[i] != written[i])
                {
                    throw new InvalidOperationException("The store did not keep what was written. Is it full, or write-protected?");
                }
            }
        }
    }
}
