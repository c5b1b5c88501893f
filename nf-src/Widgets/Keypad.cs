using System;

namespace nanoDisplays.Widgets
{
    /// <summary>
    /// What menus know of the device's keys: which ones exist, and how fast the last one came. <c>Keys</c> fills it in
    /// for its buttons, knobs and sources. A program that makes keys in another way names them with <see cref="Declare"/>.
    /// </summary>
    public static class Keypad
    {
        // Counts the calls of EndPress. A press that began at another count repeats no more.
        internal static int PressesEnded;

        // A bit for each key.
        private static int s_declared;

        // For each key, how many buttons, knobs and sources give it.
        private static int[] s_wired;

        /// <summary>How fast the key that <c>Keys.Read</c> returned last came: 0 for a slow one. Each level above that asks for steps ten times as large.</summary>
        public static int Pace { get; internal set; }

        /// <summary>Names the keys that the program posts or hands to widgets itself, in place of those that it named before.</summary>
        public static void Declare(params Key[] keys)
        {
            int declared = 0;
            foreach (Key key in keys ?? throw new ArgumentNullException(nameof(keys)))
            {
                Check(key);
                declared |= 1 << (int)key;
            }

            s_declared = declared;
        }

        /// <summary>Whether the device has a key: a button, knob or source gives it, or the program has declared it.</summary>
        public static bool Has(Key key)
        {
            Check(key);
            if (key == Key.None)
            {
                return false;
            }

            return (s_declared & (1 << (int)key)) != 0 || (s_wired != null && s_wired[(int)key] > 0);
        }

        /// <summary>Stops the buttons that are held now from repeating until they are pressed again. Call it when a key has only woken the device.</summary>
        public static void EndPress() => PressesEnded++;

        internal static void Check(Key key)
        {
            if (key < Key.None || key > Key.Counterclockwise)
            {
                throw new ArgumentException("Use a named Key value.");
            }
        }

        internal static void Wire(Key key)
        {
            s_wired ??= new int[(int)Key.Counterclockwise + 1];
            s_wired[(int)key]++;
        }

        internal static void Unwire(Key key) => s_wired[(int)key]--;
    }
}
