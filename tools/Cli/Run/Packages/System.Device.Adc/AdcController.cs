namespace System.Device.Adc
{
    public enum AdcChannelMode
    {
        SingleEnded,
        Differential,
    }

    public abstract class AdcControllerBase
    {
        public abstract int ChannelCount { get; }
        public abstract AdcChannelMode ChannelMode { get; set; }
        public abstract int MaxValue { get; }
        public abstract int MinValue { get; }
        public abstract int ResolutionInBits { get; }
        public abstract bool IsChannelModeSupported(AdcChannelMode channelMode);
        public abstract AdcChannel OpenChannel(int channelNumber);
    }

    // An ESP32's: 20 channels of 12 bits.
    public class AdcController : AdcControllerBase
    {
        public override int ChannelCount => 20;

        public override AdcChannelMode ChannelMode { get; set; }

        public override int MaxValue => 4095;

        public override int MinValue => 0;

        public override int ResolutionInBits => 12;

        public override bool IsChannelModeSupported(AdcChannelMode channelMode) => channelMode == AdcChannelMode.SingleEnded;

        public override AdcChannel OpenChannel(int channelNumber) =>
            channelNumber >= 0 && channelNumber < ChannelCount ? new AdcChannel(this, channelNumber) : throw new ArgumentOutOfRangeException(nameof(channelNumber));
    }

    public abstract class AdcChannelBase
    {
        public AdcController Controller { get; internal set; }

        public abstract int ReadValue();

        public double ReadRatio() => (double)ReadValue() / Controller.MaxValue;
    }

    public class AdcChannel : AdcChannelBase, IDisposable
    {
        private readonly int _number;

        internal AdcChannel(AdcController controller, int number)
        {
            Controller = controller;
            _number = number;

            // The first reading gives the channel its slider.
            Sample(number);
        }

        public override int ReadValue() => Sample(_number);

        public void Dispose() => GC.SuppressFinalize(this);

        private static extern int Sample(int number);
    }
}
