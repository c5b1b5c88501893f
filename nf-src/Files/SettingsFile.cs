using System;
using System.IO;

namespace nanoDisplays.Widgets
{
    /// <summary>Keeps settings in two files, since the firmware cannot replace one in a single step. A plain Pico, an F429, an F091 and an AZ3166 have no files.</summary>
    public sealed class SettingsFile : SettingsStore
    {
        private readonly string[] _paths;

        /// <summary>Names the files. It does no I/O.</summary>
        /// <param name="path">The first file, such as <c>I:\settings</c> in the board's own flash. The second has <c>.2</c> added.</param>
        public SettingsFile(string path)
        {
            if (path == null || path.Length == 0)
            {
                throw new ArgumentException("Give a path such as I:\\settings.");
            }

            _paths = new[] { path, path + ".2" };
        }

        /// <inheritdoc/>
        public override byte[] Read(int slot, int count) => File.Exists(_paths[slot]) ? File.ReadAllBytes(_paths[slot]) : null;

        /// <inheritdoc/>
        public override void Write(int slot, byte[] bytes) => File.WriteAllBytes(_paths[slot], bytes);
    }
}
