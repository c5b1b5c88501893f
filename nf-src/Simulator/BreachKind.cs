namespace nanoDisplays.Simulator
{
    /// <summary>The datasheet rules that the simulator checks.</summary>
    public enum BreachKind
    {
        /// <summary>A byte arrived while the controller was busy or starting, and was lost.</summary>
        Busy,

        /// <summary>RAM or the scroll set-up was written during a scroll.</summary>
        WriteWhileScrolling,

        /// <summary>The glass was switched on before its RAM had been written.</summary>
        LitBeforeWritten,

        /// <summary>An addressing command belonged to another addressing mode.</summary>
        WrongAddressingMode,

        /// <summary>The panel supply was not ready, or was changed at the wrong time.</summary>
        PowerSequence,

        /// <summary>The controller has no such command, or an argument was out of range.</summary>
        InvalidCommand,

        /// <summary>A backpack changed RS together with the rising enable line.</summary>
        SetupTime,

        /// <summary>The bus ran faster than the chip is rated for.</summary>
        ClockTooFast,
    }
}
