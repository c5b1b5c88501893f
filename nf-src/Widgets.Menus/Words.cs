using System;

namespace nanoDisplays.Widgets
{
    /// <summary>All that menus and <c>App</c> say by themselves. For another language, set <see cref="Current"/> before you make them, or redraw them afterwards.</summary>
    public sealed class Words
    {
        // Not null once there is a setting.
        internal static Words InUse;

        private string _characters = "!\"#$%&'()*+,/:;<=>?@[\\]^`{|}~ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-_. 0123456789";

        /// <summary>The words in use, which are English at first.</summary>
        public static Words Current
        {
            get => InUse ??= new Words();
            set => InUse = value ?? throw new ArgumentNullException(nameof(value));
        }

        /// <summary>A switch that is on.</summary>
        public string On { get; set; } = "on";

        /// <summary>A switch that is off.</summary>
        public string Off { get; set; } = "off";

        /// <summary>The row that leads out of a submenu.</summary>
        public string Back { get; set; } = "< Back";

        /// <summary>The answer that agrees to a question.</summary>
        public string Yes { get; set; } = "Yes";

        /// <summary>The answer that declines.</summary>
        public string No { get; set; } = "No";

        /// <summary>Keeps a text that has been entered.</summary>
        public string Done { get; set; } = "OK";

        /// <summary>Removes a text's last character.</summary>
        public string Delete { get; set; } = "Del";

        /// <summary>Drops what has been entered.</summary>
        public string Cancel { get; set; } = "Cancel";

        /// <summary>Tells that the settings could not be stored.</summary>
        public string NotSaved { get; set; } = "Settings not saved";

        /// <summary>What a text can be made of, in the order in which keys step through it. At first it is all of ASCII. Entry starts at A if that is there.</summary>
        public string Characters
        {
            get => _characters;
            set => _characters = value != null && value.Length > 0 ? value : throw new ArgumentException("Give at least one character.");
        }
    }
}
