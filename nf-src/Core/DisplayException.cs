using System;

namespace nanoDisplays
{
    /// <summary>Thrown by <see cref="Display.Initialize"/> when the display does not answer.</summary>
    public sealed class DisplayException : Exception
    {
        internal DisplayException(DisplayBus bus, BusStatus status, Exception cause, string advice)
            : base(
                bus.Address == 0
                    ? "Bus " + bus.BusId + " failed: " + Describe(status, cause)
                    : "No display at " + Errors.Hex(bus.Address) + " on I2C bus " + bus.BusId + ": " + Describe(status, cause)
                        + ". Check power, the SDA and SCL pins, pull-ups and the address. " + advice,
                cause)
        {
            Status = status;
        }

        /// <summary>How the last attempt ended.</summary>
        public BusStatus Status { get; }

        // Enum.ToString gives a number on nanoCLR.
        private static string Describe(BusStatus status, Exception cause) => status switch
        {
            BusStatus.NotAcknowledged => "not acknowledged",
            BusStatus.PartialTransfer => "partial transfer",
            BusStatus.Timeout => "timeout",
            BusStatus.Threw => "the bus threw " + cause.Message,
            _ => "unknown error",
        };
    }
}
