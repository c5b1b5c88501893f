namespace nanoDisplays.Cli.Run;

/// <summary>What the program's process tells the tool. Each is followed by the time in µs, and then by what its comment names.</summary>
internal enum Message : byte
{
    /// <summary>Address, clock in Hz, the bytes written. The answer is whether they were acknowledged, and how many µs that took.</summary>
    Transfer,

    /// <summary>Nothing: a flush has ended.</summary>
    Flushed,

    /// <summary>Text.</summary>
    Output,

    /// <summary>A GPIO's number, and whether it is now an input.</summary>
    Pin,

    /// <summary>The time that the clock wants to go on to. The answer is how far it may, then a button's GPIO or -1, and whether it is down.</summary>
    Advance,

    /// <summary>The unhandled exception as text, or nothing if Main returned.</summary>
    End,

    /// <summary>Empty text: a deep sleep is over, and the program must start again.</summary>
    Woke,
}
