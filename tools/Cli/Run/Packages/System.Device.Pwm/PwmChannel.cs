namespace System.Device.Pwm
{
    // To the bench it is a level: the duty cycle while it runs, and otherwise 0.
    public sealed class PwmChannel : IDisposable
    {
        private readonly string _name;
        private double _dutyCycle;
        private bool _running;

        public PwmChannel(int chip, int channel, int frequency = 400, double dutyCyclePercentage = 0.5)
            : this("PWM " + chip + "." + channel, frequency, dutyCyclePercentage)
        {
        }

        private PwmChannel(string name, int frequency, double dutyCycle)
        {
            _name = name;
            Frequency = frequency;
            DutyCycle = dutyCycle;
        }

        public int Frequency { get; set; }

        public double DutyCycle
        {
            get => _dutyCycle;
            set
            {
                _dutyCycle = value >= 0 && value <= 1 ? value : throw new ArgumentException("A duty cycle is 0 to 1.");
                Run(_running);
            }
        }

        public static PwmChannel Create(int chip, int channel, int frequency = 400, double dutyCyclePercentage = 0.5) => new PwmChannel(chip, channel, frequency, dutyCyclePercentage);

        public static PwmChannel CreateFromPin(int pin, int frequency = 400, double dutyCyclePercentage = 0.5) => new PwmChannel("PWM on GPIO " + pin, frequency, dutyCyclePercentage);

        public void Start() => Run(true);

        public void Stop() => Run(false);

        public void Dispose() => Stop();

        private static extern void Show(string name, double level);

        private void Run(bool running)
        {
            _running = running;
            Show(_name, running ? _dutyCycle : 0);
        }
    }
}
