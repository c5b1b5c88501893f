namespace nanoDisplays.Cli.Replay;

internal enum BusEventKind : byte
{
    WriteAddress,
    ReadAddress,
    Data,

    /// <summary>The last address or byte was not acknowledged.</summary>
    Refusal,
    Stop,
}

/// <summary>One thing that a logic analyser saw, with its line in the file and its time if the file has one.</summary>
internal readonly record struct BusEvent(BusEventKind Kind, byte Value, int Line, double Seconds = double.NaN)
{
    internal string Place => double.IsNaN(Seconds) ? $"line {Line}" : FormattableString.Invariant($"{Seconds:0.000######} s");
}
