namespace System.Collections
{
    public interface IDictionary : ICollection
    {
        bool IsReadOnly { get; }
        bool IsFixedSize { get; }
        ICollection Keys { get; }
        ICollection Values { get; }
        object this[object key] { get; set; }
        void Add(object key, object value);
        void Clear();
        bool Contains(object key);
        void Remove(object key);
    }

    // A class with fields, where desktop .NET has a struct with properties.
    public class DictionaryEntry
    {
        public object Key;
        public object Value;

        public DictionaryEntry(object key, object value)
        {
            Key = key;
            Value = value;
        }
    }

    public class Hashtable : IDictionary, ICloneable
    {
        private ArrayList _keys = new ArrayList();
        private ArrayList _values = new ArrayList();

        public Hashtable()
        {
        }

        public Hashtable(int capacity)
        {
        }

        public Hashtable(int capacity, float loadFactor)
        {
        }

        public int Count => _keys.Count;

        public bool IsSynchronized => false;

        public object SyncRoot => this;

        public bool IsReadOnly => false;

        public bool IsFixedSize => false;

        public ICollection Keys => (ArrayList)_keys.Clone();

        public ICollection Values => (ArrayList)_values.Clone();

        public object this[object key]
        {
            get => Contains(key) ? _values[_keys.IndexOf(key)] : null;
            set
            {
                if (Contains(key))
                {
                    _values[_keys.IndexOf(key)] = value;
                }
                else
                {
                    Add(key, value);
                }
            }
        }

        public void Add(object key, object value)
        {
            _keys.Add(Contains(key) ? throw new ArgumentException("The table has this key already.") : key);
            _values.Add(value);
        }

        public bool Contains(object key) => _keys.Contains(key ?? throw new ArgumentNullException(nameof(key)));

        public void Remove(object key)
        {
            if (Contains(key))
            {
                _values.RemoveAt(_keys.IndexOf(key));
                _keys.Remove(key);
            }
        }

        public void Clear()
        {
            _keys.Clear();
            _values.Clear();
        }

        public object Clone() => new Hashtable { _keys = (ArrayList)Keys, _values = (ArrayList)Values };

        public void CopyTo(Array array, int index) => Entries().CopyTo(array, index);

        public IEnumerator GetEnumerator() => Entries().GetEnumerator();

        private ArrayList Entries()
        {
            var entries = new ArrayList();
            for (int i = 0; i < Count; i++)
            {
                entries.Add(new DictionaryEntry(_keys[i], _values[i]));
            }

            return entries;
        }
    }
}
