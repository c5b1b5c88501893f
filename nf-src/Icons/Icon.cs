namespace nanoDisplays
{
    /// <summary>The pictures of <see cref="Icons"/>.</summary>
    public enum Icon
    {
        /// <summary>An arrow up.</summary>
        ArrowUp,

        /// <summary>An arrow down.</summary>
        ArrowDown,

        /// <summary>An arrow to the left.</summary>
        ArrowLeft,

        /// <summary>An arrow to the right.</summary>
        ArrowRight,

        /// <summary>A full battery.</summary>
        Battery,

        /// <summary>A bell.</summary>
        Bell,

        /// <summary>The Bluetooth rune.</summary>
        Bluetooth,

        /// <summary>A bolt of lightning.</summary>
        Bolt,

        /// <summary>A tick.</summary>
        Check,

        /// <summary>A clock.</summary>
        Clock,

        /// <summary>A cloud.</summary>
        Cloud,

        /// <summary>A cog.</summary>
        Cog,

        /// <summary>A cross.</summary>
        Cross,

        /// <summary>A drop of water.</summary>
        Drop,

        /// <summary>An envelope.</summary>
        Envelope,

        /// <summary>A flame.</summary>
        Flame,

        /// <summary>A heart.</summary>
        Heart,

        /// <summary>A house.</summary>
        Home,

        /// <summary>A lamp.</summary>
        Lamp,

        /// <summary>A closed padlock.</summary>
        Lock,

        /// <summary>The moon.</summary>
        Moon,

        /// <summary>Two bars.</summary>
        Pause,

        /// <summary>A triangle.</summary>
        Play,

        /// <summary>The standby sign.</summary>
        Power,

        /// <summary>A cloud with rain.</summary>
        Rain,

        /// <summary>A snowflake.</summary>
        Snowflake,

        /// <summary>The sun.</summary>
        Sun,

        /// <summary>A thermometer.</summary>
        Thermometer,

        /// <summary>An open padlock.</summary>
        Unlock,

        /// <summary>A warning triangle.</summary>
        Warning,

        /// <summary>Radio waves.</summary>
        Wifi,
    }
}
