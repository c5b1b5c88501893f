using System.Collections;

namespace nanoDisplays.Widgets
{
    internal sealed class StoredValue
    {
        internal string Id;
        internal int Number;

        // Null for a number.
        internal string Text;

        internal static StoredValue Find(ArrayList values, string id)
        {
            foreach (StoredValue value in values)
            {
                if (value.Id == id)
                {
                    return value;
                }
            }

            return null;
        }
    }
}
