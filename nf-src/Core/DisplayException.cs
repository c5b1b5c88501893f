using System;

namespace nanoDisplays
{
    /// <summary>Thrown by <see cref="Display.Initialize"/> when the display does not answer.</summary>
    public sealed class DisplayException : Exception
    {
        internal DisplayException(DisplayBus bus, BusStatus status, Exception cause, string advice)
            : base(Errors.Fit(Explain(bus, Describe(status, cause), advice)), cause)
        {
            Status = status;
        }

        /// <summary>How the last attempt ended.</summary>
        public BusStatus Status { get; }

        private static string Explain(DisplayBus bus, string reason, string advice) => bus.Address == 0
            ? "Bus " + bus.BusId + " failed: " + reason
            : "No display at " + Errors.Hex(bus.Address) + " on I2C bus " + bus.BusId + ": " + reason + ". Check power, SDA, SCL and pull-ups. " + advice;

        // Enum.ToString gives a number on nanoCLR. A Pico's firmware gives no reason, whatever has failed.
        private static string Describe(BusStatus status, Exception cause) => status switch
        {
            BusStatus.NotAcknowledged => "not acknowledged",
            BusStatus.PartialTransfer => "partial transfer",
            BusStatus.Timeout => "timeout",
            BusStatus.Threw => "the bus threw " + cause.Message,
            _ => "it did not answer",
        };
    }
}
