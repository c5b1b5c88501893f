namespace nanoDisplays
{
    /// <summary>How a write to a <see cref="DisplayBus"/> ended.</summary>
    public enum BusStatus
    {
        /// <summary>Every byte was acknowledged.</summary>
        Ok,

        /// <summary>The address or a byte was not acknowledged.</summary>
        NotAcknowledged,

        /// <summary>Only some of the bytes went out.</summary>
        PartialTransfer,

        /// <summary>The clock line was held low for too long.</summary>
        Timeout,

        /// <summary>The bus failed without saying why. On a Pico, every failure is this one.</summary>
        UnknownError,

        /// <summary>The bus threw <see cref="Display.LastException"/>.</summary>
        Threw,
    }
}
